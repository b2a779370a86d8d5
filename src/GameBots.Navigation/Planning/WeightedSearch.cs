using System.Runtime.CompilerServices;

namespace GameBots.Navigation.Planning;

/// <summary>
/// Plans with the caller's area costs. The cheapest path may then bend in open floor, so the search runs over points
/// spaced along every edge, and the result is straightened wherever that costs no more.
/// </summary>
internal sealed class WeightedSearch : Search
{
    private const float Spacing = 128;
    private const int MostPiecesPerEdge = 16;

    private static readonly ConditionalWeakTable<LinkNetwork, Lattice> Lattices = [];

    private readonly Surface _surface;
    private readonly Lattice _lattice;
    private readonly NavPath _rough = new();
    private readonly List<Place> _crossings = [];
    private float _afterShortcut;

    public WeightedSearch(LinkNetwork network)
        : this(network, Lattices.GetValue(network, known => new Lattice(known)))
    {
    }

    private WeightedSearch(LinkNetwork network, Lattice lattice)
        : base(network, lattice.Nodes.Length)
    {
        (_surface, _lattice) = (network.Surface!, lattice);
    }

    protected override void Seed()
    {
        _afterShortcut = float.PositiveInfinity;
        foreach (var hop in Network.Shortcuts)
        {
            _afterShortcut = Math.Min(_afterShortcut, Point2.Distance(Network.Stops[hop.To].Location, Goal.Point));
        }

        if (Start.Place.IsOnMesh)
        {
            Cross(Frontier.NoParent, Start.Place.Point, Start.Place.Triangle, 0);
        }
    }

    protected override void Expand(int node, float cost)
    {
        var (place, other) = _lattice.Nodes[node];
        foreach (int triangle in (ReadOnlySpan<int>)[place.Triangle, other])
        {
            if (triangle >= 0)
            {
                Cross(node, place.Point, triangle, cost);
            }
        }
    }

    // Only a pad or a teleporter beats the straight line, and after the last of them the rest is still to run.
    protected override float Estimate(int node) => Math.Min(Point2.Distance(_lattice.Nodes[node].Place.Point, Goal.Point), _afterShortcut);

    protected override Stop StopAt(int node) =>
        node < Network.Stops.Length ? Network.Stops[node] : new(_lattice.Nodes[node].Place.Point, _lattice.Nodes[node].Place.Triangle);

    protected override void Write(NavPath path)
    {
        _rough.Clear();
        base.Write(_rough);
        path.Cost = _rough.Cost;
        path.Add(_rough[0], _rough.PlaceAt(0).Triangle);
        for (int from = 0; from < _rough.Count - 1;)
        {
            var (to, saving, along) = (from + 1, 0f, 0f);
            for (int next = from + 1; next < _rough.Count && _rough.IsOverMesh(next); next++)
            {
                along += CostOfRun(_rough[next - 1].Location, _rough[next].Location);
                if (next > from + 1 && CostOfLine(_rough.PlaceAt(from), _rough.PlaceAt(next)) is var straight)
                {
                    if (straight <= along * 1.001f)
                    {
                        (to, saving) = (next, along - straight);
                    }
                    else if (next > to + 4)
                    {
                        break;
                    }
                }
            }

            path.Add(_rough[to], _rough.PlaceAt(to).Triangle);
            path.Cost -= saving;
            from = to;
        }
    }

    private void Cross(int node, Vector3 from, int triangle, float cost)
    {
        if (triangle == Goal.Place.Triangle)
        {
            Offer(node, GoalNode, cost + CostOfRun(from, Goal.Place.Point));
        }

        foreach (int next in _lattice.NodesOn[triangle])
        {
            var to = _lattice.Nodes[next].Place.Point;
            if (Frontier.Improves(next, cost + Point2.Distance(from, to)))
            {
                Offer(node, next, cost + CostOfRun(from, to));
            }
        }
    }

    private float CostOfRun(Vector3 from, Vector3 to) => Point2.Distance(from, to) is > 0 and var length ? length * FactorAlong(from, to) : 0;

    private float CostOfLine(Place from, Place to)
    {
        _crossings.Clear();
        if (!_surface.Connects(from, to, _crossings))
        {
            return float.PositiveInfinity;
        }

        _crossings.Add(to);
        float cost = 0;
        foreach (var crossing in _crossings)
        {
            cost += CostOfRun(from.Point, crossing.Point);
            from = crossing;
        }

        return cost;
    }

    /// <summary>The stops, and then points along the shared edges, each with the triangle on its other side.</summary>
    private sealed class Lattice
    {
        public Lattice(LinkNetwork network)
        {
            var surface = network.Surface!;
            List<(Place Place, int Other)> nodes = [.. network.Stops.Select(stop => (stop.Place, -1))];
            for (int edge = 0; edge < surface.Twin.Length; edge++)
            {
                if (surface.Twin[edge] > edge && network.Zones.Kept[surface.Island[edge / 3]])
                {
                    int pieces = Math.Min(1 + (int)((surface.EndOf(edge) - surface.StartOf(edge)).Length / Spacing), MostPiecesPerEdge);
                    for (int i = 0; i <= pieces; i++)
                    {
                        nodes.Add((surface.PlaceOf(edge, i / (float)pieces), surface.Twin[edge] / 3));
                    }
                }
            }

            Nodes = [.. nodes];
            var sides = nodes.SelectMany((node, index) => (IEnumerable<(int Triangle, int)>)[(node.Place.Triangle, index), (node.Other, index)]);
            NodesOn = Buckets.Of<int>(surface.Faces.Length, [.. sides.Where(side => side.Triangle >= 0)]);
        }

        public (Place Place, int Other)[] Nodes { get; }

        public Buckets<int> NodesOn { get; }
    }
}
