using System.Runtime.CompilerServices;

namespace GameBots.Navigation.Planning;

/// <summary>What every planner does around its search: placing the ends, settling for a partial path, and shaping the result.</summary>
internal abstract class Planner(LinkNetwork network) : IPathPlanner
{
    private Reach? _reach;
    private PathShaper? _shaper;
    private NavPath? _unwanted;
    private bool _isPartial;

    protected LinkNetwork Network { get; } = network;

    protected PathEnd Start { get; } = new(network, isStart: true);

    protected PathEnd Goal { get; } = new(network, isStart: false);

    /// <summary>The search that <see cref="Plan"/> left running.</summary>
    protected Search? Running { get; set; }

    private Reach Reach => _reach ??= new Reach(Network);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PathStatus FindPath(Vector3 start, Vector3 goal, NavPath path, PathOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        options ??= PathOptions.Default;
        var status = Begin(start, goal, path, options);
        while (status == PathStatus.Pending)
        {
            status = Advance(path, options, int.MaxValue);
        }

        return status;
    }

    public virtual float Distance(Vector3 start, Vector3 goal, PathOptions? options = null) =>
        FindPath(start, goal, _unwanted ??= new(), options) == PathStatus.Complete ? _unwanted.Cost : float.PositiveInfinity;

    public virtual int FindNearest(Vector3 start, IReadOnlyList<Vector3> goals, out float distance, PathOptions? options = null) =>
        IPathPlanner.FindNearestOneByOne(this, start, goals, out distance, options);

    public PathSearch StartSearch(Vector3 start, Vector3 goal, PathOptions? options = null)
    {
        // It has scratch memory of its own, so this planner stays free for other questions between the slices.
        var (planner, begun) = (CreateSibling(), false);
        options ??= PathOptions.Default;
        return new PathSearch((path, budget) =>
        {
            var status = begun ? PathStatus.Pending : planner.Begin(start, goal, path, options);
            begun = true;
            return status == PathStatus.Pending ? planner.Advance(path, options, budget) : status;
        });
    }

    public virtual Vector3? RandomReachablePoint(Vector3 start, Random random)
    {
        ArgumentNullException.ThrowIfNull(random);
        return Start.Resolve(start) ? Reach.From(Start, PathOptions.Default).Pick(random) : null;
    }

    /// <summary>Does all that is quick. Pending means that <see cref="Advance"/> has to do the rest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal virtual PathStatus Begin(Vector3 start, Vector3 goal, NavPath path, PathOptions options)
    {
        path.Clear();
        _isPartial = false;
        return !Start.Resolve(start) ? path.Fail(PathStatus.StartOffMesh)
            : Conclude(Goal.Resolve(goal) ? PlanOrStay(path, options) : PathStatus.GoalOffMesh, path, options);
    }

    internal virtual PathStatus Advance(NavPath path, PathOptions options, int budget) => Conclude(Running!.Advance(path, budget), path, options);

    protected abstract Planner CreateSibling();

    /// <summary>Writes the path from <see cref="Start"/> to <see cref="Goal"/> and its cost, or sets <see cref="Running"/> and returns Pending.</summary>
    protected abstract PathStatus Plan(NavPath path, PathOptions options);

    protected PathStatus Run(Search search, PathOptions options)
    {
        if (!Reach.From(Start, options).Includes(Goal))
        {
            return PathStatus.Unreachable;
        }

        (Running = search).Begin(Start, Goal, options);
        return PathStatus.Pending;
    }

    /// <summary>Whether two ends off the mesh are nearer to each other than to a stop that both join, and need not go by way of it.</summary>
    protected bool AreNeighbours()
    {
        foreach (var (stop, cost) in Start.Anchors)
        {
            foreach (var other in Goal.Anchors)
            {
                if (other.Stop == stop && !(Start.Place.IsOnMesh && Goal.Place.IsOnMesh) && Vector3.Distance(Start.Point, Goal.Point) <= Math.Max(cost, other.Cost))
                {
                    return true;
                }
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private PathStatus PlanOrStay(NavPath path, PathOptions options)
    {
        if (Start.Anchors.Count == 0 || !AreNeighbours())
        {
            return Plan(path, options);
        }

        path.AddEnd(Start, onMesh: false);
        path.AddEnd(Goal, onMesh: false);
        path.Cost = Point2.Distance(Start.Point, Goal.Point);
        return PathStatus.Complete;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private PathStatus Conclude(PathStatus status, NavPath path, PathOptions options)
    {
        if (status is PathStatus.Unreachable or PathStatus.GoalOffMesh && options.AllowPartial && !_isPartial
            && NavMesh.IsInWorld(Goal.Point) && Reach.From(Start, options).MoveToNearest(Goal))
        {
            _isPartial = true;
            status = PlanOrStay(path, options);
        }

        if (status != PathStatus.Complete)
        {
            return status == PathStatus.Pending ? status : path.Fail(status);
        }

        path.DropNeedlessSteps();
        if ((options.Clearance > 0 || options.FollowSurface) && Network.Surface is { } surface)
        {
            (_shaper ??= new PathShaper(surface)).Shape(path, options);
        }

        return path.Status = _isPartial ? PathStatus.Partial : PathStatus.Complete;
    }
}
