namespace GameBots.Formations;

internal static class Shapes
{
    public const int LastPlace = 255;

    // The arc that each follower of a circle needs.
    private const float Elbowroom = 90;

    /// <summary>The offset of a place among so many, x ahead of the leader and y to its right.</summary>
    public static Vector2 OffsetOf(FormationShape shape, float spacing, int place, int count)
    {
        float rank = (place / 2) + 1, side = place % 2 == 0 ? -1 : 1;
        return shape switch
        {
            FormationShape.Line => new(0, side * rank * spacing),
            FormationShape.Column => new(-(place + 1) * spacing, 0),
            FormationShape.Wedge => new(-rank * spacing, side * rank * spacing / 2),
            _ => Angles.Direction(-MathF.Tau * (place + 0.5f) / count) * MathF.Max(spacing, count * Elbowroom / MathF.Tau),
        };
    }
}
