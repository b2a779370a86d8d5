using System.Collections.Concurrent;
using GameBots.Maps;
using GameBots.Navigating;
using Microsoft.Extensions.Options;

namespace GameBots;

/// <summary>A map, and what to give the loader to get it again.</summary>
internal sealed record FoundMap(GameMap Map, string Source);

/// <summary>Finds the files of the map that a server names, for all bots of one host. What goes wrong is said once for each map.</summary>
internal sealed partial class MapLibrary(IOptions<GameBotsOptions> options, ILoggerFactory loggers) : IDisposable
{
    private const int MaxRemembered = 1024;

    private readonly ILogger _log = loggers.CreateLogger("GameBots.Maps");
    private readonly ConcurrentDictionary<string, bool> _said = new(StringComparer.OrdinalIgnoreCase);
    private readonly CancellationTokenSource _stopping = new();
    private FoundMap? _provided;

    /// <summary>Gives the bots a map that is already loaded, as the embedded arena's is. It answers to any name.</summary>
    /// <param name="map">The map.</param>
    /// <param name="source">A built-in level's name or a path, by which a replay can load it.</param>
    public void Provide(GameMap map, string source) =>
        _provided = new(map, BuiltInLevels.Find(source) ?? Path.GetFullPath(source));

    /// <summary>Blocks while the map is loaded or built. Null if there are no usable files.</summary>
    /// <param name="name">The name that the server gave.</param>
    /// <param name="recordedSource">Where a log says that the map came from, which counts if no maps folder is set.</param>
    public FoundMap? Find(string name, string? recordedSource = null)
    {
        string? folder = string.IsNullOrEmpty(options.Value.MapsFolder) ? null : Path.GetFullPath(options.Value.MapsFolder);
        var loading = new MapLoadOptions { Logger = _log, Cancellation = _stopping.Token };
        try
        {
            if (_provided is { } provided)
            {
                return provided;
            }

            if (folder is null && recordedSource is not null && MapFiles.AtPath(recordedSource) is not null)
            {
                return new(MapLoader.Load(recordedSource, loading), recordedSource);
            }

            if (MapLoader.Find(folder, name, loading) is { } map)
            {
                return new(map, folder is null ? map.Name : Path.Combine(folder, map.Name));
            }

            string remedy = folder is null ? "Name their folder with --maps or GameBots:MapsFolder" : $"Put them in {folder}";
            SayOnce(name, $"There are no files for {BotErrors.Quote(name)}, so bots plan on the navpoint graph. {remedy}.");
        }
        catch (OperationCanceledException)
        {
            // The host has stopped.
        }
        catch (Exception error) when (error is IOException or InvalidDataException or UnauthorizedAccessException)
        {
            SayOnce(name, $"{error.Message} Bots plan on the navpoint graph instead.");
        }

        return null;
    }

    /// <summary>Where the map's link corrections are, or would be: beside its files. Null if it has no folder, or no name fit for a file.</summary>
    public string? CorrectionsPath(string name)
    {
        bool isBeside = _provided is not null && Path.IsPathRooted(_provided.Source);
        string? folder = isBeside ? Path.GetDirectoryName(_provided!.Source) : options.Value.MapsFolder;
        string file = (isBeside ? _provided!.Map.Name : name) + LinkCorrections.Extension;
        return !Directory.Exists(folder) || file.AsSpan().ContainsAny("/\\:\0")
            ? null
            : MapFiles.Match(Directory.EnumerateFiles(folder), file) ?? Path.Combine(folder, file);
    }

    public void SayOnce(string mapName, string problem)
    {
        if (_said.Count < MaxRemembered && _said.TryAdd($"{mapName} {problem}", true))
        {
            LogDegraded(_log, problem);
        }
    }

    // Cancelled and not disposed, since a load in the background may still read the token.
    public void Dispose() => _stopping.Cancel();

    [LoggerMessage(LogLevel.Warning, "{Problem}")]
    private static partial void LogDegraded(ILogger logger, string problem);
}
