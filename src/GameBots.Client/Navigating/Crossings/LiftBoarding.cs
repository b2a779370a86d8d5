namespace GameBots.Navigating;

/// <summary>Waits clear of a lift until its platform is there, and steps or drops onto it.</summary>
internal sealed class LiftBoarding(Pilot pilot, Lifts lifts, Vector3 exit, NavPoint centre) : Crossing
{
    private readonly StallWatch _watch = new(pilot);
    private readonly GameTime _startedAt = pilot.Now;
    private bool _isBoarding;
    private bool _hasPassedExit;
    private int _jumps;

    public override bool IsCommitted => _isBoarding && pilot.IsAirborne;

    public override Progress Step()
    {
        var platform = lifts.PlatformOf(centre);
        var body = pilot.Reported;
        float distance = Flat.Distance(body.Location, platform.Location), rise = platform.Rise;
        bool isLevel = MathF.Abs(rise) < Course.SameFloor || MathF.Abs(platform.Location.Z - body.Location.Z) < Course.SameFloor;
        if (body.IsOnGround && distance < 45 && isLevel)
        {
            return Progress.Done;
        }

        if (pilot.Now - _startedAt > (2 * platform.CycleSeconds) + 4)
        {
            return Fail("the lift did not come");
        }

        // A lift that is stepped on while it still moves may take no notice.
        bool isThere = platform.Location.Z - exit.Z < Course.SameFloor && platform.Velocity == Vector3.Zero && IsWithinReach(platform);
        _isBoarding = isThere || (_isBoarding && (pilot.IsAirborne || isLevel || (rise < 0 && distance < 110)));
        if (!_isBoarding)
        {
            // Under a lift, a body keeps it from coming down.
            pilot.RunTo(exit, tolerance: 35);
            pilot.Watch(platform.Location with { Z = exit.Z });
            _watch.Reset();
            return Progress.UnderWay;
        }

        if (!pilot.Ahead.IsOnGround)
        {
            pilot.Glide(Flight.HeadingTo(platform.Location, pilot.Ahead, pilot.SecondJumpAhead, pilot.Physics), platform.Location);
            _watch.Reset();
            return Progress.UnderWay;
        }

        var track = new Track(exit, platform.Location);
        _hasPassedExit = _hasPassedExit || Flat.Distance(pilot.Ahead.Location, exit) < 50 || track.Along(pilot.Ahead.Location) > 0;
        if (!_hasPassedExit)
        {
            pilot.Run(Flat.Direction(pilot.Ahead.Location, exit), exit, platform.Location);
        }
        else if (Flat.Distance(pilot.Ahead.Location, platform.Location) > 90)
        {
            pilot.Run(track.HeadingFor(pilot.Ahead, pilot.Interval), platform.Location);
        }
        else
        {
            pilot.RunTo(platform.Location, tolerance: 30);
        }

        if (_watch.HasStalled(distance + MathF.Abs(rise), patience: 0.3f))
        {
            if (++_jumps > 2)
            {
                return Fail("the way onto the lift is blocked");
            }

            pilot.Jump(JumpStyle.Single);
            _watch.Reset();
        }

        return Progress.UnderWay;
    }

    /// <summary>A platform far below is dropped onto only once it is clear that it is not coming up, or if the drop does no harm.</summary>
    private bool IsWithinReach(in Platform platform)
    {
        var physics = pilot.Physics;
        float harmless = physics.MaxFallSpeed * physics.MaxFallSpeed / (2 * physics.Gravity);
        return exit.Z - platform.Location.Z < harmless || pilot.Now - _startedAt > 1;
    }
}
