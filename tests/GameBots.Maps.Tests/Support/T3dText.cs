using System.Globalization;

namespace GameBots.Maps.Tests;

/// <summary>Composes small levels.</summary>
internal static class T3dText
{
    /// <summary>Open from -512 to 512 across, and from 0 to 512 upwards.</summary>
    public static string Room { get; } = Brush("Brush", "Room", Box(new(-512, -512, 0), new(512, 512, 512)), "CsgOper=CSG_Subtract");

    public static Vector3[][] Box(Vector3 min, Vector3 max) =>
        Prism([new(min.X, min.Y), new(max.X, min.Y), new(max.X, max.Y), new(min.X, max.Y)], min.Z, max.Z);

    public static Vector3[][] Prism(Vector2[] ring, float bottom, float top) =>
    [
        [.. ring.Select(corner => new Vector3(corner, top))],
        [.. Enumerable.Reverse(ring).Select(corner => new Vector3(corner, bottom))],
        .. ring.Zip([.. ring[1..], ring[0]], (a, b) => new Vector3[] { new(a, bottom), new(b, bottom), new(b, top), new(a, top) }),
    ];

    public static string Actor(string className, string name, params string[] lines) =>
        $"Begin Actor Class={className} Name={name}\n{string.Join('\n', lines)}\nEnd Actor\n";

    public static string Brush(string className, string name, IEnumerable<Vector3[]> polygons, params string[] lines) => Actor(className, name,
    [
        .. lines,
        "Begin Brush Name=Model\nBegin PolyList",
        .. polygons.Select(polygon => $"Begin Polygon\n{string.Concat(polygon.Select(Vertex))}End Polygon"),
        "End PolyList\nEnd Brush",
    ]);

    public static string Level(params string[] actors) => $"Begin Map\n{string.Concat(actors)}End Map\n";

    public static MapContent Read(params string[] actors) => T3dFile.Parse(Level(actors), "test.t3d", "Test", GameFolder.None);

    /// <summary>The height of the first surface under a point.</summary>
    public static float? FloorAt(this Triangles level, float x, float y, float from = 500) =>
        new Geometry.LevelGeometry(level.Vertices, level.Indices).Cast(new(x, y, from), new(x, y, -5000), out var hit) ? MathF.Round(hit.Point.Z, 1) : null;

    private static string Vertex(Vector3 corner) => string.Create(CultureInfo.InvariantCulture, $"Vertex {corner.X:R},{corner.Y:R},{corner.Z:R}\n");
}
