using System.Runtime.CompilerServices;

namespace GameBots.Navigation.Planning;

/// <summary>Plans the cheapest path: looks up the nodes that each end sees, and joins the best two through a hub.</summary>
internal sealed class MeshPlanner : Planner
{
    private const int EntriesWorthPruning = 300;
    private const float FirstLimit = 1.01f;

    private readonly int _meanLabelLength;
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
        _meanLabelLength = 1 + ((mesh.Labels?.To.Onward.Length ?? 0) / Math.Max(1, _nodes.Length));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override float Distance(Vector3 start, Vector3 goal, PathOptions? options = null)
    {
        if (!CanLookUp(options))
        {
            return base.Distance(start, goal, options);
        }

        if (!Start.Resolve(start) || !Goal.Resolve(goal))
        {
            return float.PositiveInfinity;
        }

        return IsSettled(out float cost) ? cost : Cheaper(Join(_mesh.Labels!, cost, out _), cost);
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
            if (LookUpDistance(goals[i], distance, ref loaded) is var cost && cost < distance)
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
        if (IsUnbeatable(direct))
        {
            return WriteDirect(path, direct);
        }

        if (_mesh.Labels is not { } labels)
        {
            _fromStart.Find(Start);
            _toGoal.Find(Goal);
        }
        else
        {
            float cost = Join(labels, direct, out int lastLeg);
            if (!IsCheaper(cost, direct))
            {
                return float.IsFinite(direct) ? WriteDirect(path, direct) : PathStatus.Unreachable;
            }

            // Penalties only add, so the cheapest path is still that if it pays none.
            Write(path, labels, lastLeg, cost);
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Cheaper(float cost, float direct) => IsCheaper(cost, direct) ? cost : direct;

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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsUnbeatable(float direct) => float.IsFinite(direct) && direct <= Network.LeastByShortcut(Start.Settled, Goal.Settled);

    /// <summary>Whether the cost is known without the labels. If not, it is that of the straight run, if there is one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool IsSettled(out float cost)
    {
        bool apart = AreApart(), neighbours = Start.Anchors.Count > 0 && AreNeighbours();
        cost = apart ? float.PositiveInfinity : neighbours ? Point2.Distance(Start.Point, Goal.Point) : DirectRun();
        return apart || neighbours || IsUnbeatable(cost);
    }

    /// <summary>
    /// The least cost by way of any nodes. In the open an end sees a hundred corners, and reading their labels is most of the work,
    /// so those nearest to the straight line go first, and their cost rules out most of the others.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float Join(HubLabels labels, float direct, out int lastLeg)
    {
        _fromStart.Find(Start);
        _toGoal.Find(Goal);
        var (to, from) = (labels.To.Labels, labels.From.Labels);
        if ((_fromStart.Legs.Length + _toGoal.Legs.Length) * _meanLabelLength < EntriesWorthPruning)
        {
            _query.Load(_fromStart.Legs, to);
            return _query.Price(_toGoal.Legs, from, out lastLeg);
        }

        float byShortcut = Network.LeastByShortcut(Start.Settled, Goal.Settled);
        float limit = FirstLimit * Math.Max(_fromStart.Bound(new(Goal.Settled), byShortcut), _toGoal.Bound(new(Start.Settled), byShortcut));
        int starts = _fromStart.Promote(0, limit), goals = _toGoal.Promote(0, limit);
        _query.Load(_fromStart.Legs[..starts], to);
        float cost = _query.Price(_toGoal.Legs[..goals], from, out lastLeg);
        if (cost <= limit)
        {
            return cost;
        }

        // An end at a navpoint joins it for nothing from up to a unit away, so a bound may be that much too high.
        limit = Math.Min(cost, direct) + 2;
        _query.Add(_fromStart.Legs[starts.._fromStart.Promote(starts, limit)], to);
        return _query.Price(_toGoal.Legs[.._toGoal.Promote(goals, limit)], from, out lastLeg);
    }

    /// <summary>The cost to one of many goals, or infinity if it is sure to be more than <paramref name="toBeat"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float LookUpDistance(Vector3 goal, float toBeat, ref bool loaded)
    {
        if (!Goal.Resolve(goal) || Math.Min(Point2.Distance(Start.Settled, Goal.Settled), Network.LeastByShortcut(Start.Settled, Goal.Settled)) > toBeat + 2)
        {
            return float.PositiveInfinity;
        }

        if (IsSettled(out float direct))
        {
            return direct;
        }

        if (!loaded)
        {
            _fromStart.Find(Start);
            _query.Load(_fromStart.Legs, _mesh.Labels!.To.Labels);
            loaded = true;
        }

        _toGoal.Find(Goal);
        return Cheaper(_query.Price(_toGoal.Legs, _mesh.Labels!.From.Labels, out _), direct);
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
    private void Write(NavPath path, HubLabels labels, int lastLeg, float cost)
    {
        int lastNode = _toGoal.Legs[lastLeg].Node, lastEntry = _query.BestEntry(lastNode, labels.From.Labels);
        var (firstLeg, firstEntry) = _query.SourceOf(labels.From.Labels[lastNode][lastEntry].Hub, _fromStart.Legs, labels.To.Labels);

        // Both halves are read towards the hub, so the second is turned round, without the hub.
        int half = Follow(_fromStart.Legs[firstLeg].Node, firstEntry, labels.To, 0);
        int count = Follow(lastNode, lastEntry, labels.From, half) - 1;
        var route = _route.AsSpan(0, count);
        for (int low = half, high = count - 1; low < high; low++, high--)
        {
            (route[low], route[high]) = (route[high], route[low]);
        }

        path.AddEnd(Start, onMesh: !_fromStart.Legs[firstLeg].IsAnchor);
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

        path.AddEnd(Goal, onMesh: !_toGoal.Legs[lastLeg].IsAnchor);
        path.Cost = cost;
        DropSlackBends(path, route);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Follow(int node, int entry, HubTable table, int count)
    {
        var (starts, onward) = (table.Labels.Starts, table.Onward);
        for (var step = new HubStep(node, entry); step.Node >= 0; step = onward[starts[step.Node] + step.Entry])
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
            Point2 before = new(path[i - 1].Location), after = new(path[i + 1].Location), arriving = node.At - before;
            bool presses = Point2.Cross(arriving, after - node.At) * Point2.Cross(arriving, node.FirstWall + node.LastWall) > 0;
            if (!presses && !NavPath.IsStraight(before, node.At, after) && path.IsOverMesh(i) && path.IsOverMesh(i + 1)
                && _surface.Connects(path.PlaceAt(i - 1), path.PlaceAt(i + 1)))
            {
                path.RemoveAt(i);
            }
        }
    }
}
