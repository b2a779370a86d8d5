namespace GameBots.Navigation.Tests;

public sealed class GeneratedMeshTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, int.TryParse(Environment.GetEnvironmentVariable("GAMEBOTS_MESH_SEEDS"), out int count) ? count : 24)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Paths_agree_with_the_slow_reference(int seed)
    {
        var random = new Random(seed);
        var mesh = Floors.Generate(random, size: 7, jitter: seed % 2 == 0);
        var reference = new SlowReference(mesh);
        var (exact, searching, plain) = (mesh.Planner(), mesh.PlannerWithoutTables(), mesh.Planner(PlannerKind.Plain));
        for (int starts = 0; starts < 2; starts++)
        {
            var start = PointOf(mesh, random);
            var distanceTo = reference.From(mesh.FindPolygon(start), start);
            for (int goals = 0; goals < 40; goals++)
            {
                var goal = PointOf(mesh, random);
                var (path, what) = (exact.Plan(start, goal), $"{start} to {goal}");
                double shortest = distanceTo(mesh.FindPolygon(goal), goal);

                Routes.AssertLength(shortest, path.Count > 0 ? path.Length2D : double.PositiveInfinity, what);
                Routes.AssertLength(shortest, searching.Distance(start, goal), what);
                Assert.True(plain.Distance(start, goal) >= shortest - 0.02 && float.IsFinite(plain.Distance(start, goal)) == double.IsFinite(shortest), what);
                bool straight = reference.Sees((mesh.FindPolygon(start), start.AsVector2()), (mesh.FindPolygon(goal), goal.AsVector2()));
                Assert.True(straight == mesh.IsWalkable(start, goal) || (!straight && shortest < Vector2.Distance(start.AsVector2(), goal.AsVector2()) + 0.001), what);
                Assert.True(!straight || path.Count == 2, what);
                path.AssertOverFloor(mesh);
                plain.Plan(start, goal).AssertOverFloor(mesh);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Shaped_paths_stay_on_the_floor(int seed)
    {
        var random = new Random(seed);
        var mesh = Floors.Generate(random, size: 8, jitter: seed % 2 == 0);
        var planner = mesh.Planner();
        for (int i = 0; i < 15; i++)
        {
            var start = PointOf(mesh, random);
            var goal = mesh.RandomPoint(random, start).Value;
            var path = planner.Plan(start, goal, new() { Clearance = i % 3 * 30, FollowSurface = true, AreaCost = i % 4 == 0 ? at => 1 + (at.X / 300) : null });

            Assert.Equal(PathStatus.Complete, path.Status);
            path.AssertOverFloor(mesh);
            Assert.All(path.Zip(path.Skip(1)), leg =>
            {
                var middle = (leg.First.Location + leg.Second.Location) / 2;
                Assert.True(mesh.TryFindFloor(middle, out var floor) && Math.Abs(floor.Z - middle.Z) < 0.2, $"{start} to {goal}: {middle} is not on {floor}.");
            });
        }
    }

    /// <summary>A vertex, the middle of an edge, or anywhere.</summary>
    private static Vector3 PointOf(NavMesh mesh, Random random)
    {
        var polygon = mesh.GetPolygon(random.Next(mesh.PolygonCount));
        return random.Next(3) switch
        {
            0 => mesh.Vertices[polygon[0]],
            1 => (mesh.Vertices[polygon[1]] + mesh.Vertices[polygon[2]]) / 2,
            _ => mesh.RandomPoint(random),
        };
    }
}
