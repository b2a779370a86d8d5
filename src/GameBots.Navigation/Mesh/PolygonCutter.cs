using System.Runtime.InteropServices;

namespace GameBots.Navigation.Planning;

/// <summary>Cuts a mesh's polygons into anticlockwise triangles, whatever their winding and shape.</summary>
internal sealed class PolygonCutter
{
    /// <summary>A backward polygon up to this wide is a flaw in a floor; a wider one is a floor that doubles back.</summary>
    private const double WidestFold = 50;

    private readonly Point2[] _points;
    private readonly NavMesh _mesh;
    private readonly List<int> _ring = [];

    public PolygonCutter(NavMesh mesh, Point2[] points)
    {
        (_mesh, _points) = (mesh, points);
        bool[] reversed = ChooseWindings();
        var seen = new HashSet<int>(mesh.PolygonCount, new SameCorners(mesh));
        for (int polygon = 0; polygon < mesh.PolygonCount; polygon++)
        {
            if (seen.Add(polygon))
            {
                Cut(polygon, reversed[polygon]);
            }
        }
    }

    /// <summary>Three vertex indices for each triangle.</summary>
    public List<int> Corners { get; } = [];

    public List<int> Polygons { get; } = [];

    /// <summary>For each triangle, the first triangle of the convex piece that it belongs to.</summary>
    public List<int> Cells { get; } = [];

    /// <summary>A thin polygon that is folded over its neighbours, or has no area, keeps their order of corners, so that it still joins them.</summary>
    private bool[] ChooseWindings()
    {
        double[] areas = [.. Enumerable.Range(0, _mesh.PolygonCount).Select(polygon => DoubleArea(_mesh.GetPolygon(polygon)))];
        bool[] reversed = Array.ConvertAll(areas, area => area < 0);
        int usual = areas.Sum(area => Math.Sign(area)) > 0 ? 1 : -1;
        var odd = Enumerable.Range(0, areas.Length).ToLookup(polygon => Math.Sign(areas[polygon]) != usual);
        if (!odd.Contains(true))
        {
            return reversed;
        }

        var usualEdges = odd[false].SelectMany(EdgesOf).ToHashSet();
        foreach (int polygon in odd[true])
        {
            var edges = EdgesOf(polygon);
            int agreement = edges.Count(edge => usualEdges.Contains((edge.To, edge.From))) - edges.Count(usualEdges.Contains);
            double width = Math.Abs(areas[polygon]) / edges.Max(edge => (_points[edge.To] - _points[edge.From]).Length);
            if (areas[polygon] == 0 || (agreement > 0 && width < WidestFold))
            {
                reversed[polygon] = (usual < 0) == (agreement >= 0);
            }
        }

        return reversed;
    }

    private (int From, int To)[] EdgesOf(int polygon)
    {
        int[] ring = _mesh.GetPolygon(polygon).ToArray();
        return [.. ring.Select((vertex, i) => (vertex, ring[(i + 1) % ring.Length]))];
    }

    private double DoubleArea(ReadOnlySpan<int> ring)
    {
        double area = 0;
        for (int i = 2; i < ring.Length; i++)
        {
            area += Turn(ring[0], ring[i - 1], ring[i]);
        }

        return area;
    }

    private double Turn(int a, int b, int c) => Point2.Cross(_points[b] - _points[a], _points[c] - _points[a]);

    private void Cut(int polygon, bool reversed)
    {
        _ring.Clear();
        foreach (int vertex in _mesh.GetPolygon(polygon))
        {
            if (_ring.Count == 0 || vertex != _ring[^1])
            {
                _ring.Add(vertex);
            }
        }

        if (_ring[0] == _ring[^1])
        {
            _ring.RemoveAt(_ring.Count - 1);
        }

        if (reversed && _ring.Count > 0)
        {
            CollectionsMarshal.AsSpan(_ring)[1..].Reverse();
        }

        bool convex = true;
        for (int i = 0; i < _ring.Count; i++)
        {
            convex &= Turn(_ring[i], _ring[(i + 1) % _ring.Count], _ring[(i + 2) % _ring.Count]) >= 0;
        }

        for (int first = Polygons.Count; _ring.Count >= 3;)
        {
            int ear = FindEar();
            (int a, int b, int c) = (_ring[ear - 1], _ring[ear % _ring.Count], _ring[(ear + 1) % _ring.Count]);
            _ring.RemoveAt(ear % _ring.Count);
            if (a != b && b != c && c != a && !IsCut(first, a, b, c))
            {
                Cells.Add(convex ? first : Polygons.Count);
                Polygons.Add(polygon);
                Corners.AddRange(a, b, c);
            }
        }
    }

    /// <summary>A ring that goes over its own corners gives one triangle many times, and each copy would add seams to stitch.</summary>
    private bool IsCut(int firstTriangle, int a, int b, int c)
    {
        for (var cut = CollectionsMarshal.AsSpan(Corners)[(3 * firstTriangle)..]; !cut.IsEmpty; cut = cut[3..])
        {
            if (!cut[..3].ContainsAnyExcept(a, b, c))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Tries the second corner first, so that a convex polygon becomes a fan from its first vertex, as other tools cut it.</summary>
    private int FindEar()
    {
        int count = _ring.Count, flat = 1;
        for (int ear = 1; ear <= count && count > 3; ear++)
        {
            (int a, int b, int c) = (_ring[ear - 1], _ring[ear % count], _ring[(ear + 1) % count]);
            double turn = Turn(a, b, c);
            flat = turn == 0 ? ear : flat;
            bool empty = turn > 0;
            for (int i = 0; empty && i < count; i++)
            {
                int other = _ring[i];
                empty = other == a || other == b || other == c || Turn(a, b, other) < 0 || Turn(b, c, other) < 0 || Turn(c, a, other) < 0;
            }

            if (empty)
            {
                return ear;
            }
        }

        return flat;
    }

    /// <summary>A polygon that is listed twice is one floor.</summary>
    private sealed class SameCorners(NavMesh mesh) : IEqualityComparer<int>
    {
        public bool Equals(int x, int y) => !mesh.GetPolygon(x).ContainsAnyExcept(mesh.GetPolygon(y)) && !mesh.GetPolygon(y).ContainsAnyExcept(mesh.GetPolygon(x));

        public int GetHashCode(int obj)
        {
            int hash = 0;
            foreach (int vertex in mesh.GetPolygon(obj))
            {
                hash += HashCode.Combine(vertex);
            }

            return hash;
        }
    }
}
