using System.Runtime.CompilerServices;

namespace GameBots.Navigation.Planning;

/// <summary>
/// A mesh as joined, anticlockwise triangles. Edge <c>3t + i</c> leaves corner i of triangle t, and has the triangle on its left.
/// </summary>
internal sealed partial class Surface
{
    public const int Wall = -1;

    private readonly FloorGrid _grid;
    private FloorSampler? _sampler;

    public Surface(NavMesh mesh)
    {
        Vertices = mesh.Vertices.ToArray();
        Points = Array.ConvertAll(Vertices, vertex => new Point2(vertex));
        var cutter = new PolygonCutter(mesh, Points);
        (Origin, Polygon, Cell) = ([.. cutter.Corners], [.. cutter.Polygons], [.. cutter.Cells]);
        Faces = MakeFaces(mesh);
        Twin = JoinEdges();
        Gates = new Gate[Origin.Length];
        for (int edge = 0; edge < Gates.Length; edge++)
        {
            var apex = Vertices[Origin[Previous(edge)]];
            Gates[edge] = new Gate(apex.X, apex.Y, Twin[Next(edge)], Twin[Previous(edge)]);
        }

        (Island, IslandCount) = FindIslands();
        _grid = new FloorGrid(Faces);
    }

    public Vector3[] Vertices { get; }

    public Point2[] Points { get; }

    /// <summary>The vertex at which each edge starts.</summary>
    public int[] Origin { get; }

    /// <summary>The same edge in the neighbouring triangle, or <see cref="Wall"/>.</summary>
    public int[] Twin { get; }

    public Gate[] Gates { get; }

    public Face[] Faces { get; }

    /// <summary>The polygon that each triangle was cut from.</summary>
    public int[] Polygon { get; }

    /// <summary>For each triangle, the first triangle of the convex piece that it belongs to.</summary>
    public int[] Cell { get; }

    /// <summary>For each triangle, a number that it shares with all the triangles that it is joined to.</summary>
    public int[] Island { get; }

    public int IslandCount { get; }

    public FloorSampler Sampler => _sampler ?? LazyInitializer.EnsureInitialized(ref _sampler, () => new FloorSampler(this));

    /// <summary>Shared edges that no straight line crosses: those of a third polygon, or of a floor that doubles back.</summary>
    public List<(int Edge, int Other)> Seams { get; } = [];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Next(int edge) => (uint)edge % 3 == 2 ? edge - 2 : edge + 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Previous(int edge) => (uint)edge % 3 == 0 ? edge + 2 : edge - 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Point2 StartOf(int edge) => Points[Origin[edge]];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Point2 EndOf(int edge) => Points[Origin[Next(edge)]];

    public Place PlaceOf(int edge, float share) => new(edge / 3, Vector3.Lerp(Vertices[Origin[edge]], Vertices[Origin[Next(edge)]], share));

    /// <summary>The most clockwise edge that leaves the same vertex on the same side of a pinch: a wall, unless the floor goes all round.</summary>
    public int FirstInFan(int edge)
    {
        int first = edge;
        while (Twin[first] != Wall && (first = Next(Twin[first])) != edge)
        {
        }

        return first;
    }

    /// <summary>The next edge anticlockwise round the vertex, or <see cref="Wall"/> when the fan that began at <paramref name="first"/> is done.</summary>
    public int NextInFan(int edge, int first) => Twin[Previous(edge)] is var next && next != first ? next : Wall;

    private Face[] MakeFaces(NavMesh mesh)
    {
        var faces = new Face[Polygon.Length];
        for (int triangle = 0; triangle < faces.Length; triangle++)
        {
            var face = new Face(Vertices[Origin[3 * triangle]], Vertices[Origin[(3 * triangle) + 1]], Vertices[Origin[(3 * triangle) + 2]], 0);
            var slope = face.DoubleArea > 0 ? face.Slope : default;
            double offPlane = 0, rise = 0;
            foreach (int vertex in mesh.GetPolygon(Polygon[triangle]))
            {
                double height = Vertices[vertex].Z - face.A.Z;
                offPlane = Math.Max(offPlane, Math.Abs(height - Point2.Dot(slope, Points[vertex] - new Point2(face.A))));
                rise = Math.Max(rise, Math.Abs(height));
            }

            faces[triangle] = face with { Slack = (float)Math.Min(offPlane, rise) };
        }

        return faces;
    }

    private int[] JoinEdges()
    {
        var pairs = new List<(int, int)>(Origin.Length);
        for (int edge = 0; edge < Origin.Length; edge++)
        {
            pairs.Add((Math.Min(Origin[edge], Origin[Next(edge)]), edge));
        }

        var byLowerEnd = Buckets.Of(Vertices.Length, pairs);
        int[] twin = new int[Origin.Length];
        Array.Fill(twin, Wall);
        for (int vertex = 0; vertex < Vertices.Length; vertex++)
        {
            var edges = byLowerEnd.Items.AsSpan(byLowerEnd.Starts[vertex]..byLowerEnd.Starts[vertex + 1]);
            edges.Sort(ByHigherEnd);
            while (!edges.IsEmpty)
            {
                int count = 1;
                while (count < edges.Length && HigherEnd(edges[count]) == HigherEnd(edges[0]))
                {
                    count++;
                }

                Join(edges[..count], twin);
                edges = edges[count..];
            }
        }

        return twin;
    }

    private int HigherEnd(int edge) => Math.Max(Origin[edge], Origin[Next(edge)]);

    private int ByHigherEnd(int a, int b) => HigherEnd(a) != HigherEnd(b) ? HigherEnd(a) - HigherEnd(b) : a - b;

    private void Join(ReadOnlySpan<int> sameEdge, int[] twin)
    {
        int first = sameEdge[0];
        foreach (int other in sameEdge[1..])
        {
            if (twin[first] == Wall && Origin[other] != Origin[first])
            {
                (twin[first], twin[other]) = (other, first);
            }
            else
            {
                Seams.Add((first, other));
            }
        }
    }

    private (int[] Island, int Count) FindIslands()
    {
        int[] island = new int[Faces.Length];
        Array.Fill(island, -1);
        var waiting = new Stack<int>();
        int count = 0;
        for (int seed = 0; seed < island.Length; seed++)
        {
            if (island[seed] >= 0)
            {
                continue;
            }

            island[seed] = count++;
            for (waiting.Push(seed); waiting.TryPop(out int triangle);)
            {
                foreach (int twin in Twin.AsSpan(3 * triangle, 3))
                {
                    if (twin != Wall && island[twin / 3] < 0)
                    {
                        island[twin / 3] = island[seed];
                        waiting.Push(twin / 3);
                    }
                }
            }
        }

        return (island, count);
    }

    /// <summary>What a line that enters a triangle through an edge meets: the far corner, and the edges beyond it on either hand.</summary>
    internal readonly record struct Gate(float ApexX, float ApexY, int Right, int Left);
}
