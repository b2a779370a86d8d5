using GameBots.Samples;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace GameBots.Hosting.Tests;

/// <summary>The code of docs/settings.md.</summary>
internal static class SettingsPage
{
    public static async Task OnTheGenericHostAsync(string[] args)
    {
        #region settings-generic-host
        var builder = Host.CreateApplicationBuilder(args);
        builder.Services.AddBot<Hunter>(bot => bot.Name = "Ada");
        builder.Services.AddBot<Greedy>(bot => bot.Team = Team.Blue);
        builder.Services.Configure<GameBotsOptions>(options => options.Host = "my-host");
        await builder.Build().RunAsync();
        #endregion
    }
}
