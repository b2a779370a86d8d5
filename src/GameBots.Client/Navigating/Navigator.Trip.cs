using GameBots.Navigating;

namespace GameBots;

public sealed partial class Navigator : IBotModule, ILegsOwner
{
    // Setbacks in a row that brought the bot no nearer, after which it is stuck.
    private const int MaxSetbacks = 8;

    // A link that the planner offers again after this many failures on one trip is the only way, and no good.
    private const int MaxFailuresOfLink = 3;

    // A death, suffered or foreseen, counts as this many failures.
    private const int DeadlyWeight = 3;

    // Two bodies touch at 50, and so do a body and the smallest pickup, with room to spare.
    private const float TouchingPlayer = 70;
    private const float TouchingThing = 30;

    private readonly BotContext _context;
    private readonly Self _self;
    private readonly Pilot _pilot;
    private readonly Throttle _throttle;
    private readonly PathFollower _follower;
    private readonly Finish _finish;
    private readonly Action _resume;
    private readonly List<NavLink> _failedLinks = [];
    private Destination? _destination;
    private Destination? _next;
    private Vector3 _plannedFor;
    private bool _isPathStale;
    private bool _isWaiting;
    private int _setbacks;
    private float _nearest;
    private GameTime _hurtByPlayerAt;

    internal Navigator(BotContext context)
    {
        (_context, _self) = (context, context.World.Self);
        (_pilot, _throttle, Terrain, Memory) = (new Pilot(context), new Throttle(context), new Terrain(context), new LinkMemory(context));
        Router = new Router(context, Memory, Terrain);
        _follower = new PathFollower(context, _pilot, Terrain, Memory);
        _finish = new Finish(_pilot, _follower);
        _resume = Drive;
        context.MapChanged += Replan;
        context.Watch<Damage>(damage => _hurtByPlayerAt = damage.IsFromWorld ? _hurtByPlayerAt : context.Now);
    }

    internal Pilot Pilot => _pilot;

    /// <summary>The speed that a formation asks for, whoever has the legs. At 0, a trip waits on open floor.</summary>
    internal float? Pace { get; set; }

    internal float TopSpeed => _throttle.TopSpeed;

    internal Terrain Terrain { get; }

    internal LinkMemory Memory { get; }

    internal Router Router { get; }

    /// <summary>Whether a jump, a lift or the like is under way or close ahead, so that a dodge would spoil it.</summary>
    internal bool IsNearCrossing => IsNavigating && _follower.IsNearCrossing;

    /// <summary>What last went wrong on the present or the last trip, if anything did.</summary>
    internal Setback? LastSetback { get; private set; }

    /// <summary>Where the bot last stood on a trip, which after a fall says more than where it died.</summary>
    internal Vector3 LastFooting { get; private set; }

    void IBotModule.OnSpawned() => Memory.Join();

    void IBotModule.OnDied()
    {
        bool hasFallen = _pilot.IsAirborne && _context.Now - _hurtByPlayerAt > 3;
        if (hasFallen && _follower.Link is { } link)
        {
            Memory.NoteFailure(link, DeadlyWeight);
        }

        // Self may describe the next body already.
        End(NavigationResult.Died, hasFallen ? "the bot fell to its death" : "the bot died", _pilot.Reported.Location);
    }

    void IBotModule.OnStop() => Memory.Leave();

    void IBotModule.Steer()
    {
        Drive();
        _throttle.Limit(IsNearCrossing ? null : IsNavigating && SpeedLimit is { } limit && !(Pace < limit) ? limit : Pace);
    }

    void ILegsOwner.OnLegsTaken() => End(NavigationResult.Cancelled, "something else moves the bot");

    private static string Explain(PathStatus status) => status switch
    {
        PathStatus.StartOffMesh => "there is no floor or navpoint near the bot",
        PathStatus.GoalOffMesh => "there is no floor or navpoint near the goal",
        _ => "nothing that a bot can use leads there",
    };

    private void Chain(Destination next)
    {
        if (IsNavigating)
        {
            _next = next;
        }
        else
        {
            Begin(next);
        }
    }

    private bool Begin(Destination destination)
    {
        if (_destination is { } present && present.IsSameAs(destination))
        {
            _destination = destination;
            return true;
        }

        if (_destination is { } replaced)
        {
            Report(replaced, NavigationResult.Cancelled, "another goal was given");
        }
        else
        {
            _pilot.Reset();
        }

        (_destination, _next, _setbacks, _nearest, LastSetback, _isWaiting) = (destination, null, 0, float.PositiveInfinity, null, false);
        Router.ForgetTroubleSpots();
        LastFooting = _self.Location;
        _finish.Reset();
        _failedLinks.Clear();
        if (!_self.IsAlive || !destination.IsKnown || destination.Loss is not null)
        {
            string reason = _self.IsAlive ? destination.Loss ?? "the target has never been seen" : "the bot is dead";
            End(_self.IsAlive ? NavigationResult.NoPath : NavigationResult.Died, reason);
            return false;
        }

        if (!Plan(destination))
        {
            return false;
        }

        _context.Legs.Take(this);
        return true;
    }

    /// <summary>Plans from where the bot is, or will come down, and ends the trip if there is no path.</summary>
    private bool Plan(in Destination destination)
    {
        (_plannedFor, _isPathStale) = (destination.Location, false);
        if (Router.Plan(_follower.CommittedTo ?? _self.Location, _plannedFor, PathOptions))
        {
            _follower.Start(Router.Path);
            return true;
        }

        if (_self.IsInAir && Router.Path.Status == PathStatus.StartOffMesh)
        {
            // Nothing can be said until it has landed.
            _follower.Clear();
            return _isPathStale = true;
        }

        End(NavigationResult.NoPath, LastSetback is { } setback ? $"{setback.Problem}, and {Explain(Router.Path.Status)}" : Explain(Router.Path.Status));
        return false;
    }

