namespace GameBots.Navigation.Discovery;

/// <summary>Turns regions into a <see cref="NavMesh"/>, whose polygons are joined only by whole sides between shared vertices.</summary>
internal sealed class RegionWelder
{
    // Every region first gets corners of its own, after the original vertices. Those that are one point are then united.
    private readonly List<Vector3> _points;
    private readonly List<int> _parent;
    private readonly Dictionary<Region, (int First, int Count)> _rings = [];

    private RegionWelder(Vector3[] originals) => (_points, _parent) = ([.. originals], [.. Enumerable.Range(0, originals.Length)]);

    /// <param name="regions">The free regions.</param>
    /// <param name="originals">The vertices that the mesh began with.</param>
    /// <param name="slivers">Polygons of those to keep as they are.</param>
    public static NavMesh Weld(List<Region> regions, Vector3[] originals, List<int[]> slivers)
    {
        var welder = new RegionWelder(originals);
        regions.ForEach(welder.AddRing);
        regions.ForEach(welder.JoinToEarlierNeighbours);
        var vertices = new List<Vector3>();
        int[] numbers = new int[welder._points.Count];
        int Number(int point)
        {
            point = welder.Root(point);
            if (numbers[point] == 0)
            {
                vertices.Add(welder._points[point]);
                numbers[point] = vertices.Count;
            }

            return numbers[point] - 1;
        }

        var polygons = slivers.ConvertAll(sliver => Array.ConvertAll(sliver, Number));
        foreach (var (first, count) in welder._rings.Values)
        {
            int[] ring = [.. Enumerable.Range(first, count).Select(Number)];
            if (count > NavMesh.MaxPolygonCorners)
            {
                vertices.Add(ring.Aggregate(Vector3.Zero, (sum, vertex) => sum + (vertices[vertex] / count)));
                polygons.AddRange(ring.Select((vertex, i) => new[] { vertex, ring[(i + 1) % count], vertices.Count - 1 }));
            }
            else if (count >= 3)
            {
                polygons.Add(ring);
            }
        }

        return new NavMesh(vertices, polygons);
    }

    private static Vector2 Rounded(Point2 steps) => (steps * (1 / GridLine.StepsPerUnit)).At(0).AsVector2();

    /// <summary>A region's corners, and between them the points where a free neighbour begins or ends.</summary>
    private void AddRing(Region region)
    {
        var shape = region.Shape;
        var stops = new List<(int Side, double Along, Point2 Point)>();
        void AddStop(int side, Point2 point) => stops.Add((side, (point - shape.Corners[side]).Length, point));
        for (int side = 0; side < shape.Sides.Length; side++)
        {
            AddStop(side, shape.Corners[side]);
        }

        foreach (var other in region.Neighbours)
        {
            if (other.IsFree && shape.Borders(other.Shape, out int side, out int otherSide))
            {
                var (from, to) = shape.SharedStretch(other.Shape, side, otherSide);
                AddStop(side, from);
                AddStop(side, to);
            }
        }

        stops.Sort(static (a, b) => a.Side != b.Side ? a.Side - b.Side : a.Along.CompareTo(b.Along));
        int first = _points.Count;
        foreach (var (_, _, point) in stops)
        {
            if (Find((first, _points.Count - first), point) < 0)
            {
                _parent.Add(_points.Count);
                _points.Add(region.Floor.PointAt(point));
            }
        }

        var ring = _rings[region] = (first, _points.Count - first);
        for (int corner = 0; corner < region.Floor.Vertices.Length; corner++)
        {
            Unite(region.Floor.Vertices[corner], Find(ring, region.Floor.Shape.Corners[corner]));
        }
    }

    private void JoinToEarlierNeighbours(Region region)
    {
        var ring = _rings[region];
        foreach (var other in region.Neighbours)
        {
            if (_rings.TryGetValue(other, out var otherRing) && otherRing.First < ring.First && region.Shape.Borders(other.Shape, out int side, out int otherSide))
            {
                var (from, to) = region.Shape.SharedStretch(other.Shape, side, otherSide);
                Unite(Find(ring, from), Find(otherRing, from));
                Unite(Find(ring, to), Find(otherRing, to));
            }
        }
    }

    private int Find((int First, int Count) ring, Point2 steps)
    {
        var wanted = Rounded(steps);
        for (int point = ring.First; point < ring.First + ring.Count; point++)
        {
            if (_points[point].AsVector2() == wanted)
            {
                return point;
            }
        }

        return -1;
    }

    // The lower number wins, so an original vertex keeps its exact place.
    private void Unite(int one, int other)
    {
        if (one >= 0 && other >= 0)
        {
            (one, other) = (Root(one), Root(other));
            _parent[Math.Max(one, other)] = Math.Min(one, other);
        }
    }

    private int Root(int point)
    {
        while (_parent[point] != point)
        {
            point = _parent[point] = _parent[_parent[point]];
        }

        return point;
    }
}
