using GameBots.Geometry;
using GameBots.Navigation;

namespace GameBots.Maps;

/// <summary>All that is known of one map. It is immutable, and shared by every bot in the process.</summary>
public sealed class GameMap
{
    internal GameMap(string name, LevelGeometry? geometry, NavMesh? mesh, NavGraph? graph, LevelFacts? facts = null)
    {
        Name = name;
        Geometry = geometry;
        Mesh = mesh;
        Graph = graph;
        Facts = facts ?? LevelFacts.None;
    }

    /// <summary>The map's name, such as <c>DM-Workshop</c>.</summary>
    public string Name { get; }

    /// <summary>The triangles that block pawns and rays, without movers. Null if the map's files hold none.</summary>
    public LevelGeometry? Geometry { get; }

    /// <summary>The walkable surface. Null if the map has neither a mesh nor the geometry to build one from.</summary>
    public NavMesh? Mesh { get; }

    /// <summary>The navpoints and their links. Null if the map's files hold none.</summary>
    public NavGraph? Graph { get; }

    internal LevelFacts Facts { get; }

    /// <summary>The drops and jumps that the mesh builder found. They are for planning only: no server knows their ends.</summary>
    internal NavGraph? MeshLinks { get; init; }

    /// <summary>The .navmesh file that the mesh was read from. Null if it was built.</summary>
    internal string? MeshPath { get; init; }

    /// <summary>The files that it was read from. A built-in level has none.</summary>
    internal IReadOnlyList<string> Sources { get; init; } = [];

    /// <summary>The data that the map was put together from, for writing it out.</summary>
    internal MapContent Content { get; init; } = new();

    /// <summary>What the files name but could not be found or read, one line each.</summary>
    internal IReadOnlyList<string> Omissions { get; init; } = [];

    /// <summary>A file-name-safe hash of the map's inputs, under which anything derived from it can be cached.</summary>
    internal string? CacheKey { get; init; }
}
