namespace GameBots.Navigating;

/// <summary>Geometry as seen from above, which is how a running body sees it.</summary>
internal static class Flat
{
    public static float Distance(Vector3 from, Vector3 to) => (to - from).AsVector2().Length();

    /// <summary>A unit vector, or zero between two points that are one above the other.</summary>
    public static Vector2 Direction(Vector3 from, Vector3 to) => Unit((to - from).AsVector2());

    public static Vector2 Unit(Vector2 vector) => vector.Length() is > 1e-3f and var length ? vector / length : Vector2.Zero;

    public static Vector2 RightOf(Vector2 direction) => new(-direction.Y, direction.X);

    public static Vector3 Moved(Vector3 point, Vector2 offset) => point + new Vector3(offset, 0);
}
