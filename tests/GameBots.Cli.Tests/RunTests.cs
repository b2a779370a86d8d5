using System.Text.Json;

namespace GameBots.Cli.Tests;

public sealed class RunTests
{
    [Theory]
    [InlineData("DM-TrainingDay")]
    [InlineData("CTF-1on1-Joust")]
    public async Task Runners_and_a_collector_play_a_real_map(string map)
    {
        var result = await Tool.JsonAsync("run", "runner", "runner", "collector", "--map", SharedData.PathTo($"maps/{map}"), "--fast", "--seconds", "60");
        var bots = result.GetProperty("bots").EnumerateArray().ToList();
        Assert.Equal((map, 60), (result.GetProperty("map").GetString(), result.GetProperty("gameSeconds").GetDouble()));
        Assert.Equal(["runner", "runner2", "collector"], bots.Select(bot => bot.GetProperty("name").GetString()));
        Assert.All(bots, bot => Assert.Equal(0, bot.GetProperty("errors").GetInt32()));
        Assert.All(bots[..2], bot => Assert.InRange(bot.GetProperty("distance").GetDouble(), 12_000, 60 * 700));
        Assert.InRange(bots[2].GetProperty("pickups").GetInt32(), 1, 1000);
    }

    [Fact]
    public async Task The_same_seed_gives_the_same_numbers_and_another_seed_others()
    {
        static async Task<string> Play(string seed) =>
            (await Tool.JsonAsync("run", "runner", "collector", "--fast", "--seconds", "20", "--seed", seed, "--latency", "40")).GetProperty("bots").ToString();

        string first = await Play("7");
        Assert.Equal(first, await Play("7"));
        Assert.NotEqual(first, await Play("8"));
    }

    [Fact]
    public async Task Naming_a_team_makes_it_a_team_game()
    {
        var result = await Tool.JsonAsync("run", "idle:blue", "IDLE:Red", "--fast", "--seconds", "1");
        Assert.Equal(["blue", "red"], result.GetProperty("bots").EnumerateArray().Select(bot => bot.GetProperty("team").GetString()));
    }

    [Fact]
    public async Task Without_json_the_doings_go_to_standard_error_and_a_table_to_standard_output()
    {
        var result = await Tool.RunAsync("run", "collector", "--fast", "--seconds", "20");
        Assert.Matches(@"\d:\d\d  collector picks up \w+", result.Error);
        Assert.Matches(@"^DM-Workshop: 20 game seconds.*\s+Bot +Team +Ticks.*\s+collector +\d+", result.Output);
    }

    [Fact]
    public async Task In_real_time_a_match_takes_its_time()
    {
        var result = await Tool.JsonAsync("run", "runner", "idle", "--seconds", "1.5");
        Assert.InRange(result.GetProperty("wallSeconds").GetDouble(), 1.2, 60);
        Assert.Equal(1.5, result.GetProperty("gameSeconds").GetDouble(), 0.1);
        Assert.All(result.GetProperty("bots").EnumerateArray(), bot => Assert.Equal(1, bot.GetProperty("connections").GetInt32()));
    }

    [Fact]
    public async Task A_bot_that_blocks_does_not_hold_up_the_end_of_a_match_in_real_time()
    {
        var result = await Tool.JsonAsync("run", TestBots.Word<Hanger>(), "--map", "DM-Yard", "--seconds", "0.5");
        Assert.Equal(0.5, result.GetProperty("gameSeconds").GetDouble());
    }

    [Fact]
    public async Task A_bot_from_an_assembly_that_throws_is_counted_and_stops_no_other()
    {
        var result = await Tool.RunAsync("run", TestBots.Word<Thrower>(), "runner", "--fast", "--seconds", "5", "--json");
        var bots = JsonElement.Parse(result.Output).GetProperty("bots");
        Assert.Equal(bots[0].GetProperty("ticks").GetInt32(), bots[0].GetProperty("errors").GetInt32());
        Assert.InRange(bots[1].GetProperty("distance").GetDouble(), 500, 5000);
        Assert.Contains("error: Thrower: The bot threw InvalidOperationException", result.Error, StringComparison.Ordinal);
        Assert.DoesNotContain(" at ", result.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--fast")]
    [InlineData("--seed=1")]
    public async Task A_bot_that_cannot_be_made_is_one_error(string flag) =>
        (await Tool.RunAsync("run", TestBots.Word<Needy>(), flag, "--json")).AssertRefused(1, "The bot Needy could not be made");

    [Fact]
    public async Task A_fast_match_that_is_paused_for_good_ends_with_an_error()
    {
        var result = await Tool.RunAsync("run", TestBots.Word<Pauser>(), "--fast", "--json");
        Assert.Equal(1, result.ExitCode);
        Assert.Contains("paused and never resumed", result.Error, StringComparison.Ordinal);
    }

    [Fact]
    public async Task An_assembly_with_several_bots_lists_them() =>
        (await Tool.RunAsync("run", typeof(Thrower).Assembly.Location)).AssertRefused(2, ".dll:Thrower");

    [Fact]
    public async Task A_file_that_is_no_assembly_is_refused()
    {
        using var folder = new TempFolder();
        (await Tool.RunAsync("run", folder.Write("bot.dll", "text"))).AssertRefused(1, "is not a .NET assembly");
    }

    [Theory]
    [InlineData("runer", 2, "Did you mean runner?")]
    [InlineData("runner:green", 2, "'green' is not a team")]
    [InlineData("missing.dll", 1, "there is no such file")]
    [InlineData("idle --map nowhere", 1, "there is no such map")]
    [InlineData("idle --map DM-Yard --game ctf", 1, "flag")]
    [InlineData("idle --game golf", 2, "--game needs")]
    [InlineData("idle --seconds -1", 2, "--seconds needs")]
    [InlineData("idle --server 127.0.0.1 --map DM-Yard", 2, "cannot be used together")]
    [InlineData("idle --server 127.0.0.1:99999", 2, "--server needs")]
    [InlineData("idle --maps .", 2, "--maps goes with --server")]
    [InlineData("idle --set Arena:SpeedFactor=99", 2, "Arena:SpeedFactor is 99")]
    [InlineData("idle --fast --json --set GameBots:Bots:Idle:Skill=9", 2, "Skill must be")]
    public async Task Bad_input_gets_one_clear_error(string line, int exitCode, string cause) =>
        (await Tool.RunAsync(["run", .. line.Split(' ')])).AssertRefused(exitCode, cause);
}
