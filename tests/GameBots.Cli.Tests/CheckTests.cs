using System.Text.Json;

namespace GameBots.Cli.Tests;

public sealed class CheckTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task The_arena_passes_with_everything_measured_and_a_log_to_send()
    {
        var result = await CheckAsync();
        Assert.Empty(Names(result.GetProperty("findings").EnumerateArray()));
        Assert.Equal(["game clock"], Names(result.GetProperty("measurements").EnumerateArray().Where(row => row.GetProperty("measured").ValueKind == JsonValueKind.Null)));
        Assert.Contains("< INITED", File.ReadAllText(result.GetProperty("log").GetString()), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("SpeedFactor=0.9", "run speed")]
    [InlineData("SpeedFactor=1.1", "run speed")]
    [InlineData("JumpFactor=1.1", "jump height")]
    [InlineData("AccelerationFactor=0.9", "acceleration")]
    [InlineData("WalkFactor=0.44", "walk speed")]
    [InlineData("DodgeSpeedFactor=1.35", "dodge speed")]
    [InlineData("VisionTime=0.5", "tick")]
    public async Task Physics_that_are_a_tenth_off_are_reported(string setting, string finding) =>
        Assert.Contains(finding, Names((await CheckAsync("--set", $"Arena:{setting}")).GetProperty("findings").EnumerateArray()));

    [Fact]
    public async Task Check_needs_a_server() => (await Tool.RunAsync("check")).AssertRefused(2, "--server is missing");

    private static IEnumerable<string> Names(IEnumerable<JsonElement> rows) => rows.Select(row => row.GetProperty("name").GetString());

    private async Task<JsonElement> CheckAsync(params string[] arenaFlags)
    {
        await using var arena = await ServedArena.StartAsync(["--fast", .. arenaFlags]);
        return await Tool.JsonAsync("check", "--server", arena.Address, "--seconds", "30", "--record", _folder.Path);
    }
}
