using System.Collections.Concurrent;
using GameBots.Geometry;
using GameBots.Navigation;

namespace GameBots.Maps;

/// <summary>Loads maps, building and caching what their files lack. Loading the same content twice gives the same instance.</summary>
internal static class MapLoader
{
    private static readonly ConcurrentDictionary<string, WeakReference<GameMap?>> Loaded = new();

    /// <summary>Loads a built-in level by name, one file, or every file of a name that is given without an extension.</summary>
    public static GameMap Load(string map, MapLoadOptions? options = null)
    {
        if (BuiltInLevels.Find(map) is { } builtIn)
        {
            return LoadBuiltIn(builtIn, options ?? new());
        }

        var files = MapFiles.AtPath(map) ?? throw new FileNotFoundException(
            $"{map}: there is no such map. Give the path of a map's file, or its path with no extension, " +
            $"or a built-in level: {string.Join(", ", BuiltInLevels.Names)}.",
            map);
        return Load(files, options ?? new());
    }

    /// <summary>Loads the map that a server names, from the folder or else from the built-in levels. Null if neither has it.</summary>
    public static GameMap? Find(string? folder, string nameFromServer, MapLoadOptions? options = null) =>
        folder is not null && MapFiles.Named(folder, nameFromServer) is { } files ? Load(files, options ?? new())
        : BuiltInLevels.Find(nameFromServer) is { } builtIn ? LoadBuiltIn(builtIn, options ?? new())
        : null;

    // The key holds this assembly's identity, and so the level's text.
    private static GameMap LoadBuiltIn(string name, MapLoadOptions options) => Load(name, new MapKey(), files: null, () => BuiltInLevels.Read(name), options);

    private static GameMap Load(MapFiles files, MapLoadOptions options)
    {
        files = options.IgnoreNavMesh ? files.WithoutNavMesh() : files;
        var game = (files[MapFileKind.Package] ?? files[MapFileKind.T3d]) is { } level ? GameFolder.For(level, options.GameFolder) : GameFolder.None;
        var key = new MapKey().Add(files).Add(string.Join('\n', game.Fingerprint));
        return Load(files.Name, key, files, () => MapReader.Read(files, game, options.Cancellation), options);
    }

    private static GameMap Load(string name, MapKey inputs, MapFiles? files, Func<MapContent> read, MapLoadOptions options)
    {
        string key = inputs.Add(name).Add(MapBuilder.Describe(options)).ToString();
        var slot = Loaded.GetOrAdd($"{key} {string.Join('\n', files?.Paths ?? [])} {options.CacheFolder}", _ => new WeakReference<GameMap?>(null));
        lock (slot)
        {
            if (!slot.TryGetTarget(out var map))
            {
                var (content, geometry) = MapCache.TryRead(options.CacheFolder, key) ?? BuildAndCache(name, key, read(), options);
                map = Assemble(name, key, files, content, geometry);
                slot.SetTarget(map);
                if (map.Omissions.Count > 0 && options.WarnOfOmissions)
                {
                    options.Logger.LeftOut(name, map.Omissions.Count, map.Omissions[0].Split(" (")[0]);
                }
            }

            return map;
        }
    }

    private static (MapContent Content, LevelGeometry? Geometry) BuildAndCache(string name, string key, MapContent content, MapLoadOptions options)
    {
        content = options.BuildMissing ? MapBuilder.BuildMissing(name, content, options) : content;
        content = content with { Facts = content.AllFacts() };

        // Without geometry nothing was built, and the files read about as quickly as a cache entry would.
        var geometry = content.Geometry is { } level ? new LevelGeometry(level.Vertices, level.Indices) : null;
        if (geometry is not null && MapCache.TryWrite(options.CacheFolder, key, content, geometry) is { } cause)
        {
            options.Logger.NotCached(name, cause);
        }

        return (content, geometry);
    }

    private static GameMap Assemble(string name, string key, MapFiles? files, MapContent content, LevelGeometry? geometry)
    {
        var mesh = content.Mesh is { } file ? new NavMesh(file.Vertices, file.Polygons) : null;
        return new GameMap(name, geometry, mesh, content.Graph?.ToNavGraph(content.Facts), content.Facts)
        {
            Content = content,
            MeshLinks = content.MeshLinks?.ToNavGraph(LevelFacts.None),
            MeshPath = files?[MapFileKind.NavMesh],
            Sources = [.. files?.Paths ?? []],
            Omissions = content.Omissions,
            CacheKey = key,
        };
    }
}
