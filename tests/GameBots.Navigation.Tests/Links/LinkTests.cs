using static GameBots.Navigation.NavLinkFlags;
using static GameBots.Navigation.Tests.Floors;

namespace GameBots.Navigation.Tests;

public sealed class LinkTests
{
    [Theory]
    [InlineData(Walk, 0, 72, Travel.Walk)]
    [InlineData(None, 0, 25, Travel.Walk)]
    [InlineData(Walk | Door, 0, 72, Travel.Door)]
    [InlineData(Walk | Jump, 40, 72, Travel.Jump)]
    [InlineData(Jump, 120, 72, Travel.DoubleJump)]
    [InlineData(Walk | Jump, -400, 72, Travel.Drop)]
    [InlineData(Walk, 0, 24, null)]
    [InlineData(Fly, 0, 72, null)]
    [InlineData(Walk | Swim, 0, 72, null)]
    [InlineData(Ladder, 0, 72, null)]
    [InlineData(Walk | Proscribed, 0, 72, null)]
    [InlineData(Jump, 200, 72, null)]
    [InlineData(Walk | Jump, -3000, 72, null)]
    public void Every_planner_travels_a_link_alike_and_one_way_only(NavLinkFlags flags, float rise, int radius, Travel? expected)
    {
        var mesh = new Floors().Draw(0, "#").Draw(rise, "   #").Build();
        var (from, to) = (At(0, 0, 44), At(3, 0, rise + 44));
        var graph = Routes.Graph([new("a", from), new("b", to)], new NavLinkData("a", "b", flags) { CollisionRadius = radius });

        foreach (var planner in Enum.GetValues<PlannerKind>().Select(kind => mesh.Planner(kind, graph)))
        {
            Assert.Equal(expected, planner.Plan(from, to).Where(step => step.Link == graph.Links[0]).Select(step => (Travel?)step.Travel).SingleOrDefault());
            Assert.Equal(PathStatus.Unreachable, planner.Plan(to, from).Status);
        }
    }

    [Fact]
    public void A_fall_costs_its_time_and_its_damage()
    {
        Assert.Equal(440 * Math.Sqrt(2 * 600 / 950.0), CostOfDrop(600), 0.1);
        Assert.Equal((440 * Math.Sqrt(2 * 1000 / 950.0)) + (40 * 19.86), CostOfDrop(1000), 1.0);

        static float CostOfDrop(float depth) =>
            new NavigationData(null, Routes.Graph([new("a", default), new("b", new(100, 0, -depth))], new NavLinkData("a", "b", Jump)))
                .CreatePlanner().Distance(default, new(100, 0, -depth));
    }

    [Fact]
    public void A_teleporter_behind_the_start_beats_the_straight_run_unless_it_is_banned_or_dear()
    {
        var graph = Routes.Graph(
            [new("in", At(0, 0, 44), NavPointKind.Teleporter), new("out", At(19, 0, 44), NavPointKind.Teleporter)], new NavLinkData("in", "out", Special));
        var mesh = Of(new string('#', 20));
        foreach (var planner in (IPathPlanner[])[mesh.Planner(graph: graph), mesh.PlannerWithoutTables(graph)])
        {
            var path = planner.Plan(At(2, 0), At(17, 0));

            Assert.Equal([Travel.Walk, Travel.Walk, Travel.Teleporter, Travel.Walk], path.Select(step => step.Travel));
            Assert.Equal((444, 400), (path.Cost, path.Length));
            Assert.Equal(1500, planner.Distance(At(17, 0), At(2, 0)));
            Assert.Equal(1500, planner.Distance(At(2, 0), At(17, 0), new() { BannedLinks = graph.Links.ToHashSet() }));
            Assert.Equal(944, planner.Distance(At(2, 0), At(17, 0), new() { LinkPenalty = _ => 500 }));
            Assert.Equal(1, planner.FindNearest(At(2, 0), [At(9, 0), At(18, 0)], out _));
        }
    }

