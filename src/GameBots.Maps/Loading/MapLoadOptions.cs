using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace GameBots.Maps;

internal sealed record MapLoadOptions
{
    public ILogger Logger { get; init; } = NullLogger.Instance;

    /// <summary>False reads the files as they are: no graph is completed and no mesh is built.</summary>
    public bool BuildMissing { get; init; } = true;

    /// <summary>Builds a mesh though the map has one.</summary>
    public bool IgnoreNavMesh { get; init; }

    /// <summary>Where a level's static meshes and height maps are. Null tries the folder above the level's own.</summary>
    public string? GameFolder { get; init; } = Environment.GetEnvironmentVariable("GAMEBOTS_GAME_FOLDER") is { Length: > 0 } folder ? folder : null;

    public bool WarnOfOmissions { get; init; } = true;

    public MeshBuildOptions Mesh { get; init; } = new();

    /// <summary>Told what is being built and the share of it that is done, by one thread at a time.</summary>
    public Action<string, float>? Progress { get; init; }

    public string CacheFolder { get; init; } = MapCache.Folder;

    public CancellationToken Cancellation { get; init; }
}
