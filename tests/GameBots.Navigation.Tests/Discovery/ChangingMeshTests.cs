using GameBots.Maps;

namespace GameBots.Navigation.Tests.Discovery;

public class ChangingMeshTests
{
    private static readonly Vector3 West = new(100, 500, 0), East = new(900, 500, 0);

    [Fact]
    public void A_path_that_an_obstacle_cuts_goes_round_it_and_straight_again_once_it_has_gone()
    {
        var mesh = OpenField();
        var (planner, path) = (mesh.CreatePlanner(), new NavPath());
        var wall = Blockage.Box(new(500, 0, 0), new(510, 800, 100));
        planner.FindPath(West, East, path);
        Assert.True(wall.Touches(path));

        mesh.Insert(wall);
        planner.FindPath(West, East, path);
        Assert.False(wall.Cuts(path));
        Assert.Equal(500 + 10 + MathF.Sqrt((390 * 390) + (300 * 300)), path.Length2D, 0.1f);

        Assert.False(mesh.Insert(wall));
        Assert.True(mesh.Remove(wall));
        Assert.False(mesh.Remove(wall));
        Assert.Equal(800, planner.Distance(West, East), 0.1f);
    }

    [Fact]
    public void A_path_along_the_side_of_one_obstacle_is_cut_by_another_that_only_closes_up_to_it()
    {
        var (mesh, path) = (OpenField(), new NavPath());
        mesh.Insert(Blockage.Box(new(400, 400, 0), new(600, 500, 0)));
        mesh.CreatePlanner().FindPath(West, East, path);

        Assert.True(Blockage.Box(new(400, 500, 0), new(600, 600, 0)).Touches(path));
        Assert.False(Blockage.Box(new(400, 501, 0), new(600, 600, 0)).Touches(path));
    }

    [Fact]
    public void Only_the_regions_that_an_obstacle_touches_are_rebuilt()
    {
        var mesh = OpenField();
        mesh.Insert(Blockage.Box(new(400, 400, 0), new(600, 600, 0)));
        var before = mesh.FreeRegions;

        mesh.Insert(Blockage.Box(new(10, 10, 0), new(20, 20, 0)));

        Assert.Single(before.Except(mesh.FreeRegions));
    }

    [Fact]
    public void Merging_joins_what_a_wall_seen_piece_by_piece_has_split()
    {
        var mesh = OpenField();
        for (int y = 0; y < 1000; y += 100)
        {
            mesh.Insert(Blockage.Box(new(500, y, 0), new(510, y + 100, 0)));
        }

        Assert.True(mesh.FreeRegions.Count > 2);
        Assert.False(mesh.Merge(int.MaxValue));
        Assert.Equal(2, mesh.FreeRegions.Count);
    }

    [Fact]
    public void An_obstacle_takes_only_the_storey_that_it_stands_on()
    {
        Vector3[] square = [new(0, 0, 0), new(1000, 0, 0), new(1000, 1000, 0), new(0, 1000, 0)];
        var up = new Vector3(0, 0, 300);
        var mesh = new ChangingMesh(new NavMesh([.. square, .. square.Select(corner => corner + up)], [[0, 1, 2, 3], [4, 5, 6, 7]]));

        mesh.Insert(Blockage.Box(new(500, -10, -10), new(510, 1010, 100)));

        Assert.Equal(float.PositiveInfinity, mesh.CreatePlanner().Distance(West, East));
        Assert.Equal(800, mesh.CreatePlanner().Distance(West + up, East + up), 0.1f);
    }

    [Fact]
    public void A_region_with_more_neighbours_than_a_polygon_has_corners_still_joins_them_all()
    {
        var mesh = new ChangingMesh(default, new(4000, 1000, 0));
        for (int x = 0; x < 3000; x += 10)
        {
            mesh.Insert(Blockage.Box(new(x, 0, 0), new(x + 5, 100, 0)));
            mesh.Merge();
        }

        Assert.Equal(2980 + 5, mesh.CreatePlanner().Distance(new(5, 100, 0), new(2990, 100, 0)), 1f);
        Assert.InRange(mesh.CreatePlanner().Distance(new(7, 1, 0), new(2987, 1, 0)), 3170, 3200);
    }

    [Fact]
    public async Task A_reader_never_sees_half_a_change()
    {
        var mesh = OpenField();
        var wall = Blockage.Box(new(500, 200, 0), new(510, 800, 0));
        var writer = Task.Run(() =>
        {
            for (int i = 0; i < 2000; i++)
            {
                _ = mesh.Insert(wall) & mesh.Merge() & mesh.Remove(wall);
            }
        }, TestContext.Current.CancellationToken);

        var planner = mesh.CreatePlanner();
        do
        {
            Assert.Contains(MathF.Round(planner.Distance(West, East)), new[] { 800f, 1002 });
        }
        while (!writer.IsCompleted);
        await writer;
    }

    [Theory]
    [InlineData("DM-Flux2")]
    [InlineData("DM-1on1-Albatross")]
    public void A_real_mesh_keeps_its_connections_through_cuts_that_are_undone(string name)
    {
        var file = NavMeshFile.Read(SharedData.PathTo($"maps/{name}.navmesh"));
        var real = new NavMesh(file.Vertices, file.Polygons);
        var (mesh, random) = (new ChangingMesh(real), new Random(1));
        var centres = Enumerable.Range(0, 100).Select(_ => real.RandomPoint(random)).ToList();
        var crates = centres.ConvertAll(centre => Blockage.Box(centre - new Vector3(40), centre + new Vector3(40)));

        crates.ForEach(crate => mesh.Insert(crate));
        Assert.DoesNotContain(centres, centre => mesh.ToNavMesh().TryFindFloor(centre, out var floor) && Math.Abs(floor.Z - centre.Z) < 10);
        crates.ForEach(crate => mesh.Remove(crate));

        Assert.Equal(real.Surface.IslandCount, mesh.ToNavMesh().Surface.IslandCount);
        Assert.Equal(real.Surface.Faces.Length, mesh.ToNavMesh().PolygonCount);
    }

    [Fact]
    public void Obstacles_that_enclose_nothing_or_are_not_numbers_are_refused()
    {
        Assert.Contains("thickness", Assert.Throws<ArgumentException>(() => Blockage.Box(default, new(0, 100, 100))).Message);
        Assert.Throws<ArgumentException>(() => new Blockage([]));
        Assert.Throws<ArgumentException>(() => Blockage.Box(default, new(float.NaN, 100, 100)));
    }

    [Fact]
    public void A_mesh_that_is_all_covered_has_no_paths()
    {
        var mesh = OpenField();
        mesh.Insert(Blockage.Box(new(-1e7f), new(1e7f)));
        Assert.Equal(PathStatus.StartOffMesh, mesh.CreatePlanner().FindPath(West, East, new()));
    }

    private static ChangingMesh OpenField() => new(Vector3.Zero, new(1000, 1000, 0));
}
