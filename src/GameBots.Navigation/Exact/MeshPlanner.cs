using System.Runtime.CompilerServices;

namespace GameBots.Navigation.Planning;

/// <summary>Plans the cheapest path: looks up the nodes that each end sees, and joins the best two through a hub.</summary>
internal sealed class MeshPlanner : Planner
{
    private readonly ProcessedMesh _mesh;
    private readonly Surface _surface;
    private readonly Corners.Node[] _nodes;
    private readonly Outlook _fromStart, _toGoal;
    private readonly HubQuery _query;
    private int[] _route = new int[64];
    private SightSearch? _search;
    private WeightedSearch? _weighted;

    public MeshPlanner(ProcessedMesh mesh)
        : base(mesh.Network)
    {
        (_mesh, _surface, _nodes) = (mesh, mesh.Network.Surface!, mesh.Corners.Nodes);
        (_fromStart, _toGoal, _query) = (new(mesh, isStart: true), new(mesh, isStart: false), new(_nodes.Length));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override float Distance(Vector3 start, Vector3 goal, PathOptions? options = null)
    {
        if (!CanLookUp(options))
        {
            return base.Distance(start, goal, options);
        }

        bool loaded = false;
        return Start.Resolve(start) ? LookUpDistance(goal, ref loaded) : float.PositiveInfinity;
    }

    public override int FindNearest(Vector3 start, IReadOnlyList<Vector3> goals, out float distance, PathOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(goals);
        if (!CanLookUp(options) || !Start.Resolve(start))
        {
            return base.FindNearest(start, goals, out distance, options);
        }

        var (nearest, loaded) = (-1, false);
        distance = float.PositiveInfinity;
        for (int i = 0; i < goals.Count; i++)
        {
            // Placing the ends shortens the straight line by no more than this.
            bool couldBeNearer = Network.HasShortcuts || !(Point2.Distance(start, goals[i]) - (2 * Surface.SnapRadius) > distance);
            if (couldBeNearer && LookUpDistance(goals[i], ref loaded) is var cost && cost < distance)
            {
                (nearest, distance) = (i, cost);
            }
        }

        return nearest;
    }

    protected override Planner CreateSibling() => new MeshPlanner(_mesh);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override PathStatus Plan(NavPath path, PathOptions options)
    {
        if (options.AreaCost is not null)
        {
            return Run(_weighted ??= new WeightedSearch(Network), options);
        }

        if (AreApart())
        {
            return PathStatus.Unreachable;
        }

        float direct = DirectRun();
        if (float.IsFinite(direct) && !Network.HasShortcuts)
        {
            return WriteDirect(path, direct);
        }

        _fromStart.Find(Start);
        _toGoal.Find(Goal);
        if (_mesh.Labels is { } labels)
        {
            _query.Load(_fromStart.Arcs, labels.To.Labels);
            float cost = _query.Price(_toGoal.Arcs, labels.From.Labels, out int lastArc);
            if (!IsCheaper(cost, direct))
            {
                return float.IsFinite(direct) ? WriteDirect(path, direct) : PathStatus.Unreachable;
            }

            // Penalties only add, so the cheapest path is still that if it pays none.
            Write(path, labels, lastArc, cost);
            if (!options.ChangesLinks || !PaysPenalty(path, options))
            {
                return PathStatus.Complete;
            }

            path.Clear();
        }

        (_search ??= new SightSearch(_mesh, _fromStart, _toGoal)).Direct = direct;
        return Run(_search, options);
    }

    /// <summary>Rounding must not make a path by way of a node look shorter than the straight line.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsCheaper(float cost, float direct) => cost < direct * 0.99999f;

    private static bool PaysPenalty(NavPath path, PathOptions options)
    {
        foreach (var step in path.Steps)
        {
            if (step.Link is not null && options.PenaltyOf(step.Link) > 0)
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool CanLookUp(PathOptions? options) => _mesh.Labels is not null && options is null or { AreaCost: null, ChangesLinks: false, Clearance: 0 };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool AreApart() =>
        Network.Stops.Length == 0 && _surface.Island[Start.Place.Triangle] != _surface.Island[Goal.Place.Triangle];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float DirectRun() =>
        Start.Place.IsOnMesh && Goal.Place.IsOnMesh && _surface.Sees(Start.Place.Triangle, Start.Inside, Goal.Place.Triangle, Goal.Inside)
            ? Point2.Distance(Start.Place.Point, Goal.Place.Point)
            : float.PositiveInfinity;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float LookUpDistance(Vector3 goal, ref bool loaded)
    {
        if (!Goal.Resolve(goal) || AreApart())
        {
            return float.PositiveInfinity;
        }

        if (AreNeighbours())
        {
            return Point2.Distance(Start.Point, goal);
        }

        float direct = DirectRun();
        if (float.IsFinite(direct) && !Network.HasShortcuts)
        {
            return direct;
        }

        if (!loaded)
        {
            _fromStart.Find(Start);
            _query.Load(_fromStart.Arcs, _mesh.Labels!.To.Labels);
            loaded = true;
        }

        _toGoal.Find(Goal);
        return _query.Price(_toGoal.Arcs, _mesh.Labels!.From.Labels, out _) is var cost && IsCheaper(cost, direct) ? cost : direct;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private PathStatus WriteDirect(NavPath path, float length)
    {
        path.AddEnd(Start, onMesh: true);
        path.AddEnd(Goal, onMesh: true);
        path.Cost = length;
        return PathStatus.Complete;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Write(NavPath path, HubLabels labels, int lastArc, float cost)
    {
        int lastNode = _toGoal.Arcs[lastArc].To, lastEntry = _query.BestEntry(lastNode, labels.From.Labels);
        var (firstArc, firstEntry) = _query.SourceOf(labels.From.Labels.Items[lastEntry].Hub, _fromStart.Arcs, labels.To.Labels);

        // Both halves are read towards the hub, so the second is turned round, without the hub.
        int half = Follow(new(_fromStart.Arcs[firstArc].To, firstEntry), labels.To.Onward, 0);
        int count = Follow(new(lastNode, lastEntry), labels.From.Onward, half) - 1;
        var route = _route.AsSpan(0, count);
        for (int low = half, high = count - 1; low < high; low++, high--)
        {
            (route[low], route[high]) = (route[high], route[low]);
        }

        bool endsOnMesh = lastArc < _toGoal.CountOverMesh;
        path.AddEnd(Start, onMesh: firstArc < _fromStart.CountOverMesh);
        for (int i = 0; i < route.Length; i++)
        {
            if (route[i] < Network.Stops.Length)
            {
                path.Add(Network.Stops[route[i]], i > 0 ? Network.HopBetween(route[i - 1], route[i]) : default);
            }
            else
            {
                path.Add(_nodes[route[i]].Place);
            }
        }

        path.AddEnd(Goal, endsOnMesh);
        path.Cost = cost;
        DropSlackBends(path, route);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Follow(HubStep step, HubStep[] onward, int count)
    {
        for (; step.Node >= 0; step = onward[step.Entry])
        {
            if (count == _route.Length)
            {
                Array.Resize(ref _route, 2 * count);
            }

            _route[count++] = step.Node;
        }

        return count;
    }

    /// <summary>A slight bend costs less than a float can tell, so a tie may go by way of a node that the path does not press against.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DropSlackBends(NavPath path, ReadOnlySpan<int> route)
    {
        for (int i = route.Length; i > 0; i--)
        {
            ref readonly var node = ref _nodes[route[i - 1]];
            Point2 arriving = node.At - new Point2(path[i - 1].Location), leaving = new Point2(path[i + 1].Location) - node.At;
            bool presses = Point2.Cross(arriving, leaving) * Point2.Cross(arriving, node.FirstWall + node.LastWall) > 0;
            if (!presses && path.IsOverMesh(i) && path.IsOverMesh(i + 1) && _surface.Connects(path.PlaceAt(i - 1), path.PlaceAt(i + 1)))
            {
                path.RemoveAt(i);
            }
        }
    }
}
