using static GameBots.Navigation.Tests.Floors;

namespace GameBots.Navigation.Tests;

public sealed class NavMeshTests
{
    private static readonly NavMesh Balcony = new Floors().Draw(0, "####", "####").Draw(200, "##").Build();

    [Theory]
    [InlineData(0, 0)]
    [InlineData(44, 0)]
    [InlineData(150, 0)]
    [InlineData(199, 200)]
    [InlineData(900, 200)]
    public void The_floor_under_a_point_is_never_the_balcony_over_it(float height, float expected)
    {
        Assert.True(Balcony.TryFindFloor(At(0, 0, height), out var floor));
        Assert.Equal(At(0, 0, expected), floor);
    }

    [Fact]
    public void A_body_just_beside_a_ledge_is_brought_onto_the_ledge()
    {
        Assert.True(Balcony.TryFindNearest(new(230, 50, 244), out var nearest));
        Assert.Equal(new Vector3(200, 50, 200), nearest);
        Assert.Equal(nearest, Balcony.Planner().Plan(new(230, 50, 244), At(0, 0, 200))[0].Location);
    }

    [Fact]
    public void An_end_beside_a_wall_stays_on_its_own_side() =>
        Assert.Equal(new Vector3(100, 50, 0), Of("# #").Planner().Plan(At(0, 0), new(140, 50, 44))[^1].Location);

    [Theory]
    [InlineData(float.NaN)]
    [InlineData(float.PositiveInfinity)]
    [InlineData(-3e38f)]
    [InlineData(5000)]
    public void A_point_that_is_nowhere_has_no_floor(float x)
    {
        var point = new Vector3(x, 0, 0);

        Assert.False(Balcony.TryFindFloor(point, out _) || Balcony.TryFindNearest(point, out _) || Balcony.IsWalkable(point, At(0, 0)));
        Assert.Equal(0, Balcony.DistanceToEdge(point, Vector3.UnitX));
        Assert.Equal(PathStatus.StartOffMesh, Balcony.Planner().Plan(point, At(0, 0)).Status);
        Assert.Equal(PathStatus.GoalOffMesh, Balcony.Planner().Plan(At(0, 0), point).Status);
    }

    [Fact]
    public void The_edge_is_measured_on_the_floor_that_one_stands_on()
    {
        Assert.Equal(350, Balcony.DistanceToEdge(At(0, 0, 44), new(7, 0, 3)), 0.01);
        Assert.Equal(150, Balcony.DistanceToEdge(At(0, 0, 244), Vector3.UnitX), 0.01);
        Assert.Equal(400, Balcony.DistanceToEdge(Vector3.Zero, Vector3.UnitX), 0.01);
        Assert.Equal(60, Balcony.DistanceToEdge(At(0, 0), Vector3.UnitX, limit: 60));
        Assert.False(Balcony.IsWalkable(At(3, 0), At(0, 0, 200)));
    }

    [Fact]
    public void Random_points_are_spread_by_area_and_can_keep_to_an_island()
    {
        var random = new Random(1);

        Assert.InRange(Enumerable.Range(0, 2000).Count(_ => Balcony.RandomPoint(random).Z > 100), 340, 460);
        Assert.All(Enumerable.Range(0, 50), _ => Assert.Equal(200, Balcony.RandomPoint(random, At(0, 0, 244)).Value.Z));
    }

    [Fact]
    public void The_index_finds_every_polygon_though_one_lies_far_away()
    {
        var mesh = new Floors().Draw(0, "#####", "#####").Add(new(9e5f, 9e5f, 0), new(9e5f, 9.001e5f, 0), new(9.001e5f, 9e5f, 0)).Build();

        Assert.Equal(Enumerable.Range(0, 10), Enumerable.Range(0, 10).Select(tile => mesh.FindPolygon(At(tile % 5, tile / 5))));
        Assert.Equal(10, mesh.FindPolygon(new(900_010, 900_010, 0)));
    }
}
