using System.Text;
using GameBots.Maps;
using GameBots.Maps.Tests;

namespace GameBots.Fuzz;

/// <summary>Small valid files, which between them use every part of each format.</summary>
internal static class FileSeeds
{
    public static string Read(string name) => File.ReadAllText(Checkout.PathTo($"tests/GameBots.Fuzz/Seeds/{name}"));

    public static IEnumerable<byte[]> Shared(string folder, string pattern) => new DirectoryInfo(Path.Combine(Checkout.SharedFolder, folder)) is { Exists: true } found
        ? found.EnumerateFiles(pattern).Where(file => file.Length < Mutator.MaxBytes / 2).Select(file => File.ReadAllBytes(file.FullName))
        : [];

    // Every input that parses is processed, which is slow for all but the smallest meshes.
    public static IEnumerable<byte[]> NavMeshes() => [.. Saved(Read("Rooms.navmesh")), .. Shared("maps", "DM-TrainingDay.navmesh")];

    public static IEnumerable<byte[]> Objs() => Saved(
        "50\n10 20 -30\no Floor\nv 0 1 0\nv 0 1 2\nv 2 1 2\nv 1 1 1.5\nv 2 1 0\nvn 0 1 0\nf 1/1/1 2//1 3 4 5\nf -1 -2 -3 # relative\n",
        "1\n0 0 0\n" + Written(writer => ObjFile.Write(writer, T3dText.Read(T3dText.Room).Geometry!, ObjFrame.Identity)));

    public static IEnumerable<byte[]> Xmls() => Saved(Read("Room.xml"), $"<!DOCTYPE precache [<!ENTITY a '1'>]><!-- --><precache><![CDATA[&#65;]]></precache>");

    public static IEnumerable<byte[]> T3ds()
    {
        var box = T3dText.Box(new(-64, -64, -8), new(64, 64, 96));
        var ell = T3dText.Prism([new(0, 0), new(600, 0), new(600, 100), new(100, 100), new(100, 300), new(0, 300)], 0, 128);
        string[] placing = ["Location=(X=100,Y=-50.5,Z=8)", "Rotation=(Pitch=100,Yaw=8192,Roll=0)", "PrePivot=(X=8)", "MainScale=(Scale=(X=-1,Y=2),SheerRate=0)", "PostScale=(Scale=(Z=1.5))"];
        string[] composed =
        [
            T3dText.Room,
            T3dText.Brush("Brush", "Block", box, ["CsgOper=CSG_Add", "PolyFlags=32", .. placing]) + T3dText.Brush("Brush", "Ell", ell, "CsgOper=CSG_Subtract"),
            T3dText.Brush("LavaVolume", "Lava", box, "bPainCausing=True", "DamagePerSec=40") + T3dText.Brush("WaterVolume", "Water", box, placing),
            T3dText.Brush("BlockingVolume", "Fence", box) + T3dText.Actor("StaticMeshActor", "Prop", "StaticMesh=StaticMesh'Props.Table'", "DrawScale=2"),
        ];

        // A whole level is slow to carve, so its actors come a few at a time, in one room.
        var actors = BuiltInLevels.Names.SelectMany(name => File.ReadAllText(Checkout.PathTo($"src/GameBots.Maps/BuiltIn/{name}.t3d")).Split("Begin Actor")[1..^1])
            .Where(actor => !actor.Contains("CsgOper", StringComparison.Ordinal)).Select(actor => $"Begin Actor{actor}").Chunk(12).Select(few => string.Concat(few));
        return [.. Saved([.. composed.Concat(actors).Select(part => T3dText.Level(T3dText.Room, part))]), .. Shared("maps/t3d", "*.t3d")];
    }

