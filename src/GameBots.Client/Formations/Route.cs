using GameBots.Navigating;
using GameBots.Navigation.Planning;

namespace GameBots.Formations;

/// <summary>The way to a slot that is not in a straight run. Corners are left to the formation's steering, and links to the Navigator's.</summary>
internal sealed class Route
{
    // A link that starts nearer than this needs its run-up.
    private const float RunUp = 260;

    private const float Clearance = 20;

    private readonly BotContext _context;
    private readonly Navigator _navigator;
    private readonly Router _router;
    private readonly PathFollower _follower;
    private (PathOptions Given, PathOptions Wide)? _options;
    private Vector3 _plannedFor;
    private GameTime _keptUntil;
    private GameTime? _slowedSince;
    private bool _hasFlown;

    public Route(BotContext context, Navigator navigator)
    {
        (_context, _navigator) = (context, navigator);
        _router = new Router(context, navigator.Memory, navigator.Terrain);
        _follower = new PathFollower(context, navigator.Pilot, navigator.Terrain, navigator.Memory);
    }

    /// <summary>Whether a jump, a ride or a way out of a jam is under way, and must be finished.</summary>
    public bool IsCommitted => _follower.Path.Count > 0 && (_follower.IsCrossing || _navigator.Pilot.IsAirborne || _context.Now < _keptUntil);

    public Vector3? Landing => _follower.CommittedTo;

    public bool IsNearCrossing => _follower.IsNearCrossing || (_follower.Next < _follower.Path.Count && _follower.Path[_follower.Next].Travel is not (Travel.Walk or Travel.Door));

    /// <summary>The length of the last path planned.</summary>
    public float Length => _router.Path.Length;

    public void Clear() => _follower.Clear();

    /// <summary>A link's very end may be taken by those who came first, so the floor round it will do.</summary>
    public void EndIfAcross(Ground ground, Place floor)
    {
        if (_follower.Crossed is not { Travel: Travel.Jump or Travel.DoubleJump or Travel.Drop } step)
        {
            _hasFlown = false;
            return;
        }

        var pilot = _navigator.Pilot;
        var gap = step.BodyLocation - pilot.Reported.Location;
        _hasFlown |= pilot.IsAirborne;
        if (_hasFlown && !pilot.IsAirborne && (ground.Connects(floor, ground.Under(step.BodyLocation)) || (gap.AsVector2().Length() < 70 && MathF.Abs(gap.Z) < 50)))
        {
            Clear();
        }
    }

    public void Reset()
    {
        Clear();
        _router.ForgetTroubleSpots();
        _keptUntil = default;
    }

    /// <summary>Keeps to one path for a while, so that the Navigator's remedies for being stuck get their turn.</summary>
    public void Insist(Vector3 goal)
    {
        Start(goal);
        _keptUntil = _context.Now + 1.5;
    }

    /// <summary>The next corner on the way to a goal; null if there is no way, or it soon leaves the mesh.</summary>
    public Vector3? NextCorner(Ground ground, Place floor, Vector3 goal)
    {
        var given = _navigator.PathOptions;
        _options = _options?.Given == given ? _options : (given, given with { Clearance = MathF.Max(given.Clearance, Clearance) });
        var (here, path) = (Ground.CentreOver(floor), _router.Path);
        if (!_router.Plan(here, goal, _options.Value.Wide))
        {
            return null;
        }

        Vector3? corner = null;
        float along = 0;
        for (int i = 1; i < path.Count && along < RunUp; i++)
        {
            if (path[i] is not { Travel: Travel.Walk, Link: null, IsOnMesh: true })
            {
                return null;
            }

            along += Flat.Distance(path[i - 1].Location, path[i].Location);
            corner = corner is null || Flat.Distance(here, corner.Value) < Clearance ? path[i].BodyLocation : corner;
        }

        return corner;
    }

    /// <summary>Steers along a path for one update. False if there is none.</summary>
    public bool Step(Vector3 goal, Crowd crowd)
    {
        float moved = Vector3.Distance(goal, _plannedFor);
        bool isStale = !IsCommitted && moved > 20 && moved > 0.15f * _follower.RemainingDistance;
        if ((_follower.Path.Count == 0 || isStale) && !Start(goal))
        {
            return false;
        }

        // A jump that is rehearsed at a formation's pace would be found impossible.
        bool isSlowed = IsNearCrossing && !_follower.IsCrossing && _context.World.Self.RunSpeed < 0.99f * _navigator.TopSpeed;
        _slowedSince = isSlowed ? _slowedSince ?? _context.Now : null;
        if (_context.Now - _slowedSince < 0.5 + _context.Latency)
        {
            _navigator.Pilot.Halt();
            return true;
        }

        // Off the mesh there is no telling where it is safe to pass, so followers queue. The path is planned afresh after the wait.
        if (!IsCommitted && _follower.Path[_follower.Next] is { Travel: Travel.Walk } and ({ IsOnMesh: false } or { Link: not null })
            && crowd.IsInTheWay(Flat.Direction(_navigator.Pilot.Ahead.Location, _follower.Path[_follower.Next].BodyLocation)))
        {
            _navigator.Pilot.Halt();
            Clear();
            return true;
        }

        if (_follower.Step(tolerance: 30, sought: null))
        {
            _navigator.Terrain.Update();
            _keptUntil = _follower.IsOnLastTrack && _follower.RemainingDistance < 40 ? default : _keptUntil;
            return true;
        }

        var (here, next, setback) = (_context.World.Self.Location, _follower.Path[Math.Min(_follower.Next, _follower.Path.Count - 1)], _follower.Setback!);
        if (setback.Link is { } link)
        {
            _navigator.Memory.NoteFailure(link);
        }

        _router.ForgetTroubleSpots();
        if (setback.IsBlocked && !next.IsOnMesh)
        {
            _router.AvoidRun(here, next.Location, setback.Link?.From);
        }

        if (setback is { IsBlocked: true, Link: null })
        {
            _router.Avoid(Flat.Moved(here, Flat.Direction(here, next.Location) * 50));
        }

        _navigator.Pilot.Halt();
        Insist(goal);
        _router.ForgetTroubleSpots();
        return true;
    }

    private bool Start(Vector3 goal)
    {
        _plannedFor = goal;
        if (!_router.Plan(_follower.CommittedTo ?? _context.World.Self.Location, goal, _navigator.PathOptions))
        {
            Clear();
            return false;
        }

        _follower.Start(_router.Path);
        return true;
    }
}
