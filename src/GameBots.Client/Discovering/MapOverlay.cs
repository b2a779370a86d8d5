using GameBots.Navigation.Planning;

namespace GameBots.Discovering;

/// <summary>Lays what a bot has discovered and blocked over the map that it was given, and keeps it there when that map gets better.</summary>
internal sealed class MapOverlay
{
    private readonly BotContext _context;
    private readonly OrderedDictionary<Blockage, Blockage> _blocked = [];
    private MapStage _given;
    private (NavMesh Whole, ChangingMesh Cut)? _cutting;
    private bool _isApplying;

    public MapOverlay(BotContext context)
    {
        (_context, _given) = (context, context.DefaultPlanner.Stage);
        context.MapChanged += () =>
        {
            if (!_isApplying)
            {
                _given = context.DefaultPlanner.Stage;
                Apply();
            }
        };
    }

    /// <summary>Counts only where the map has no mesh of its own, as does <see cref="Assumed"/>.</summary>
    public NavMesh? Known { get; set; }

    public AssumedSpace? Assumed { get; set; }

    public bool HasOwnMesh => _given.Navigation.Mesh is not null;

    public bool Block(Blockage obstacle)
    {
        if (_blocked.ContainsKey(obstacle))
        {
            return false;
        }

        _blocked.Add(obstacle, obstacle.ForBody());
        _cutting?.Cut.Insert(_blocked[obstacle]);
        Apply();
        return true;
    }

    public bool Unblock(Blockage obstacle)
    {
        if (!_blocked.Remove(obstacle, out var widened))
        {
            return false;
        }

        _cutting?.Cut.Remove(widened);
        Apply();
        return true;
    }

    /// <summary>Gives the bot its new map, on which the Navigator plans again.</summary>
    public void Apply()
    {
        var (given, assumed) = (_given.Navigation, HasOwnMesh ? null : Assumed);
        var stage = _given;
        if (_blocked.Count > 0 || assumed is not null)
        {
            var data = new NavigationData(Cut(given.Mesh ?? Known), Cut(given.Graph), Cut(given.MeshLinks));
            stage = stage with { Navigation = data, MakePlanner = () => new OverlayPlanner(data, assumed, _blocked.Values) };
        }

        _isApplying = true;
        try
        {
            _context.Use(stage);
        }
        finally
        {
            _isApplying = false;
        }
    }

    private NavMesh? Cut(NavMesh? whole)
    {
        if (whole is null || _blocked.Count == 0)
        {
            return whole;
        }

        if (_cutting?.Whole != whole)
        {
            _cutting = (whole, new ChangingMesh(whole));
            foreach (var obstacle in _blocked.Values)
            {
                _cutting.Value.Cut.Insert(obstacle);
            }
        }

        _cutting!.Value.Cut.Merge(int.MaxValue);
        return _cutting.Value.Cut.ToNavMesh();
    }

    private NavGraph? Cut(NavGraph? whole)
    {
        if (whole is null || _blocked.Count == 0)
        {
            return whole;
        }

        var builder = new NavGraphBuilder();
        foreach (var point in whole.Points)
        {
            builder.AddPoint(point.Data);
        }

        foreach (var (id, timing) in whole.Movers)
        {
            builder.AddMover(id, timing);
        }

        // A link that is only forbidden keeps its meaning: without it, a pad would seem to throw along another.
        foreach (var link in whole.Links)
        {
            bool isThrough = link.From.Kind == NavPointKind.Teleporter && link.To.Kind == NavPointKind.Teleporter;
            bool isCut = _blocked.Values.Any(obstacle => obstacle.Cuts(isThrough ? link.To.Location : link.From.Location, link.To.Location));
            builder.AddLink(isCut ? link.Data with { Flags = link.Flags | NavLinkFlags.Proscribed } : link.Data);
        }

        return builder.Build();
    }

    private sealed class OverlayPlanner(NavigationData data, AssumedSpace? assumed, IReadOnlyCollection<Blockage> blocked) : IPathPlanner
    {
        private readonly IPathPlanner _known = data.Mesh is null ? data.CreatePlanner(PlannerKind.Graph) : new UnpreparedPlanner(data.Network);

        public PathStatus FindPath(Vector3 start, Vector3 goal, NavPath path, PathOptions? options = null)
        {
            // A goal that has come into sight may not yet be joined to the rest of the known space.
            var planner = For(start, goal);
            if (planner.FindPath(start, goal, path, options) != PathStatus.Complete && planner == _known && assumed?.HopedFor == goal)
            {
                (planner = assumed.PlannerFor(start, goal, blocked)).FindPath(start, goal, path, options);
            }

            assumed?.HopedFor = planner != _known ? goal : assumed.HopedFor == goal ? null : assumed.HopedFor;
            return path.Status;
        }

        public float Distance(Vector3 start, Vector3 goal, PathOptions? options = null) => For(start, goal).Distance(start, goal, options);

        public Vector3? RandomReachablePoint(Vector3 start, Random random) => _known.RandomReachablePoint(start, random);

        private IPathPlanner For(Vector3 start, Vector3 goal) => assumed?.Holds(start, goal) == true ? assumed.PlannerFor(start, goal, blocked) : _known;
    }
}
