namespace GameBots.Navigating;

/// <summary>Why a path cannot be followed any further.</summary>
/// <param name="Problem">In a few words.</param>
/// <param name="Link">The link that is to blame, if one is.</param>
/// <param name="IsBlocked">Whether something stands in the way here, as opposed to the bot's being somewhere else than it should.</param>
internal sealed record Setback(string Problem, NavLink? Link = null, bool IsBlocked = false)
{
    /// <summary>Whether trying the link would probably be the bot's death.</summary>
    public bool IsDeadly { get; init; }
}

/// <summary>Takes the body along one path: it runs the straight parts itself, and hands the rest to a <see cref="Crossing"/>.</summary>
internal sealed class PathFollower
{
    // A crossing takes over this far before its start, so that it can use the run-up.
    private const float HandOver = 120;

    private const float Astray = 220;
    private const float SurveyAhead = 1200;

    private readonly BotContext _context;
    private readonly Pilot _pilot;
    private readonly Terrain _terrain;
    private readonly LinkMemory _memory;
    private readonly Lifts _lifts;
    private readonly Traffic _traffic;
    private readonly Rehearsal _rehearsal;
    private readonly Recovery _recovery;
    private readonly StallWatch _watch;
    private Track _track;
    private Crossing? _crossing;

    // The step that the crossing leads to, and the one to make for after it. A recovery has no step of its own.
    private PathStep? _crossed;
    private int _afterCrossing;
    private GameTime _crossingSince;
    private GameTime _hurtAt;
    private bool _hasFlown;

    public PathFollower(BotContext context, Pilot pilot, Terrain terrain, LinkMemory memory)
    {
        (_context, _pilot, _terrain, _memory) = (context, pilot, terrain, memory);
        _lifts = new Lifts(context);
        _traffic = new Traffic(context.World, pilot, terrain);
        _rehearsal = new Rehearsal(pilot, terrain);
        _recovery = new Recovery(pilot, terrain, _rehearsal);
        _watch = new StallWatch(pilot);
        context.Watch<Damage>(_ => _hurtAt = context.Now);
    }

    public NavPath Path { get; } = new();

    /// <summary>The index of the step that the bot is making for.</summary>
    public int Next { get; private set; }

    /// <summary>The step whose link is being crossed, if any.</summary>
    public PathStep? Crossed => _crossing is null ? null : _crossed;

    /// <summary>The link that the bot is on, if any.</summary>
    public NavLink? Link => Crossed?.Link ?? (Next < Path.Count ? Path[Next].Link : null);

    /// <summary>Where a crossing that must be finished will leave the bot; a new path starts there.</summary>
    public Vector3? CommittedTo => _crossing is { IsCommitted: true } ? _crossed?.BodyLocation : null;

    public bool IsOnLastTrack => _crossing is null && Next >= Path.Count - 1;

    public bool IsCrossing => _crossing is not null;

    /// <summary>Whether a crossing is under way, or so near that the body must be up to speed.</summary>
    public bool IsNearCrossing =>
        IsCrossing || (Next + 1 < Path.Count && IsCrossed(Path[Next + 1]) && Flat.Distance(_pilot.Reported.Location, _track.To) < 2.5f * HandOver);

    /// <summary>Whether a player stands on the goal, so that the bot can get no nearer.</summary>
    public bool IsGoalOccupied { get; private set; }

    /// <summary>Why the path had to be given up, after <see cref="Step"/> has returned false.</summary>
    public Setback? Setback { get; private set; }

    public float RemainingDistance
    {
        get
        {
            var (distance, from) = (0f, _context.World.Self.Location);
            for (int i = Next; i < Path.Count; from = Path[i++].BodyLocation)
            {
                distance += Path[i].Travel == Travel.Teleporter ? 0 : Vector3.Distance(from, Path[i].BodyLocation);
            }

            return distance;
        }
    }

    /// <summary>Takes up a path of at least one step, once a crossing that must be finished is.</summary>
    public void Start(NavPath path)
    {
        _crossing = CommittedTo is null ? null : _crossing;
        Path.CopyFrom(path);
        foreach (ref var step in Path.Edit())
        {
            // A large polygon over uneven ground can be a body's height off; a navpoint never is.
            if (step is { IsOnMesh: true, NavPoint.Location: var point } && MathF.Abs(point.Z - step.BodyLocation.Z) > Body.HalfHeight)
            {
                step = step with { Location = step.Location with { Z = point.Z - Body.HalfHeight } };
            }
        }

        (IsGoalOccupied, _afterCrossing) = (false, Math.Min(1, path.Count - 1));
        MakeFor(_afterCrossing);
    }

    public void Clear()
    {
        Path.Clear();
        (Next, _crossing) = (0, null);
        _recovery.Reset();
    }

