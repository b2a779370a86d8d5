using static GameBots.Navigation.Tests.Floors;

namespace GameBots.Navigation.Tests;

public sealed class PathOptionTests
{
    private static readonly NavMesh Hall = Of("#######", "#######", "### ###", "#######", "#######", "", "#");

    [Fact]
    public void A_clearance_keeps_the_whole_path_from_a_pillar()
    {
        var path = Hall.Planner().Plan(At(0, 2), At(6, 2), new() { Clearance = 40 });

        Assert.InRange(Samples(path).Min(at => Vector3.Distance(at, Vector3.Clamp(at, new(300, 200, 0), new(400, 300, 0)))), 38, 41);
        Assert.InRange(path.Count, 4, 6);
        Routes.AssertLength(path.Length2D, path.Cost);
    }

    [Fact]
    public void A_clearance_moves_a_straight_path_off_a_corner_that_it_passes()
    {
        var path = Hall.Planner().Plan(new(50, 195, 0), new(650, 195, 0), new() { Clearance = 40 });

        Assert.All(Samples(path).Where(at => at.X is > 300 and < 400), at => Assert.InRange(at.Y, 155, 163));
    }

    [Fact]
    public void A_clearance_too_wide_for_a_passage_goes_down_its_middle()
    {
        var path = Of("###  ###", "########", "###  ###").Planner().Plan(At(0, 0), At(7, 0), new() { Clearance = 80 });

        Assert.All(Samples(path).Where(at => at.X is > 300 and < 500), at => Assert.InRange(at.Y, 140, 160));
    }

    [Fact]
    public void Following_the_surface_adds_a_point_at_each_change_of_slope_and_no_other()
    {
        var mesh = new Floors().Draw(0, "##").Draw(50, "   ##").Add(new(200, 0, 0), new(200, 100, 0), new(300, 100, 50), new(300, 0, 50)).Build();

        var path = mesh.Planner().Plan(At(0, 0), At(4, 0, 50), new() { FollowSurface = true });

        Assert.Equal([At(0, 0), new(200, 50, 0), new(300, 50, 50), At(4, 0, 50)], path.Points());
    }

    [Theory]
    [InlineData(PlannerKind.Mesh)]
    [InlineData(PlannerKind.Plain)]
    public void A_partial_path_ends_as_near_to_the_goal_as_can_be(PlannerKind kind)
    {
        var path = Hall.Planner(kind).Plan(At(6, 0), At(0, 6), new() { AllowPartial = true });

        Assert.Equal((PathStatus.Partial, new Vector3(50, 500, 0)), (path.Status, path[^1].Location));
        Assert.Equal(float.PositiveInfinity, Hall.Planner(kind).Distance(At(6, 0), At(0, 6), new() { AllowPartial = true }));
    }

    [Fact]
    public void A_costly_area_in_open_floor_is_gone_round_and_a_forbidden_one_can_bar_the_way()
    {
        var planner = Of("#######", "#######", "#######", "#######", "#######").Planner();

        var path = planner.Plan(At(0, 2), At(6, 2), new() { AreaCost = at => Vector3.Distance(at, At(3, 2)) < 120 ? 20 : 1 });

        Assert.All(Samples(path), at => Assert.True(Vector3.Distance(at, At(3, 2)) > 110));
        Assert.InRange(path.Cost, 640, 720);
        Assert.Equal(1200, planner.Distance(At(0, 2), At(6, 2), new() { AreaCost = _ => 2 }), 0.1);
        Assert.Equal(PathStatus.Unreachable, planner.Plan(At(0, 2), At(6, 2), new() { AreaCost = at => at.X is > 300 and < 400 ? float.PositiveInfinity : 1 }).Status);
    }

    [Fact]
    public void A_sliced_search_gives_the_same_path_though_the_planner_is_used_in_between()
    {
        var (planner, options, slices) = (Hall.Planner(), new PathOptions { AreaCost = at => 1 + (at.Y / 100) }, 1);
        var search = planner.StartSearch(At(0, 4), At(6, 4), options);

        for (; search.Advance(budget: 10) == PathStatus.Pending; slices++)
        {
            planner.Distance(At(1, 1), At(2, 0), options);
        }

        Assert.InRange(slices, 5, 100);
        Assert.Equal(planner.Plan(At(0, 4), At(6, 4), options), search.Path);
    }

    [Fact]
    public void The_nearest_goal_is_the_nearest_by_path()
    {
        var planner = Of("####", "   #", "####", "", "#").Planner();

        Assert.Equal(2, planner.FindNearest(At(0, 0), [At(0, 4), At(0, 2), At(3, 1), At(2, 2)], out float distance));
        Assert.Equal(planner.Distance(At(0, 0), At(3, 1)), distance);
        Assert.Equal((-1, float.PositiveInfinity), (planner.FindNearest(At(0, 0), [At(0, 4)], out distance), distance));
    }

    [Fact]
    public void Planners_on_several_threads_share_one_mesh()
    {
        var random = new Random(5);
        var mesh = Generate(random, size: 12, jitter: true);
        Vector3[] points = [.. Enumerable.Range(0, 300).Select(_ => mesh.RandomPoint(random))];
        var (shared, answers) = (new NavigationData(mesh, null), new float[4][]);

        Parallel.For(0, answers.Length, i => answers[i] = Lengths(shared.CreatePlanner()));

        Assert.All(answers, answer => Assert.Equal(Lengths(mesh.Planner()), answer));

        float[] Lengths(IPathPlanner planner) => [.. points.Zip(points.Skip(1), (start, goal) => planner.Plan(start, goal).Length)];
    }

    [Theory]
    [InlineData(PlannerKind.Mesh)]
    [InlineData(PlannerKind.Plain)]
    [InlineData(PlannerKind.Graph)]
    public void Queries_into_the_callers_path_allocate_nothing(PlannerKind kind)
    {
        var graph = Routes.Graph([new("a", At(0, 4, 44)), new("b", At(0, 6, 44)), new("c", At(6, 0, 44))], new("a", "b", NavLinkFlags.Jump), new("c", "a"));
        var (planner, path) = (Hall.Planner(kind, graph), new NavPath());
        PathOptions[] options =
        [
            null, new() { Clearance = 30, FollowSurface = true }, new() { AreaCost = _ => 2 },
            new() { BannedLinks = graph.Links.ToHashSet(), AllowPartial = true }, new() { LinkPenalty = _ => 5 },
        ];
        Vector3[] goals = [At(0, 6), At(0, 3)];
        long allocated = 0;
        for (int pass = 0; pass < 2; pass++)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            foreach (var option in options)
            {
                planner.FindPath(At(6, 2), goals[0], path, option);
                planner.FindNearest(At(6, 2), goals, out _, option);
            }

            allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.Equal((0, PathStatus.Complete), (allocated, path.Status));
    }

    private static IEnumerable<Vector3> Samples(NavPath path) =>
        path.Zip(path.Skip(1)).SelectMany(leg => Enumerable.Range(0, 101).Select(i => Vector3.Lerp(leg.First.Location, leg.Second.Location, i / 100f)));
}
