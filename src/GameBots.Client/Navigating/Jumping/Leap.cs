using GameBots.Geometry;

namespace GameBots.Navigating;

/// <summary>Gets across a jump, a drop or an obstacle: rehearses it, takes a run-up if that is safer, and jumps at the mark.</summary>
internal sealed class Leap(Pilot pilot, Terrain terrain, Rehearsal rehearsal, Track link, Vector3 landing) : Crossing
{
    private const int MaxAttempts = 4;

    // On a longer link over an abyss, a jump at the first ledge is no more than a way to die.
    private const float LongestBlindJump = 1000;

    // Starts to try when the way in is no good, as distances back from the link's start and to its right.
    private static readonly Vector2[] Starts =
        [new(0, 0), new(70, 0), new(150, 0), new(-60, 0), new(30, 45), new(30, -45), new(90, 90), new(90, -90), new(0, 110), new(0, -110)];

    private readonly StallWatch _watch = new(pilot);
    private LevelGeometry? _level;
    private LeapPlan? _plan;
    private PawnPhysics? _plannedWith;
    private Vector3? _start;
    private GameTime _plannedAt;
    private bool _isOnLink;
    private bool _hasFlown;
    private bool _hasJumped;
    private bool _hasHopped;
    private bool _mustJump;
    private int _attempts;

    /// <summary>The jump to make if no rehearsal succeeds; null to give up without trying.</summary>
    public JumpStyle? LastResort { get; init; }

    /// <summary>Whether the link is only a piece of a longer track, where the body has been held up.</summary>
    public bool IsRecovery { get; init; }

    public override bool IsCommitted => pilot.IsAirborne;

    public override Progress Step()
    {
        _level ??= terrain.LevelAround(link, endsOnFloor: !IsRecovery);
        if (_level is null)
        {
            pilot.RunTo(link.From, tolerance: 40);
            return Progress.UnderWay;
        }

        var mover = terrain.MoverOn(_level, pilot.Physics);
        if (_start is { } start)
        {
            bool isThere = pilot.RunTo(start, tolerance: 20);
            if (isThere ? !pilot.IsAtRest : !_watch.HasStalled(Flat.Distance(pilot.Reported.Location, start)))
            {
                return Progress.UnderWay;
            }
        }

        if (_plan is not null && !_hasJumped && !pilot.IsAirborne && !ReferenceEquals(_plannedWith, pilot.Physics))
        {
            (_plan, _attempts) = (null, _attempts - 1);
        }

        pilot.Predict(mover);
        return (_plan is null ? Plan(mover) : Progress.UnderWay) is not Progress.UnderWay and var ended ? ended
            : _plan is { } plan ? Follow(plan)
            : Progress.UnderWay;
    }

    private Progress Plan(PawnMover mover)
    {
        if (pilot.IsAirborne)
        {
            pilot.Glide(Flight.HeadingTo(link.From, pilot.Ahead, pilot.SecondJumpAhead, pilot.Physics), link.From);
            return Progress.UnderWay;
        }

        if (++_attempts > MaxAttempts)
        {
            return Fail("the jump kept failing");
        }

        rehearsal.Begin(mover);
        var body = pilot.Ahead.IsOnGround ? pilot.Ahead : pilot.Reported;
        bool isStaged = _start is not null;
        var course = CourseFrom(body.Location, isDirect: isStaged || _attempts > 1);
        var plan = rehearsal.Search(course, body, _mustJump);
        _start = null;
        _watch.Reset();
        if (plan.Margin < rehearsal.SafeMargin && !pilot.Gauge.KnowsJump)
        {
            return Hop(isStaged);
        }

        if (plan.Margin < rehearsal.SafeMargin)
        {
            rehearsal.Renew();
            var inTwo = rehearsal.Search(course, body, _mustJump, jumps: 2);
            plan = inTwo.Margin > plan.Margin ? inTwo : plan;
            rehearsal.Renew();
        }

        if (plan.Margin < (isStaged ? 1 : rehearsal.SafeMargin) && FindStart(body, plan.Margin) is { } start)
        {
            _start = start;
            pilot.RunTo(start, tolerance: 20);
            return Progress.UnderWay;
        }

        if (plan.Margin > 0 && plan.Margin < rehearsal.SafeMargin - 1 && rehearsal.SawDanger && LastResort is null && !_hasFlown)
        {
            return Fail("the jump is too close a call");
        }

        if (plan.Margin == 0)
        {
            bool isHopeless = rehearsal.SawDanger && link.Length > LongestBlindJump;
            if (LastResort is not { } style || isHopeless || MathF.Abs(body.Location.Z - link.From.Z) > 2 * Course.SameFloor)
            {
                return _hasFlown ? Fail("the jump fell short") : Fail("no way to make the jump was found", rehearsal.SawDanger);
            }

            plan = rehearsal.Guess(course, body, style);
        }

        (_plan, _plannedWith, _plannedAt, _isOnLink, _hasJumped) = (plan, pilot.Physics, pilot.Now, false, false);
        return Progress.UnderWay;
    }

