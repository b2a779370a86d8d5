using System.Collections.Concurrent;
using GameBots.Maps;

namespace GameBots.Geometry.Tests;

internal static class RealMaps
{
    private static readonly ConcurrentDictionary<string, Lazy<GameMap>> Loaded = new();

    public static GameMap Named(string name) =>
        Loaded.GetOrAdd(SharedData.PathTo($"maps/{name}"), path => new(() => MapLoader.Load(path, new() { BuildMissing = false }))).Value;
}