    private void Drive()
    {
        if (_destination is not { } destination || !_self.IsAlive)
        {
            return;
        }

        _pilot.Observe();
        LastFooting = _self.IsInAir ? LastFooting : _self.Location;
        if (destination.Loss is { } loss)
        {
            End(NavigationResult.Cancelled, loss);
            return;
        }

        if (Pace == 0 && !IsNearCrossing && !_self.IsInAir)
        {
            _pilot.Halt();
            _isPathStale = true;
            return;
        }

        if (KeepsDistance(destination) || (ShouldReplan(destination) && !Plan(destination)) || Path.Count == 0)
        {
            return;
        }

        float radius = destination.Target switch { null => ArrivalRadius, Player { IsVisible: true } => TouchingPlayer, _ => TouchingThing };
        if (!_finish.IsReached(destination, radius, runsOn: _next is not null))
        {
            if (!_follower.Step(_finish.Tolerance, destination.Target))
            {
                Overcome(destination, _follower.Setback!);
            }

            Terrain.Update();
        }
        else if (Vector3.Distance(destination.Location, _plannedFor) > radius / 2)
        {
            _isPathStale = true;
        }
        else if (destination is not { FollowDistance: not null, Target.IsVisible: true })
        {
            Arrive(destination);
        }
    }

    /// <summary>Whether the bot is near enough to whom it follows, and waits.</summary>
    private bool KeepsDistance(in Destination destination)
    {
        bool wasWaiting = _isWaiting;
        float slack = wasWaiting ? 40 : 0;
        _isWaiting = destination is { FollowDistance: { } distance, Target: { IsVisible: true } target } && !_follower.IsCrossing && !_self.IsInAir
            && _self.DistanceTo(target) < MathF.Max(distance, TouchingPlayer) + slack
            && (wasWaiting || RemainingDistance < (1.5f * distance) + Vector3.Distance(_plannedFor, target.Location) + TouchingPlayer);
        if (_isWaiting)
        {
            _pilot.Halt();
            _pilot.Watch(destination.Location);
            (_isPathStale, _setbacks) = (true, 0);
        }

        return _isWaiting;
    }

    /// <summary>A goal that has moved is worth a new path once it has moved by a fair share of what is left.</summary>
    private bool ShouldReplan(in Destination destination)
    {
        if (_follower.IsCrossing || _self.IsInAir)
        {
            return false;
        }

        float moved = Vector3.Distance(destination.Location, _plannedFor);
        if (moved > 10 && moved > 0.15f * RemainingDistance)
        {
            (_isPathStale, _nearest) = (true, _nearest + moved);
        }

        return _isPathStale;
    }

    private void Arrive(in Destination destination)
    {
        if (Path.Status == PathStatus.Partial)
        {
            End(NavigationResult.NoPath, "the bot is as near to the goal as it can get");
        }
        else if (_next is { } next)
        {
            Report(destination, NavigationResult.Arrived, "arrived");
            _destination = null;
            Begin(next);
        }
        else
        {
            End(NavigationResult.Arrived, destination.Target is Player { IsVisible: false } ? "the player is no longer here" : "arrived");
        }
    }

    private void Overcome(in Destination destination, Setback setback)
    {
        LastSetback = setback;
        LogSetback(_context.Log, _self.Location, setback.Problem, setback.Link);
        if (setback.Link is { } link)
        {
            Memory.NoteFailure(link, setback.IsDeadly ? DeadlyWeight : 1);
            _failedLinks.Add(link);
        }

        if (setback.IsBlocked && !Path[NextStep].IsOnMesh)
        {
            Router.AvoidRun(_self.Location, Path[NextStep].Location, setback.Link?.From);
        }

        if (setback is { IsBlocked: true, Link: null })
        {
            Router.Avoid(Flat.Moved(_self.Location, Flat.Direction(_self.Location, Path[NextStep].Location) * 50));
        }

        float distance = Vector3.Distance(_self.Location, destination.Location);
        (_setbacks, _nearest) = distance < _nearest - 300 ? (1, distance) : (_setbacks + 1, _nearest);
        if (_setbacks > MaxSetbacks)
        {
            End(NavigationResult.Stuck, setback.Problem);
            return;
        }

        _pilot.Halt();
        if (Plan(destination) && Path.Any(step => _failedLinks.Count(failed => failed.Equals(step.Link)) >= MaxFailuresOfLink))
        {
            End(NavigationResult.Stuck, setback.Problem);
        }
    }

    private void End(NavigationResult result, string reason, Vector3? place = null)
    {
        if (_destination is not { } destination)
        {
            return;
        }

        (_destination, _next) = (null, null);
        _follower.Clear();
        if (_context.Legs.Owner == this)
        {
            _pilot.Halt();
            _context.Legs.Release(this);
        }

        _context.Legs.Glance = default;
        Report(destination, result, reason, place);
    }

    private void Report(in Destination destination, NavigationResult result, string reason, Vector3? place = null)
    {
        Outcome = new NavigationOutcome(result, reason, destination.Location, destination.Target, place ?? _self.Location, _context.Now);
        _context.Raise(Outcome);
        if (result != NavigationResult.Cancelled)
        {
            // The handler may name a new goal; steering for it before the commands go out saves a halt.
            _context.Defer(_resume);
        }
    }

    [LoggerMessage(LogLevel.Debug, "Planning again at {Location}: {Problem}. Link: {Link}")]
    private static partial void LogSetback(ILogger logger, Vector3 location, string problem, NavLink? link);
}
