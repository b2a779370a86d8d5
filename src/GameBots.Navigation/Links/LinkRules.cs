namespace GameBots.Navigation.Planning;

/// <summary>Decides whether a bot can use a link, how it travels it and what that costs. Every planner goes by these rules.</summary>
internal sealed class LinkRules(NavGraph graph)
{
    private const NavLinkFlags Impossible = NavLinkFlags.Fly | NavLinkFlags.Swim | NavLinkFlags.Ladder | NavLinkFlags.Proscribed;
    private const NavLinkFlags Arranged = NavLinkFlags.Special | NavLinkFlags.Forced;

    private const float SingleJumpRise = 60;
    private const float DoubleJumpRise = 151;
    private const float DoubleJumpSpeed = 680;
    private const float DoubleJumpReach = 612;

    /// <summary>Navpoints lie at differing heights over their floors, so a rise is known only to within this.</summary>
    private const float RiseDoubt = 12;

    /// <summary>The time that lining up and landing cost, in seconds.</summary>
    private const float JumpDelay = 0.25f;
    private const float TeleportDelay = 0.1f;

    /// <summary>A health pack gives 25 and is typically some 1,000 units out of the way.</summary>
    private const float CostPerDamage = 40;

    // A graph file without flags does not say which link of a pad or teleporter is the one that it sends a body along.
    private readonly bool _hasFlags = graph.Links.Any(link => (link.Flags & Arranged) != 0);

    /// <summary>Whether touching this navpoint sends a body elsewhere.</summary>
    public bool Launches(NavPoint point) => point.Kind is NavPointKind.JumpPad or NavPointKind.Teleporter && point.Links.Any(IsLaunch);

    /// <summary>How a link is travelled, or null if a bot cannot use it.</summary>
    public Travel? TravelOf(NavLink link)
    {
        if ((link.Flags & Impossible) != 0 || link.CollisionRadius < Body.Radius || link.CollisionHeight < Body.HalfHeight)
        {
            return null;
        }

        if (IsLaunch(link))
        {
            return link.From.Kind == NavPointKind.JumpPad ? Travel.JumpPad : Travel.Teleporter;
        }

        if (link.From.Kind == NavPointKind.JumpPad && Launches(link.From))
        {
            return null;
        }

        if (link.From.Kind == NavPointKind.LiftCenter || link.To.Kind == NavPointKind.LiftCenter)
        {
            return link.To.IsLiftJumpExit || FallDamage(link) >= Body.FullHealth ? null : Travel.Lift;
        }

        var travel = OnFoot(link);
        bool door = (link.Flags & NavLinkFlags.Door) != 0 || link.To.Kind == NavPointKind.Door;
        return travel == Travel.Walk ? (door ? Travel.Door : travel) : FallDamage(link) >= Body.FullHealth ? null : travel;
    }

    /// <summary>The time taken, waiting included, at run speed, plus a penalty for a fall's damage.</summary>
    public float CostOf(NavLink link, Travel travel)
    {
        float run = Point2.Distance(link.From.Location, link.To.Location), rise = RiseOf(link);
        float fall = Body.RunSpeed * MathF.Sqrt(2 * Math.Max(0, -rise) / Body.Gravity);
        float harm = CostPerDamage * FallDamage(link);
        return travel switch
        {
            Travel.Walk => run,
            Travel.Door => run + (link.To.MoverId is null ? 0 : Body.RunSpeed * (TimingOf(link.To).DelayTime + (TimingOf(link.To).MoveTime / 2))),
            Travel.Drop => Math.Max(run, fall) + harm,
            Travel.Jump => Math.Max(run, fall) + (Body.RunSpeed * JumpDelay) + harm,
            Travel.DoubleJump => Math.Max(run, fall) + (2 * Body.RunSpeed * JumpDelay) + harm,
            Travel.Teleporter => Body.RunSpeed * TeleportDelay,
            Travel.JumpPad => Body.RunSpeed * FlightTime(rise),
            _ => run + (Body.RunSpeed * LiftTime(link)) + harm,
        };
    }

