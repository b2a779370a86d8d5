using GameBots.Geometry;
using GameBots.Navigation;

namespace GameBots.Maps;

/// <summary>The places that a visibility matrix speaks of: where a body's centre is at each navpoint, and all over the mesh.</summary>
internal sealed class SightSpots
{
    /// <summary>The matrix grows with the square: this many take 2 MB and 16 million rays.</summary>
    public const int MaxCount = 4096;

    private const float FinestSpacing = 100;
    private const float StoreyHeight = 128;

    // In order of x, which is all the index that a few thousand need.
    private readonly Vector3[] _locations;
    private readonly float[] _xs;

    public SightSpots(IEnumerable<Vector3> locations)
    {
        _locations = [.. locations.Distinct().OrderBy(location => location.X)];
        _xs = Array.ConvertAll(_locations, location => location.X);
    }

    public int Count => _locations.Length;

    public ReadOnlySpan<Vector3> Locations => _locations;

    public Vector3 this[int spot] => _locations[spot];

    public static SightSpots Sample(LevelGeometry level, NavMesh? mesh, NavGraph graph, int maxCount = MaxCount)
    {
        // Where there is a mesh, navpoints leave it at least half.
        int stride = graph.Points.Count / (mesh is null ? maxCount : maxCount / 2) + 1;
        List<Vector3> wanted = [.. graph.Points.Where((_, index) => index % stride == 0).Select(point => point.Location)];
        if (mesh is not null)
        {
            wanted.AddRange(Spread(TrianglesOf(mesh), maxCount - wanted.Count).Select(floor => floor + Vector3.UnitZ * PawnPhysics.Default.HalfHeight));
        }

        var mover = new PawnMover(level, PawnPhysics.Default);
        return new SightSpots(wanted.Select(place => mover.TryPlace(place, out var pawn) ? pawn.Location : (Vector3?)null).OfType<Vector3>());
    }

    /// <summary>The nearest spot that passes a test, within a distance; -1 if there is none.</summary>
    public int Nearest(Vector3 location, float within = float.PositiveInfinity, Func<Vector3, bool>? accepts = null)
    {
        int middle = Array.BinarySearch(_xs, location.X), nearest = -1;
        middle = middle < 0 ? ~middle : middle;
        float nearestSquared = within * within;
        for (int left = middle - 1, right = middle; left >= 0 || right < Count;)
        {
            int spot = right == Count || (left >= 0 && location.X - _xs[left] < _xs[right] - location.X) ? left-- : right++;
            if ((_xs[spot] - location.X) * (_xs[spot] - location.X) >= nearestSquared)
            {
                break;
            }

            float squared = Vector3.DistanceSquared(_locations[spot], location);
            if (squared < nearestSquared && accepts?.Invoke(_locations[spot]) != false)
            {
                (nearest, nearestSquared) = (spot, squared);
            }
        }

        return nearest;
    }

    private static List<Triangle> TrianglesOf(NavMesh mesh)
    {
        List<Triangle> triangles = [];
        for (int polygon = 0; polygon < mesh.PolygonCount; polygon++)
        {
            var corners = mesh.GetPolygon(polygon);
            for (int i = 2; i < corners.Length; i++)
            {
                triangles.Add(new Triangle(mesh.Vertices[corners[0]], mesh.Vertices[corners[i - 1]], mesh.Vertices[corners[i]]));
            }
        }

        return triangles;
    }

    /// <summary>One point of the mesh in each cell of the finest grid that keeps to the count. Narrow ledges get theirs too.</summary>
    private static IEnumerable<Vector3> Spread(List<Triangle> triangles, int maxCount)
    {
        float area = triangles.Sum(triangle => MathF.Abs(Vector2.Cross((triangle.B - triangle.A).AsVector2(), (triangle.C - triangle.A).AsVector2())) / 2);
        for (float spacing = MathF.Max(FinestSpacing, MathF.Sqrt(area / maxCount)); ; spacing *= 1.15f)
        {
            var cellSize = new Vector3(spacing, spacing, MathF.Max(StoreyHeight, spacing / 2));
            var cells = triangles.SelectMany(triangle => PointsOf(triangle, spacing / 3))
                .GroupBy(point => Vector3.Round(point / cellSize))
                .ToList();
            if (cells.Count <= maxCount)
            {
                return cells.Select(cell => cell.MinBy(point => Vector2.DistanceSquared(point.AsVector2(), cell.Key.AsVector2() * spacing)));
            }
        }
    }

    /// <summary>Points inside a triangle, in rows along its shortest side.</summary>
    private static IEnumerable<Vector3> PointsOf(Triangle triangle, float spacing)
    {
        const int MaxRows = 512;
        var (a, b, c) = triangle;
        for (int turn = 0; turn < 2 && Vector3.Distance(b, c) > MathF.Min(Vector3.Distance(a, b), Vector3.Distance(a, c)); turn++)
        {
            (a, b, c) = (b, c, a);
        }

        int rows = Math.Min(MaxRows, (int)(Vector3.Distance(a, (b + c) / 2) / spacing) + 1);
        for (int row = 0; row < rows; row++)
        {
            Vector3 left = a + (b - a) * ((row + 0.5f) / rows), right = a + (c - a) * ((row + 0.5f) / rows);
            int columns = Math.Min(MaxRows, (int)(Vector3.Distance(left, right) / spacing) + 1);
            for (int column = 0; column < columns; column++)
            {
                yield return left + (right - left) * ((column + 0.5f) / columns);
            }
        }
    }
}
