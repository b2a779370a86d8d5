using GameBots.Geometry;

namespace GameBots.Maps.Tests;

public class BrushWorldTests
{
    public enum Shapes
    {
        OnAGrid,
        Turned,
        Imprecise,
    }

    /// <summary>The plain evaluation knows each brush as boxes in its own space, and shares no code with the CSG.</summary>
    [Theory]
    [InlineData(Shapes.OnAGrid)]
    [InlineData(Shapes.Turned)]
    [InlineData(Shapes.Imprecise)]
    public void A_ray_meets_the_surface_where_the_brushes_first_turn_solid(Shapes shapes)
    {
        int rays = 0, wrong = 0;
        for (int seed = 0; seed < 40; seed++)
        {
            var random = new Random(seed);
            var solids = Enumerable.Range(0, 10).Select(i => Solid.Random(random, shapes, adds: i > 2 && random.Next(2) == 0)).ToList();
            var surface = Carve(solids.ConvertAll(solid => new Brush(solid.Polygons(random, shapes == Shapes.Imprecise ? 0.04f : 0), solid.Adds)));
            var level = new LevelGeometry(surface.Vertices, surface.Indices);
            bool IsSolid(Vector3 point) => solids.FindLast(solid => solid.Contains(point))?.Adds ?? true;

            for (int tries = 0; tries < 600; tries++)
            {
                Vector3 from = Within(random, 200), direction = Vector3.Normalize(Within(random, 1));
                if (IsSolid(from))
                {
                    continue;
                }

                rays++;
                bool right = level.Cast(from, from + (direction * 2000), out var hit) && IsSolid(hit.Point - (hit.Normal * 0.1f));
                for (float along = 0; right && along < hit.Distance; along += 2)
                {
                    var point = from + (direction * along);
                    right = !IsSolid(point) || Vector3.Dot(point - hit.Point, hit.Normal) < 0.1f;
                }

                wrong += right ? 0 : 1;
            }
        }

        // A ray may graze a sliver thinner than the tolerance, which is closed on purpose. On a grid there are none.
        Assert.InRange(rays, 3000, int.MaxValue);
        Assert.InRange(wrong, 0, shapes == Shapes.OnAGrid ? 0 : rays / 500);
    }

    [Fact]
    public void The_surface_encloses_exactly_the_open_cells_of_a_grid_and_has_no_face_twice()
    {
        for (int seed = 0; seed < 60; seed++)
        {
            var random = new Random(seed);
            var solids = Enumerable.Range(0, 12).Select(i => Solid.Random(random, Shapes.OnAGrid, adds: i > 2 && random.Next(2) == 0)).ToList();
            var range = Enumerable.Range(-8, 16).ToList();
            var open = (from x in range from y in range from z in range select new Vector3(x + 0.5f, y + 0.5f, z + 0.5f) * 64)
                .Where(middle => solids.FindLast(solid => solid.Contains(middle))?.Adds == false).ToHashSet();
            Vector3[] sides = [Vector3.UnitX, Vector3.UnitY, Vector3.UnitZ, -Vector3.UnitX, -Vector3.UnitY, -Vector3.UnitZ];

            var surface = Carve(solids.ConvertAll(solid => new Brush(solid.Polygons(random, 0), solid.Adds)));

            var triangles = surface.Indices.Chunk(3).Select(corners => Array.ConvertAll(corners, corner => surface.Vertices[corner] / 64)).ToList();
            Assert.Equal(open.Count, -triangles.Sum(t => Vector3.Dot(t[0], Vector3.Cross(t[1], t[2]))) / 6, 0.01);
            Assert.Equal(
                open.Sum(cell => sides.Count(side => !open.Contains(cell + (side * 64)))),
                triangles.Sum(t => Vector3.Cross(t[1] - t[0], t[2] - t[0]).Length()) / 2,
                0.01);
        }
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(0.2f, false)]
    [InlineData(1, true)]
    public void Rooms_that_almost_touch_are_joined(float gap, bool hasWall)
    {
        var surface = Carve([new(T3dText.Box(new(-99, 0, 0), new(0, 99, 99)), false), new(T3dText.Box(new(gap, 0, 0), new(99, 99, 99)), false)]);

        Assert.Equal(hasWall, new LevelGeometry(surface.Vertices, surface.Indices).IsBlocked(new Vector3(-50, 40, 50), new(50, 40, 50)));
    }

