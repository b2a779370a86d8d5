using static GameBots.Navigation.Tests.Floors;

namespace GameBots.Navigation.Tests;

public sealed class IrregularMeshTests
{
    public static TheoryData<PlannerKind> Kinds => [PlannerKind.Mesh, PlannerKind.Plain];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void No_path_slips_through_a_pinch(PlannerKind kind)
    {
        var path = Of("# #", " ##").Planner(kind).Plan(At(0, 0), At(1, 1));
        var round = Of("###", "# #", " ##").Planner(kind).Plan(At(0, 1), At(1, 2));

        Assert.Equal(PathStatus.Unreachable, path.Status);
        Assert.Equal([At(0, 1), new(100, 100, 0), new(200, 100, 0), new(200, 200, 0), At(1, 2)], round.Points());
    }

    [Fact]
    public void A_polygon_that_goes_over_its_own_corners_gives_each_triangle_once()
    {
        int[] twentyTimesRound = [.. Enumerable.Range(0, 60).Select(corner => corner % 3)];

        var surface = new NavMesh([new(0, 0, 0), new(900, 0, 0), new(0, 900, 0)], [twentyTimesRound]).Surface;

        Assert.Equal((1, 0), (surface.Faces.Length, surface.Seams.Count));
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Equal_ends_give_a_path_of_no_length(PlannerKind kind) =>
        Assert.Equal([At(0, 0), At(0, 0)], Of("#").Planner(kind).Plan(At(0, 0), At(0, 0, 44)).Points());

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Stacked_floors_are_joined_only_by_their_ramp(PlannerKind kind)
    {
        var mesh = new Floors().Draw(0, "###", "  #").Draw(200, "#", "#").Add(new(200, 100, 0), new(100, 100, 200), new(100, 200, 200), new(200, 200, 0)).Build();

        var path = mesh.Planner(kind).Plan(At(0, 0, 44), At(0, 0, 244));

        Assert.Equal([At(0, 0), new(200, 100, 0), new(100, 100, 200), At(0, 0, 200)], path.Points());
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(0, 30)]
    [InlineData(-2, 0)]
    public void A_polygon_that_has_no_area_or_is_folded_lets_a_straight_path_through(float width, float rise)
    {
        float x = 100 + width;
        var mesh = new Floors().Draw(0, "#")
            .Add(new(100, 0, 0), new(100, 100, 0), new(x, 100, rise + 0.5f), new(x, 0, rise + 0.5f))
            .Add(new(x, 0, rise + 0.5f), new(x, 100, rise + 0.5f), new(200, 100, rise), new(200, 0, rise)).Build();

        foreach (var kind in (PlannerKind[])[PlannerKind.Mesh, PlannerKind.Plain])
        {
            Assert.Equal(2, mesh.Planner(kind).Plan(new(10, 20, 0), new(190, 70, rise)).Count);
            Assert.Equal(2, mesh.Planner(kind).Plan(new(190, 70, rise), new(10, 20, 0)).Count);
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_path_bends_round_a_corner_that_is_two_vertices_one_above_the_other(PlannerKind kind)
    {
        var mesh = new Floors().Draw(0, "##").Draw(20, "", " #", " #").Add(new(100, 100, 0), new(100, 100, 20), new(200, 100, 20), new(200, 100, 0)).Build();

        Routes.AssertLength(Math.Sqrt(5000) + Math.Sqrt(25000), mesh.Planner(kind).Plan(At(0, 0), At(1, 2, 20)).Length2D);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_sliver_that_fills_a_T_junction_joins_both_sides(PlannerKind kind)
    {
        var mesh = new Floors().Draw(0, " #", " ##")
            .Add(new(0, 0, 0), new(0, 200, 0), new(100, 200, 0), new(100, 0, 0))
            .Add(new(100, 0, 0), new(100, 200, 0), new(100, 100, 0)).Build();

        Assert.Equal([At(0, 0), new(250, 170, 0)], mesh.Planner(kind).Plan(At(0, 0), new(250, 170, 0)).Points());
        Assert.Equal([new(50, 10, 0), new(200, 100, 0), new(290, 110, 0)], mesh.Planner(kind).Plan(new(50, 10, 0), new(290, 110, 0)).Points());
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_concave_polygon_is_not_cut_across(PlannerKind kind)
    {
        var mesh = new Floors().Add(new(200, 0, 0), new(0, 0, 0), new(0, 200, 0), new(100, 200, 0), new(100, 100, 0), new(200, 100, 0)).Build();

        Assert.Equal([new(190, 90, 0), new(100, 100, 0), new(90, 190, 0)], mesh.Planner(kind).Plan(new(190, 90, 0), new(90, 190, 0)).Points());
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Repeated_polygons_and_corners_change_nothing(PlannerKind kind)
    {
        var floors = new Floors().Draw(0, "###").Draw(0, " #");
        floors.Polygons.AddRange([.. Enumerable.Reverse(floors.Polygons[1])], [0, 0, 0], [0, 1, 0]);
        floors.Polygons[0] = [floors.Polygons[0][0], .. floors.Polygons[0]];

        Assert.Equal([At(0, 0), At(2, 0)], floors.Build().Planner(kind).Plan(At(0, 0), At(2, 0)).Points());
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_third_polygon_on_an_edge_is_reached_by_way_of_that_edge(PlannerKind kind)
    {
        var mesh = new Floors().Draw(0, "##").Add(new(100, 0, 0), new(100, 100, 0), new(400, 100, 300), new(400, 0, 300)).Build();

        Routes.AssertLength(300, mesh.Planner(kind).Plan(At(0, 0), At(3, 0, 250)).Length2D);
        Routes.AssertLength(300, mesh.Planner(kind).Plan(At(1, 0), At(3, 0, 250)).Length2D);
    }

    [Fact]
    public void Any_heap_of_polygons_gets_an_answer()
    {
        var random = new Random(3);
        for (int round = 0; round < 300; round++)
        {
            Vector3[] vertices = [.. Enumerable.Range(0, 9).Select(_ => new Vector3(random.Next(4), random.Next(4), random.Next(2)) * 60)];
            var mesh = new NavMesh(vertices, Enumerable.Range(0, random.Next(14)).Select(_ => random.GetItems([0, 1, 2, 3, 4, 5, 6, 7, 8], random.Next(3, 6))));
            foreach (var planner in (IPathPlanner[])[mesh.Planner(), mesh.Planner(PlannerKind.Plain)])
            {
                for (int i = 0; i < 8; i++)
                {
                    var options = new PathOptions { Clearance = i % 2 * 20, FollowSurface = i > 3, AllowPartial = i == 2, AreaCost = i == 6 ? _ => 2 : null };
                    var path = planner.Plan(vertices[i], vertices[i + 1], options);
                    Assert.Equal(path.Status is PathStatus.Complete or PathStatus.Partial, path.Count >= 2 && float.IsFinite(path.Cost + path.Length));
                }
            }
        }
    }
}
