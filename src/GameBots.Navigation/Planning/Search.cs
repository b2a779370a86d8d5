using System.Runtime.CompilerServices;

namespace GameBots.Navigation.Planning;

/// <summary>A best-first search that can be paused. The first nodes are the network's stops; a subclass adds nodes and moves over the mesh.</summary>
internal abstract class Search(LinkNetwork network, int nodeCount)
{
    /// <summary>Notes that a node was reached over the mesh. A hop is noted by its index.</summary>
    protected const int OverMesh = -1;

    private const int ByAnchor = -2;

    /// <summary>Area costs are sampled this far apart, so a costly patch that is narrower may be missed.</summary>
    private const float SampleSpacing = 32;

    private readonly List<int> _route = [];

    protected LinkNetwork Network { get; } = network;

    protected Frontier Frontier { get; } = new(nodeCount + 1);

    protected int GoalNode { get; } = nodeCount;

    protected PathEnd Start { get; private set; } = null!;

    protected PathEnd Goal { get; private set; } = null!;

    protected PathOptions Options { get; private set; } = PathOptions.Default;

    public void Begin(PathEnd start, PathEnd goal, PathOptions options)
    {
        (Start, Goal, Options) = (start, goal, options);
        Frontier.Clear();
        Seed();
        foreach (var (stop, cost) in start.Anchors)
        {
            Offer(Frontier.NoParent, stop, cost, ByAnchor);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PathStatus Advance(NavPath path, int budget)
    {
        for (; budget > 0; budget--)
        {
            if (!Frontier.TryClose(out int node))
            {
                return PathStatus.Unreachable;
            }

            if (node == GoalNode)
            {
                Write(path);
                return PathStatus.Complete;
            }

            if (node < Network.Stops.Length)
            {
                LeaveStop(node, Frontier.CostOf(node));
            }

            Expand(node, Frontier.CostOf(node));
        }

        return PathStatus.Pending;
    }

    /// <summary>Offers the nodes that the start gets to over the mesh.</summary>
    protected abstract void Seed();

    /// <summary>Offers the nodes that a node gets to over the mesh.</summary>
    protected abstract void Expand(int node, float cost);

    /// <summary>A cost that the way from a node to the goal is sure to have.</summary>
    protected abstract float Estimate(int node);

    protected virtual Stop StopAt(int node) => Network.Stops[node];

    protected void Offer(int parent, int node, float cost, int via = OverMesh)
    {
        if (Frontier.Improves(node, cost) && (node == GoalNode ? 0 : Estimate(node)) is < float.PositiveInfinity and var estimate)
        {
            Frontier.Open(node, cost, estimate, parent, via);
        }
    }

    /// <summary>The mean of the caller's area cost along a straight line on the floor.</summary>
    protected float FactorAlong(Vector3 from, Vector3 to)
    {
        if (Options.AreaCost is null)
        {
            return 1;
        }

        int samples = 1 + (int)Math.Min(Point2.Distance(from, to) / SampleSpacing, 1024);
        float sum = 0;
        for (int i = 0; i < samples && float.IsFinite(sum); i++)
        {
            sum += Options.FactorAt(Vector3.Lerp(from, to, (i + 0.5f) / samples));
        }

        return sum / samples;
    }

    protected virtual void Write(NavPath path)
    {
        _route.Clear();
        for (int node = GoalNode; node != Frontier.NoParent; node = Frontier.ParentOf(node))
        {
            _route.Add(node);
        }

        path.AddEnd(Start, onMesh: Frontier.ViaOf(_route[^1]) != ByAnchor);
        for (int i = _route.Count - 1; i > 0; i--)
        {
            path.Add(StopAt(_route[i]), Frontier.ViaOf(_route[i]) is >= 0 and var hop ? Network.Hops.Items[hop] : default);
        }

        path.AddEnd(Goal, onMesh: Frontier.ViaOf(GoalNode) != ByAnchor);
        path.Cost = Frontier.CostOf(GoalNode);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LeaveStop(int stop, float cost)
    {
        for (int index = Network.Hops.Starts[stop]; index < Network.Hops.Starts[stop + 1]; index++)
        {
            ref readonly var hop = ref Network.Hops.Items[index];
            if (Frontier.Improves(hop.To, cost + hop.Cost))
            {
                Vector3 from = FloorAt(stop), to = FloorAt(hop.To);
                float factor = hop.Travel == Travel.Teleporter ? Options.FactorAt(to) : FactorAlong(from, to);
                Offer(stop, hop.To, cost + (hop.Cost * factor) + (hop.Link is null ? 0 : Options.PenaltyOf(hop.Link)), index);
            }
        }

        foreach (var anchor in Goal.Anchors)
        {
            if (anchor.Stop == stop)
            {
                Offer(stop, GoalNode, cost + anchor.Cost, ByAnchor);
            }
        }
    }

    private Vector3 FloorAt(int stop) => Network.Stops[stop].BodyLocation - new Vector3(0, 0, Body.HalfHeight);
}