    private static float RiseOf(NavLink link) => link.To.Location.Z - link.From.Location.Z;

    private static float FallDamage(NavLink link) =>
        Body.FullHealth * Math.Max(0, (MathF.Sqrt(2 * Body.Gravity * Math.Max(0, -RiseOf(link))) / Body.SafeLandingSpeed) - 1);

    /// <summary>The launch speed is never told, so this assumes an arc that tops the higher end by a body's height.</summary>
    private static float FlightTime(float rise)
    {
        float apex = Math.Max(rise, 0) + (2 * Body.HalfHeight);
        return MathF.Sqrt(2 * apex / Body.Gravity) + MathF.Sqrt(2 * (apex - rise) / Body.Gravity);
    }

    private static Travel? OnFoot(NavLink link)
    {
        float run = Point2.Distance(link.From.Location, link.To.Location), rise = RiseOf(link);
        bool arranged = (link.Flags & Arranged) != 0;
        bool special = arranged && link.To.Kind is NavPointKind.JumpSpot or NavPointKind.JumpDestination;

        // The steepest floor rises about as far as it runs.
        bool couldWalk = Math.Abs(rise) <= run + Body.StepHeight + RiseDoubt;
        if ((link.Flags & NavLinkFlags.Jump) == 0 && !special && couldWalk)
        {
            return Travel.Walk;
        }

        if (special && link.OnlyTranslocator)
        {
            return null;
        }

        // Every link into a jump spot carries its jump attributes, so they count only for a link that is not a plain walk.
        if (link.NeededJump is { Z: > 0 } needed)
        {
            return needed.Z > DoubleJumpSpeed || (rise > DoubleJumpRise + RiseDoubt && (special || !couldWalk)) ? null
                : needed.Z > Body.JumpSpeed || link.ForceDoubleJump ? Travel.DoubleJump
                : Travel.Jump;
        }

        if (rise < -Body.StepHeight && !special)
        {
            return link.ForceDoubleJump ? Travel.DoubleJump : Travel.Drop;
        }

        // The game's own jump links need one jump at most, and climb the rest by ramps and stairs.
        if (!special && couldWalk && (link.Flags & NavLinkFlags.Walk) != 0 && !link.ForceDoubleJump)
        {
            return Travel.Jump;
        }

        bool tooFar = special && run > DoubleJumpReach + (Body.RunSpeed * MathF.Sqrt(2 * Math.Max(0, -rise) / Body.Gravity));
        return rise > DoubleJumpRise + RiseDoubt || tooFar ? null
            : rise > SingleJumpRise || link.ForceDoubleJump || special ? Travel.DoubleJump
            : Travel.Jump;
    }

    private bool IsLaunch(NavLink link) => link.From.Kind switch
    {
        NavPointKind.JumpPad => _hasFlags ? (link.Flags & Arranged) != 0 : link == link.From.Links.MaxBy(RiseOf) && RiseOf(link) > SingleJumpRise,
        NavPointKind.Teleporter when link.To.Kind == NavPointKind.Teleporter =>
            _hasFlags ? (link.Flags & Arranged) != 0 : link == link.From.Links.Where(other => other.To.Kind == NavPointKind.Teleporter).MaxBy(other => other.Length),
        _ => false,
    };

    private MoverTiming TimingOf(NavPoint point) => point.MoverId is { } id && graph.Movers.TryGetValue(id, out var timing) ? timing : MoverTiming.Typical;

    /// <summary>Boarding waits, on average, for a lift that is seldom away. Between levels there is the ride, or the wait for the way down.</summary>
    private float LiftTime(NavLink link)
    {
        bool boarding = link.To.Kind == NavPointKind.LiftCenter;
        var timing = TimingOf(boarding ? link.To : link.From);
        float ride = Math.Abs(RiseOf(link)) > SingleJumpRise ? timing.DelayTime + timing.MoveTime : 0;
        return Math.Clamp(ride + (boarding ? timing.MoveTime / 2 : 0), 0, 600);
    }
}
