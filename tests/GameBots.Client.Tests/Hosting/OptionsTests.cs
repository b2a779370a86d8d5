using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Options;

namespace GameBots.Client.Tests;

public sealed class OptionsTests
{
    [Theory]
    [InlineData("GameBots:Port", "70000")]
    [InlineData("GameBots:SilenceSeconds", "0")]
    [InlineData("GameBots:MapsFolder", "no-such-folder")]
    [InlineData("GameBots:Password", "se}cret")]
    [InlineData("GameBots:Bots:Puppet:Skill", "9")]
    public async Task A_bad_setting_stops_the_start_and_is_named(string key, string value)
    {
        using var server = new ScriptedServer();
        var builder = Host.CreateEmptyApplicationBuilder(null);
        builder.Configuration.AddInMemoryCollection([new("GameBots:Port", $"{server.Port}")]).AddInMemoryCollection([new(key, value)]);
        builder.Services.AddBot<Puppet>();
        using var host = builder.Build();

        var error = await Assert.ThrowsAsync<OptionsValidationException>(() => host.StartAsync(TestContext.Current.CancellationToken));

        Assert.Contains(key, error.Message);
        Assert.DoesNotContain("cret", error.Message);
    }

    [Fact]
    public void Code_wins_over_settings_and_a_repeated_name_gets_a_number()
    {
        var settings = new ConfigurationBuilder().AddInMemoryCollection([new("GameBots:Bots:Puppet:Name", "Ada"), new("GameBots:Bots:Puppet:Team", "blue")]).Build();
        using var services = new ServiceCollection().AddSingleton<IConfiguration>(settings)
            .AddBot<Puppet>().AddBot<Puppet>(bot => bot.Team = Team.Red).BuildServiceProvider();

        Assert.Equal([("Ada", Team.Blue), ("Ada2", Team.Red)], services.GetRequiredService<BotRoster>().Runners.Select(runner => (runner.Name, runner.Settings.Team)));
    }
}
