using GameBots.Navigating;
using GameBots.Navigation.Planning;

namespace GameBots.Formations;

/// <summary>Runs a follower to a moving goal at the speed that gets it there on time: straight if it can, and else by a path.</summary>
internal sealed class Gait(BotContext context, Navigator navigator, Crowd crowd)
{
    // A body that stands this near to a goal that stands too stays where it is; one that runs comes half as near first.
    private const float NearEnough = 50;

    private const float StallSeconds = 0.8f;

    // Each change of speed is a command and an answer, so small ones are left out.
    private const float SpeedStep = 35;

    private readonly Pilot _pilot = navigator.Pilot;
    private readonly Route _route = new(context, navigator);
    private (Vector3 Place, GameTime Time) _progress;
    private bool _isResting;

    /// <summary>How far the body is from where it should be by now, along its way.</summary>
    public float Remaining { get; private set; }

    /// <summary>Where the link that the body is on will leave it.</summary>
    public Vector3? Landing => _route.Landing;

    public bool IsOnLink => _route.IsNearCrossing;

    public void Start()
    {
        _pilot.Reset();
        _route.Reset();
        (_progress, Remaining) = ((context.World.Self.Location, context.Now), 0);
    }

    public void Finish(bool halts)
    {
        navigator.Pace = null;
        if (halts)
        {
            _pilot.Halt();
        }
    }

    public void RunTo(Ground ground, Vector3 goal, float seconds, bool isGoalMoving)
    {
        var here = _pilot.Ahead.Location;

        // The prediction knows nothing of slopes, so the height is judged where the body is.
        var floor = _pilot.IsAirborne || ground.Footing(_pilot.Reported.Location).IsOnMesh ? ground.Under(here) : Place.Nowhere;
        float top = navigator.TopSpeed, distance = Flat.Distance(here, goal);
        bool isLevel = MathF.Abs(goal.Z - here.Z) < Body.HalfHeight + distance;
        _route.EndIfAcross(ground, floor);
        Vector3? corner = _route.IsCommitted || !floor.IsOnMesh ? null
            : ground.Connects(floor, ground.Under(goal)) ? goal
            : _route.NextCorner(ground, floor, goal);
        if (corner != goal && !(isLevel && distance < NearEnough))
        {
            distance = MathF.Max(distance, _route.Length);
        }

        _isResting = isLevel && distance < (isGoalMoving ? 15 : _isResting ? NearEnough : NearEnough / 2);
        Remaining = MathF.Max(0, distance - (_pilot.Reported.Velocity.Length() * seconds));
        float speed = _isResting ? 0 : MathF.Min(top, distance / seconds);
        if (corner is { } next)
        {
            _route.Clear();
            Run(crowd.Choose(ground, floor, Flat.Direction(here, next) * speed, top), goal, top);
        }
        else if ((_isResting && !_route.IsCommitted) || !_route.Step(goal, crowd))
        {
            _route.Clear();
            Run(default, goal, top);
        }
        else
        {
            SetSpeed(_route.IsNearCrossing ? top : MathF.Max(speed, top / 3), top);
            WatchProgress(goal);
        }
    }

    private void Run(Vector2 velocity, Vector3 goal, float top)
    {
        if (velocity == Vector2.Zero)
        {
            _pilot.Halt();
        }
        else
        {
            SetSpeed(velocity.Length(), top);
            _pilot.Run(Flat.Unit(velocity), _pilot.Ahead.Location);
        }

        WatchProgress(goal);
    }

    private void SetSpeed(float speed, float top)
    {
        if (speed > top - (SpeedStep / 2))
        {
            navigator.Pace = null;
        }
        else if (MathF.Abs(speed - (navigator.Pace ?? top)) > SpeedStep)
        {
            navigator.Pace = speed;
        }
    }

    /// <summary>The mesh knows nothing of closed doors, crates that it was built without, or players who will not move.</summary>
    private void WatchProgress(Vector3 goal)
    {
        var here = context.World.Self.Location;
        if (_route.IsCommitted || Remaining < 2 * NearEnough || Vector3.Distance(here, _progress.Place) > NearEnough)
        {
            _progress = (here, context.Now);
        }
        else if (context.Now - _progress.Time > StallSeconds + _pilot.Latency)
        {
            _route.Insist(goal);
        }
    }
}
