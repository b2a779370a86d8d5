namespace GameBots.Geometry.Tests;

public class RayTests
{
    [Theory]
    [InlineData(1, 0)]
    [InlineData(9, 0)]
    [InlineData(300, 30_000)]
    [InlineData(3000, 0)]
    public void Casts_match_a_test_of_every_triangle(int triangles, float offset)
    {
        var random = new Random(triangles);
        var centre = new Vector3(offset);
        var level = Soup(random, triangles, centre);
        int hits = 0;
        for (int i = 0; i < 1500; i++)
        {
            Vector3 from = centre + Scatter(random, 1200), to = from + Scatter(random, i % 2 == 0 ? 300 : 5000);
            to = i % 5 == 0 ? to with { Y = from.Y, Z = from.Z } : i % 5 == 1 ? 2 * level.TriangleAt(0).A / 3 + 2 * level.TriangleAt(0).B / 3 + 2 * level.TriangleAt(0).C / 3 - from : to;
            var (hit, expected) = (CastOnBothWidths(level, from, to), CastAgainstEveryTriangle(level, from, to));

            Assert.Equal(expected is null, hit is null);
            if (hit is { } found)
            {
                hits++;
                Assert.Equal(expected.Value.Distance, found.Distance, 0.25f);
                Assert.InRange(Vector3.Distance(expected.Value.Point, found.Point), 0, 0.25f);
                Assert.InRange(Vector3.Dot(expected.Value.Normal, found.Normal), 0.999f, 1.001f);
            }
        }

        Assert.InRange(hits, 300, 1499);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(25_000)]
    public void No_ray_leaves_a_closed_surface_through_an_edge_or_a_corner(float offset)
    {
        var random = new Random(5);
        var centre = new Vector3(offset, -offset, offset / 3);
        var level = Ball(random, centre);
        for (int i = 0; i < 30_000; i++)
        {
            var (a, b, _) = level.TriangleAt(random.Next(level.TriangleCount));
            Vector3 from = centre + Scatter(random, i % 7 == 0 ? 0 : 100), through = i % 3 == 0 ? a : Vector3.Lerp(a, b, random.NextSingle());

            Assert.NotNull(CastOnBothWidths(level, from, from + 2 * (through - from)));
        }
    }

