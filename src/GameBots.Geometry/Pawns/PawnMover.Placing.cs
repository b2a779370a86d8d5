namespace GameBots.Geometry;

internal sealed partial class PawnMover
{
    private const int NudgeRings = 12;
    private const float NudgeStep = 6;

    // Spelled out, as sines differ in their last bit between systems.
    private static readonly Vector2[] NudgeDirections =
    [
        new(1, 0), new(-1, 0), new(0, 1), new(0, -1),
        new(0.7071f, 0.7071f), new(-0.7071f, 0.7071f), new(0.7071f, -0.7071f), new(-0.7071f, -0.7071f),
    ];

    /// <summary>Stands a pawn on the floor at a navpoint, or as near beside it as it fits, and never beyond a wall.</summary>
    /// <param name="location">Roughly the body's centre. A navpoint's height is not a pawn's, and a point on the floor will do.</param>
    /// <param name="pawn">At rest on the floor; or, if no place was found, in the air at the location.</param>
    /// <param name="obstacles">Brushes to stand on or beside, and pawns to keep clear of.</param>
    /// <param name="maxDrop">How far below the feet the floor may be.</param>
    public bool TryPlace(Vector3 location, out PawnState pawn, ReadOnlySpan<Obstacle> obstacles = default, float maxDrop = 256)
    {
        pawn = new PawnState { Location = location };
        float half = physics.HalfHeight, step = physics.StepHeight;

        // The floor that was meant comes first: a nudge should neither climb a crate nor go over a ledge while it has a choice.
        return TryPlaceBetween(-half - MathF.Min(maxDrop, 2 * step), step - half, ref pawn, obstacles)
            || TryPlaceBetween(-half - maxDrop, half, ref pawn, obstacles);
    }

    private bool TryPlaceBetween(float lowest, float highest, ref PawnState pawn, ReadOnlySpan<Obstacle> obstacles)
    {
        for (int ring = 0; ring <= NudgeRings; ring++)
        {
            if (ring <= 1)
            {
                Gather(pawn.Location, ring * NudgeRings * NudgeStep, lowest, highest + 2 * physics.HalfHeight, obstacles);
            }

            foreach (var direction in NudgeDirections.AsSpan(0, ring == 0 ? 1 : NudgeDirections.Length))
            {
                var position = direction * (ring * NudgeStep);
                var floor = _surroundings.FindFloor(position, physics.Radius, lowest, highest);
                if (floor.Normal.Z < physics.WalkableNormalZ || !HasRoom(position, floor.Height))
                {
                    continue;
                }

                var centre = pawn.Location + new Vector3(position, floor.Height + physics.HalfHeight);
                if (!level.IsBlocked(pawn.Location + Vector3.UnitZ, centre))
                {
                    pawn.Location = centre;
                    StandOn(ref pawn, floor, obstacles);
                    return true;
                }
            }
        }

        return false;
    }

    private bool HasRoom(Vector2 position, float feet)
    {
        float head = feet + 2 * physics.HalfHeight - Tolerance.Inset;
        foreach (ref readonly var other in _surroundings.Cylinders)
        {
            if (IsInLine(position, other) && other.Location.Z + other.HalfHeight > feet && other.Location.Z - other.HalfHeight < head)
            {
                return false;
            }
        }

        return _surroundings.FindCeiling(position, physics.Radius, feet + Tolerance.Inset, head) >= head;
    }
}
