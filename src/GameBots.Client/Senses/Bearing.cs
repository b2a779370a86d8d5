namespace GameBots;

/// <summary>Directions as seen from above.</summary>
internal static class Bearing
{
    /// <summary>The level unit vector along a vector; zero if there is none.</summary>
    public static Vector3 Direction(Vector3 vector) =>
        vector.AsVector2().Length() is > 0 and < float.PositiveInfinity and float length ? new(vector.X / length, vector.Y / length, 0) : default;

    public static Vector3 Right(Vector3 ahead) => new(-ahead.Y, ahead.X, 0);

    public static Vector3 Compass(int index, int count)
    {
        var (sin, cos) = float.SinCosPi(2f * index / count);
        return new(cos, sin, 0);
    }

    public static float Distance(Vector3 from, Vector3 to) => Vector2.Distance(from.AsVector2(), to.AsVector2());
}
