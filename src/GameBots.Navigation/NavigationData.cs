namespace GameBots.Navigation;

/// <summary>A map's mesh and navpoint graph, and all that is worked out from them. Bots on any thread can share it.</summary>
public sealed class NavigationData
{
    private readonly Lazy<LinkNetwork> _links, _floor, _joined;
    private readonly Lock _processing = new();
    private volatile ProcessedMesh? _processed;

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
    public bool IsProcessed => Mesh is null || _processed is not null;

    internal NavGraph? MeshLinks { get; }

    /// <summary>The graph and the mesh links, joined to the mesh.</summary>
    internal LinkNetwork Network => _joined.Value;

    internal ProcessedMesh Processed
    {
        get
        {
            Process();
            return _processed ?? throw new InvalidOperationException("There is no mesh to process.");
        }
    }

    /// <summary>How many usable links leave the mesh.</summary>
    internal int OffMeshLinkCount => Mesh is null ? 0 : Network.OffMeshLinks.Count();

    /// <summary>Prepares the mesh for exact planning, once. That takes from milliseconds to some seconds.</summary>
    public void Process(CancellationToken cancellation = default) => Process(network => ProcessedMesh.Build(network, new(), cancellation));

    /// <summary>Makes a planner for one bot. It keeps its kind for good; a mesh planner first processes the mesh if nobody has.</summary>
    public IPathPlanner CreatePlanner(PlannerKind kind = PlannerKind.Mesh) => kind switch
    {
        _ when !Enum.IsDefined(kind) => throw new ArgumentOutOfRangeException(nameof(kind), kind, "There is no such planner."),
        _ when kind == PlannerKind.Graph || Mesh is null => new GraphPlanner(_links.Value),
        PlannerKind.Plain => new PlainPlanner(_floor.Value, Graph.Points.Count > 0 ? _links.Value : null),
        _ => new MeshPlanner(Processed),
    };

    /// <summary>Processes the mesh in a way of the caller's, such as by loading the result, unless that has been done.</summary>
    internal void Process(Func<LinkNetwork, ProcessedMesh> make)
    {
        lock (_processing)
        {
            if (!IsProcessed)
            {
                _processed = make(Network);
            }
        }
    }
}
