namespace GameBots.Arena;

/// <summary>The size of an upright cylinder.</summary>
internal readonly record struct Cylinder(float Radius, float HalfHeight)
{
    /// <summary>What a jump pad or a teleporter is touched by. A guess.</summary>
    public static Cylinder NavPoint => new(40, 43);

    public static Cylinder Flag => new(48, 30);

    public static Cylinder FlagBase => new(60, 80);

    public static Cylinder operator *(Cylinder size, float factor) => new(size.Radius * factor, size.HalfHeight * factor);

    /// <summary>Whether it overlaps another whose centre is at an offset from its own.</summary>
    public bool Touches(Cylinder other, Vector3 offset) =>
        MathF.Abs(offset.Z) < HalfHeight + other.HalfHeight && offset.AsVector2().LengthSquared() < (Radius + other.Radius) * (Radius + other.Radius);

    /// <summary>Where a ray enters it. One that starts inside hits at once.</summary>
    /// <param name="start">The ray's start, from the cylinder's centre.</param>
    /// <param name="direction">A unit vector.</param>
    /// <param name="length">The ray's length.</param>
    /// <param name="distance">From the start to the hit.</param>
    /// <param name="normal">Of the surface there.</param>
    public bool Cast(Vector3 start, Vector3 direction, float length, out float distance, out Vector3 normal)
    {
        (distance, normal) = (0, -direction);
        float leaves = length;
        if (direction.Z != 0)
        {
            float up = MathF.Sign(direction.Z), enters = ((-up * HalfHeight) - start.Z) / direction.Z;
            leaves = MathF.Min(leaves, ((up * HalfHeight) - start.Z) / direction.Z);
            if (enters > 0)
            {
                (distance, normal) = (enters, new Vector3(0, 0, -up));
            }
        }
        else if (MathF.Abs(start.Z) > HalfHeight)
        {
            return false;
        }

        Vector2 origin = start.AsVector2(), across = direction.AsVector2();
        float pace = across.LengthSquared(), nearest = pace > 1e-12f ? -Vector2.Dot(origin, across) / pace : 0;
        float slack = (Radius * Radius) - (origin + (across * nearest)).LengthSquared();
        if (slack < 0)
        {
            return false;
        }

        if (pace > 1e-12f)
        {
            float half = MathF.Sqrt(slack / pace);
            leaves = MathF.Min(leaves, nearest + half);
            if (nearest - half > distance)
            {
                distance = nearest - half;
                normal = new Vector3((origin + (across * distance)) / Radius, 0);
            }
        }

        return distance <= leaves;
    }
}
