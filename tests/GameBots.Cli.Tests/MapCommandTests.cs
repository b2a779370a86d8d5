using System.Text.Json;

namespace GameBots.Cli.Tests;

public sealed class MapCommandTests : IDisposable
{
    private const string Floor = "v 0 0 0\nv 0 0 400\nv 400 0 400\nv 400 0 0\nf 1 2 3 4\n";

    private static readonly string[] Counts =
        ["polygons", "triangles", "navPoints", "links", "offMeshLinks", "starts", "items", "flags", "movers", "jumpPads", "teleporters", "hazards"];

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task What_build_writes_reads_back_as_the_same_map()
    {
        var built = await Tool.JsonAsync("map", "build", "dm-workshop", "--out", _folder.PathTo("new/folder"));
        var read = await Tool.JsonAsync("map", "info", _folder.PathTo("new/folder/DM-Workshop"), "--no-build");

        Assert.Equal(["map", .. Counts, "omissions", "files"], read.EnumerateObject().Select(field => field.Name));
        Assert.Equal(CountsOf(built), CountsOf(read));
        Assert.All(CountsOf(built)[..7], count => Assert.True(count > 0));
        Assert.Equal(
            [".centre", ".graph.json", ".level.json", ".navmesh", ".obj", ".scale"],
            Directory.GetFiles(_folder.PathTo("new/folder")).Select(path => Path.GetFileName(path)["DM-Workshop".Length..]).Order());
    }

    [Fact]
    public async Task Building_into_the_maps_own_folder_keeps_the_files_that_it_cannot_improve()
    {
        const string Graph = """{"points": [{"id": "Flat.PathNode0", "location": [200, 200, 44]}]}""";
        _folder.Write("Flat.graph.json", Graph);

        await Tool.JsonAsync("map", "build", _folder.Write("Flat.obj", Floor), "--out", _folder.Path);

        Assert.Equal((Floor, Graph), (File.ReadAllText(_folder.PathTo("Flat.obj")), File.ReadAllText(_folder.PathTo("Flat.graph.json"))));
        Assert.Equal((true, false), (File.Exists(_folder.PathTo("Flat.navmesh")), File.Exists(_folder.PathTo("Flat.scale"))));
    }

    [Fact]
    public async Task A_pawn_flag_builds_a_new_mesh_in_place_of_the_one_given()
    {
        _folder.Write("Flat.obj", Floor);
        _folder.Write("Flat.navmesh", "v 0 0 0\nv 0 400 0\nv 400 0 0\np 0 1 2\n");

        await Tool.JsonAsync("map", "build", _folder.PathTo("Flat"), "--out", _folder.PathTo("out"), "--radius", "100");

        Assert.All(Maps.NavMeshFile.Read(_folder.PathTo("out/Flat.navmesh")).Vertices, corner => Assert.InRange(corner.X, 50, 350));
    }

    [Fact]
    public async Task Info_lists_the_meshes_that_a_package_lacks()
    {
        var result = await Tool.RunAsync("map", "info", SharedData.PathTo("maps/DM-2PP.ut2"), "--no-build");

        Assert.Matches(@"navpoints +104\s", result.Output);
        Assert.Contains("static mesh tablechairs.chair1: its package was not found", result.Output, StringComparison.Ordinal);
        Assert.Contains("--game-folder", result.Error, StringComparison.Ordinal);
    }

    [Fact]
    public async Task What_cannot_be_done_is_refused_with_the_remedy()
    {
        string graph = _folder.Write("Bare.graph.json", """{"points": []}"""), output = _folder.PathTo("out");

        (await Tool.RunAsync("map", "info", "DM-Nowhere")).AssertRefused(1, "a built-in level: DM-Workshop");
        (await Tool.RunAsync("map", "info", _folder.Write("notes.txt", "x"))).AssertRefused(1, "a map is read from a .ut2");
        (await Tool.RunAsync("map", "info", _folder.Write("Text.ut2", "some text"))).AssertRefused(1, "not an Unreal package");
        (await Tool.RunAsync("map", "build", graph, "--out", output)).AssertRefused(1, "no geometry");
        (await Tool.RunAsync("map", "build", "DM-Yard", "--out", graph)).AssertRefused(1, "is a file");
        (await Tool.RunAsync("map", "build", "DM-Yard", "--out", output, "--step", "80")).AssertRefused(2, "step height");
        Assert.False(Directory.Exists(output));
    }

    private static int[] CountsOf(JsonElement report) => [.. Counts.Select(name => report.GetProperty(name).GetInt32())];
}
