using System.Text;
using GameBots.Navigation;
using static GameBots.Maps.Tests.T3dText;

namespace GameBots.Maps.Tests;

public class T3dFileTests
{
    private static readonly Vector3[][] Block = Box(new(-64, -64, 0), new(64, 64, 100));

    [Theory]
    [InlineData("CsgOper=CSG_Add", 100)]
    [InlineData("CsgOper=CSG_Add\nPolyFlags=32", 100)]
    [InlineData("CsgOper=CSG_Add\nPolyFlags=8", 0)]
    [InlineData("CsgOper=CSG_Add\nPolyFlags=67108864", 0)]
    [InlineData("Group=Cube", 0)]
    [InlineData("csgoper = csg_add\nLocation=(Z=16.0)", 116)]
    [InlineData("CsgOper=CSG_Add\nMainScale=(Scale=(Z=2),SheerAxis=SHEER_ZX)\nPrePivot=(Z=10)", 180)]
    [InlineData("CsgOper=CSG_Add\nMainScale=(Scale=(Z=-1))\nLocation=(Z=300)", 300)]
    [InlineData("CsgOper=CSG_Add\nRotation=(Pitch=16384)\nMainScale=(Scale=(X=3))\nLocation=(X=50)", 192)]
    [InlineData("CsgOper=CSG_Add\nRotation=(Pitch=16384)\nPostScale=(Scale=(Z=2))\nLocation=(X=50)", 128)]
    public void A_brush_is_placed_and_blocks_as_its_values_say(string values, float top) =>
        Assert.Equal(top, Read(Room, Brush("Brush", "Block", Block, values)).Geometry.FloorAt(1, 2));

    [Theory]
    [InlineData(0, 0)]
    [InlineData(32, 100)]
    public void A_later_subtraction_carves_a_solid_brush_and_spares_a_semi_solid_one(int flags, float top) =>
        Assert.Equal(top, Read(Brush("Brush", "Block", Block, "CsgOper=CSG_Add", $"PolyFlags={flags}"), Room).Geometry.FloorAt(1, 2));

    [Fact]
    public void A_sheet_blocks_where_it_lies_in_open_space_and_carves_nothing()
    {
        Vector3[][] sheet = [[new(0, 0, 200), new(900, 0, 200), new(900, 90, 200), new(0, 90, 200)]];

        var added = Read(Room, Brush("Brush", "Sheet", sheet, "CsgOper=CSG_Add")).Geometry;

        Assert.Equal([200, 0, null], [added.FloorAt(50, 50), added.FloorAt(-50, 50), added.FloorAt(700, 50)]);
        Assert.Equal(12, Read(Room, Brush("Brush", "Sheet", sheet, "CsgOper=CSG_Subtract")).Geometry.Count);
    }

    [Fact]
    public void A_brush_with_no_underside_or_a_face_wound_backwards_still_stands()
    {
        Assert.Equal(100, Read(Room, Brush("Brush", "Open", Block.Where((_, i) => i != 1), "CsgOper=CSG_Add")).Geometry.FloorAt(1, 2));
        Assert.Equal(100, Read(Room, Brush("Brush", "Mixed", [[.. Enumerable.Reverse(Block[0])], .. Block[1..]], "CsgOper=CSG_Add")).Geometry.FloorAt(1, 2));
    }

    [Fact]
    public void A_mover_is_no_part_of_the_geometry_and_rests_at_its_first_key()
    {
        var map = Read(Room, Brush("Mover", "Lift", Block, "Location=(Z=200)", "KeyNum=1", "KeyPos(1)=(Z=200)", "KeyPos(2)=(X=9)", "NumKeys=3", "DelayTime=0.5"));

        var mover = Assert.Single(map.Facts.Movers);
        Assert.Equal(0, map.Geometry.FloorAt(1, 2));
        Assert.Equal(("Test.Lift", Vector3.Zero, 0.5f, 100f), (mover.Id, mover.Location, mover.DelayTime, mover.Vertices.Max(corner => corner.Z)));
        Assert.Equal([Vector3.Zero, new(0, 0, 200), new(9, 0, 0)], mover.KeyOffsets);
    }

    [Theory]
    [InlineData("LavaVolume", "", "Lava", 40)]
    [InlineData("PhysicsVolume", "bPainCausing=True\nDamagePerSec=7", "Lava", 7)]
    [InlineData("PhysicsVolume", "bPainCausing=True\nDamagePerSec=100000", "Pit", 100000)]
    [InlineData("XFallingVolume", "", "Pit", 1000)]
    [InlineData("WaterVolume", "", "Water", 0)]
    public void A_harmful_volume_is_a_hazard_that_the_mesh_leaves_out(string className, string values, string kind, float damage)
    {
        var map = Read(Room, Brush(className, "Pool", Box(new(-100, -100, -10), new(100, 100, 200)), values));

        var hazard = Assert.Single(map.Facts.Hazards);
        Assert.Equal((kind, damage), (hazard.Kind.ToString(), hazard.DamagePerSecond));
        var built = MapBuilder.BuildMissing("Test", map, new()).Mesh;
        var mesh = new NavMesh(built.Vertices, built.Polygons);
        Assert.Equal((false, true), (mesh.TryFindFloor(new(0, 0, 44), out _), mesh.TryFindFloor(new(300, 0, 44), out _)));
    }