    [Fact]
    public void Carving_the_brushes_of_a_real_level_gives_the_surface_that_its_editor_built()
    {
        string path = SharedData.PathTo("maps/DM-1on1-Roughinery-FPS.ut2");
        using var stream = File.OpenRead(path);
        var package = new Package(stream, path);
        var data = package.Open(package.Exports.Single(export => package.ClassOf(export) == "Level")).Data;
        int count = data.Int32();
        data.Int32();
        var actors = Enumerable.Range(0, count).Select(_ => package.ExportAt(data.Index())).OfType<Export>().Select(export => Ut2File.ReadActor(package, export)).ToList();
        actors.ForEach(actor => actor.Values.Set("CsgOper", actor.Values.Integer("CsgOper") switch { 1 => "CSG_Add", 2 => "CSG_Subtract", _ => "None" }));
        var built = new TriangleCollector(path);
        ModelObject.AddSolid(package, package.Exports.Where(export => package.ClassOf(export) == "Model").MaxBy(export => export.Size), built);

        var carved = Carve(T3dFile.Brushes(new ActorLevel("Test", path, actors)));

        LevelGeometry ours = new(carved.Vertices, carved.Indices), theirs = new(built.ToTriangles().Vertices, built.ToTriangles().Indices);
        var random = new Random(1);
        var rays = actors.Where(actor => actor.Class == "PathNode")
            .SelectMany(node => Enumerable.Range(0, 200).Select(_ => (From: node.Location, To: node.Location + (Vector3.Normalize(Within(random, 1)) * 9000)))).ToList();
        int differing = rays.Count(ray => !ours.Cast(ray.From, ray.To, out var a) || !theirs.Cast(ray.From, ray.To, out var b) || MathF.Abs(a.Distance - b.Distance) > 1);
        TestContext.Current.TestOutputHelper.WriteLine($"{differing} of {rays.Count} rays differ");
        Assert.InRange(differing, 0, rays.Count / 1000);
    }

    private static Triangles Carve(List<Brush> brushes)
    {
        var surface = new TriangleCollector("test");
        BrushWorld.AddSurface(brushes, "test", surface, TestContext.Current.CancellationToken);
        return surface.ToTriangles();
    }

    private static Vector3 Within(Random random, float reach) => (new Vector3(random.NextSingle(), random.NextSingle(), random.NextSingle()) - new Vector3(0.5f)) * 2 * reach;

    /// <summary>The cube from -1 to 1, or that cube less a quarter, placed in the world.</summary>
    private sealed record Solid(Matrix4x4 ToWorld, Matrix4x4 FromWorld, bool IsNotched, bool Adds)
    {
        public static Solid Random(Random random, Shapes shapes, bool adds)
        {
            float Size() => 64 * random.Next(1, 4) * (random.Next(4) == 0 ? -1 : 1);
            float Angle() => shapes == Shapes.Turned && random.Next(3) > 0 ? random.NextSingle() * (random.Next(3) == 0 ? 0.02f : MathF.Tau) : 0;
            var toWorld = Matrix4x4.CreateScale(Size(), Size(), Size()) * Matrix4x4.CreateFromYawPitchRoll(Angle(), Angle(), Angle())
                * Matrix4x4.CreateTranslation(Vector3.Round(Within(random, 2.5f)) * 64);
            Matrix4x4.Invert(toWorld, out var fromWorld);
            return new Solid(toWorld, fromWorld, random.Next(3) == 0, adds);
        }

        public bool Contains(Vector3 point)
        {
            var local = Vector3.Transform(point, FromWorld);
            return Vector3.LessThanAll(Vector3.Abs(local), Vector3.One) && !(IsNotched && local is { X: > 0, Y: > 0 });
        }

        public List<Vector3[]> Polygons(Random random, float noise)
        {
            var polygons = IsNotched
                ? T3dText.Prism([new(-1, -1), new(1, -1), new(1, 0), new(0, 0), new(0, 1), new(-1, 1)], -1, 1)
                : T3dText.Box(-Vector3.One, Vector3.One);
            return [.. polygons.Select(polygon => Array.ConvertAll(polygon, corner => Vector3.Transform(corner, ToWorld) + Within(random, noise)))];
        }
    }
}
