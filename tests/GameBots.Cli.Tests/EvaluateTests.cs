using GameBots.Hosting.Evaluating;
using GameBots.Maps;

namespace GameBots.Cli.Tests;

public sealed class EvaluateTests : IDisposable
{
    private static readonly string[] Sheets = ["stats.graph", "stats.mesh", "worseBuild", "worseLength", "worseSuccess", "worseTime"];

    private readonly TempFolder _folder = new();

    private string JournalPath => _folder.PathTo("DM-Yard.progress.jsonl");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task It_writes_the_six_sheets_and_the_page()
    {
        var result = await Evaluate(6);

        Assert.All(["mesh", "graph"], side => Assert.Equal(6, result.GetProperty(side).GetProperty("reached").GetInt32()));
        Assert.Equal([7, 7, 1, 1, 1], Sheets[..5].Select(sheet => Sheet(sheet).Length));
        Assert.Equal("from,to,planned,length,reached,seconds,failure,x,y,z", Sheet("stats.mesh")[0]);
        Assert.Equal("from,to,graphSeconds,meshSeconds", Sheet("worseTime")[0]);
        Assert.Contains("6 of 6 pairs of navpoints, walked in the arena", File.ReadAllText(result.GetProperty("report").GetString()), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_run_that_was_killed_in_mid_line_goes_on_and_repeats_nothing()
    {
        await Evaluate(4);
        string[] before = Sheet("stats.mesh");
        File.WriteAllText(JournalPath, File.ReadAllText(JournalPath)[..^30]);
        File.AppendAllText(_folder.PathTo("DM-Yard.stats.mesh.csv"), "DM-Yard.Pa");

        await Evaluate(7);

        string[] after = Sheet("stats.mesh");
        Assert.Equal(before[..4], after[..4]);
        Assert.Equal(PairOrder.Draw(MapLoader.Load("DM-Yard").Graph, 7, 0).Select(pair => $"{pair.From},{pair.To}"), after[1..].Select(row => string.Join(',', row.Split(',')[..2])));
        Assert.Equal(0, (await Evaluate(7)).GetProperty("gameSeconds").GetDouble());
    }

    [Fact]
    public async Task Version_1_of_the_progress_file_opens()
    {
        using var journal = new Journal(
            _folder.Write("copy", await File.ReadAllTextAsync(Checkout.PathTo("tests/GameBots.Cli.Tests/Fixtures/version-1.progress.jsonl"), TestContext.Current.CancellationToken)),
            new Dictionary<string, string> { ["seed"] = "0" });

        Assert.Equal(
            new Request("DM-A.B", "DM-A.C", new Walk(true, 900.5f, true, 2.1f), new Walk(true, 850, false, 9, "Stuck: something blocks the way", new(1, -2, 3))),
            Assert.Single(journal.Earlier));
    }

    [Theory]
    [InlineData("--seed", "5", "these results are for seed '0', and this run has '5'")]
    [InlineData("--latency", "100", "these results are for Arena:Latency 'the default', and this run has '100'")]
    public async Task Results_of_other_conditions_are_neither_mixed_in_nor_lost(string flag, string value, string expected)
    {
        await Evaluate(1);
        string before = File.ReadAllText(JournalPath);

        (await Tool.RunAsync("evaluate", "DM-Yard", "--out", _folder.Path, "--pairs", "2", flag, value)).AssertRefused(1, expected);

        Assert.Equal(before, File.ReadAllText(JournalPath));
    }

    [Fact]
    public async Task A_damaged_progress_file_is_refused_with_its_line()
    {
        await Evaluate(1);
        File.AppendAllText(JournalPath, "{\"from\":\"x\"}\n");

        (await Tool.RunAsync("evaluate", "DM-Yard", "--out", _folder.Path)).AssertRefused(1, "DM-Yard.progress.jsonl:3: this line is damaged");
    }

    [Fact]
    public async Task Two_runs_cannot_share_a_folder()
    {
        using var other = new Journal(JournalPath, new Dictionary<string, string>());

        (await Tool.RunAsync("evaluate", "DM-Yard", "--out", _folder.Path)).AssertRefused(1, "another evaluation is writing here");
    }

    [Fact]
    public async Task A_time_limit_stops_it_early_and_says_so()
    {
        var result = await Tool.RunAsync("evaluate", "DM-Yard", "--out", _folder.Path, "--seconds", "30");

        Assert.Equal(0, result.ExitCode);
        Assert.Contains("The same command goes on from there.", result.Error, StringComparison.Ordinal);
        Assert.InRange(Sheet("stats.graph").Length, 2, 12);
    }

    [Fact]
    public async Task It_works_on_a_server_over_tcp_and_refuses_one_that_plays_another_map()
    {
        await using var server = await ServedArena.StartAsync("--map", "DM-Yard", "--fast");

        var result = await Tool.JsonAsync("evaluate", "DM-Yard", "--server", server.Address, "--out", _folder.Path, "--pairs", "3");
        var other = await Tool.RunAsync("evaluate", "CTF-Bridges", "--server", server.Address, "--out", _folder.Path);

        Assert.All(["mesh", "graph"], side => Assert.Equal(3, result.GetProperty(side).GetProperty("reached").GetInt32()));
        Assert.Equal(1, other.ExitCode);
        Assert.Contains("The server plays DM-Yard", other.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Names_stay_text_in_the_sheets_and_the_page()
    {
        const string Formula = "=HYPERLINK(\"x\"),1", Markup = "<script>alert(1)</script>";
        var failed = new Walk(true, 10, false, 1, Markup, Vector3.Zero);
        Request[] requests = [new(Formula, Markup, new Walk(true, 5, true, 1), failed)];
        var yard = MapLoader.Load("DM-Yard");

        new CsvReports(_folder.PathTo("DM-Yard"), requests).Append(requests[0]);
        HtmlReport.Write(
            _folder.PathTo("page"), new GameMap(Markup, null, yard.Mesh, yard.Graph), new Evaluation(Markup, [], requests), Markup, new Dictionary<string, string> { [Markup] = Markup });

        Assert.All(["stats.mesh", "worseLength", "worseSuccess"], sheet =>
            Assert.Equal(2, Sheet(sheet).Count(row => row.StartsWith("\"'=HYPERLINK(\"\"x\"\"),1\",<script>", StringComparison.Ordinal))));
        string page = File.ReadAllText(_folder.PathTo("page"));
        Assert.DoesNotContain("<script", page, StringComparison.Ordinal);
        Assert.Contains("at 0,0,0. &lt;script&gt;", page, StringComparison.Ordinal);
    }

    private Task<System.Text.Json.JsonElement> Evaluate(int pairs) => Tool.JsonAsync("evaluate", "DM-Yard", "--out", _folder.Path, "--pairs", FormattableString.Invariant($"{pairs}"));

    private string[] Sheet(string name) => File.ReadAllLines(_folder.PathTo($"DM-Yard.{name}.csv"));
}