    [Fact]
    public void Rays_along_the_axes_through_the_seams_of_a_grid_all_hit()
    {
        var grid = new Shapes();
        for (int i = 0; i < 400; i++)
        {
            float x = 64 * (i % 20), y = 64 * (i / 20);
            grid.Quad(new(x, y, 0), new(x + 64, y, 0), new(x + 64, y + 64, 0), new(x, y + 64, 0));
        }

        var level = grid.Build();
        for (int i = 0; i < 41 * 41; i++)
        {
            var point = new Vector3(32 * (i % 41), 32 * (i / 41), 0);
            Assert.Equal(new RayHit(64, point, Vector3.UnitZ), CastOnBothWidths(level, point with { Z = 64 }, point with { Z = -64 }));
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(float.NaN)]
    [InlineData(float.PositiveInfinity)]
    [InlineData(float.Epsilon)]
    public void A_ray_without_a_usable_length_hits_nothing(float z)
    {
        var level = Shapes.OnFloor().Build();

        Assert.Null(CastOnBothWidths(level, Vector3.Zero, new Vector3(0, 0, z)));
        Assert.Null(CastOnBothWidths(level, new Vector3(z), new Vector3(z)));
    }

    [Fact]
    public void A_ray_hits_what_it_ends_on_but_not_what_it_starts_on()
    {
        var level = Shapes.OnFloor().Build();

        Assert.Equal(10, CastOnBothWidths(level, new(7, 3, 10), new(7, 3, 0))?.Distance);
        Assert.Null(CastOnBothWidths(level, new(7, 3, 0), new(7, 3, 10)));
        Assert.Equal(10, CastOnBothWidths(level, new(7, 3, 10), new(7, 3, -1e15f)).Value.Distance, 0.01f);
    }

    [Fact]
    public void Empty_levels_and_triangles_without_area_block_nothing()
    {
        var lines = new Shapes().Triangle(default, default, default).Triangle(-Vector3.UnitX, default, Vector3.UnitX).Build();

        Assert.Null(CastOnBothWidths(lines, Vector3.UnitZ, -Vector3.UnitZ));
        Assert.Null(CastOnBothWidths(new Shapes().Build(), Vector3.UnitZ, -Vector3.UnitZ));
    }

    [Fact]
    public void Heaps_of_equal_or_nested_triangles_are_indexed()
    {
        var heap = new Shapes();
        for (int i = 0; i < 5000; i++)
        {
            float size = MathF.Pow(1.003f, i);
            heap.Triangle(new(-9, -9, 5), new(9, -9, 5), new(0, 9, 5)).Triangle(new(-size, -size, -size), new(size, -size, -size), new(0, size, -size));
        }

        var level = heap.Build();

        Assert.Equal(5, CastOnBothWidths(level, default, new(0, 0, 10)).Value.Distance, 0.001f);
        Assert.Equal(1, CastOnBothWidths(level, default, new(0, 0, -1e7f)).Value.Distance, 0.001f);
    }

    [Fact]
    public void Bad_triangles_are_refused_with_their_number()
    {
        Assert.Contains("vertex 3", Assert.Throws<ArgumentException>(() => new LevelGeometry(new Vector3[3], [0, 1, 3])).Message);
        Assert.Contains("Vertex 1", Assert.Throws<ArgumentException>(() => new LevelGeometry([default, Vector3.NaN], [0, 1, 0])).Message);
    }

    [Fact]
    public void Batches_match_single_casts_and_allocate_nothing()
    {
        var random = new Random(3);
        var level = Soup(random, 500, default);
        Segment[] rays = [.. Enumerable.Range(0, 500).Select(_ => new Segment(Scatter(random, 1000), Scatter(random, 1000)))];
        var (hits, blocked) = (new RayHit?[rays.Length], new bool[rays.Length]);
        var singly = Array.ConvertAll(rays, ray => CastOnBothWidths(level, ray.From, ray.To));

        long before = GC.GetAllocatedBytesForCurrentThread();
        level.Cast(rays, hits);
        level.IsBlocked(rays, blocked);

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.Equal(singly, hits);
        Assert.Equal(singly.Select(hit => hit is not null), blocked);
    }

    /// <summary>Also checks that the four ways to cast agree to the last bit.</summary>
    internal static RayHit? CastOnBothWidths(LevelGeometry level, Vector3 from, Vector3 to)
    {
        bool isHit = RayTraversal<Lanes256>.Closest(level.Tree, from, to, out var wide);
        Assert.Equal((isHit, wide), (RayTraversal<Lanes128>.Closest(level.Tree, from, to, out var narrow), narrow));
        Assert.Equal((isHit, isHit), (RayTraversal<Lanes256>.Any(level.Tree, from, to), RayTraversal<Lanes128>.Any(level.Tree, from, to)));
        return isHit ? wide : null;
    }

    /// <summary>By the signed volumes between the ray and each edge, in doubles.</summary>
    internal static RayHit? CastAgainstEveryTriangle(LevelGeometry level, Vector3 from, Vector3 to)
    {
        RayHit? nearest = null;
        for (int i = 0; i < level.TriangleCount; i++)
        {
            var (a, b, c) = level.TriangleAt(i);
            double ab = Volume(from, to, a, b), bc = Volume(from, to, b, c), ca = Volume(from, to, c, a);
            if ((ab >= 0 && bc >= 0 && ca >= 0) || (ab <= 0 && bc <= 0 && ca <= 0))
            {
                double before = Volume(a, b, c, from), fraction = before / (before - Volume(a, b, c, to));
                float distance = (float)fraction * Vector3.Distance(from, to);
                if (fraction is > 0 and <= 1 && !(nearest?.Distance <= distance))
                {
                    nearest = new RayHit(distance, from + (to - from) * (float)fraction, Vector3.Normalize(Vector3.Cross(b - a, c - a)) * Math.Sign(before));
                }
            }
        }

        return nearest;
    }

    private static double Volume(Vector3 origin, Vector3 p, Vector3 q, Vector3 r)
    {
        double x = origin.X, y = origin.Y, z = origin.Z;
        return (r.X - x) * ((p.Y - y) * (q.Z - z) - (p.Z - z) * (q.Y - y))
            + (r.Y - y) * ((p.Z - z) * (q.X - x) - (p.X - x) * (q.Z - z))
            + (r.Z - z) * ((p.X - x) * (q.Y - y) - (p.Y - y) * (q.X - x));
    }

    private static Vector3 Scatter(Random random, float size) =>
        (new Vector3(random.NextSingle(), random.NextSingle(), random.NextSingle()) * 2 - Vector3.One) * size;

    /// <summary>Huge triangles among small ones, as in a level.</summary>
    private static LevelGeometry Soup(Random random, int triangles, Vector3 centre)
    {
        var soup = new Shapes();
        for (int i = 0; i < triangles; i++)
        {
            var corner = centre + Scatter(random, 1000);
            float size = i % 30 == 0 ? 1500 : 60;
            soup.Triangle(corner, corner + Scatter(random, size), corner + Scatter(random, size));
        }

        return soup.Build();
    }

    private static LevelGeometry Ball(Random random, Vector3 centre)
    {
        const int Rings = 24, Sectors = 40;
        var corners = new Vector3[Rings + 1, Sectors];
        for (int i = 0; i < corners.Length; i++)
        {
            var (ring, sector) = Math.DivRem(i, Sectors);
            var (across, up) = float.SinCosPi((float)ring / Rings);
            var (y, x) = float.SinCosPi(2f * sector / Sectors);
            corners[ring, sector] = centre + new Vector3(x * across, y * across, up) * (ring % Rings == 0 ? 1000 : 1000 + 5 * random.NextSingle());
        }

        var ball = new Shapes();
        for (int i = 0; i < Rings * Sectors; i++)
        {
            var (ring, sector) = Math.DivRem(i, Sectors);
            ball.Quad(corners[ring, sector], corners[ring + 1, sector], corners[ring + 1, (sector + 1) % Sectors], corners[ring, (sector + 1) % Sectors]);
        }

        return ball.Build();
    }
}
