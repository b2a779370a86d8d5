using GameBots.Geometry;

namespace GameBots.Maps.Tests;

/// <summary>Plain measurements of a mesh, by points sampled evenly over its area. The benchmarks use them too.</summary>
internal sealed class MeshSamples
{
    private const float BucketSize = 256;

    private readonly (Vector3 A, Vector3 B, Vector3 C, int Island)[] _triangles;
    private readonly ILookup<(int, int), int> _buckets;

    public MeshSamples(NavMeshFile mesh)
    {
        int[] parent = [.. Enumerable.Range(0, mesh.Polygons.Length)];
        int Root(int polygon) => parent[polygon] == polygon ? polygon : parent[polygon] = Root(parent[polygon]);
        var owners = new Dictionary<(int, int), int>();
        foreach (var (polygon, corners) in mesh.Polygons.Index())
        {
            foreach (var side in corners.Zip([.. corners[1..], corners[0]], (a, b) => (Math.Min(a, b), Math.Max(a, b))))
            {
                if (!owners.TryAdd(side, polygon))
                {
                    parent[Root(owners[side])] = Root(polygon);
                }
            }
        }

        _triangles =
        [
            .. from polygon in mesh.Polygons.Index()
               from i in Enumerable.Range(2, polygon.Item.Length - 2)
               select (mesh.Vertices[polygon.Item[0]], mesh.Vertices[polygon.Item[i - 1]], mesh.Vertices[polygon.Item[i]], Root(polygon.Index)),
        ];
        _buckets = (
            from triangle in _triangles.Index()
            let min = BucketOf(Vector3.Min(triangle.Item.A, Vector3.Min(triangle.Item.B, triangle.Item.C)))
            let max = BucketOf(Vector3.Max(triangle.Item.A, Vector3.Max(triangle.Item.B, triangle.Item.C)))
            from x in Enumerable.Range(min.X, max.X - min.X + 1)
            from y in Enumerable.Range(min.Y, max.Y - min.Y + 1)
            select (Bucket: (x, y), triangle.Index)).ToLookup(entry => entry.Bucket, entry => entry.Index);
    }

    public int IslandCount => _triangles.DistinctBy(triangle => triangle.Island).Count();

    /// <summary>The island nearest in height to a point, within a reach above and below it.</summary>
    public int? IslandAt(Vector3 point, float reach = 20) => FloorAt(point, reach)?.Island;

    public (int Island, Vector3 Floor)? FloorAt(Vector3 point, float reach)
    {
        (int, Vector3)? nearest = null;
        foreach (var (a, b, c, island) in _buckets[BucketOf(point)].Select(index => _triangles[index]))
        {
            float whole = Turn(a, b, c), onA = Turn(b, c, point) / whole, onB = Turn(c, a, point) / whole, onC = 1 - onA - onB;
            float z = (onA * a.Z) + (onB * b.Z) + (onC * c.Z);
            if (Math.Min(onA, Math.Min(onB, onC)) >= -1e-5f && Math.Abs(z - point.Z) <= reach)
            {
                (nearest, reach) = ((island, point with { Z = z }), Math.Abs(z - point.Z));
            }
        }

        return nearest;
    }

    /// <summary>The floor within 100 units under a navpoint.</summary>
    public (int Island, Vector3 Floor)? FloorUnder(LevelPoint point) => FloorAt(point.Location - new Vector3(0, 0, 50), 50);

    public List<Vector3> Sample(int count, Func<int, bool> takesIsland = null)
    {
        var random = new Random(1);
        var chosen = _triangles.Where(triangle => takesIsland?.Invoke(triangle.Island) ?? true).ToList();
        double each = chosen.Sum(triangle => (double)Math.Abs(Turn(triangle.A, triangle.B, triangle.C))) / count, owed = 0;
        var points = new List<Vector3>();
        foreach (var (a, b, c, _) in chosen)
        {
            for (owed += Math.Abs(Turn(a, b, c)); owed >= each; owed -= each)
            {
                float u = random.NextSingle(), v = random.NextSingle();
                (u, v) = u + v > 1 ? (1 - u, 1 - v) : (u, v);
                points.Add(a + ((b - a) * u) + ((c - a) * v));
            }
        }

        return points;
    }

    /// <summary>Points of another mesh's islands that hold a navpoint, with none of this mesh within 100 units of height.</summary>
    public List<Vector3> Misses(MeshSamples other, IEnumerable<LevelPoint> navPoints, int samples)
    {
        var islands = navPoints.Select(point => other.FloorUnder(point)?.Island).ToHashSet();
        return other.Sample(samples, island => islands.Contains(island)).FindAll(point => IslandAt(point, 100) is null);
    }

    /// <summary>Points of this mesh where a pawn cannot be at rest on the floor.</summary>
    /// <param name="level">What it stands on.</param>
    /// <param name="physics">The pawn.</param>
    /// <param name="samples">How many points to try.</param>
    /// <param name="mayStep">Placing avoids a spot where the pawn's rim is on the bevel of a kerb. True lets it step there from beside it.</param>
    public List<Vector3> Unstandable(LevelGeometry level, PawnPhysics physics, int samples, bool mayStep = true)
    {
        var mover = new PawnMover(level, physics);
        return Sample(samples).FindAll(floor =>
        {
            var centre = floor + new Vector3(0, 0, physics.HalfHeight);
            bool IsThere(PawnState pawn) => (pawn.Location - centre).AsVector2().Length() <= (mayStep ? 0.5f : 0.01f);
            mover.TryPlace(centre, out var pawn, maxDrop: physics.StepHeight);
            for (int i = 0; mayStep && i < 100 && pawn.IsOnGround && !IsThere(pawn); i++)
            {
                mover.Step(ref pawn, new PawnInput(centre - pawn.Location, SpeedMultiplier: 0.1f), 0.01f);
            }

            mover.Step(ref pawn, default, 0.25f);
            return !pawn.IsOnGround || !IsThere(pawn) || pawn.Location.Z - centre.Z > physics.StepHeight + physics.Radius;
        });
    }

    private static (int X, int Y) BucketOf(Vector3 point) => ((int)MathF.Floor(point.X / BucketSize), (int)MathF.Floor(point.Y / BucketSize));

    private static float Turn(Vector3 a, Vector3 b, Vector3 c) => ((b.X - a.X) * (c.Y - a.Y)) - ((b.Y - a.Y) * (c.X - a.X));
}
