namespace GameBots.Geometry;

/// <summary>A box along the axes, in Unreal units.</summary>
/// <param name="Min">The corner with the least coordinates.</param>
/// <param name="Max">The corner with the greatest coordinates.</param>
public readonly record struct Box(Vector3 Min, Vector3 Max)
{
    internal static Box Around(Vector3 centre, Vector3 halfSize) => new(centre - halfSize, centre + halfSize);

    internal Box Moved(Vector3 offset) => new(Min + offset, Max + offset);

    internal bool Touches(Box other) => Vector3.LessThanOrEqualAll(Min, other.Max) && Vector3.LessThanOrEqualAll(other.Min, Max);
}
