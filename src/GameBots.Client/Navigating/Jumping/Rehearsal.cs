using GameBots.Geometry;

namespace GameBots.Navigating;

/// <summary>How to get through a course.</summary>
/// <param name="Course">The course, as it is to be steered.</param>
/// <param name="Margin">For how many updates in a row the take-off works; 0 if it never does.</param>
/// <param name="Style">The jump, or null if running is enough.</param>
/// <param name="TakeOff">The progress along the course at which to jump.</param>
/// <param name="Seconds">About how long the run to there takes.</param>
internal readonly record struct LeapPlan(Course Course, int Margin, JumpStyle? Style = null, float TakeOff = 0, float Seconds = 0)
{
    /// <summary>Whether the jump only leads to where the next one starts, so that the body is to stop on landing.</summary>
    public bool IsFirstOfTwo { get; init; }
}

/// <summary>Finds where and how to jump by trying it out: it moves a body through the level, or a sketch of it, with the game's physics.</summary>
internal sealed class Rehearsal(Pilot pilot, Terrain terrain)
{
    /// <summary>A margin that no delay is likely to use up.</summary>
    public const int AmpleMargin = 5;

    // A take-off further than this many updates before the trouble comes down short of it.
    private const int LongestLead = 13;

    // Bounds one search to a few milliseconds.
    private const int StepsPerSearch = 8000;

    private const int MaxStepsPerRun = 240;

    // How far a jump that has never been seen may be from the one asked for.
    private const float JumpDoubt = 0.1f;

    private readonly List<Moment>[] _runs = [[], []];
    private PawnMover _mover = null!;
    private int _stepsLeft;

    /// <summary>The margin below which a better start is worth looking for.</summary>
    public int SafeMargin => pilot.Latency > 0.09f ? 4 : 3;

    private float Interval => Math.Clamp(pilot.Interval, 0.05f, 0.1f);

    /// <summary>Whether a try since <see cref="Begin"/> has ended in a long fall or in something harmful.</summary>
    public bool SawDanger { get; private set; }

    public void Begin(PawnMover mover) => (_mover, _stepsLeft, SawDanger) = (mover, StepsPerSearch, false);

    /// <summary>Gives the next search a budget of its own.</summary>
    public void Renew() => _stepsLeft = StepsPerSearch;

    /// <summary>The plan with the widest margin from a state, or the first whose margin is safe.</summary>
    /// <param name="course">The course.</param>
    /// <param name="start">The body, on the ground.</param>
    /// <param name="mustJump">Whether running has been seen to fail, whatever the level says.</param>
    /// <param name="jumps">How many jumps in a row it may take, 1 or 2. The plan is for the first.</param>
    public LeapPlan Search(in Course course, in PawnState start, bool mustJump, int jumps = 1)
    {
        var careful = SearchAs(course with { IsHeadlong = false }, start, mustJump, jumps);
        var headlong = careful.Margin < SafeMargin ? SearchAs(course with { IsHeadlong = true }, start, mustJump, jumps) : careful;
        return headlong.Margin > careful.Margin ? headlong : careful;
    }

    /// <summary>The plan of a bot that cannot see how: it jumps just before the first trouble, as high as the link's data suggest.</summary>
    public LeapPlan Guess(in Course course, in PawnState start, JumpStyle style)
    {
        var run = _runs[0];
        run.Clear();
        Play(course, new Moment(start, course.IsOnLink(start, Interval)), default, run);
        int trouble = run.FindIndex(static moment => moment.PrecedesTrouble);
        float takeOff = trouble >= 0 ? run[trouble].Progress - (run[trouble].Body.Velocity.Length() > 100 ? 40 : 100) : 0;
        return new LeapPlan(course, 0, style, takeOff, (Math.Max(0, trouble) * Interval) + 0.3f);
    }

    /// <summary>Where a body comes to rest that walks straight to a place; null if it meets a wall or a drop first.</summary>
    public PawnState? WalkTo(PawnState body, Vector3 place)
    {
        for (int step = 0; step < 30 && body.IsOnGround; step++, _stepsLeft--)
        {
            if (Flat.Distance(body.Location, place) < 14)
            {
                return terrain.IsHarmful(body.Location) ? null : body with { Velocity = Vector3.Zero };
            }

            _mover.Step(ref body, new PawnInput(place - body.Location), 0.05f);
        }

        return null;
    }

    private static void MarkTakeOffs(List<Moment> run, bool fromStart)
    {
        int left = 0;
        for (int i = run.Count - 1; i >= 0; i--)
        {
            left = run[i].PrecedesTrouble ? LongestLead : left - 1;
            run[i] = run[i] with { IsTakeOff = left > 0 || (fromStart && i < 3) };
        }
    }

    private LeapPlan SearchAs(in Course course, in PawnState start, bool mustJump, int jumps)
    {
        var first = new Moment(start, course.IsOnLink(start, Interval));
        var run = _runs[jumps - 1];
        var best = new LeapPlan(course, 0);
        run.Clear();
        if (Play(course, first, default, run).IsFinished && !mustJump)
        {
            // A drop that works at one speed only is no better than a jump that works from one spot only.
            bool hasFlown = run.Exists(static moment => moment.PrecedesTrouble);
            bool isSure = !hasFlown
                || (Play(course, first, default, null, speed: 0.9f).IsFinished && Play(course, first, default, null, speed: 1.07f).IsFinished);
            best = best with { Margin = isSure ? AmpleMargin : 1 };
        }

        MarkTakeOffs(run, mustJump);
        foreach (var style in JumpStyle.All.AsSpan(0, course.IsHeadlong || jumps > 1 ? 2 : JumpStyle.All.Length))
        {
            var plan = best.Margin < SafeMargin ? WidestWindow(course, run, style, jumps) : best;
            best = plan.Margin > best.Margin ? plan : best;
        }

        return best;
    }

