using System.Text;
using GameBots.Discovering;
using GameBots.Maps;
using GameBots.Navigation;
using GameBots.Testing.Tests.Navigating;

namespace GameBots.Testing.Tests.Discovering;

public sealed class KeepingTests : IDisposable
{
    private static readonly string Sample = File.ReadAllText(Path.Combine(Checkout.Root, "tests/GameBots.Testing.Tests/Discovering/Fixtures/version-1.discovery"));

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_known_space_is_saved_as_a_navmesh_and_the_next_run_goes_on_from_it()
    {
        float first = Explore(seconds: 5);
        var saved = NavMeshFile.Read(_folder.PathTo("DM-Playground.navmesh"));

        Assert.True(new NavMesh(saved.Vertices, saved.Polygons).IsWalkable(new(0, 0, 44), new(100, 100, 44)));
        Assert.All(saved.Polygons, polygon => Assert.InRange(polygon.Length, 3, 6));
        Assert.InRange(Explore(seconds: 0.6), first, 1.3f * first);
        Assert.Equal(["DM-Playground.discovery", "DM-Playground.navmesh"], Directory.GetFiles(_folder.Path).Select(Path.GetFileName).Order());
    }

    [Fact]
    public void A_file_of_version_1_opens_however_it_was_saved()
    {
        File.WriteAllText(_folder.PathTo("dm-playground.DISCOVERY"), Sample.ReplaceLineEndings("\r\n"), Encoding.Unicode);
        using var trip = new Expedition(Playground.Field().Build(), new() { Folder = _folder.Path });
        trip.Run(0.6);

        Assert.True(trip.Bot.Discovery.IsKnown(new(1500, 0, 0)));
    }

    [Theory]
    [InlineData("discovery 1", "discovery 2", "x:1: the file has version 2")]
    [InlineData("gamebots-", "", "does not start with")]
    [InlineData("end", "", "cut short")]
    [InlineData("end", "end\nsolid 1 2 3", "more after")]
    [InlineData("floor 56 -4 0", "floor 56 -4 zero", "x:2: 'zero' is not a number")]
    [InlineData("floor 56 -4 0", "floor 56 -4 0.5", "x:2: a number is not whole")]
    [InlineData("floor 56 -4 0", "floor 2000000000 -4 0", "x:2: a number is out of range")]
    [InlineData("solid", "wall", "x:83: a line starts with 'wall'")]
    public void A_damaged_file_is_refused_with_its_line_and_the_cause(string was, string now, string message) =>
        Assert.Contains(message, Assert.Throws<InvalidDataException>(() => FindingText.Parse(Sample.Replace(was, now), "x")).Message);

    [Theory]
    [InlineData("DM-Playground.navmesh")]
    [InlineData("DM-Playground.discovery")]
    public void A_mesh_from_elsewhere_or_a_file_that_cannot_be_read_is_never_written_over(string name)
    {
        string path = _folder.Write(name, "somebody's work");

        Assert.True(Explore(seconds: 2) > 0);

        Assert.Equal([path], Directory.GetFiles(_folder.Path));
        Assert.Equal("somebody's work", File.ReadAllText(path));
    }

    [Theory]
    [InlineData("DM-Deck17][", "DM-Deck17][")]
    [InlineData("../../DM-Out", "_.._.._DM-Out")]
    [InlineData("C:\\DM-Out", "C__DM-Out")]
    [InlineData("nul", "_nul")]
    [InlineData("", "_")]
    public void A_map_name_cannot_lead_out_of_the_folder(string name, string file) => Assert.Equal(file, SurveyFiles.FileNameFor(name));

    private float Explore(double seconds)
    {
        using var trip = new Expedition(Playground.Field().Build(), new() { Folder = _folder.Path });
        trip.Run(seconds);
        return trip.Bot.Discovery.KnownArea;
    }
}
