using Microsoft.Extensions.Options;

namespace GameBots;

/// <summary>One runner for each registered bot, with a name and a seed of its own.</summary>
internal sealed class BotRoster : IDisposable
{
    public BotRoster(
        IServiceProvider services,
        IEnumerable<BotRegistration> registrations,
        IOptions<GameBotsOptions> options,
        IOptionsFactory<BotOptions> botOptions)
    {
        var seeds = new Random(options.Value.Seed ?? Random.Shared.Next());
        var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        Runners = [.. registrations.Select(registration =>
        {
            var settings = botOptions.Create(registration.OptionsName);
            string wanted = string.IsNullOrWhiteSpace(settings.Name) ? registration.BotType.Name : settings.Name;
            settings.Name = wanted;
            for (int number = 2; !names.Add(settings.Name); number++)
            {
                settings.Name = FormattableString.Invariant($"{wanted}{number}");
            }

            return new BotRunner(services, registration, options.Value, settings, seeds.Next());
        })];
        DealTeams([.. Runners.Select(runner => runner.Settings)]);
    }

    public IReadOnlyList<BotRunner> Runners { get; }

    public void Dispose()
    {
        foreach (var runner in Runners)
        {
            runner.Dispose();
        }
    }

    /// <summary>The server puts all who name no team into the first one, and bots that join together cannot see each other's choice.</summary>
    private static void DealTeams(BotOptions[] bots)
    {
        int redLead = bots.Count(bot => bot.Team == Team.Red) - bots.Count(bot => bot.Team == Team.Blue);
        foreach (var bot in bots.Where(bot => bot.Team == Team.None && bots.Length > 1))
        {
            (bot.DealtTeam, redLead) = redLead > 0 ? (Team.Blue, redLead - 1) : (Team.Red, redLead + 1);
        }
    }
}
