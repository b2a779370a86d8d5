using GameBots.Geometry;

namespace GameBots.Maps;

/// <summary>How a link is crossed, from the safest way to the least safe.</summary>
internal enum Gait
{
    Walk,
    Drop,
    Jump,
    DoubleJump,
}

/// <summary>How one run went.</summary>
/// <param name="Arrived">It stands at the goal, unhurt.</param>
/// <param name="Trouble">How far along the line it first fell or was stopped; infinite if it did neither.</param>
/// <param name="Fell">It left the ground.</param>
/// <param name="PassedDoor">It went through a door.</param>
internal readonly record struct Trip(bool Arrived, float Trouble, bool Fell, bool PassedDoor)
{
    /// <summary>How far along the line it ran into a wall too high for any jump; null if it did not.</summary>
    public float? HighWall { get; init; }

    public bool Walked => Arrived && !Fell;
}

/// <summary>Runs a pawn straight at a goal, as a bot's MOVE does. It owns scratch memory, so each thread has its own.</summary>
internal sealed class TestPawn(BuildSite site, PawnPhysics physics)
{
    // The interval at which a bot hears where it is, and so can steer.
    private const float Tick = 0.05f;
    private const float Arrival = 16;

    // A wall may push a pawn this far off the line before the way no longer counts as straight.
    private const float MaxStray = 28;
    private const int MaxFlightTicks = 60;

    private readonly PawnMover _mover = new(site.Geometry, physics);
    private readonly List<(KeepOut Space, float Allowed)> _near = [];

    public PawnPhysics Physics => physics;

    public static float DoubleJumpRise(PawnPhysics physics) => new Vector2(physics.JumpSpeed, physics.SecondJumpSpeed).LengthSquared() / (2 * physics.Gravity);

    /// <summary>Where the pawn stands when put at a point, unless that is nowhere, far off or deadly.</summary>
    public PawnState? Place(Vector3 centre, float maxNudge) =>
        _mover.TryPlace(centre, out var pawn) && (pawn.Location - centre).AsVector2().Length() <= maxNudge && !site.IsDeadly(Feet(pawn.Location), site.Facts.Hazards)
            ? pawn
            : null;

    /// <summary>False if a jump falls short with nothing in the way, which spares running it.</summary>
    public bool CouldReach(Vector3 way, Gait gait)
    {
        float second = gait == Gait.DoubleJump ? physics.SecondJumpSpeed : 0;
        float spare = (physics.JumpSpeed * physics.JumpSpeed) + (second * second) - (2 * physics.Gravity * (way.Z - physics.StepHeight));
        float seconds = (physics.JumpSpeed + second + MathF.Sqrt(spare)) / physics.Gravity;
        return spare >= 0 && way.AsVector2().Length() <= (physics.RunSpeed * seconds) + (4 * physics.Radius);
    }

