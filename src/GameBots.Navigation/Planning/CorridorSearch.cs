namespace GameBots.Navigation.Planning;

/// <summary>A* from edge to edge finds a corridor of triangles, and a funnel pulls the path through it taut.</summary>
internal sealed class CorridorSearch(LinkNetwork network) : Search(network, network.Stops.Length + network.Surface!.Faces.Length)
{
    private readonly Surface _surface = network.Surface!;
    private readonly int _firstTriangle = network.Stops.Length;
    private readonly Vector3[] _entries = new Vector3[network.Surface!.Faces.Length];
    private readonly List<int> _nodes = [], _portals = [];

    protected override void Seed() => Leave(Frontier.NoParent, Start.Place, 0);

    protected override void Expand(int node, float cost) => Leave(node, StopAt(node).Place, cost);

    protected override float Estimate(int node) => Point2.Distance(StopAt(node).Location, Goal.Place.Point);

    protected override Stop StopAt(int node) => node < _firstTriangle ? Network.Stops[node] : new(_entries[node - _firstTriangle], node - _firstTriangle);

    protected override void Write(NavPath path)
    {
        _nodes.Clear();
        for (int node = Frontier.ParentOf(GoalNode); node != Frontier.NoParent; node = Frontier.ParentOf(node))
        {
            _nodes.Add(node);
        }

        _nodes.Reverse();
        _portals.Clear();
        path.AddEnd(Start, onMesh: true);
        int triangle = Start.Place.Triangle;
        foreach (int node in _nodes)
        {
            var place = StopAt(node).Place;
            if (node < _firstTriangle)
            {
                PullTaut(path, place);
            }
            else
            {
                _portals.Add(EdgeBetween(triangle, place.Triangle));
            }

            triangle = place.Triangle;
        }

        PullTaut(path, Goal.Place);
        path.Cost = path.Length2D;
    }

    private void Leave(int node, Place from, float cost)
    {
        if (from.Triangle == Goal.Place.Triangle)
        {
            Offer(node, GoalNode, cost + Point2.Distance(from.Point, Goal.Place.Point));
        }

        foreach (int stop in Network.StopsOn(from.Triangle))
        {
            Offer(node, stop, cost + Point2.Distance(from.Point, Network.Stops[stop].Location));
        }

        for (int edge = 3 * from.Triangle; edge < (3 * from.Triangle) + 3; edge++)
        {
            if (_surface.Twin[edge] is not Surface.Wall and var twin && twin / 3 != Start.Place.Triangle)
            {
                var entry = CrossingOf(edge, new(from.Point));
                float total = cost + Point2.Distance(from.Point, entry);
                if (Frontier.Improves(_firstTriangle + (twin / 3), total))
                {
                    _entries[twin / 3] = entry;
                    Offer(node, _firstTriangle + (twin / 3), total);
                }
            }
        }
    }

    /// <summary>Where the way to the goal would best cross an edge. Midpoints make long, thin triangles look like detours.</summary>
    private Vector3 CrossingOf(int edge, Point2 from)
    {
        Point2 a = _surface.StartOf(edge), along = _surface.EndOf(edge) - a, goal = new(Goal.Place.Point);
        double near = Math.Abs(Point2.Cross(along, from - a)), far = Math.Abs(Point2.Cross(along, goal - a));
        var crossing = near + far > 0 ? from + ((goal - from) * (near / (near + far))) : from;
        return _surface.PlaceOf(edge, (float)crossing.ShareAlong(a, a + along)).Point;
    }

    private int EdgeBetween(int from, int to)
    {
        int edge = 3 * from;
        while (_surface.Twin[edge] == Surface.Wall || _surface.Twin[edge] / 3 != to)
        {
            edge++;
        }

        return edge;
    }

    /// <summary>Adds the bends between the path's last step and <paramref name="end"/>, then that end, and uses up the portals.</summary>
    private void PullTaut(NavPath path, Place end)
    {
        var last = path.PlaceAt(path.Count - 1);
        Point2 apex = _surface.Faces[last.Triangle].Inside(last.Point), target = _surface.Faces[end.Triangle].Inside(end.Point);
        Point2 left = apex, right = apex;
        for (int i = 0, leftAt = -1, rightAt = -1; i <= _portals.Count; i++)
        {
            var (newRight, newLeft) = i < _portals.Count ? (_surface.StartOf(_portals[i]), _surface.EndOf(_portals[i])) : (target, target);
            bool overLeft = left != apex && Point2.Cross(left - apex, newRight - apex) > 0;
            bool overRight = right != apex && Point2.Cross(right - apex, newLeft - apex) < 0;
            if (overLeft || overRight)
            {
                // A portal can lie behind both sides of a funnel that is nearly flat; the bend is then round the side that it still touches.
                bool roundLeft = overLeft && (!overRight || newLeft == left);
                i = leftAt = rightAt = roundLeft ? leftAt : rightAt;
                path.Add(_surface.PlaceOf(roundLeft ? Surface.Next(_portals[i]) : _portals[i], 0));
                apex = left = right = roundLeft ? left : right;
                continue;
            }

            if (Point2.Cross(right - apex, newRight - apex) >= 0)
            {
                (right, rightAt) = (newRight, i);
            }

            if (Point2.Cross(left - apex, newLeft - apex) <= 0)
            {
                (left, leftAt) = (newLeft, i);
            }
        }

        path.Add(end);
        _portals.Clear();
    }
}