    /// <summary>Steers for one position update.</summary>
    /// <param name="tolerance">How near to the path's end to stop; null to run through it.</param>
    /// <param name="sought">The one whom the bot is going to, if any.</param>
    /// <returns>False if the path has to be given up.</returns>
    public bool Step(float? tolerance, Entity? sought)
    {
        // Several short steps can pass in one update, but not without end.
        for (int passes = 0; passes < 64; passes++)
        {
            if (_crossing is { } crossing)
            {
                var progress = _context.Now - _crossingSince > 60 ? Progress.Failed : crossing.Step();
                if (progress == Progress.UnderWay)
                {
                    return true;
                }

                _crossing = null;
                if (progress != Progress.Done && _crossed is { } step)
                {
                    string problem = crossing.Problem is "" ? "the link took too long" : crossing.Problem;
                    Setback = new Setback(problem, step.Link, IsBlocked: step.Link is null) { IsDeadly = progress == Progress.Deadly };
                    return false;
                }

                if (_crossed?.Link is { } link)
                {
                    _memory.NoteSuccess(link);
                }

                // A jump ends near its link's end, which is not near enough if that is the goal; and a lift sets off with its rider.
                if (_afterCrossing == Path.Count)
                {
                    Path.Add(Path[^1] with { Travel = crossing is LiftBoarding ? Travel.Lift : Travel.Walk, Link = null });
                }

                MakeFor(_afterCrossing);
            }
            else if (!TryBeginCrossing())
            {
                if (Next == Path.Count - 1 || !_track.IsPassedBy(_pilot.Ahead, _pilot.Interval))
                {
                    return Run(tolerance, sought);
                }

                if (!_pilot.IsAirborne && !IsLevelWith(Path[Next]))
                {
                    return GiveUp("the bot is on another floor than its path", Path[Next].Link, isBlocked: true);
                }

                MakeFor(Next + 1);
            }
        }

        return true;
    }

    private void MakeFor(int next)
    {
        Next = next;
        _watch.Reset();
        _track = new Track(Path[Math.Max(0, next - 1)].BodyLocation, Path[next].BodyLocation);
        float distance = 0;
        for (int i = Math.Max(1, next); i < Path.Count && distance < SurveyAhead; i++)
        {
            var track = TrackTo(i);
            distance += i > next ? track.Length : 0;
            if (IsLeap(Path[i]))
            {
                _terrain.Prepare(track);
            }
        }
    }

    private Track TrackTo(int step) => new(Path[step - 1].BodyLocation, Path[step].BodyLocation);

    /// <summary>A link that has failed is looked at closely whatever its flags say, and so is one that a mapper forced and the game never tested.</summary>
    private bool IsLeap(in PathStep step) =>
        step.Travel is Travel.Jump or Travel.DoubleJump or Travel.Drop
        || (step is { Travel: Travel.Walk, Link: { } link } && ((link.Flags & NavLinkFlags.Forced) != 0 || _memory.HasFailed(link)));

    private bool IsCrossed(in PathStep step) => step.Travel is not (Travel.Walk or Travel.Door) || IsLeap(step);

    private bool IsLevelWith(in PathStep step) =>
        MathF.Abs(_pilot.Reported.Location.Z - step.BodyLocation.Z) < (1.5f * Course.SameFloor) + Flat.Distance(_pilot.Reported.Location, step.Location);

    private bool TryBeginCrossing()
    {
        int index = Next;
        if (index == 0 || !IsCrossed(Path[index]))
        {
            bool isNear = Flat.Distance(_pilot.Ahead.Location, _track.To) < HandOver && IsLevelWith(Path[index]);
            if (++index == Path.Count || !isNear || !IsCrossed(Path[index]) || (_pilot.IsAirborne && IsLeap(Path[index])))
            {
                return false;
            }
        }

        var (step, link) = (Path[index], TrackTo(index));
        var (from, to) = (Path[index - 1].NavPoint ?? step.Link?.From, step.NavPoint ?? step.Link?.To);
        Begin(step, index + 1, step.Travel switch
        {
            Travel.JumpPad => new PadFlight(_pilot, link),
            Travel.Teleporter => new Teleport(_pilot, link),
            Travel.Lift when to is { Kind: NavPointKind.LiftCenter } && to != from => new LiftBoarding(_pilot, _lifts, link.From, to),
            Travel.Lift when from is { Kind: NavPointKind.LiftCenter } => new LiftRide(_pilot, _lifts, from, link.To),
            _ => new Leap(_pilot, _terrain, _rehearsal, link, LandingAfter(index, link)) { LastResort = LastResortFor(step, link) },
        });
        Next = index;
        return true;
    }

    private void Begin(PathStep? step, int after, Crossing crossing) =>
        (_crossing, _crossed, _afterCrossing, _crossingSince, _hasFlown) = (crossing, step, after, _context.Now, false);