    public static IEnumerable<byte[]> Packages()
    {
        var box = T3dText.Box(new(-100), new(100, 100, 80));
        Func<PackageComposer, int[]>[] levels =
        [
            _ => [],
            p => [p.Export("StaticMeshActor", "Thing", [.. p.Reference("StaticMesh", p.StaticMesh("Table", 50, hull: p.Model("Hull", box))), .. p.Tag("DrawScale3D", new Vector3(1, 1, 3))])],
            p => [p.Export("Mover", "Lift", [.. p.Reference("StaticMesh", p.StaticMesh("Plate", 8, p.List("Materials", [[.. p.Tag("EnableCollision", true), 0]]))), .. p.Tag("KeyPos", Vector3.UnitZ), .. p.Tag("NumKeys", 2)])],
            p => [p.Export("StaticMeshActor", "Far", p.Reference("StaticMesh", p.Import("Table", p.Import("Props")))), p.Export("BlockingVolume", "Fence", p.Reference("Brush", p.Model("Shape", box)))],
            p => [p.Export("TerrainInfo", "Hills",
            [
                .. p.Reference("TerrainMap", p.HeightMap("Heights", 4, [.. Enumerable.Range(32760, 16).Select(height => (ushort)height)])), .. p.Tag("TerrainScale", new Vector3(100, 100, 40)),
                .. p.List("QuadVisibilityBitmap", PackageComposer.Int(~1)), .. p.List("EdgeTurnBitmap", PackageComposer.Int(32)),
            ])],
            p =>
            {
                int ledge = p.Export("PlayerStart", "Ledge", [.. p.Tag("Location", new Vector3(0, 300, 200)), .. p.Tag("TeamNumber", 1)]);
                int pad = p.Export("UTJumpPad", "Pad", [.. p.Reference("JumpTarget", ledge), .. p.Tag("JumpVelocity", new Vector3(0, 250, 900))]);
                int spec = p.Export("ReachSpec", "Spec", [.. p.Reference("Start", pad), .. p.Reference("End", ledge), .. p.Tag("reachFlags", 9), .. p.Tag("bForced", true)]);
                int item = p.Export("HealthPack", "Health", []);
                return [ledge, pad, item, p.Export("InventorySpot", "Spot", [.. p.Reference("markedItem", item), .. p.List("PathList", PackageComposer.Index(spec))])];
            },
        ];
        foreach (var level in levels)
        {
            var package = new PackageComposer();
            yield return package.ToLevel(level(package));
        }
    }

    public static IEnumerable<byte[]> Jsons() =>
    [
        .. Saved([Read("Rooms.graph.json"), .. Directory.GetFiles(Checkout.PathTo("tests/GameBots.Maps.Tests/Fixtures"), "*.json").Select(File.ReadAllText)]),
        .. Shared("maps", "*.graph.json"),
    ];

    public static IEnumerable<byte[]> Queries() =>
    [
        .. Saved(
            "sx,sy,sz,gx,gy,gz\n100,100.5,47,450,1300,167\n# a comment\n\"1,300.0\",450,207,-1e2,800,47\n",
            "Trips\r\nname;GZ;gy;gx;sz;sy;sx\r\n\"a \"\"b\"\"\nc\";167;1 300,5;450;47;\u22121.000,25;100\r\n;;;;;;\r\n",
            "sx\tsy\tsz\tgx\tgy\tgz\r1\t2\t3\t4\t5\t6"),
        .. Shared("queries", "DM-TrainingDay.csv"),
    ];

    public static IEnumerable<byte[]> Links() => Saved(
        "# gamebots-links 1\nban PlayerStart0 LiftExit0\navoid Test.LiftExit0 -> LiftCenter0 # slow\nwalk PlayerStart0 InventorySpot0\n",
        "jump,\"UTJumpPad0\",Teleporter1\r\nDoubleJump;Teleporter1;InventorySpot0\r\nban MeshLink0 MeshLink1");

    public static IEnumerable<byte[]> ProcessedMeshes()
    {
        using var file = new MemoryStream();
        ProcessedMeshFile.Write(file, ProcessedMeshFile.KeyOf(FileTargets.Rooms.Network), FileTargets.Rooms.Processed);
        return [file.ToArray()];
    }

    /// <summary>Each text in UTF-8, and the first in UTF-16 too.</summary>
    public static IEnumerable<byte[]> Saved(params string[] texts) => [.. texts.Select(Encoding.UTF8.GetBytes), Encoding.Unicode.GetBytes($"\uFEFF{texts[0]}")];

    private static string Written(Action<TextWriter> write)
    {
        using var writer = new StringWriter();
        write(writer);
        return writer.ToString();
    }
}
