namespace GameBots.Navigation;

/// <summary>The planners that <see cref="NavigationData"/> makes. Without a mesh, each of them plans on the graph.</summary>
public enum PlannerKind
{
    /// <summary>The cheapest path over the mesh and the links that leave it. Needs the mesh to be processed.</summary>
    Mesh,

    /// <summary>The cheapest path along the navpoint graph.</summary>
    Graph,

    /// <summary>A short path over the mesh where that has one, and else along the graph. Needs no processing.</summary>
    Plain,
}
