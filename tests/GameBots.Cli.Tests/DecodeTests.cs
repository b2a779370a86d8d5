using System.Text.Json.Nodes;

namespace GameBots.Cli.Tests;

public sealed class DecodeTests : IDisposable
{
    private const string OwnLog = "# gamebots-log 1\n< HELLO_BOT\n# act\n> INIT {Name A b}\n";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task The_references_traps_decode_to_its_expected_lines()
    {
        string[] expected = File.ReadAllLines(SharedData.PathTo("protocol/traps.expected.jsonl"));
        var result = await Tool.RunAsync("decode", SharedData.PathTo("protocol/traps.log"));
        Assert.Equal((0, ""), (result.ExitCode, result.Error));
        Assert.Equal(expected.Select(Canonical), result.Output.TrimEnd().Split('\n').Select(Canonical));
    }

    [Fact]
    public async Task A_log_of_ours_gives_both_directions_and_no_notes() => Assert.Equal(
        """
        {"name":"HELLO_BOT","attributes":{},"direction":"received"}
        {"name":"INIT","attributes":{"Name":"A b"},"direction":"sent"}

        """,
        (await Tool.RunAsync("decode", _folder.Write("a.log", OwnLog))).Output);

    [Fact]
    public async Task One_direction_can_be_chosen() =>
        Assert.Equal("INIT", (string)JsonNode.Parse((await Tool.RunAsync("decode", _folder.Write("a.log", OwnLog), "--only", "sent")).Output)["name"]);

    [Fact]
    public async Task A_log_that_was_cut_off_is_printed_up_to_the_cut_with_a_warning()
    {
        var result = await Tool.RunAsync("decode", _folder.Write("a.log", "HELLO_BOT\r\nUPD {Loc 1.0"));
        Assert.Equal((0, "{\"name\":\"HELLO_BOT\",\"attributes\":{}}\n"), (result.ExitCode, result.Output));
        Assert.Contains("ends in the middle of a line", result.Error, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_missing_log_is_a_failure() => (await Tool.RunAsync("decode", _folder.PathTo("none.log"))).AssertRefused(1, "there is no such log");

    private static string Canonical(string line) => JsonNode.Parse(line).ToJsonString();
}
