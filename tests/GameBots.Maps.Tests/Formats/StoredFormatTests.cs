using System.Text.Json;
using GameBots.Geometry;

namespace GameBots.Maps.Tests;

public class StoredFormatTests
{
    private static readonly string Stem = Checkout.PathTo("tests/GameBots.Maps.Tests/Fixtures/Version1");
    private static readonly JsonSerializerOptions AllValues = new() { IncludeFields = true, IgnoreReadOnlyProperties = true };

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
    public void The_cache_gives_back_every_field_and_a_ray_tree_that_works()
    {
        using var folder = new TempFolder();
        var level = T3dText.Read(T3dText.Room).Geometry;
        var map = MapLoader.Load(Stem).Content with { Mesh = new NavMeshFile([Vector3.Zero, Vector3.UnitY, Vector3.UnitX], [[0, 1, 2]]) };
        map = map with { Facts = map.Facts with { Flags = [new("Flag", Vector3.One, 1)] } };

        Assert.Null(MapCache.TryWrite(folder.Path, "key", map, new LevelGeometry(level.Vertices, level.Indices)));
        var (cached, geometry) = MapCache.TryRead(folder.Path, "key").Value;

        Assert.Equal(JsonSerializer.Serialize(map, AllValues), JsonSerializer.Serialize(cached with { Geometry = null }, AllValues));
        Assert.True(geometry.Cast(new Vector3(1, 2, 100), new Vector3(1, 2, -100), out var hit));
        Assert.Equal((100, 512), (MathF.Round(hit.Distance), geometry.Bounds.Max.X));
    }

    [Fact]
    public void Every_field_of_version_1_is_written_back()
    {
        Assert.Equal(File.ReadAllText($"{Stem}.graph.json"), GraphFile.Format("Version1", GraphFile.Read($"{Stem}.graph.json")));
        Assert.Equal(File.ReadAllText($"{Stem}.level.json"), LevelFile.Format(LevelFile.Read($"{Stem}.level.json")));
    }
}
