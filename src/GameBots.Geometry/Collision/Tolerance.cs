namespace GameBots.Geometry;

/// <summary>The small distances, in Unreal units, that keep rounding from deciding a collision. A float at 30,000 is good to 0.002.</summary>
internal static class Tolerance
{
    /// <summary>A sweep across stops this far short of a wall.</summary>
    public const float Skin = 0.03f;

    /// <summary>
    /// A sweep up or down uses a body this much thinner, and a sweep across one this much shorter at each end.
    /// So the seams of a wall that a pawn brushes are never floors, and the seams of its floor are never walls.
    /// </summary>
    public const float Inset = 0.125f;

    /// <summary>Heights this close are the same height.</summary>
    public const float Level = 0.02f;
}
