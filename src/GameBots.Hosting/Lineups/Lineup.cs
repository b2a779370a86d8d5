using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace GameBots.Hosting;

/// <summary>Who plays, with which services and settings. The same lineup serves a live server, the arena and a replay.</summary>
internal sealed class Lineup(IConfiguration? configuration = null, ILoggerFactory? loggers = null)
{
    public Lineup(Invocation run)
        : this(run.Settings.Configuration, run.Loggers)
    {
    }

    public List<BotEntry> Bots { get; } = [];

    /// <summary>Services that are added to ours, and win over them.</summary>
    public IServiceCollection Services { get; init; } = new ServiceCollection();

    public ILoggerFactory Loggers { get; } = loggers ?? NullLoggerFactory.Instance;

    /// <summary>The MAP that the arena's map was loaded from. A recording notes it, so that a replay finds the same files.</summary>
    public string? MapSource { get; set; }

    /// <summary>Overrides the settings.</summary>
    public void Configure(Action<GameBotsOptions> configure) => Services.Configure(configure);

    /// <param name="configure">What the match itself needs, over everything else.</param>
    public ServiceProvider Build(Action<GameBotsOptions>? configure = null)
    {
        var services = new ServiceCollection();
        services.AddSingleton(Loggers);
        services.AddSingleton(configuration ?? new ConfigurationBuilder().Build());
        foreach (var bot in Bots)
        {
            services.AddBot(bot.Type, bot.Create ?? (provider => Construct(provider, bot.Type)), options =>
            {
                options.Team = bot.Team ?? options.Team;
                options.Name = bot.Name ?? (string.IsNullOrWhiteSpace(options.Name) ? bot.DefaultName : options.Name);
            });
        }

        services.Add(Services);
        return services.Configure(configure ?? (_ => { })).BuildServiceProvider();
    }

    private static Bot Construct(IServiceProvider services, Type type)
    {
        try
        {
            return (Bot)ActivatorUtilities.CreateInstance(services, type);
        }
        catch (Exception error)
        {
            throw new CommandFailedException($"The bot {type.Name} could not be made: {error.Message}", error);
        }
    }
}