    /// <param name="pawn">Where it starts, and how fast.</param>
    /// <param name="goal">Where its centre should end.</param>
    /// <param name="gait">Whether it jumps, and how often.</param>
    /// <param name="takeOff">How far along the line it jumps, unless a wall stops it sooner.</param>
    public Trip Run(PawnState pawn, Vector3 goal, Gait gait = Gait.Walk, float takeOff = 0)
    {
        Vector2 start = pawn.Location.AsVector2(), line = goal.AsVector2() - start;
        float length = line.Length();
        line = length > 0 ? line / length : Vector2.UnitX;
        FindKeepOuts(pawn.Location, goal);

        var trip = new Trip(Arrived: false, float.PositiveInfinity, Fell: false, PassedDoor: false);
        int jumpsLeft = gait == Gait.DoubleJump ? 2 : gait == Gait.Jump ? 1 : 0, stalled = 0;
        bool hasJumped = false;
        for (int ticks = (int)(1.5f * length / (physics.RunSpeed * Tick)) + MaxFlightTicks; ticks > 0; ticks--)
        {
            Vector2 before = pawn.Location.AsVector2(), toGoal = goal.AsVector2() - before;
            float along = Vector2.Dot(before - start, line);
            if (pawn.IsOnGround && toGoal.Length() <= Arrival)
            {
                return trip with { Arrived = Math.Abs(goal.Z - pawn.Location.Z) <= physics.StepHeight + Arrival };
            }

            if (jumpsLeft > 0 && (hasJumped ? !pawn.IsOnGround && pawn.Velocity.Z <= 0 : pawn.IsOnGround && (along >= takeOff || stalled > 0)))
            {
                pawn.Jump(hasJumped ? physics.SecondJumpSpeed : physics.JumpSpeed);
                (jumpsLeft, hasJumped, stalled) = (jumpsLeft - 1, true, 0);
            }

            var step = _mover.Step(ref pawn, new PawnInput(new Vector3(toGoal, 0)), Tick);
            var moved = pawn.Location.AsVector2() - before;
            stalled = pawn.IsOnGround && step.HitWall && Vector2.Dot(moved, toGoal) < 4 * toGoal.Length() ? stalled + 1 : 0;
            bool fell = !pawn.IsOnGround || step.Landed;
            bool strayed = !trip.Fell && Math.Abs(Vector2.Dot(pawn.Location.AsVector2() - start, new Vector2(-line.Y, line.X))) > MaxStray;
            trip = new Trip(
                Arrived: false,
                fell || stalled > 1 || strayed ? Math.Min(trip.Trouble, along) : trip.Trouble,
                trip.Fell || fell,
                trip.PassedDoor || IsInDoor(pawn.Location));
            if (stalled > 1 || strayed || step.LandingSpeed > physics.MaxFallSpeed || IsLost(pawn, goal, jumpsLeft))
            {
                bool isWalledIn = (stalled > 1 || strayed) && step.HitWall && IsHighWall(pawn.Location, step.WallNormal);
                return trip with { Trouble = Math.Min(trip.Trouble, along), HighWall = isWalledIn ? along : null };
            }
        }

        return trip;
    }

    private Vector3 Feet(Vector3 centre) => centre with { Z = centre.Z - physics.HalfHeight };

    // A run may go as deep into such a space as its ends are, or no link could lead onto a pad.
    private void FindKeepOuts(Vector3 from, Vector3 to)
    {
        _near.Clear();
        var reach = new Vector2(physics.RunSpeed);
        foreach (var space in site.KeepOuts)
        {
            if (space.IsOver(Vector3.Min(from, to).AsVector2() - reach, Vector3.Max(from, to).AsVector2() + reach))
            {
                float ends = Math.Max(space.Depth(Feet(from)), space.Depth(Feet(to)));
                _near.Add((space, Math.Max(-site.Options.Radius, ends + Arrival)));
            }
        }
    }

    // Looks for a way over at every height that a body's centre could be lifted to, as far as the ceiling.
    private bool IsHighWall(Vector3 centre, Vector3 wallNormal)
    {
        var ahead = wallNormal with { Z = 0 } * (-3 * physics.Radius);
        for (float rise = 0; rise <= DoubleJumpRise(physics) + physics.HalfHeight; rise += physics.HalfHeight)
        {
            var raised = centre with { Z = centre.Z + rise };
            if (!site.Geometry.IsBlocked(raised, raised + ahead))
            {
                return rise > 0 && site.Geometry.IsBlocked(centre, raised);
            }
        }

        return true;
    }

    private bool IsLost(in PawnState pawn, Vector3 goal, int jumpsLeft)
    {
        var feet = Feet(pawn.Location);
        foreach (var (space, allowed) in _near)
        {
            if (space.Depth(feet) > allowed)
            {
                return true;
            }
        }

        bool fellPast = jumpsLeft == 0 && pawn.Velocity.Z < -physics.MaxFallSpeed / 2 && pawn.Location.Z < goal.Z - (4 * physics.HalfHeight);
        return fellPast || site.IsDeadly(feet, site.Facts.Hazards);
    }

    private bool IsInDoor(Vector3 centre)
    {
        var body = Box.Around(centre, new Vector3(Arrival, Arrival, physics.HalfHeight / 2));
        foreach (var door in site.Doors)
        {
            if (door.Touches(body))
            {
                return true;
            }
        }

        return false;
    }
}
