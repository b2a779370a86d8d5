using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace GameBots.Maps;

internal sealed record MapLoadOptions
{
    public ILogger Logger { get; init; } = NullLogger.Instance;

    /// <summary>False reads the files as they are: no graph is completed and no mesh is built.</summary>
    public bool BuildMissing { get; init; } = true;

    public string CacheFolder { get; init; } = MapCache.Folder;

    public CancellationToken Cancellation { get; init; }
}
