using GameBots.Geometry;
using GameBots.Maps;
using GameBots.Navigation;

namespace GameBots.Testing;

/// <summary>The map of every situation: a square floor at a height of 0, with no walls.</summary>
internal static class OpenFloor
{
    public const string Name = "DM-Situation";

    private const float Reach = 20_000;

    private static readonly Vector3[] Corners = [new(-Reach, -Reach, 0), new(Reach, -Reach, 0), new(Reach, Reach, 0), new(-Reach, Reach, 0)];

    public static GameMap Map { get; } = new(Name, new LevelGeometry(Corners, [0, 1, 2, 0, 2, 3]), new NavMesh(Corners, [[0, 1, 2, 3]]), graph: null);
}
