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
            _goal.Load(toGoal.Legs, labels.From.Labels);
        }

        Array.Clear(_seesGoal);
        foreach (var leg in toGoal.Legs)
        {
            _seesGoal[leg.Node] |= !leg.IsAnchor;
        }

        Offer(Frontier.NoParent, GoalNode, Direct);
        foreach (var leg in fromStart.Legs)
        {
            Offer(Frontier.NoParent, leg.Node, leg.IsAnchor ? float.PositiveInfinity : leg.Cost);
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
        mesh.Labels is { } labels ? _goal.Price(labels.To.Labels[node]) : Network.Shortcuts.Length > 0 ? 0 : Point2.Distance(mesh.Corners.Nodes[node].Place.Point, Goal.Point);

    protected override Stop StopAt(int node) =>
        node < Network.Stops.Length ? Network.Stops[node] : new(mesh.Corners.Nodes[node].Place.Point, mesh.Corners.Nodes[node].Place.Triangle);
}
