namespace GameBots.Geometry;

/// <summary>
/// Moves upright cylinders through a level by the game's rules. Each move is a sweep across and a sweep up or down.
/// It holds scratch memory and nothing of any pawn, so one serves all the pawns of a thread, and the same step always ends the same way.
/// </summary>
internal sealed partial class PawnMover(LevelGeometry level, PawnPhysics physics)
{
    // Bounds the work of one step, whatever the speed. Longer parts are coarser, but are still swept.
    private const int MaxParts = 32;

    private readonly Surroundings _surroundings = new(level);

    public LevelGeometry Level => level;

    public PawnPhysics Physics => physics;

    private CrossSection Section => field ??= new(_surroundings);

    public float HalfHeightOf(in PawnState pawn) => pawn.IsCrouched ? physics.CrouchedHalfHeight : physics.HalfHeight;

    /// <summary>Advances a pawn by one server tick.</summary>
    /// <param name="pawn">The body, changed in place.</param>
    /// <param name="input">What it wants.</param>
    /// <param name="seconds">The tick's length in game time.</param>
    /// <param name="obstacles">The brushes, already moved for this tick, and the other pawns.</param>
    public StepResult Step(ref PawnState pawn, in PawnInput input, float seconds, ReadOnlySpan<Obstacle> obstacles = default)
    {
        StepResult result = default;
        if (seconds <= 0)
        {
            return result;
        }

        ChangeStance(ref pawn, input.Crouch && pawn.IsOnGround, obstacles);
        var direction = Flatten(input.Direction);
        float runSpeed = physics.RunSpeed * input.SpeedMultiplier;
        if (!pawn.IsOnGround)
        {
            seconds = Fly(ref pawn, direction, runSpeed, seconds, obstacles, ref result);
        }

        if (pawn.IsOnGround && seconds > 0)
        {
            float topSpeed = input.Walk || pawn.IsCrouched ? runSpeed * physics.WalkFactor : runSpeed;
            pawn.Velocity = new Vector3(GroundVelocity(pawn.Velocity.AsVector2(), direction, topSpeed, seconds), 0);
            Walk(ref pawn, seconds, input.Walk, obstacles, ref result);
        }

        return result;
    }

    /// <summary>Leaps sideways in a direction of the world, on the ground or off it.</summary>
    public void Dodge(ref PawnState pawn, Vector3 direction, float speedMultiplier = 1)
    {
        pawn.Launch(new Vector3(Flatten(direction) * (physics.RunSpeed * speedMultiplier * physics.DodgeFactor), physics.DodgeUpSpeed));
        pawn.IsDodging = true;
    }

    private static Vector2 Flatten(Vector3 direction)
    {
        float length = direction.AsVector2().Length();
        return length is > 1e-6f and < float.PositiveInfinity ? direction.AsVector2() / length : Vector2.Zero;
    }

    private static Vector2 Capped(Vector2 velocity, float topSpeed)
    {
        float speed = velocity.Length();
        return speed > topSpeed ? velocity * (topSpeed / speed) : velocity;
    }

    private static int PartsOf(float distance, float longestPart) => Math.Clamp((int)MathF.Ceiling(distance / longestPart), 1, MaxParts);

    private static Vector3 LocationOf(int id, ReadOnlySpan<Obstacle> obstacles, Vector3 otherwise)
    {
        foreach (ref readonly var obstacle in obstacles)
        {
            if (obstacle.Id == id)
            {
                return obstacle.Location;
            }
        }

        return otherwise;
    }

    private static void StandOn(ref PawnState pawn, in Contact floor, ReadOnlySpan<Obstacle> obstacles)
    {
        (pawn.IsOnGround, pawn.FloorNormal, pawn.StandingOn) = (true, floor.Normal, floor.Owner);
        pawn.BrushLocation = floor.Owner == Obstacle.Level ? default : LocationOf(floor.Owner, obstacles, default);
    }

    private Vector2 GroundVelocity(Vector2 velocity, Vector2 direction, float topSpeed, float seconds)
    {
        if (direction == Vector2.Zero)
        {
            return Vector2.Zero;
        }

        velocity -= (velocity - direction * velocity.Length()) * MathF.Min(1, physics.Friction * seconds);
        return Capped(velocity + direction * (physics.Acceleration * seconds), topSpeed);
    }

    /// <summary>Collects what a body can touch within a distance across, and between two heights, all from its centre.</summary>
    private void Gather(Vector3 centre, float distance, float lowest, float highest, ReadOnlySpan<Obstacle> obstacles)
    {
        float reach = physics.Radius + distance + 1;
        _surroundings.Gather(centre, new Box(new Vector3(-reach, -reach, lowest - 1), new Vector3(reach, reach, highest + 1)), obstacles);
    }

    /// <summary>Collects only what a body can touch on one straight way.</summary>
    private void GatherAlong(Vector3 centre, Vector2 way, float lowest, float highest, ReadOnlySpan<Obstacle> obstacles)
    {
        var reach = new Vector2(physics.Radius + 1);
        Vector3 min = new(Vector2.MinNative(way, default) - reach, lowest - 1), max = new(Vector2.MaxNative(way, default) + reach, highest + 1);
        _surroundings.Gather(centre, new Box(min, max), obstacles);
    }

    private void ChangeStance(ref PawnState pawn, bool crouch, ReadOnlySpan<Obstacle> obstacles)
    {
        if (crouch == pawn.IsCrouched)
        {
            return;
        }

        float change = physics.HalfHeight - physics.CrouchedHalfHeight, head = physics.HalfHeight + change - Tolerance.Inset;
        if (!crouch)
        {
            Gather(pawn.Location, 0, 0, head, obstacles);
            if (_surroundings.FindCeiling(Vector2.Zero, physics.Radius, 0, head) < head)
            {
                return;
            }
        }

        pawn.Location.Z += crouch ? -change : change;
        pawn.IsCrouched = crouch;
    }
}
