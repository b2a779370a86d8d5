using System.Runtime.CompilerServices;

namespace GameBots.Navigation.Planning;

/// <summary>
/// The usable links as stops and hops. A navpoint's stop has its index. A pad or teleporter has a second stop, its entrance,
/// which leads only to where it sends a body, so that no path strolls through one.
/// </summary>
internal sealed partial class LinkNetwork
{
    private readonly List<Stop> _stops = [];
    private readonly List<Hop> _hops = [];
    private readonly int[] _entrance;
    private readonly bool[] _leadsOntoMesh, _leadsOffMesh;
    private readonly Buckets<int> _stopsOn;

    /// <param name="graph">The server's navpoints.</param>
    /// <param name="surface">The mesh to join them to, if any.</param>
    /// <param name="meshLinks">Drops and jumps between points of the mesh.</param>
    public LinkNetwork(NavGraph graph, Surface? surface = null, NavGraph? meshLinks = null)
    {
        (Graph, Surface, Finder) = (graph, surface, new NavPointFinder(graph));
        _entrance = Add(graph, named: true);
        if (surface is not null)
        {
            Add(meshLinks ?? NavGraph.Empty, named: false);
            JoinTo(surface);
        }

        Stops = [.. _stops];
        Hops = Buckets.Of(Stops.Length, [.. _hops.Select(hop => (hop.From, hop))]);
        var standing = Stops.Select((stop, index) => (stop.Triangle, index)).Where(stop => stop.Triangle >= 0);
        _stopsOn = Buckets.Of<int>(surface?.Faces.Length ?? 0, [.. standing]);
        _leadsOffMesh = [.. Stops.Select((stop, index) => stop.NavPoint is not null || !Hops[index].IsEmpty)];
        _leadsOntoMesh = Array.ConvertAll(Stops, stop => stop.NavPoint is not null);
        foreach (var hop in Hops.Items)
        {
            _leadsOntoMesh[hop.To] = true;
        }

        foreach (var point in graph.Points.Where(point => EntranceOf(point) != point.Index))
        {
            _leadsOntoMesh[EntranceOf(point)] = false;
        }

        Walks = Array.FindAll(Hops.Items, hop => hop is { Travel: Travel.Walk or Travel.Door, Link: not null });
        Shortcuts = Array.FindAll(Hops.Items, hop => hop.Travel is Travel.Teleporter or Travel.JumpPad);
        Zones = new Zones(this);
        (_stops, _hops) = ([], []);
    }

    public NavGraph Graph { get; }

    public Surface? Surface { get; }

    public NavPointFinder Finder { get; }

    public Stop[] Stops { get; }

    /// <summary>The hops that leave each stop.</summary>
    public Buckets<Hop> Hops { get; }

    /// <summary>The walking links that the mesh does not cover.</summary>
    public Hop[] Walks { get; }

    public Zones Zones { get; }

    /// <summary>The hops that may cost less than the straight line between their ends.</summary>
    public Hop[] Shortcuts { get; }

    /// <summary>The links that paths use as links, because the mesh does not cover them.</summary>
    public IEnumerable<Hop> OffMeshLinks => Hops.Items.Where(hop => hop.Link is not null).DistinctBy(hop => hop.Link);

    /// <summary>The stop at which a body that comes on foot arrives.</summary>
    public int EntranceOf(NavPoint point) => _entrance[point.Index];

    public ReadOnlySpan<int> StopsOn(int triangle) => _stopsOn[triangle];

    /// <summary>Whether a path can run on over the mesh from a node. It can from any beyond the stops.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool LeadsOntoMesh(int node) => node >= _leadsOntoMesh.Length || _leadsOntoMesh[node];

    /// <summary>Whether a path can have a reason to run to a node over the mesh.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool LeadsOffMesh(int node) => node >= _leadsOffMesh.Length || _leadsOffMesh[node];

    /// <summary>The least that a path through any shortcut can cost; infinite if there are none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float LeastByShortcut(Vector3 start, Vector3 goal)
    {
        float before = float.PositiveInfinity, after = float.PositiveInfinity;
        foreach (ref readonly var hop in Shortcuts.AsSpan())
        {
            before = Math.Min(before, Point2.Distance(start, Stops[hop.From].Location) + hop.Cost);
            after = Math.Min(after, Point2.Distance(Stops[hop.To].Location, goal));
        }

        return before + after;
    }

    /// <summary>The cheapest hop from one node to another, or a walk without a link if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Hop HopBetween(int from, int to)
    {
        var best = new Hop(from, to, float.PositiveInfinity);
        foreach (ref readonly var hop in from < Stops.Length ? Hops[from] : [])
        {
            best = hop.To == to && hop.Cost < best.Cost ? hop : best;
        }

        return best;
    }

    private int[] Add(NavGraph graph, bool named)
    {
        var rules = new LinkRules(graph);
        int first = _stops.Count;
        _stops.AddRange(graph.Points.Select(point => new Stop(point.Location, NavPoint: named ? point : null)));
        int[] entrance = [.. graph.Points.Select(point => rules.Launches(point) ? Add(_stops[first + point.Index]) : first + point.Index)];
        foreach (var link in graph.Links)
        {
            if (NavMesh.IsInWorld(link.From.Location) && NavMesh.IsInWorld(link.To.Location) && rules.TravelOf(link) is { } travel)
            {
                int from = travel is Travel.JumpPad or Travel.Teleporter ? entrance[link.From.Index] : first + link.From.Index;
                int to = travel is Travel.Teleporter ? first + link.To.Index : entrance[link.To.Index];
                _hops.Add(new Hop(from, to, rules.CostOf(link, travel), travel, link));
            }
        }

        return entrance;
    }

    private int Add(Stop stop)
    {
        _stops.Add(stop);
        return _stops.Count - 1;
    }
}
