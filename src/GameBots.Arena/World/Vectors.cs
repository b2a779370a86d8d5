namespace GameBots.Arena;

internal static class Vectors
{
    /// <summary>A unit vector, or zero for one too short to have a direction.</summary>
    public static Vector3 Unit(this Vector3 vector) => vector.Length() is > 1e-6f and var length ? vector / length : Vector3.Zero;

    public static Vector3 Flat(this Vector3 vector) => vector with { Z = 0 };

    public static bool IsWithin(this Vector3 point, float distance, Vector3 other) => Vector3.DistanceSquared(point, other) <= distance * distance;

    /// <summary>A number from -1 to 1.</summary>
    public static float NextSigned(this Random random) => (2 * random.NextSingle()) - 1;
}
