namespace GameBots.Navigation;

/// <summary>A map's mesh and navpoint graph, and all that is worked out from them. Bots on any thread can share it.</summary>
public sealed class NavigationData
{
    private readonly Lazy<LinkNetwork> _links, _floor, _joined;

    /// <summary>Joins a mesh and a graph. Either may be missing. The work is put off until a planner needs it.</summary>
    public NavigationData(NavMesh? mesh, NavGraph? graph)
        : this(mesh, graph, null)
    {
    }

    internal NavigationData(NavMesh? mesh, NavGraph? graph, NavGraph? meshLinks)
    {
        (Mesh, Graph, MeshLinks) = (mesh, graph ?? NavGraph.Empty, meshLinks);
        _links = new(() => new LinkNetwork(Graph));
        _floor = new(() => new LinkNetwork(NavGraph.Empty, Mesh?.Surface));
        _joined = new(() => new LinkNetwork(Graph, Mesh?.Surface, MeshLinks));
    }

    /// <summary>The floor, if it is known.</summary>
    public NavMesh? Mesh { get; }

    /// <summary>The navpoints. Empty if none are known.</summary>
    public NavGraph Graph { get; }

    /// <summary>Whether a <see cref="PlannerKind.Mesh"/> planner can be made without waiting.</summary>
    public bool IsProcessed => Mesh is null || _joined.IsValueCreated;

    internal NavGraph? MeshLinks { get; }

    /// <summary>The graph and the mesh links, joined to the mesh.</summary>
    internal LinkNetwork Network => _joined.Value;

    /// <summary>How many usable links leave the mesh.</summary>
    internal int OffMeshLinkCount => Mesh is null ? 0 : Network.OffMeshLinks.Count();

    /// <summary>Prepares the mesh for exact planning, once. That takes from milliseconds to some seconds.</summary>
    public void Process(CancellationToken cancellation = default)
    {
        cancellation.ThrowIfCancellationRequested();
        _ = Network;
    }

    /// <summary>Makes a planner for one bot. It keeps its kind for good; a mesh planner first processes the mesh if nobody has.</summary>
    public IPathPlanner CreatePlanner(PlannerKind kind = PlannerKind.Mesh) => kind switch
    {
        _ when !Enum.IsDefined(kind) => throw new ArgumentOutOfRangeException(nameof(kind), kind, "There is no such planner."),
        _ when kind == PlannerKind.Graph || Mesh is null => new GraphPlanner(_links.Value),
        _ => new PlainPlanner(_floor.Value, Graph.Points.Count > 0 ? _links.Value : null),
    };
}
