namespace GameBots.Maps.Tests;

public class StoredFormatTests
{
    private static readonly string Stem = Checkout.PathTo("tests/GameBots.Maps.Tests/Fixtures/Version1");

    [Fact]
    public void Version_1_of_the_graph_and_level_files_opens()
    {
        var map = MapLoader.Load(Stem);

        Assert.Equal((8, 3, 1), (map.Graph.Points.Count, map.Graph.Links.Count, map.MeshLinks.Links.Count));
        Assert.Equal(new StartSpot("Version1.PlayerStart0", new(0, 0, 47), 16384, 1), Assert.Single(map.Facts.Starts));
        Assert.Equal("XWeapons.MinigunPickup", Assert.Single(map.Facts.Items).PickupClass);
        Assert.Equal(100, Assert.Single(Assert.Single(map.Facts.Movers).Triggers).Radius);
        Assert.Equal(new Vector3(150, 300, 700), Assert.Single(map.Facts.JumpPads).Velocity);
        Assert.Equal(32768, Assert.Single(map.Facts.Teleporters).Yaw);
        Assert.True(Assert.Single(map.Facts.Hazards).Contains(new(20, -380, 20)));
        Assert.Equal(-1024, map.Facts.KillZ);
    }

    [Fact]
    public void Every_field_of_version_1_is_written_back()
    {
        Assert.Equal(File.ReadAllText($"{Stem}.graph.json"), GraphFile.Format("Version1", GraphFile.Read($"{Stem}.graph.json")));
        Assert.Equal(File.ReadAllText($"{Stem}.level.json"), LevelFile.Format(LevelFile.Read($"{Stem}.level.json")));
    }
}
