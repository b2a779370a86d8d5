namespace GameBots.Navigation.Planning;

/// <summary>A* from corner to corner, for when the caller bans links or adds to their costs. The labels, which know no bans, guide it.</summary>
internal sealed class SightSearch(ProcessedMesh mesh, Outlook fromStart, Outlook toGoal) : Search(mesh.Network, mesh.Corners.Nodes.Length)
{
    private readonly HubQuery _goal = new(mesh.Corners.Nodes.Length);
    private readonly bool[] _seesGoal = new bool[mesh.Corners.Nodes.Length];

    /// <summary>The length of the straight run between the ends, or infinity if there is none.</summary>
    public float Direct { get; set; }

    protected override void Seed()
    {
        if (mesh.Labels is { } labels)
        {
            _goal.Load(toGoal.Arcs, labels.From.Labels);
        }

        Array.Clear(_seesGoal);
        foreach (var arc in toGoal.Arcs[..toGoal.CountOverMesh])
        {
            _seesGoal[arc.To] = true;
        }

        Offer(Frontier.NoParent, GoalNode, Direct);
        foreach (var arc in fromStart.Arcs[..fromStart.CountOverMesh])
        {
            Offer(Frontier.NoParent, arc.To, arc.Cost);
        }
    }

    protected override void Expand(int node, float cost)
    {
        if (_seesGoal[node])
        {
            Offer(node, GoalNode, cost + (float)(mesh.Corners.Nodes[node].At - Goal.Inside).Length);
        }

        foreach (int next in mesh.Lines[node])
        {
            Offer(node, next, cost + mesh.LengthOf(node, next));
        }
    }

    protected override float Estimate(int node) =>
        mesh.Labels is { } labels ? _goal.Price(labels.To.Labels[node]) : Network.HasShortcuts ? 0 : Point2.Distance(mesh.Corners.Nodes[node].Place.Point, Goal.Point);

    protected override Stop StopAt(int node) =>
        node < Network.Stops.Length ? Network.Stops[node] : new(mesh.Corners.Nodes[node].Place.Point, mesh.Corners.Nodes[node].Place.Triangle);
}
