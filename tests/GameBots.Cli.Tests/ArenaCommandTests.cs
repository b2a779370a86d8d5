namespace GameBots.Cli.Tests;

public sealed class ArenaCommandTests
{
    [Fact]
    public async Task Run_plays_on_a_served_arena_and_both_report_the_bot()
    {
        var arena = await ServedArena.StartAsync("--fast", "--set", "Arena:Password=sesame");
        await using (arena)
        {
            var result = await Tool.JsonAsync("run", "runner", "--server", arena.Address, "--seconds", "10", "--set", "GameBots:Password=sesame");
            Assert.Equal(10, result.GetProperty("gameSeconds").GetDouble(), 0.5);
            Assert.InRange(result.GetProperty("bots")[0].GetProperty("distance").GetDouble(), 1000, 7000);
        }

        Assert.Matches(@"runner +-?\d+", arena.ToString());
    }

    [Fact]
    public async Task A_wrong_password_is_one_error_for_all_bots_and_is_not_shown()
    {
        await using var arena = await ServedArena.StartAsync("--set", "Arena:Password=sesame");
        var result = await Tool.RunAsync("run", "idle", "idle", "idle", "--server", arena.Address, "--set", "GameBots:Password=barley");
        result.AssertRefused(1, "refused the password");
        Assert.DoesNotContain("barley", result.Error, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_port_that_is_taken_is_named()
    {
        await using var arena = await ServedArena.StartAsync();
        string port = arena.Address.Split(':')[1];
        (await Tool.RunAsync("arena", "--port", port)).AssertRefused(1, port);
    }
}
