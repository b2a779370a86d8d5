using System.Text;
using GameBots.Navigating;
using Microsoft.Extensions.DependencyInjection;

namespace GameBots.Client.Tests.Navigating;

public sealed class LinkCorrectionTests : IDisposable
{
    private static readonly string Version1 = Checkout.PathTo("tests/GameBots.Client.Tests/Navigating/Fixtures/version-1.links.txt");

    private static readonly string[] Triangle =
    [
        .. Lines.NavPoint("A", new(0, 0, 44), "B", "C"), .. Lines.NavPoint("B", new(400, 0, 44), "C"), .. Lines.NavPoint("C", new(200, 400, 44), "B"),
    ];

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Version_1_bans_changes_and_adds_links()
    {
        File.Copy(Version1, _folder.PathTo("DM-Test.links.txt"));
        using var game = Join();

        Assert.Equal(["DoubleJump C", "Walk B"], Route(game, "A", "B"));
        Assert.Equal(["Jump A"], Route(game, "C", "A"));
        Assert.Equal(["Walk A"], Route(game, "B", "A"));
        Assert.DoesNotContain(game.Log.Problems, problem => problem.Text.Contains("links.txt", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("utf-8", "ban A B")]
    [InlineData("utf-16", "\r\n  BAN\ta\tb  \r\n\r\n")]
    [InlineData("utf-16BE", "ban DM-Test.A -> DM-Test.B\r")]
    [InlineData("utf-8", "\"ban\";\"A\";\"B\"\n;;\n")]
    [InlineData("utf-8", "ban\u00a0A\u00a0B # p\u0159\u00edkop")]
    public void A_rule_reads_the_same_however_it_is_saved(string encoding, string text)
    {
        File.WriteAllText(_folder.PathTo("dm-test.Links.TXT"), text, Encoding.GetEncoding(encoding));
        using var game = Join();

        Assert.Equal(["Walk C", "Walk B"], Route(game, "A", "B"));
    }

    [Theory]
    [InlineData("ban A B\nforbid A C", ":2: 'forbid' is not a rule.")]
    [InlineData("ban A B\n\nban A", ":3: a rule names two navpoints")]
    [InlineData("# gamebots-links 2\nban A B", ":1: this is version '2'")]
    [InlineData("ban A Z", ":1: the map has no navpoint 'Z'")]
    public void A_mistake_is_named_with_its_line_and_changes_nothing(string text, string expected)
    {
        string path = _folder.Write("DM-Test.links.txt", text);
        using var game = Join();

        Assert.Single(game.Log.Problems, problem => problem.Text.StartsWith(path + expected, StringComparison.Ordinal));
        Assert.Equal(["Walk B"], Route(game, "A", "B"));
    }

    [Fact]
    public void Too_many_rules_are_refused()
    {
        string text = string.Concat(Enumerable.Repeat("ban A B\n", LinkCorrections.MaxRules + 1));

        Assert.Equal("x:10001: there are over 10000 rules.", Assert.Throws<InvalidDataException>(() => LinkCorrections.Parse(text, "x")).Message);
    }

    [Fact]
    public void An_avoided_link_is_taken_only_when_there_is_no_other_way()
    {
        _folder.Write("DM-Test.links.txt", "avoid A B\navoid A C\navoid C B");
        using var onlyWay = Join();
        _folder.Write("DM-Test.links.txt", "avoid A B");
        using var otherWay = Join();

        Assert.Equal(["Walk B"], Route(onlyWay, "A", "B"));
        Assert.Equal(["Walk C", "Walk B"], Route(otherWay, "A", "B"));
    }

    [Fact]
    public void A_map_name_from_the_server_cannot_lead_out_of_the_folder()
    {
        using var game = Join();
        var library = game.Session.Context.Services.GetRequiredService<MapLibrary>();

        Assert.All(["../DM-Test", @"..\DM-Test", "/DM-Test", "C:DM-Test"], name => Assert.Null(library.CorrectionsPath(name)));
    }

    [Fact]
    public void A_replay_has_the_recorded_rules_after_the_file_is_gone()
    {
        string file = _folder.Write("DM-Test.links.txt", string.Concat(Enumerable.Repeat("ban A B\n", 120)));
        string logs = _folder.PathTo("logs");
        using (var game = Join(options => options.RecordFolder = logs))
        {
            Assert.Equal(["Walk C", "Walk B"], Route(game, "A", "B"));
        }

        File.Delete(file);
        using var services = new ServiceCollection().AddBot<Puppet>().BuildServiceProvider();
        using var log = LogReader.Open(Assert.Single(Directory.GetFiles(logs)));
        using var player = new LogPlayer(services.GetRequiredService<BotRoster>().Runners[0], log);
        player.PlayTick();

        Assert.InRange(player.Session.Bot.PathDistanceTo(new(400, 0, 44)), 890, 900);
    }

    private static string[] Route(ScriptedGame<Puppet> game, string from, string to)
    {
        game.Bot.Navigator.Stop();
        game.Me = game.Me with { Location = game.World.Graph.Find($"DM-Test.{from}").Location };
        game.Tick();
        Assert.True(game.Bot.Navigator.GoTo(game.World.Graph.Find($"DM-Test.{to}")));
        return [.. game.Bot.Navigator.Path.Skip(1).Select(step => $"{step.Travel} {step.NavPoint.Id[^1]}")];
    }

    private ScriptedGame<Puppet> Join(Action<GameBotsOptions> configure = null)
    {
        var game = new ScriptedGame<Puppet>(configure: services =>
            services.Configure<GameBotsOptions>(options => options.MapsFolder = _folder.Path).Configure(configure ?? (_ => { })));
        game.Join(Triangle);
        return game;
    }
}
