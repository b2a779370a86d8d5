using GameBots.Navigation;

namespace GameBots.Maps.Tests;

public class RealMapTests
{
    private static readonly MapLoadOptions AsTheyAre = new() { BuildMissing = false };

    [Theory]
    [InlineData("DM-TrainingDay", 124, 33, 71_332)]
    [InlineData("CTF-1on1-Joust", 213, 14, 62_065 - (2 * 6))]
    [InlineData("CTF-Lostfaith", 6_029, 253, 70_905 - (15 * 6))]
    public void A_name_loads_mesh_graph_and_geometry_without_markers(string name, int polygons, int navPoints, int triangles)
    {
        var map = MapLoader.Load(SharedData.PathTo($"maps/{name}"), AsTheyAre);

        Assert.Equal((name, polygons, navPoints, triangles), (map.Name, map.Mesh.PolygonCount, map.Graph.Points.Count, map.Content.Geometry.Count));
        Assert.All(map.Facts.Starts, start => Assert.True(map.Geometry.IsBlocked(start.Location, start.Location - new Vector3(0, 0, 100))));
    }

    [Fact]
    public void Every_real_navmesh_and_graph_loads_alone()
    {
        string folder = SharedData.PathTo("maps");
        Assert.All(Directory.GetFiles(folder, "*.navmesh"), path =>
            Assert.Equal(File.ReadLines(path).Count(line => line.StartsWith('p')), NavMeshFile.Read(path).Polygons.Length));
        Assert.All(Directory.GetFiles(folder, "*.graph.json"), path =>
            Assert.Equal(File.ReadAllText(path).Split("\"from\"").Length - 1, MapLoader.Load(path).Graph.Links.Count));
    }

    [Fact]
    public void A_start_with_no_stated_team_belongs_to_the_nearest_flag()
    {
        var map = MapLoader.Load(SharedData.PathTo("maps/CTF-FaceClassic.graph.json"));

        Assert.Equal([0, 1], map.Facts.Flags.Select(flag => flag.Team).Order());
        Assert.Equal([0, 1], map.Facts.Starts.Select(start => start.Team).Distinct().Order());
    }

    [Fact]
    public void A_graph_file_tells_items_lifts_and_jumps()
    {
        var map = MapLoader.Load(SharedData.PathTo("maps/DM-1on1-Roughinery-FPS.graph.json"));

        Assert.All(map.Facts.Items, item => Assert.NotNull(item.PickupClass));
        Assert.Contains(map.Facts.Items, item => item.PickupClass == "XWeapons.FlakCannonPickup");
        Assert.Equal([Vector3.Zero, new Vector3(0, 0, 496)], Assert.Single(map.Facts.Movers).KeyOffsets);
        Assert.Equal(756.2f, map.Graph.Links.Single(link => link.Flags == NavLinkFlags.Forced).NeededJump.Value.Z);
    }
}
