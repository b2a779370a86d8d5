namespace GameBots.Maps;

/// <summary>Gathers polygons and meshes into one soup, in which equal corners are one vertex.</summary>
internal sealed class TriangleCollector(string path)
{
    private readonly Dictionary<Vector3, int> _numbers = [];
    private readonly List<Vector3> _vertices = [];
    private readonly List<int> _indices = [];

    public int Count => _indices.Count / 3;

    /// <summary>The triangles that were offered, also those with no area, and a third of the vertices that were placed.</summary>
    public long Work { get; private set; }

    public void AddConvex(ReadOnlySpan<Vector3> polygon)
    {
        for (int i = 2; i < polygon.Length; i++)
        {
            Add(polygon[0], polygon[i - 1], polygon[i]);
        }
    }

    public void AddPolygon(Vector3[] polygon)
    {
        var indices = new List<int>();
        Triangulator.Add(polygon, [.. Enumerable.Range(0, polygon.Length)], indices);
        Add(new Triangles(polygon, [.. indices]), Matrix4x4.Identity);
    }

    /// <summary>Places a mesh. One that is mirrored is wound the other way, so that its floors still face up.</summary>
    public void Add(Triangles mesh, Matrix4x4 toWorld)
    {
        Work += mesh.Vertices.Length / 3;
        var placed = Array.ConvertAll(mesh.Vertices, vertex => Vector3.Transform(vertex, toWorld));
        var (second, third) = toWorld.GetDeterminant() < 0 ? (2, 1) : (1, 2);
        for (int i = 0; i < mesh.Indices.Length; i += 3)
        {
            Add(placed[mesh.Indices[i]], placed[mesh.Indices[i + second]], placed[mesh.Indices[i + third]]);
        }
    }

    public Triangles ToTriangles() => new([.. _vertices], [.. _indices]);

    private void Add(Vector3 a, Vector3 b, Vector3 c)
    {
        if (++Work > 2L * MapLimits.Triangles || Count >= MapLimits.Triangles)
        {
            throw BadFile.Whole(path, $"the limit is {MapLimits.Triangles} triangles.");
        }

        if (Vector3.Cross(b - a, c - a) != Vector3.Zero)
        {
            _indices.Add(NumberOf(a));
            _indices.Add(NumberOf(b));
            _indices.Add(NumberOf(c));
        }
    }

    private int NumberOf(Vector3 corner)
    {
        if (!_numbers.TryGetValue(corner, out int number))
        {
            _numbers[corner] = number = _vertices.Count;
            _vertices.Add(MapLimits.Holds(corner) ? corner : throw BadFile.Whole(path, MapLimits.OutsideWorld));
        }

        return number;
    }
}
