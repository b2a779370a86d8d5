using System.Xml.Linq;

namespace GameBots.Cli.Tests;

public sealed class PathCommandTests : IDisposable
{
    // An L of two polygons, and an island.
    private const string Mesh = "v 0 0 0\nv 0 400 0\nv 100 400 0\nv 100 100 0\nv 400 100 0\nv 400 0 0\nv 900 0 0\nv 900 99 0\nv 999 0 0\np 0 1 2 3\np 0 3 4 5\np 6 7 8\n";

    private readonly TempFolder _folder = new();

    private string Map => _folder.Write("Bend.navmesh", Mesh);

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task Each_query_gets_its_points_and_lengths_or_a_reason()
    {
        string queries = _folder.Write("queries.csv", "sx,sy,sz,gx,gy,gz\n70,140,44,220,50,0\n70,140,0,910,10,0\n70,140,0,5000,0,0\n");

        var json = await Tool.JsonAsync("path", Map, "--queries", queries, "--repeat", "2");

        var results = json.GetProperty("results").EnumerateArray().ToList();
        Assert.Equal([true, false, false], results.Select(result => result.GetProperty("found").GetBoolean()));
        Assert.Equal(["complete", "unreachable", "goalOffMesh"], results.Select(result => result.GetProperty("status").GetString()));
        Assert.Equal((180, 180), (results[0].GetProperty("length2d").GetDouble(), results[0].GetProperty("length").GetDouble()));
        Assert.Equal("[100, 100, 0]", results[0].GetProperty("points")[1].GetRawText());
        Assert.True(json.GetProperty("microsecondsPerQuery").GetDouble() > 0);
    }

    [Fact]
    public async Task A_clearance_lengthens_a_path_round_a_corner()
    {
        var json = await Tool.JsonAsync("path", Map, "--from", "70,140,0", "--to", "220,50,0", "--clearance", "20");

        Assert.InRange(json.GetProperty("results")[0].GetProperty("length2d").GetDouble(), 190, 215);
    }

    [Fact]
    public async Task What_is_missing_is_named()
    {
        (await Tool.RunAsync("path", Map, "--from", "0,0,0")).AssertRefused(2, "both --from and --to");
        (await Tool.RunAsync("path", Map, "--from", "0,0,0", "--to", "1,1,0", "--planner", "graph")).AssertRefused(1, "no navpoint graph");
        (await Tool.RunAsync("map", "draw", Map, "--out", Map)).AssertRefused(2, ".svg");
    }

    [Fact]
    public async Task A_drawing_holds_the_mesh_and_the_path()
    {
        var result = await Tool.RunAsync("map", "draw", Map, "--out", _folder.PathTo("a.svg"), "--from", "70,140,0", "--to", "220,50,0");

        Assert.Equal(0, result.ExitCode);
        var groups = XDocument.Load(_folder.PathTo("a.svg")).Root.Elements().ToLookup(group => (string)group.Attribute("id"));
        Assert.Equal(3, groups["mesh"].Elements().Count(shape => (string)shape.Attribute("fill") != "none"));
        Assert.Equal(2, groups["path"].Elements().Count(shape => shape.Name.LocalName == "line"));
    }
}