    [Theory]
    [InlineData("LavaVolume", 8, true)]
    [InlineData("WaterVolume", 60, false)]
    [InlineData("WaterVolume", 100, true)]
    [InlineData("PhysicsVolume", 100, false)]
    public void Lava_burns_at_any_depth_and_water_counts_only_over_the_head(string className, float depth, bool harms) =>
        Assert.Equal(harms, Read(Room, Brush(className, "Pool", Box(new(-99, -99, 0), new(99, 99, depth)))).Facts.Hazards.Any(hazard => hazard.Contains(new(0, 0, 44))));

    [Fact]
    public void What_cannot_be_used_is_listed_by_name()
    {
        var map = Read(
            Room,
            Actor("StaticMeshActor", "Crate", "StaticMesh=StaticMesh'Props.Wood.Box'"),
            Actor("StaticMeshActor", "Fern", "StaticMesh=StaticMesh'Props.Fern'", "bCollideActors=False"),
            Actor("TerrainInfo", "Hills", "TerrainMap=Texture'myLevel.Heights'"),
            Actor("LavaZone", "Moat"),
            Actor("ModStatue", "Statue", "StaticMesh=StaticMesh'Props.Statue'"),
            Brush("LadderVolume", "Rungs", Block),
            Brush("Mover", "Gate", Block, "KeyRot(1)=(Yaw=16384)"),
            Brush("Brush", "Leaning", Block, "CsgOper=CSG_Add", "MainScale=(SheerRate=0.5)"));

        Assert.Equal(["Crate", "Gate", "Hills", "Leaning", "Moat", "Rungs", "Statue"], map.Omissions.Select(line => line[(line.LastIndexOf('(') + 1)..^1]).Order());
        Assert.Contains("static mesh Props.Wood.Box: its package was not found (Crate)", map.Omissions);
    }

    [Fact]
    public void Items_get_navpoints_and_paths_set_by_hand_become_links()
    {
        var graph = Read(
            Room,
            Actor("PathNode", "A", "ForcedPaths(2)=\"B\""),
            Actor("Engine.PathNode", "B", "ProscribedPaths(0)=A"),
            Actor("PathNode", "b"),
            Actor("xWeaponBase", "Gun", "WeaponType=Class'XWeapons.FlakCannon'")).Graph;

        Assert.False(graph.IsComplete);
        Assert.Equal(["Test.A", "Test.B", "Test.b_3", "Test.InventorySpot0"], graph.Points.Select(point => point.Id));
        Assert.Equal("XWeapons.FlakCannonPickup", graph.Points[3].Item.PickupClass);
        Assert.Equal([("Test.A", NavLinkFlags.Forced), ("Test.B", NavLinkFlags.Proscribed)], graph.Links.Select(link => (link.From, link.Flags.Value)));
    }

    [Theory]
    [InlineData("v 1 2 3", "test.t3d: this is not T3D")]
    [InlineData("Begin Map\nEnd Map", "test.t3d: the level has no brushes")]
    [InlineData("Begin Map\nBegin Actor Class=Brush", "test.t3d:2: 'Begin Actor' has no end")]
    [InlineData("Begin Map\nEnd Actor", "test.t3d:2: 'End Actor' does not match 'Begin Map' on line 1")]
    [InlineData("Begin Actor Name=X", "test.t3d:1: an actor needs a Class=")]
    [InlineData("Begin Polygon\nVertex 1,5,2,5,3,5", "test.t3d:2: a vertex needs three numbers")]
    [InlineData("Begin Polygon\nVertex 1,-nan(ind),3", "test.t3d:2: '-nan(ind)' is not a number")]
    [InlineData("Begin Polygon\nVertex 1,9e9,3", "test.t3d:2: a point lies outside the world")]
    [InlineData("Begin Actor Class=PathNode\nLocation=(X=1,5,Y=2)\nEnd Actor\nROOM", "test.t3d:2: Location must be a list in brackets")]
    public void A_bad_file_is_refused_with_its_line_and_cause(string text, string error) => Assert.StartsWith(
        error,
        Assert.Throws<InvalidDataException>(() => Parse(text.Replace("ROOM", Room, StringComparison.Ordinal))).Message,
        StringComparison.Ordinal);

    [Fact]
    public void A_level_with_nothing_subtracted_or_nested_past_the_limit_is_refused()
    {
        Assert.Contains("no open space", Assert.Throws<InvalidDataException>(() => Read(Brush("Brush", "Block", Block, "CsgOper=CSG_Add"))).Message, StringComparison.Ordinal);
        Assert.Contains(":33: the limit", Assert.Throws<InvalidDataException>(() => Parse(string.Concat(Enumerable.Repeat("Begin Map\n", 99)))).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Damaged_text_gives_only_clear_errors() => Damage.AssertOnlyClearErrors(
        Encoding.UTF8.GetBytes(Level(Room, Brush("Mover", "Lift", Block, "KeyPos(1)=(Z=200)"), Actor("LiftCenter", "On", "LiftTag=Mover", "Location=(X=1,Y=2)"))),
        "test.t3d",
        bytes => Parse(TextFile.Decode(bytes)));

    private static MapContent Parse(string text) => T3dFile.Parse(text, "test.t3d", "Test", GameFolder.None, TestContext.Current.CancellationToken);
}
