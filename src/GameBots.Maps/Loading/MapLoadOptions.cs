using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace GameBots.Maps;

internal sealed record MapLoadOptions
{
    public ILogger Logger { get; init; } = NullLogger.Instance;

    /// <summary>False reads the files as they are: no graph is completed and no mesh is built.</summary>
    public bool BuildMissing { get; init; } = true;

    public MeshBuildOptions Mesh { get; init; } = new();

    /// <summary>Told what is being built and the share of it that is done, by one thread at a time.</summary>
    public Action<string, float>? Progress { get; init; }

    public string CacheFolder { get; init; } = MapCache.Folder;

    public CancellationToken Cancellation { get; init; }
}
