using System.Text.Json;

namespace GameBots.Cli.Tests;

public sealed class ReplayCommandTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task A_match_on_a_real_map_replays_to_its_commands_with_no_bot_or_map_named()
    {
        var run = await Tool.JsonAsync("run", "runner", "--map", SharedData.PathTo("maps/DM-TrainingDay"), "--fast", "--seconds", "15", "--record", _folder.Path);
        string log = _folder.PathTo("runner.log");
        var replay = await Tool.JsonAsync("replay", log);
        Assert.Equal(run.GetProperty("bots")[0].GetProperty("ticks").GetInt32(), replay.GetProperty("ticks").GetInt32());
        Assert.Equal(
            File.ReadLines(log).Where(line => line.StartsWith("> ", StringComparison.Ordinal)).Select(line => line[2..]),
            replay.GetProperty("commands").EnumerateArray().Select(command => command.GetString()));
        Assert.True(replay.GetProperty("matches").GetBoolean());
    }

    [Fact]
    public async Task Another_bot_is_told_where_it_first_differs() => Assert.Contains(
        "The commands first differ at tick", (await Tool.RunAsync("replay", Checkout.PathTo("protocol-fixtures/runner.log"), "idle")).Output, StringComparison.Ordinal);

    [Fact]
    public async Task Bare_server_lines_give_their_ticks_and_graph()
    {
        var result = await Tool.JsonAsync("replay", SharedData.PathTo("protocol/traps.log"));
        string text = File.ReadAllText(SharedData.PathTo("protocol/traps.log"));
        Assert.Equal(
            (3, text.Split("\nSNGP").Length - 1, text.Split("\nINGP").Length - 1, JsonValueKind.Null),
            (result.GetProperty("ticks").GetInt32(), result.GetProperty("navPoints").GetInt32(), result.GetProperty("links").GetInt32(), result.GetProperty("matches").ValueKind));
    }

    [Theory]
    [InlineData("")]
    [InlineData("Dear diary,\nit rained.\n")]
    public async Task A_file_that_is_no_log_is_refused(string text) =>
        (await Tool.RunAsync("replay", _folder.Write("a.log", text))).AssertRefused(1, "holds no handshake and no batch");
}