    /// <summary>Where the path runs straight on over level floor, there is no need to brake for the link's end.</summary>
    private Vector3 LandingAfter(int index, in Track link)
    {
        if (index + 1 == Path.Count || IsCrossed(Path[index + 1]))
        {
            return link.To;
        }

        var onward = TrackTo(index + 1);
        bool isStraightOn = Vector2.Dot(onward.Direction, link.Direction) > 0.85f && MathF.Abs(onward.To.Z - onward.From.Z) < 0.2f * onward.Length;
        return isStraightOn ? onward.At(MathF.Min(100, onward.Length / 2)) : link.To;
    }

    /// <summary>A link that looks impossible is tried all the same once the planner has found nothing better: the level may be known wrongly.</summary>
    private JumpStyle? LastResortFor(in PathStep step, in Track link)
    {
        bool isHigh = step.Travel == Travel.DoubleJump || link.To.Z - link.From.Z > 45 || step.Link?.NeededJump?.Z > Body.JumpSpeed;
        return step.Link is not null && !_memory.HasFailed(step.Link) ? null : isHigh || link.Length > 300 ? JumpStyle.Double : JumpStyle.Single;
    }

    private bool Run(float? tolerance, Entity? sought)
    {
        ref readonly var body = ref _pilot.Ahead;
        var here = _pilot.Reported.Location;
        float distance = Flat.Distance(here, _track.To);
        bool isLast = Next == Path.Count - 1;
        if (_pilot.IsAirborne && (_pilot.Reported.Velocity.Z is > 0 or < -250 || _hasFlown))
        {
            _hasFlown = true;
            var landing = _track.At(_track.Along(body.Location) + 200);
            _pilot.Glide(Flight.HeadingTo(landing, body, _pilot.SecondJumpAhead, _pilot.Physics), landing);
            return !_watch.HasStalled(distance + here.Z, patience: 3) || GiveUp("the bot hangs in the air", null, isBlocked: true);
        }

        bool hasFallen = _hasFlown && here.Z < MathF.Min(_track.From.Z, _track.To.Z) - (1.5f * Course.SameFloor);
        if (_hasFlown)
        {
            _hasFlown = false;
            _watch.Reset();
        }

        if (hasFallen || _track.DistanceTo(here) > Astray + (_pilot.Physics.RunSpeed * (_pilot.Latency + _pilot.Interval)))
        {
            bool isOwnFault = hasFallen && _context.Now - _hurtAt > 3;
            return GiveUp(hasFallen ? "the bot fell off its path" : "the bot was thrown off its path", isOwnFault ? Path[Next].Link : null, isBlocked: false);
        }

        if (isLast && tolerance is { } near && Flat.Distance(body.Location, _track.To) < 90)
        {
            _pilot.RunTo(_track.To, near);
        }
        else
        {
            var heading = _track.ShiftedRight(_traffic.SwerveOn(_track, isLast, sought)).HeadingFor(body, _pilot.Interval);
            heading = _context.Legs.Swerve?.Invoke(heading, body.Location, _track.To) ?? heading;
            _pilot.Run(heading, _track.To, isLast || IsCrossed(Path[Next + 1]) ? null : Path[Next + 1].BodyLocation);
        }

        float patience = MathF.Max(Path[Next].Travel == Travel.Door ? 1 : 0, _lifts.PatienceAt(here));
        return !_watch.HasStalled(distance, patience) || Recover(distance, isLast);
    }

    private bool Recover(float distance, bool isLast)
    {
        var blocker = _traffic.Blocker(Flat.Direction(_pilot.Reported.Location, _track.To));
        if (blocker is not null && Flat.Distance(blocker.Location, _track.To) < 50 && distance < 110)
        {
            IsGoalOccupied = isLast;
            MakeFor(isLast ? Next : Next + 1);
            return true;
        }

        _context.Runner.Metrics.StuckEvents.Add(1, _context.Runner.MetricsTag);
        if (!IsLevelWith(Path[Next]) && distance < 50)
        {
            return GiveUp("the bot is on another floor than its path", Path[Next].Link, isBlocked: true);
        }

        if (!isLast && distance < 45)
        {
            // A corner that lies in a wall has been reached as well as it can be.
            MakeFor(Next + 1);
            return true;
        }

        if (_recovery.Next(_track, blocker) is not { } remedy)
        {
            return blocker is null
                ? GiveUp("something blocks the way", Path[Next].Link, isBlocked: true)
                : GiveUp("a player blocks the way", null, isBlocked: true);
        }

        Begin(null, Next, remedy);
        return true;
    }

    private bool GiveUp(string problem, NavLink? link, bool isBlocked)
    {
        Setback = new Setback(problem, link, isBlocked);
        return false;
    }
}
