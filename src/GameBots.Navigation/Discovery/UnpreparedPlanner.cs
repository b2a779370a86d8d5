namespace GameBots.Navigation.Planning;

/// <summary>Plans over a mesh and its links together, for a mesh that changes too often to be processed. Its paths are short, not shortest.</summary>
internal sealed class UnpreparedPlanner(LinkNetwork network) : Planner(network)
{
    private WeightedSearch? _search;

    protected override Planner CreateSibling() => new UnpreparedPlanner(Network);

    protected override PathStatus Plan(NavPath path, PathOptions options) => Run(_search ??= new WeightedSearch(Network), options);
}