    [Fact]
    public void No_path_walks_on_from_a_jump_pad()
    {
        var graph = Routes.Graph(
            [new("a", default), new("pad", new(200, 0, 0), NavPointKind.JumpPad), new("b", new(400, 0, 0)), new("top", new(200, 500, 400))],
            new("a", "pad"), new("pad", "b"), new("pad", "top", Forced));
        var planner = new NavigationData(null, graph).CreatePlanner();

        Assert.Equal(PathStatus.Unreachable, planner.Plan(default, new(400, 0, 0)).Status);
        Assert.Equal(Travel.JumpPad, planner.Plan(default, new(200, 500, 400))[^1].Travel);
    }

    [Fact]
    public void A_navpoint_off_the_mesh_is_reached_from_where_its_link_leaves_the_mesh()
    {
        var graph = Routes.Graph([new("on", At(0, 0, 44)), new("off", At(5, 0, 44))], new("on", "off"), new("off", "on"));
        var planner = Of("###").Planner(graph: graph);

        var path = planner.Plan(At(2, 0), At(5, 0, 44));

        Assert.Equal([At(2, 0), new(300, 50, 0), At(5, 0, 44)], path.Points());
        Assert.Equal((graph.Links[0], graph.Points[1], false), (path[^1].Link, path[^1].NavPoint, path[^1].IsOnMesh));
        Assert.Equal(200, planner.Distance(At(4, 0, 44), At(2, 0)), 0.01);
    }

    [Fact]
    public void Floor_that_no_navpoint_leads_to_is_pruned_unless_there_is_no_graph()
    {
        var mesh = new Floors().Draw(0, "####").Draw(500, "####").Build();
        var planner = mesh.Planner(graph: Routes.Graph([new("a", At(0, 0, 44))]));

        Assert.Equal(PathStatus.Unreachable, planner.Plan(At(0, 0, 500), At(3, 0, 500)).Status);
        Assert.Equal(300, mesh.Planner().Distance(At(0, 0, 500), At(3, 0, 500)));
        Assert.Equal(0, planner.RandomReachablePoint(At(1, 0), new Random(1)).Value.Z);
    }

    [Fact]
    public void A_mesh_link_joins_islands_and_names_no_navpoint()
    {
        var mesh = new Floors().Draw(200, "##").Draw(0, "  ##").Build();
        var drops = Routes.Graph([new("top", new(190, 50, 244)), new("foot", new(260, 50, 44))], new NavLinkData("top", "foot", Walk | Jump));

        var path = new NavigationData(mesh, Routes.Graph([new("a", At(0, 0, 244))]), drops).CreatePlanner().Plan(At(0, 0, 200), At(3, 0));

        Assert.Equal((Travel.Drop, drops.Links[0], null), (path[2].Travel, path[2].Link, path[2].NavPoint));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Labels_and_the_search_agree_among_random_links_and_bans(int seed)
    {
        var random = new Random(seed);
        var mesh = Generate(random, size: 16, jitter: true);
        NavPointData[] points = [.. Enumerable.Range(0, 30).Select(i =>
            new NavPointData($"{i}", mesh.RandomPoint(random) + new Vector3(i % 3 * 40, 0, 44), i < 4 ? NavPointKind.Teleporter : NavPointKind.PathNode))];
        NavLinkData[] links = [new("0", "1", Special), new("2", "3", Special), .. Enumerable.Range(0, 40).Select(i => new NavLinkData($"{random.Next(30)}", $"{random.Next(4, 30)}", i % 2 == 0 ? Walk : Jump))];
        var graph = Routes.Graph(points, links);
        var (labelled, searching) = (mesh.Planner(graph: graph), mesh.PlannerWithoutTables(graph));
        var bans = new PathOptions { BannedLinks = graph.Links.Where(link => link.Index % 3 == 0).ToHashSet() };
        for (int i = 0; i < 400; i++)
        {
            var (start, goal, options) = (mesh.RandomPoint(random), i % 4 < 2 ? mesh.RandomPoint(random) : points[i % 30].Location, i % 2 == 0 ? bans : null);
            var path = labelled.Plan(start, goal, options);

            Routes.AssertLength(searching.Distance(start, goal, options), path.Cost, $"{start} to {goal}");
            Routes.AssertLength(path.Cost, labelled.Distance(start, goal, options));
            Assert.DoesNotContain(path, step => step.Link is not null && options?.BannedLinks.Contains(step.Link) == true);
        }
    }
}
