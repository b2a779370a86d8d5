using Clipper2Lib;
using GameBots.Navigation.Discovery;
using GameBots.Navigation.Planning;

namespace GameBots.Navigation.Tests.Discovery;

/// <summary>Random changes, held after every few against Clipper's polygon arithmetic.</summary>
public class ChangingMeshPropertyTests
{
    private const int Size = 1000;
    private const double Scale = 1 << 20;

    [Theory]
    [InlineData("boxes on a coarse grid")]
    [InlineData("triangles on a coarse grid")]
    [InlineData("any convex shapes")]
    public void After_any_changes_regions_are_convex_disjoint_exactly_the_free_space_and_connected_as_it_is(string shapes)
    {
        for (int seed = 0; seed < 25; seed++)
        {
            var random = new Random(seed);
            var mesh = seed % 2 == 0 ? new ChangingMesh(Vector3.Zero, new(Size, Size, 0)) : new ChangingMesh(Tiles());
            var present = new List<Blockage>();
            for (int step = 1; step <= 60; step++)
            {
                int choice = random.Next(10);
                if (choice < 2)
                {
                    mesh.Merge(random.Next(40));
                }
                else if (choice < 4 && present.Count > 0)
                {
                    var leaving = present[random.Next(present.Count)];
                    Assert.True(present.Remove(leaving) && mesh.Remove(leaving));
                }
                else
                {
                    present.Add(RandomObstacle(shapes, random));
                    Assert.True(mesh.Insert(present[^1]));
                }

                if (step % 10 == 0)
                {
                    Check(mesh, present, random);
                }
            }

            present.ForEach(obstacle => mesh.Remove(obstacle));
            Assert.Equal(seed % 2 == 0 ? 1 : 8, mesh.FreeRegions.Count);
        }
    }

    private static NavMesh Tiles() => new(
        Enumerable.Range(0, 9).Select(i => new Vector3(i % 3 * Size / 2, i / 3 * Size / 2, 0)),
        new[] { 0, 1, 3, 4 }.Select(i => new[] { i, i + 1, i + 4, i + 3 }));

    // A coarse grid makes sides and corners coincide all the time.
    private static Blockage RandomObstacle(string shapes, Random random)
    {
        var at = new Vector3(random.Next(-1, 10), random.Next(-1, 10), 0) * 100;
        Vector3 Step() => new Vector3(random.Next(1, 4), random.Next(1, 4), 0) * 100;
        return shapes[0] switch
        {
            'b' => Blockage.Box(at, at + Step()),
            't' => new([at, at + Step() with { Y = 0 }, at + Step()]),
            _ => new(Enumerable.Range(0, random.Next(3, 9)).Select(_ => at + (new Vector3(random.NextSingle(), random.NextSingle(), 0) * 400))),
        };
    }

    private static void Check(ChangingMesh mesh, List<Blockage> obstacles, Random random)
    {
        var regions = mesh.FreeRegions;
        foreach (var sides in regions.Select(region => region.Shape.Sides))
        {
            Assert.All(sides.Index(), side => Assert.True(GridLine.Turn(side.Item, sides[(side.Index + 1) % sides.Length]) > 0));
        }

        Paths64 ours = [.. regions.Select(region => PathOf(region.Shape))];
        Paths64 free = Clipper.Difference([PathOf(Blockage.Box(default, new(Size, Size, 0)).Shape)], [.. obstacles.Select(o => PathOf(o.Shape))], FillRule.NonZero);

        // With the same union, equal sums of areas leave no room for an overlap.
        Assert.All(ours, path => Assert.True(Clipper.Area(path) >= 0));
        Assert.Equal(AreaOf(free), AreaOf(ours), 0.05);
        Assert.Equal(0, AreaOf(Clipper.Xor(ours, free, FillRule.NonZero)), 0.05);

        // Shrunk by a hair, parts that touch only at a point come apart.
        var parts = Clipper.InflatePaths(free, -Scale / 2000, JoinType.Round, EndType.Polygon, arcTolerance: Scale / 20_000).FindAll(Clipper.IsPositive);
        var planner = mesh.CreatePlanner();
        var path = new NavPath();
        var places = regions.Where(region => AreaOf([PathOf(region.Shape)]) > 200).Select(MiddleOf).ToArray();
        Path64 PartAt(Vector3 point) =>
            parts.Where(part => Clipper.PointInPolygon(new(point.X * Scale, point.Y * Scale), part) == PointInPolygonResult.IsInside).MinBy(Clipper.Area);
        for (int i = 0; i < 12 && places.Length > 0; i++)
        {
            Vector3 start = places[random.Next(places.Length)], goal = places[random.Next(places.Length)];
            Assert.Equal(PartAt(start) == PartAt(goal) ? PathStatus.Complete : PathStatus.Unreachable, planner.FindPath(start, goal, path));
            Assert.DoesNotContain(obstacles, obstacle => obstacle.Cuts(path));
        }

        foreach (var region in regions)
        {
            Assert.Equal(regions.Where(other => region.Shape.Borders(other.Shape, out _, out _)).ToHashSet(), region.Neighbours.Where(other => other.IsFree).ToHashSet());
        }
    }

    private static Vector3 MiddleOf(Region region) =>
        region.Floor.PointAt(region.Shape.Corners.Aggregate(default(Point2), (sum, corner) => sum + corner) * (1.0 / region.Shape.Corners.Length));

    private static double AreaOf(Paths64 paths) => Clipper.Area(paths) / Scale / Scale;

    private static Path64 PathOf(ConvexShape shape) =>
        [.. shape.Corners.Select(corner => new Point64(corner.X * Scale / GridLine.StepsPerUnit, corner.Y * Scale / GridLine.StepsPerUnit))];
}
