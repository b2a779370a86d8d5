using GameBots.Geometry;
using GameBots.Maps;

namespace GameBots.Client.Tests;

/// <summary>A floor from -1000 to 1000, with a high wall at x = 200 from y = -400 to 400. Its mesh goes round the wall.</summary>
internal static class WalledYard
{
    public static GameMap Map { get; } = Build(floorSlope: 0);

    public static GameMap Build(float floorSlope)
    {
        Vector3 Floor(float x, float y) => new(x, y, x * floorSlope);
        Vector3[] corners =
        [
            Floor(-1000, -1000), Floor(1000, -1000), Floor(1000, 1000), Floor(-1000, 1000),
            new(200, -400, -500), new(200, 400, -500), new(200, 400, 500), new(200, -400, 500),
        ];
        float[] xs = [-950, 150, 250, 950], ys = [-950, -450, 450, 950];
        var mesh = new NavMesh(
            ys.SelectMany(y => xs.Select(x => Floor(x, y))),
            new[] { 0, 1, 2, 4, 6, 8, 9, 10 }.Select(first => new[] { first, first + 4, first + 5, first + 1 }));
        return new GameMap("DM-Test", new LevelGeometry(corners, [0, 1, 2, 0, 2, 3, 4, 5, 6, 4, 6, 7]), mesh, null);
    }
}
