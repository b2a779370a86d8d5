namespace GameBots.Maps.Tests;

public class Ut2FileTests
{
    private readonly PackageComposer _package = new();

    [Fact]
    public void A_mesh_is_scaled_about_its_pivot_and_placed()
    {
        byte[] values = [.. _package.Tag("Location", new Vector3(300, 0, 5)), .. _package.Tag("DrawScale3D", new Vector3(1, 1, 3)), .. _package.Tag("PrePivot", new Vector3(0, 0, 10))];

        var level = Read(_package.ToLevel(Place(_package.StaticMesh("Table", 50), values))).Geometry;

        Assert.Equal([125, 0], [level.FloorAt(300, 10), level.FloorAt(0, 10)]);
    }

    [Theory]
    [InlineData(true, 80)]
    [InlineData(false, 50)]
    public void A_collision_hull_stands_for_its_mesh_unless_it_is_switched_off(bool useHull, float top)
    {
        int hull = _package.Model("Hull", T3dText.Box(new(-100), new(100, 100, 80)));
        int mesh = _package.StaticMesh("Table", 50, useHull ? [] : _package.Tag("UseSimpleBoxCollision", false), hull);

        Assert.Equal(top, Read(_package.ToLevel(Place(mesh))).Geometry.FloorAt(1, 2));
    }

    [Fact]
    public void What_lets_a_pawn_through_is_not_geometry()
    {
        int leaves = _package.StaticMesh("Leaves", 50, _package.List("Materials", [[.. _package.Tag("EnableCollision", false), 0]]));
        int table = _package.StaticMesh("Table", 70);

        var map = Read(_package.ToLevel(Place(leaves), Place(table, _package.Tag("bBlockNonZeroExtentTraces", false)), Place(table, _package.Tag("bDeleteMe", true))));

        Assert.Equal((12, 0), (map.Geometry.Count, map.Omissions.Count));
    }

    [Fact]
    public void Terrain_follows_its_heights_holes_and_turned_edges()
    {
        const ushort Level = 32768, High = Level + 256;
        int heights = _package.HeightMap("Heights", 4, [.. Enumerable.Range(0, 16).Select(i => i == 10 ? High : Level)]);
        int terrain = _package.Export("TerrainInfo", "Hills",
        [
            .. _package.Reference("TerrainMap", heights), .. _package.Tag("Location", new Vector3(0, 0, 100)), .. _package.Tag("TerrainScale", new Vector3(100, 100, 40)),
            .. _package.List("QuadVisibilityBitmap", PackageComposer.Int(~1)), .. _package.List("EdgeTurnBitmap", PackageComposer.Int(1 << 5)),
        ]);

        var level = Read(_package.ToLevel(terrain)).Geometry;

        Assert.Equal([140, 120, 100, 0], [level.FloorAt(0, 0), level.FloorAt(50, 50), level.FloorAt(-50, -50), level.FloorAt(-150, -150)]);
    }

    [Fact]
    public void A_jump_pad_keeps_the_launch_that_the_editor_worked_out()
    {
        int target = _package.Export("PathNode", "Ledge", _package.Tag("Location", new Vector3(0, 300, 200)));
        int pad = _package.Export("UTJumpPad", "Pad", [.. _package.Reference("JumpTarget", target), .. _package.Tag("JumpVelocity", new Vector3(0, 250, 900))]);

        Assert.Equal(new LevelJumpPad("Test.Pad", default, "Test.Ledge", new(0, 250, 900)), Assert.Single(Read(_package.ToLevel(target, pad)).AllFacts().JumpPads));
    }

    [Fact]
    public void A_mesh_is_listed_while_its_package_is_missing_or_damaged_and_used_once_the_game_folder_has_it()
    {
        using var game = new TempFolder();
        Directory.CreateDirectory(game.PathTo("Maps"));
        Directory.CreateDirectory(game.PathTo("staticmeshes"));
        File.WriteAllBytes(game.PathTo("Maps/DM-Test.ut2"), _package.ToLevel(Place(_package.Import("Table", _package.Import("Props")))));
        var props = new PackageComposer();
        props.StaticMesh("table", 50);
        GameMap Load() => MapLoader.Find(game.PathTo("Maps"), "dm-test", new() { BuildMissing = false, CacheFolder = game.PathTo("cache") });

        Assert.Equal(["static mesh Props.Table: its package was not found (Thing)"], Load().Omissions);
        File.WriteAllBytes(game.PathTo("staticmeshes/PROPS.USX"), props.ToBytes()[..60]);
        Assert.Contains("PROPS.USX: the file is cut short", Assert.Single(Load().Omissions), StringComparison.Ordinal);
        File.WriteAllBytes(game.PathTo("staticmeshes/PROPS.USX"), props.ToBytes());
        Assert.Equal((0, 50), (Load().Omissions.Count, Load().Content.Geometry.FloorAt(1, 2)));
    }

    [Fact]
    public void A_foreign_truncated_or_boastful_file_is_refused_with_the_cause()
    {
        static void AssertRefused(byte[] bytes, string cause) => Assert.Contains(cause, Assert.Throws<InvalidDataException>(() => Read(bytes)).Message, StringComparison.Ordinal);
        byte[] good = _package.ToLevel();

        AssertRefused([], "is empty");
        AssertRefused([.. "PK\u0003\u0004 an archive"u8], "not an Unreal package");
        AssertRefused(good[..20], "cut short");
        AssertRefused(good[..(good.Length / 2)], "cut short");
        AssertRefused(good[..^3], "cut short");
        AssertRefused([.. good[..4], 69, .. good[5..]], "version 69");
        AssertRefused([.. good[..12], .. PackageComposer.Int(int.MaxValue), .. good[16..]], "claims 2147483647 entries");
        AssertRefused(new PackageComposer().ToBytes(), "holds no level");
    }

    [Fact]
    public void A_damaged_package_gives_only_clear_errors()
    {
        int terrain = _package.Export("TerrainInfo", "Hills", _package.Reference("TerrainMap", _package.HeightMap("Heights", 2, 1, 2, 3, 4)));
        int node = _package.Export("PathNode", "Node", [.. _package.Tag("Location", Vector3.One), .. _package.List("PathList", PackageComposer.Index(1))]);

        Damage.AssertOnlyClearErrors(_package.ToLevel(terrain, node, Place(_package.StaticMesh("Table", 50))), "test.ut2", bytes => Read(bytes), rounds: 3000);
    }

    private static MapContent Read(byte[] bytes) => Ut2File.Read(new MemoryStream(bytes), "test.ut2", "Test", GameFolder.None);

    private int Place(int mesh, byte[] values = null) => _package.Export("StaticMeshActor", "Thing", [.. _package.Reference("StaticMesh", mesh), .. values ?? []]);
}
