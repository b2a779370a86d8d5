namespace GameBots.Navigation;

/// <summary>The floor that a bot can run on, as polygons. Immutable, so bots on any thread can share it.</summary>
public sealed partial class NavMesh
{
    /// <summary>The engine's world ends at 262,144; far beyond that, a float no longer tells neighbouring points apart.</summary>
    internal const float MaxCoordinate = 1e7f;

    internal const int MaxPolygonCorners = 255;

    private readonly Vector3[] _vertices;
    private readonly int[] _corners;
    private readonly int[] _firstCorner;

    /// <summary>Makes a mesh. Two polygons are joined where they share two consecutive vertex indices.</summary>
    /// <param name="vertices">Points on the floor, in Unreal units.</param>
    /// <param name="polygons">Zero-based vertex indices, three or more for each polygon, in either winding.</param>
    /// <exception cref="ArgumentException">A vertex is not a place in the world, or a polygon is not a list of vertices.</exception>
    public NavMesh(IEnumerable<Vector3> vertices, IEnumerable<int[]> polygons)
    {
        ArgumentNullException.ThrowIfNull(polygons);
        _vertices = [.. vertices];
        if (Array.FindIndex(_vertices, vertex => !IsInWorld(vertex)) is >= 0 and int outside)
        {
            throw new ArgumentException($"Vertex {outside} is not a number within 10,000,000 units of the origin.", nameof(vertices));
        }

        List<int> corners = [], firstCorner = [0];
        foreach (int[] polygon in polygons)
        {
            if (polygon.Length is < 3 or > MaxPolygonCorners || polygon.Any(index => (uint)index >= _vertices.Length))
            {
                throw new ArgumentException(
                    $"Polygon {firstCorner.Count - 1} needs 3 to {MaxPolygonCorners} vertex indices, each below {_vertices.Length}.",
                    nameof(polygons));
            }

            corners.AddRange(polygon);
            firstCorner.Add(corners.Count);
        }

        (_corners, _firstCorner) = ([.. corners], [.. firstCorner]);
    }

    /// <summary>The vertices, in Unreal units.</summary>
    public ReadOnlySpan<Vector3> Vertices => _vertices;

    /// <summary>The number of polygons.</summary>
    public int PolygonCount => _firstCorner.Length - 1;

    /// <summary>A polygon's indices into <see cref="Vertices"/>, as they were given.</summary>
    public ReadOnlySpan<int> GetPolygon(int polygon) => _corners.AsSpan(_firstCorner[polygon].._firstCorner[polygon + 1]);

    internal static bool IsInWorld(Vector3 point) => Vector3.LessThanOrEqualAll(Vector3.Abs(point), new Vector3(MaxCoordinate));
}