    private LeapPlan WidestWindow(in Course course, List<Moment> run, JumpStyle style, int jumps)
    {
        int width = 0, widest = 0, last = 0;
        for (int i = 0; i < run.Count && _stepsLeft > 0 && widest < (jumps > 1 ? 1 : 2) * AmpleMargin; i++)
        {
            width = run[i].IsTakeOff && Works(course, run[i], style, jumps) ? width + 1 : 0;
            (widest, last) = width > widest ? (width, i) : (widest, last);
            width = run[i].PrecedesTrouble ? 0 : width;
        }

        if (widest == 0)
        {
            return new LeapPlan(course, 0);
        }

        // The jump is ordered at the first update past the mark, which is half an update later on average.
        float middle = last - (widest / 2f);
        int before = Math.Max(0, (int)MathF.Floor(middle));
        float takeOff = middle < 0
            ? float.NegativeInfinity
            : float.Lerp(run[before].Progress, run[Math.Min(before + 1, last)].Progress, middle - before);

        // A body at rest has no timing to get wrong.
        bool isFromRest = last + 1 == widest && run[0].Body.Velocity == Vector3.Zero;
        return new LeapPlan(course, isFromRest ? widest + 1 : widest, style, takeOff, run[before].Step * Interval) { IsFirstOfTwo = jumps > 1 };
    }

    /// <summary>Whether a landing has floor beyond it, should the stop come a little late.</summary>
    private bool IsFirm(in PawnState landed) => WalkTo(landed, Flat.Moved(landed.Location, Flat.Unit(landed.Velocity.AsVector2()) * 50)) is not null;

    private bool Works(in Course course, Moment moment, JumpStyle style, int jumps) => pilot.Gauge.KnowsJump
        ? Works(course, moment, style, jumps, pilot.Gauge.JumpFactor)
        : Works(course, moment, style, jumps, 1 - JumpDoubt) && Works(course, moment, style, jumps, 1 + JumpDoubt);

    private bool Works(in Course course, Moment moment, JumpStyle style, int jumps, float jumpFactor)
    {
        var body = moment.Body;
        var second = style.Launch(ref body, jumpFactor);
        var (isFinished, landed) = Play(course, new Moment(body, IsOnLink: true), second, null);
        return isFinished
            || (jumps > 1 && landed is { } next && course.ProgressOf(next, isOnLink: true) > moment.Progress + 30
                && IsFirm(next) && Search(course, next with { Velocity = default }, mustJump: false).Margin > 1);
    }

    /// <summary>Steers a body through the course with no further jump, and notes its moments on the ground if asked.</summary>
    /// <returns>Whether it got to the end, and how it first came down.</returns>
    private (bool IsFinished, PawnState? Landed) Play(in Course course, Moment from, SecondJump second, List<Moment>? run, float speed = 1)
    {
        var (body, isOnLink) = (from.Body, from.IsOnLink);
        var physics = _mover.Physics;
        float lowest = MathF.Min(body.Location.Z, MathF.Min(course.Link.From.Z, course.Link.To.Z)) - 220;
        float drop = MathF.Max(0, course.Link.From.Z - course.Link.To.Z);
        float hardest = MathF.Max(physics.MaxFallSpeed, MathF.Sqrt(2 * physics.Gravity * (drop + 200)));
        PawnState? landed = null;
        body.Velocity *= body.IsOnGround ? speed : 1;
        for (int step = 0, stalls = 0; step < MaxStepsPerRun && stalls < 3; step++, _stepsLeft--)
        {
            isOnLink = isOnLink || course.IsOnLink(body, Interval);
            if (!second.IsPending && course.IsFinishedBy(body))
            {
                return (true, landed);
            }

            var before = body;
            float progress = course.ProgressOf(body, isOnLink);
            if (body.IsOnGround)
            {
                run?.Add(new Moment(body, isOnLink) { Progress = progress, Step = step });
            }

            var heading = course.HeadingFor(body, isOnLink, second, physics, Interval);
            second = second.Advance(ref body, Interval);
            var result = _mover.Step(ref body, new PawnInput(new Vector3(heading, 0), SpeedMultiplier: speed), Interval);
            if (result.LandingSpeed > hardest || body.Location.Z < lowest || terrain.IsHarmful(body.Location))
            {
                SawDanger = true;
                return (false, landed);
            }

            landed ??= result.Landed && !second.IsPending ? body : null;
            bool isHeld = result.HitWall && Vector2.Dot((body.Location - before.Location).AsVector2(), heading) < 40 * Interval;
            stalls = before.IsOnGround && body.IsOnGround && (isHeld || course.IsMissedBy(body)) ? stalls + 1 : 0;
            if (before.IsOnGround && (result.LeftLedge || stalls == 3) && run is not null)
            {
                run[^1] = run[^1] with { PrecedesTrouble = true };
            }
        }

        return (false, landed);
    }

    private readonly record struct Moment(PawnState Body, bool IsOnLink)
    {
        public int Step { get; init; }

        public float Progress { get; init; }

        /// <summary>Whether the next step goes over a ledge or ends the run at a wall.</summary>
        public bool PrecedesTrouble { get; init; }

        public bool IsTakeOff { get; init; }
    }
}
