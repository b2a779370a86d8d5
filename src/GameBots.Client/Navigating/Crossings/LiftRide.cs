namespace GameBots.Navigating;

/// <summary>Stands on a lift until it is level with an exit, and runs off.</summary>
internal sealed class LiftRide(Pilot pilot, Lifts lifts, NavPoint centre, Vector3 exit) : Crossing
{
    private readonly StallWatch _watch = new(pilot);
    private GameTime _startedAt = pilot.Now;
    private (float Height, GameTime Time) _lastMoved = (pilot.Reported.Location.Z, pilot.Now);
    private Track? _wayOff;
    private LiftBoarding? _boarding;
    private bool _hasRidden;
    private bool _awaitsReturn;
    private bool _hasHopped;
    private int _jumps;

    public override bool IsCommitted => _boarding is null;

    public override Progress Step()
    {
        var body = pilot.Reported;
        if (!pilot.IsAirborne && Flat.Distance(pilot.Ahead.Location, exit) < 45 && MathF.Abs(exit.Z - body.Location.Z) < Course.SameFloor)
        {
            return Progress.Done;
        }

        return _boarding is { } boarding ? Board(boarding) : _wayOff is { } track ? Leave(track) : Ride();
    }

    private Progress Board(LiftBoarding boarding)
    {
        var progress = boarding.Step();
        if (progress == Progress.Done)
        {
            (_boarding, _startedAt, _lastMoved, _hasHopped) = (null, pilot.Now, (pilot.Reported.Location.Z, pilot.Now), false);
        }

        return progress == Progress.Failed ? Fail(boarding.Problem) : Progress.UnderWay;
    }

    private Progress Ride()
    {
        var platform = lifts.PlatformOf(centre);
        var body = pilot.Reported;
        if (platform.Rise > 2 * Body.HalfHeight && !_hasRidden && !pilot.IsAirborne
            && centre.IncomingLinks.MinBy(link => MathF.Abs(link.From.Location.Z - body.Location.Z)) is { } wayIn)
        {
            // The bot is not on the lift but under it, where it keeps it from coming down.
            _boarding = new LiftBoarding(pilot, lifts, wayIn.From.Location, centre);
            return Board(_boarding);
        }

        float climb = 0;
        if (MathF.Abs(body.Location.Z - _lastMoved.Height) > 1 && pilot.Now > _lastMoved.Time)
        {
            climb = (body.Location.Z - _lastMoved.Height) / MathF.Min(pilot.Interval * 2, (float)(pilot.Now - _lastMoved.Time));
            (_lastMoved, _hasRidden) = ((body.Location.Z, pilot.Now), _hasRidden || (body.IsOnGround && MathF.Abs(body.Location.Z - centre.Location.Z) > 80));
        }

        // The first steps are taken while the lift still moves: they do not reach its edge.
        float rise = exit.Z - body.Location.Z, riseSoon = rise - (climb * (pilot.Latency + 0.1f));
        double stoodFor = pilot.Now - _lastMoved.Time;
        bool isLevel = (MathF.Abs(rise) < 45 || (rise > 0 && riseSoon < 30)) && !platform.IsSliding;
        bool isAtItsEnd = !platform.IsSliding && stoodFor > (_awaitsReturn ? platform.CycleSeconds : _hasRidden ? 0.15f : 1.5f + (platform.CycleSeconds / 2));
        bool isGoalOnLift = Flat.Distance(exit, centre.Location) < 1;
        if (!pilot.IsAirborne && !isGoalOnLift && (isLevel || isAtItsEnd || (rise < 0 && climb > 0 && !_awaitsReturn)))
        {
            if (rise > 150 && !isLevel)
            {
                return Fail(_hasRidden ? "the lift does not go as high as its exit" : "the lift did not move");
            }

            _wayOff = new Track(body.Location, exit);
            _watch.Reset();
            return Leave(_wayOff.Value);
        }

        if (pilot.Now - _startedAt > (2 * platform.CycleSeconds) + 4)
        {
            return Fail("the lift never came level with its exit");
        }

        if (pilot.RunTo(platform.Location, tolerance: 35))
        {
            pilot.Watch(exit);
            if (!_hasRidden && !_hasHopped && stoodFor > platform.DelaySeconds + 0.5f && platform.Velocity == Vector3.Zero)
            {
                // A lift starts for a new step on it, so one that has missed the bot's is given another.
                pilot.Jump(new JumpStyle(150));
                _hasHopped = true;
            }
        }

        return Progress.UnderWay;
    }

    private Progress Leave(in Track track)
    {
        var body = pilot.Reported;
        float rise = exit.Z - body.Location.Z;
        if (!pilot.Ahead.IsOnGround)
        {
            pilot.Glide(Flight.HeadingTo(exit, pilot.Ahead, pilot.SecondJumpAhead, pilot.Physics), exit);
            _watch.Reset();
            return Progress.UnderWay;
        }

        pilot.Run(track.HeadingFor(pilot.Ahead, pilot.Interval, goesOn: rise < -Course.SameFloor), exit);
        if (_watch.HasStalled(Flat.Distance(body.Location, exit) + MathF.Abs(rise)))
        {
            if (rise < -Course.SameFloor && !_awaitsReturn)
            {
                // It has carried the bot past the opening, and will bring it back.
                (_wayOff, _awaitsReturn) = (null, true);
                return Progress.UnderWay;
            }

            if (++_jumps > 2 || MathF.Abs(rise) > 150)
            {
                return Fail("the bot did not get off the lift");
            }

            pilot.Jump(rise > 45 ? JumpStyle.Double : JumpStyle.Single);
            _watch.Reset();
        }

        return Progress.UnderWay;
    }
}
