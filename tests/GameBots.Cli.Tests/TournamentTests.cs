using System.Text.Json;

namespace GameBots.Cli.Tests;

public sealed class TournamentTests : IDisposable
{
    private static readonly TournamentPlan Plan = new(["a", "b", "c"], "DM-Yard", Matches: 2, Seed: 10, "f");

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task Merged_shards_give_exactly_the_unsharded_result_and_a_cut_file_resumes_to_it()
    {
        string[] tournament = ["tournament", TestBots.Word<Gambler>(), "idle", "--map", "DM-Yard", "--seconds", "3", "--matches", "6", "--json"];
        var whole = await Tool.RunAsync([.. tournament, "--out", _folder.PathTo("whole")]);
        Assert.True(whole.ExitCode == 0, whole.Error);
        Assert.InRange(JsonElement.Parse(whole.Output).GetProperty("bots")[1].GetProperty("wins").GetInt32(), 1, 6);

        // A crash in the middle of a line.
        Directory.CreateDirectory(_folder.PathTo("one"));
        string[] lines = File.ReadAllLines(_folder.PathTo("whole/results.jsonl"));
        _folder.Write("one/results.1of2.jsonl", $"{lines[0]}\n{lines[1]}\n{lines[3][..12]}");
        var resumed = await Tool.RunAsync([.. tournament, "--shard", "1/2", "--out", _folder.PathTo("one"), "--set", "Tournament:Workers=1"]);
        Assert.Contains("1 of 3 matches have been played already", resumed.Error, StringComparison.Ordinal);
        (await Tool.RunAsync("tournament", "--merge", _folder.PathTo("one"))).AssertRefused(1, "3 of 6 matches are missing");

        await Tool.RunAsync([.. tournament, "--shard", "0/2", "--out", _folder.PathTo("two"), "--set", "Tournament:Workers=1"]);
        var merged = await Tool.RunAsync("tournament", "--merge", _folder.PathTo("two"), _folder.PathTo("one"), "--out", _folder.PathTo("all"), "--json");
        Assert.Equal(whole.Output, merged.Output);
        Assert.Equal(FilesIn("whole"), FilesIn("all"));
        (await Tool.RunAsync([.. tournament, "--seed", "1", "--out", _folder.PathTo("whole")])).AssertRefused(1, "is from a tournament with other");
    }

    [Fact]
    public async Task A_bot_that_throws_or_cannot_be_made_forfeits_on_either_side()
    {
        var bots = (await PlayAsync("2", TestBots.Word<Thrower>(), TestBots.Word<Needy>(), "idle")).GetProperty("bots");
        Assert.Equal([2, 4, 0], bots.EnumerateArray().Select(bot => bot.GetProperty("forfeits").GetInt32()));
        Assert.Equal(4, bots[2].GetProperty("wins").GetInt32());
        Assert.Contains("idle,Thrower,threw InvalidOperationException: =Oops", File.ReadAllText(_folder.PathTo("matches.csv")), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(nameof(Hanger), "hung for 2 s")]
    [InlineData(nameof(Crasher), "\"ended its process")]
    public async Task A_bot_that_hangs_or_ends_its_process_forfeits(string bot, string reason)
    {
        await PlayAsync("1", $"{typeof(Hanger).Assembly.Location}:{bot}", "idle", "--set", $"Tournament:HangSeconds={(bot == nameof(Hanger) ? 2 : 60)}");
        Assert.Contains($"idle,{bot},{reason}", File.ReadAllText(_folder.PathTo("matches.csv")), StringComparison.Ordinal);
    }

    [Fact]
    public void Every_pair_meets_on_both_sides_with_a_seed_of_its_own() => Assert.Equal(
        [(0, 1, 10), (0, 2, 11), (1, 2, 12), (1, 0, 13), (2, 0, 14), (2, 1, 15)], Enumerable.Range(1, Plan.CountMatches()).Select(Plan.Draw));

    [Theory]
    [InlineData(50, 100, 0.4038, 0.5962)]
    [InlineData(0, 10, 0, 0.2775)]
    [InlineData(10, 10, 0.7225, 1)]
    public void The_interval_is_Wilsons(int wins, int matches, double low, double high)
    {
        var interval = Standing.Wilson(wins, matches);
        Assert.Equal((low, high), (Math.Round(interval.Low, 4), Math.Round(interval.High, 4)));
    }

    [Fact]
    public async Task Results_of_version_1_open()
    {
        var bots = (await Tool.JsonAsync("tournament", "--merge", Checkout.PathTo("tests/GameBots.Cli.Tests/Fixtures/tournament-version-1"))).GetProperty("bots");
        Assert.Equal(
            [("hunter", 1, 1, 1), ("greedy", 1, 1, 0)],
            bots.EnumerateArray().Select(bot =>
                (bot.GetProperty("name").GetString(), bot.GetProperty("wins").GetInt32(), bot.GetProperty("draws").GetInt32(), bot.GetProperty("forfeits").GetInt32())));
    }

    [Theory]
    [InlineData("{\"version\":2}\n", "results.jsonl:1: the file is of version 2")]
    [InlineData("match,seed\n", "results.jsonl:1: this is not the results file")]
    [InlineData("PLAN\n{\"match\":1}\n", "results.jsonl:2: this is not a match's result")]
    public async Task A_damaged_results_file_is_named_with_its_line(string text, string message)
    {
        _folder.Write("results.jsonl", text.Replace("PLAN", ResultsFile.Format(Plan), StringComparison.Ordinal));
        (await Tool.RunAsync("tournament", "--merge", _folder.Path)).AssertRefused(1, message);
    }

    [Theory]
    [InlineData("idle --out x", "from 2 to 64 bots")]
    [InlineData("idle idle", "--out is missing")]
    [InlineData("idle idle:red --out x", "swaps the sides itself")]
    [InlineData("idle idle --out x --seconds 0", "must end")]
    [InlineData("idle idle --out x --shard 3/2", "--shard needs")]
    [InlineData("idle idle --out x --game dm --team-size 2", "has no teams")]
    [InlineData("idle idle --out x --set Tournament:Workers=0", "Workers must be")]
    public async Task Wrong_usage_is_refused(string line, string cause) => (await Tool.RunAsync(["tournament", .. line.Split(' ')])).AssertRefused(2, cause);

    private Task<JsonElement> PlayAsync(string matches, params string[] words) => Tool.JsonAsync(
        ["tournament", .. words, "--map", "DM-Yard", "--seconds", "1", "--matches", matches, "--out", _folder.Path, "--set", "Tournament:Workers=1"]);

    private IEnumerable<string> FilesIn(string folder) =>
        Directory.GetFiles(_folder.PathTo(folder)).Order(StringComparer.Ordinal).Select(path => Path.GetFileName(path) + File.ReadAllText(path));
}
