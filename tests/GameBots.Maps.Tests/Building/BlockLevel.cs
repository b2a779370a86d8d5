namespace GameBots.Maps.Tests;

/// <summary>A level put together from blocks. Navpoints are given by where they stand on the floor.</summary>
internal sealed class BlockLevel
{
    private readonly List<Vector3> _vertices = [];
    private readonly List<int> _indices = [];

    public List<LevelPoint> Points { get; } = [];

    public List<LevelLink> Links { get; } = [];

    public LevelFacts Facts { get; set; } = LevelFacts.None;

    public Matrix4x4 Turn { get; init; } = Matrix4x4.Identity;

    public MapContent Content => new()
    {
        Geometry = new Triangles([.. _vertices], [.. _indices]),
        Graph = Points.Count > 0 ? new LevelGraph(Points, Links, IsComplete: false) : null,
        Facts = Facts,
    };

    public static LevelMover Mover(string state, Vector3 min, Vector3 max, Vector3 travel)
    {
        var shape = Hazard.Box("", HazardKind.Pit, 0, min, max);
        return new LevelMover { Id = "Mover0", Location = min, State = state, KeyOffsets = [Vector3.Zero, travel], Vertices = shape.Vertices, Indices = shape.Indices };
    }

    /// <summary>A block from x and y to x and y, whose top is at a height.</summary>
    public BlockLevel Block(float x0, float y0, float x1, float y1, float top, float bottom = -16)
    {
        var box = Hazard.Box("", HazardKind.Pit, 0, new(x0, y0, bottom), new(x1, y1, top));
        return Add(box.Vertices, box.Indices);
    }

    public BlockLevel Ramp(float x0, float x1, float width, float z0, float z1) =>
        Add([new(x0, 0, z0), new(x1, 0, z1), new(x1, width, z1), new(x0, width, z0)], [0, 1, 2, 0, 2, 3]);

    public BlockLevel Point(string id, float x, float y, float floor, string className = "PlayerStart")
    {
        Points.Add(new LevelPoint(id, Vector3.Transform(new Vector3(x, y, floor + 44), Turn), className));
        return this;
    }

    public BuiltMesh Build(MeshBuildOptions options = null) => MeshBuilder.Build(BuildSite.Of(Content, options ?? new()));

    public MeshSamples Mesh(MeshBuildOptions options = null) => new(Build(options).Mesh);

    public LevelGraph Complete() => GraphCompleter.Complete(Content.Graph, BuildSite.Of(Content, new()));

    private BlockLevel Add(Vector3[] vertices, int[] indices)
    {
        int first = _vertices.Count;
        _indices.AddRange(indices.Select(index => first + index));
        _vertices.AddRange(vertices.Select(vertex => Vector3.Transform(vertex, Turn)));
        return this;
    }
}
