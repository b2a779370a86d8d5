namespace GameBots.Maps;

/// <summary>The most that a map file may hold. Each limit is several times what the game's largest maps need.</summary>
internal static class MapLimits
{
    public const int NavMeshBytes = 64 * BoundedFile.Megabyte;
    public const int GeometryBytes = 256 * BoundedFile.Megabyte;
    public const int T3dBytes = 128 * BoundedFile.Megabyte;
    public const int PackageBytes = 512 * BoundedFile.Megabyte;
    public const int JsonBytes = 32 * BoundedFile.Megabyte;
    public const int ScaleBytes = 4096;

    public const int Triangles = 8_000_000;
    public const int Polygons = 500_000;
    public const int PolygonCorners = 256;
    public const int NavPoints = 20_000;
    public const int Links = 400_000;
    public const int NameLength = 400;
    public const int ObjectNameLength = 128;
    public const int Actors = 500_000;
    public const int Brushes = 20_000;

    /// <summary>Over all movers, since any number of them may name one mesh or share their triggers.</summary>
    public const int MoverTriangles = 1_000_000;
    public const int MoverTriggers = 100_000;

    /// <summary>Faces looked at while carving brushes: some seconds of work.</summary>
    public const long CsgSteps = 300_000_000;

    /// <summary>The engine's world ends at 262,144; sky boxes and stray brushes reach a little further.</summary>
    public const float Coordinate = 1 << 20;

    public const string OutsideWorld = "a point lies outside the world, which reaches 1,048,576 units from its middle.";

    /// <summary>False for a coordinate that is too large or not a number.</summary>
    public static bool Holds(Vector3 point) => MathF.Abs(point.X) <= Coordinate && MathF.Abs(point.Y) <= Coordinate && MathF.Abs(point.Z) <= Coordinate;
}
