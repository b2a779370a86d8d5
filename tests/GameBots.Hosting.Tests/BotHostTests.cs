using System.Text.Json;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace GameBots.Hosting.Tests;

public sealed class BotHostTests
{
    [Theory]
    [InlineData("", "Mine:none")]
    [InlineData("idle", "Mine:none idle:none")]
    [InlineData("idle:red me:blue me:blue", "idle:red Mine:blue Mine2:blue")]
    public async Task The_programs_bot_plays_beside_the_samples_that_are_named(string bots, string players)
    {
        var result = await RunAsync([], "{}", bots.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        Assert.Equal(players.Split(' '), result.GetProperty("bots").EnumerateArray().Select(bot => $"{bot.GetProperty("name")}:{bot.GetProperty("team")}"));
    }

    [Fact]
    public async Task The_bot_gets_its_services_and_its_settings()
    {
        var notes = new List<string>();
        await RunAsync(notes, """{ "GameBots": { "Bots": { "Mine": { "Name": "Ada" } } }, "Mine": { "Mood": "calm" } }""", "--set", "Mine:Mood=bold");
        Assert.Equal(["Ada is bold"], notes);
    }

    [Theory]
    [InlineData("my-host", "my-host", null)]
    [InlineData("my-host:3100", "my-host", 3100)]
    [InlineData("::1", "::1", null)]
    [InlineData("[::1]", "::1", null)]
    [InlineData("[::1]:3100", "::1", 3100)]
    [InlineData("my-host:0", null, null)]
    [InlineData("my-host:", null, null)]
    [InlineData(":3000", null, null)]
    [InlineData("tcp://my-host:3000", null, null)]
    public void A_server_is_a_host_with_an_optional_port(string text, string? host, int? port) =>
        Assert.Equal(host is null ? null : new ServerAddress(host, port), ServerAddress.Parse(text));

    private static async Task<JsonElement> RunAsync(List<string> notes, string settings, params string[] arguments)
    {
        using var folder = new TempFolder();
        folder.Write("appsettings.json", settings);
        using StringWriter output = new(), error = new();
        int exitCode = await CommandRunner.RunAsync(
            BotHost.CommandFor(typeof(Mine), services => services.AddSingleton(notes)),
            [.. arguments, "--map", "DM-Yard", "--fast", "--seconds", "1", "--json"],
            new(output, error, [folder.Path]),
            TestContext.Current.CancellationToken);
        Assert.True(exitCode == 0, error.ToString());
        return JsonElement.Parse(output.ToString());
    }

    private sealed class Mine(List<string> notes, IConfiguration settings) : Bot
    {
        protected override void OnStop() => notes.Add($"{Self.Name} is {settings["Mine:Mood"]}");
    }
}
