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
    }

    public IReadOnlyList<BotRunner> Runners { get; }

    public void Dispose()
    {
        foreach (var runner in Runners)
        {
            runner.Dispose();
        }
    }
}
