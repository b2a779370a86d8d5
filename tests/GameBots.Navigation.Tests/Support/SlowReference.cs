namespace GameBots.Navigation.Tests;

/// <summary>
/// Shortest paths on one floor of convex polygons, sharing no code with the planner: Dijkstra's search over every polygon's every
/// corner, where a line is clear if it can be followed from polygon to polygon through the edges that it touches.
/// </summary>
internal sealed class SlowReference
{
    private readonly Vector2[][] _rings;
    private readonly List<(int Other, Vector2 A, Vector2 B)>[] _portals;
    private readonly (int Polygon, Vector2 At)[] _corners;

    public SlowReference(NavMesh mesh)
    {
        var points = Array.ConvertAll(mesh.Vertices.ToArray(), vertex => vertex.AsVector2());
        int[][] polygons = [.. Enumerable.Range(0, mesh.PolygonCount).Select(polygon => mesh.GetPolygon(polygon).ToArray())];
        _rings = Array.ConvertAll(polygons, polygon => Array.ConvertAll(polygon, vertex => points[vertex]));
        _corners = [.. _rings.SelectMany((ring, polygon) => ring.Select(corner => (polygon, corner)))];
        _portals = new List<(int, Vector2, Vector2)>[polygons.Length];
        for (int polygon = 0; polygon < polygons.Length; polygon++)
        {
            _portals[polygon] = [];
            for (int other = 0; other < polygons.Length; other++)
            {
                if (other != polygon && polygons[polygon].Intersect(polygons[other]).ToArray() is [var a, var b])
                {
                    _portals[polygon].Add((other, points[a], points[b]));
                }
            }
        }
    }

    /// <summary>The distance from a point of a polygon to any point of any polygon.</summary>
    public Func<int, Vector3, double> From(int polygon, Vector3 start)
    {
        (int Polygon, Vector2 At)[] nodes = [(polygon, start.AsVector2()), .. _corners];
        double[] costs = [0, .. _corners.Select(_ => double.PositiveInfinity)];
        var open = Enumerable.Range(0, nodes.Length).ToList();
        while (open.Count > 0)
        {
            int node = open.MinBy(index => costs[index]);
            open.Remove(node);
            foreach (int next in open)
            {
                double cost = costs[node] + Vector2.Distance(nodes[node].At, nodes[next].At);
                costs[next] = cost < costs[next] - 1e-6 && Sees(nodes[node], nodes[next]) ? cost : costs[next];
            }
        }

        return (goalPolygon, goal) => nodes.Select((node, i) => Sees(node, (goalPolygon, goal.AsVector2()))
            ? costs[i] + Vector2.Distance(node.At, goal.AsVector2())
            : double.PositiveInfinity).Min();
    }

    public bool Sees((int Polygon, Vector2 At) from, (int Polygon, Vector2 At) to)
    {
        List<int> reached = [from.Polygon];
        for (int i = 0; i < reached.Count && reached[i] != to.Polygon; i++)
        {
            foreach (var (other, a, b) in _portals[reached[i]])
            {
                if (Touch(from.At, to.At, a, b) && !reached.Contains(other))
                {
                    reached.Add(other);
                }
            }
        }

        return reached.Contains(to.Polygon);
    }

    private static double Side(Vector2 a, Vector2 b, Vector2 c) => (((double)b.X - a.X) * ((double)c.Y - a.Y)) - (((double)b.Y - a.Y) * ((double)c.X - a.X));

    private static bool Touch(Vector2 a, Vector2 b, Vector2 c, Vector2 d) =>
        Side(a, b, c) * Side(a, b, d) <= 0 && Side(c, d, a) * Side(c, d, b) <= 0
        && Vector2.LessThanOrEqualAll(Vector2.Max(Vector2.Min(a, b), Vector2.Min(c, d)), Vector2.Min(Vector2.Max(a, b), Vector2.Max(c, d)));
}
