namespace GameBots.Geometry;

/// <summary>Something besides the level that blocks a pawn: a moving brush, or another pawn's cylinder.</summary>
/// <param name="Id">The caller's own number for it, above 0 and the same from step to step.</param>
/// <param name="Shape">A brush's triangles; null for a cylinder.</param>
/// <param name="Location">What is added to a brush's triangles to put it where it is now; a cylinder's centre.</param>
/// <param name="Radius">Of a cylinder.</param>
/// <param name="HalfHeight">Of a cylinder.</param>
internal readonly record struct Obstacle(int Id, LevelGeometry? Shape, Vector3 Location, float Radius, float HalfHeight)
{
    /// <summary>The id that stands for the level itself.</summary>
    public const int Level = 0;

    public Box Bounds => Shape?.Bounds.Moved(Location) ?? Box.Around(Location, new Vector3(Radius, Radius, HalfHeight));

    public static Obstacle Brush(int id, LevelGeometry shape, Vector3 offset) => new(id, shape, offset, 0, 0);

    public static Obstacle Cylinder(int id, Vector3 centre, float radius, float halfHeight) => new(id, null, centre, radius, halfHeight);
}
