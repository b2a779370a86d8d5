namespace GameBots.Navigation.Planning;

/// <summary>Plans with no preparation: over the mesh where that has a path, and else over the graph. Its paths are short, not shortest.</summary>
/// <param name="floor">The mesh, without the graph.</param>
/// <param name="links">The graph, without the mesh, if there is one.</param>
internal sealed class PlainPlanner(LinkNetwork floor, LinkNetwork? links) : Planner(floor)
{
    private readonly GraphPlanner? _graph = links is null ? null : new(links);
    private CorridorSearch? _corridors;
    private WeightedSearch? _weighted;
    private bool _isOnGraph;

    public override Vector3? RandomReachablePoint(Vector3 start, Random random) =>
        base.RandomReachablePoint(start, random) ?? _graph?.RandomReachablePoint(start, random);

    internal override PathStatus Begin(Vector3 start, Vector3 goal, NavPath path, PathOptions options)
    {
        _isOnGraph = false;
        if (_graph is not null && !MeshJoins(start, goal))
        {
            _isOnGraph = true;
            if (_graph.Begin(start, goal, path, options) is PathStatus.Pending or PathStatus.Complete or PathStatus.Partial)
            {
                return path.Status;
            }

            _isOnGraph = false;
            var onGraph = path.Status;
            var status = base.Begin(start, goal, path, options);
            return status is PathStatus.StartOffMesh or PathStatus.GoalOffMesh && onGraph == PathStatus.Unreachable ? path.Fail(onGraph) : status;
        }

        return base.Begin(start, goal, path, options);
    }

    internal override PathStatus Advance(NavPath path, PathOptions options, int budget) =>
        _isOnGraph ? _graph!.Advance(path, options, budget) : base.Advance(path, options, budget);

    protected override Planner CreateSibling() => new PlainPlanner(Network, links);

    protected override PathStatus Plan(NavPath path, PathOptions options) =>
        Run(options.AreaCost is null ? _corridors ??= new CorridorSearch(Network) : _weighted ??= new WeightedSearch(Network), options);

    /// <summary>An end that is at a navpoint high over the mesh stands on something that the mesh lacks, so the graph knows better.</summary>
    private bool MeshJoins(Vector3 start, Vector3 goal) =>
        Start.Resolve(start) && Goal.Resolve(goal) && !IsOnGraphOnly(Start) && !IsOnGraphOnly(Goal)
        && Network.Surface!.Island[Start.Place.Triangle] == Network.Surface.Island[Goal.Place.Triangle];

    private bool IsOnGraphOnly(PathEnd end) =>
        !Network.Surface!.IsStandingOn(end.Place, end.Point, 100) && links!.Graph.Nearest(end.Point) is { } near && Vector3.Distance(near.Location, end.Point) <= 100;
}
