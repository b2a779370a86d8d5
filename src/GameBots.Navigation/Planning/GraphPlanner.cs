namespace GameBots.Navigation.Planning;

/// <summary>Plans along the links of the navpoint graph alone.</summary>
internal sealed class GraphPlanner(LinkNetwork network) : Planner(network)
{
    private readonly LinkSearch _search = new(network);

    protected override Planner CreateSibling() => new GraphPlanner(Network);

    protected override PathStatus Plan(NavPath path, PathOptions options) => Run(_search, options);

    /// <summary>Dijkstra's search. A teleporter makes the straight line no bound on the cost, and a graph is small.</summary>
    private sealed class LinkSearch(LinkNetwork network) : Search(network, network.Stops.Length)
    {
        protected override void Seed()
        {
        }

        protected override void Expand(int node, float cost)
        {
        }

        protected override float Estimate(int node) => 0;
    }
}