    /// <summary>Jumps on the spot, to see how high this body jumps before anything depends on it.</summary>
    private Progress Hop(bool isAtRest)
    {
        _attempts--;
        if (!isAtRest || _hasHopped)
        {
            pilot.Halt();
            (_start, pilot.Gauge.KnowsJump) = (pilot.Ahead.Location, _hasHopped);
        }
        else
        {
            pilot.Jump(JumpStyle.Single);
            (_start, _hasHopped) = (pilot.Reported.Location, true);
        }

        return Progress.UnderWay;
    }

    private Course CourseFrom(Vector3 entry, bool isDirect) =>
        new(entry, isDirect && link.DistanceTo(entry) > 20 ? new Track(entry, link.To) : link, landing) { IsEndHeightVague = IsRecovery };

    /// <summary>A place close by from which a standing start has a wider margin than the one given.</summary>
    private Vector3? FindStart(in PawnState body, int margin)
    {
        Vector3? best = null;
        var origin = link.Along(body.Location) > 100 ? body.Location : link.From;

        // A sketch knows nothing of what lies to the sides.
        foreach (var offset in Starts.AsSpan(0, _level == terrain.Geometry ? Starts.Length : 4))
        {
            var place = Flat.Moved(origin, (Flat.RightOf(link.Direction) * offset.Y) - (link.Direction * offset.X));
            if (margin < rehearsal.SafeMargin && rehearsal.WalkTo(body, place) is { } standing
                && rehearsal.Search(CourseFrom(standing.Location, isDirect: true), standing, _mustJump).Margin is var found && found > margin)
            {
                (best, margin) = (standing.Location, found);
            }
        }

        return best;
    }

    private bool IsAboutToLand(PawnState body) =>
        !pilot.SecondJumpAhead.IsPending && terrain.MoverOn(_level!, pilot.Physics).Step(ref body, default, 2 * pilot.Interval).Landed;

    private Progress Follow(in LeapPlan plan)
    {
        var course = plan.Course;
        ref readonly var body = ref pilot.Ahead;
        if (!pilot.IsAirborne && (course.IsFinishedBy(pilot.Reported) || course.IsFinishedBy(body)))
        {
            return Progress.Done;
        }

        _isOnLink = _isOnLink || course.IsOnLink(body, pilot.Interval);
        if (plan.Style is { } style && !_hasJumped && body.IsOnGround
            && (course.ProgressOf(body, _isOnLink) >= plan.TakeOff || (pilot.Now - _plannedAt > plan.Seconds + 0.3f && body.Velocity.Length() < 50)))
        {
            pilot.Jump(style);
            (_hasJumped, _isOnLink) = (true, true);
        }

        var heading = course.HeadingFor(body, _isOnLink, pilot.SecondJumpAhead, pilot.Physics, pilot.Interval);
        if (plan.IsFirstOfTwo && _hasJumped && (body.IsOnGround || IsAboutToLand(body)))
        {
            // A STOP that comes in the air waits for the landing, and so is exact whatever the latency.
            pilot.Halt();
        }
        else if (body.IsOnGround)
        {
            pilot.Run(heading, _isOnLink ? course.Link.To : course.RunUp.To);
        }
        else
        {
            pilot.Glide(heading, landing);
        }

        if (pilot.IsAirborne)
        {
            _hasFlown = true;
            _watch.Reset();
        }
        else if (_hasJumped)
        {
            // Down again, and not at the end: what is left is rehearsed from here.
            _plan = null;
            pilot.Halt();
        }
        else if (course.IsMissedBy(pilot.Reported) || _watch.HasStalled(-course.ProgressOf(pilot.Reported, _isOnLink)))
        {
            (_plan, _mustJump) = (null, plan.Style is null);
        }

        return Progress.UnderWay;
    }
}
