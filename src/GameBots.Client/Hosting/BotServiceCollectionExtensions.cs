using System.Diagnostics.CodeAnalysis;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Options;

namespace GameBots;

/// <summary>Adds bots to an application on the generic host.</summary>
public static class BotServiceCollectionExtensions
{
    /// <summary>
    /// Adds one bot, which joins the server of <see cref="GameBotsOptions"/> when the host starts. Call it again for each further bot.
    /// Every connection gets a new instance and a new scope, so keep what should outlive a match in a singleton service.
    /// </summary>
    /// <typeparam name="TBot">The bot's class. Its constructor may take services.</typeparam>
    /// <param name="services">The host's services.</param>
    /// <param name="configure">Sets this bot's name, team and skill.</param>
    /// <returns><paramref name="services"/>, for chaining.</returns>
    public static IServiceCollection AddBot<[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)] TBot>(
        this IServiceCollection services, Action<BotOptions>? configure = null)
        where TBot : Bot => services.AddBot(typeof(TBot), configure);

    /// <summary>Adds one bot whose class is known only at run time; see <see cref="AddBot{TBot}"/>.</summary>
    /// <param name="services">The host's services.</param>
    /// <param name="botType">A class derived from <see cref="Bot"/>.</param>
    /// <param name="configure">Sets this bot's name, team and skill.</param>
    /// <returns><paramref name="services"/>, for chaining.</returns>
    public static IServiceCollection AddBot(
        this IServiceCollection services,
        [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)] Type botType,
        Action<BotOptions>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(services);
        ArgumentNullException.ThrowIfNull(botType);
        if (botType.IsAbstract || !botType.IsSubclassOf(typeof(Bot)))
        {
            throw new ArgumentException($"{botType.Name} is not a bot: it must derive from Bot and not be abstract.", nameof(botType));
        }

        return services.AddBot(botType, provider => (Bot)ActivatorUtilities.CreateInstance(provider, botType), configure);
    }

    internal static IServiceCollection AddBot(
        this IServiceCollection services, Type botType, Func<IServiceProvider, Bot> create, Action<BotOptions>? configure)
    {
        int index = services.Count(service => service.ServiceType == typeof(BotRegistration));
        if (index == 0)
        {
            AddRuntime(services);
        }

        var registration = new BotRegistration(botType, index, create);
        services.AddSingleton(registration);
        services.AddOptions<BotOptions>(registration.OptionsName)
            .Configure<IServiceProvider>((options, provider) =>
            {
                provider.GetService<IConfiguration>()?.GetSection($"{BotOptions.Section}:{botType.Name}").Bind(options);
                configure?.Invoke(options);
            })
            .ValidateOnStart();
        return services;
    }

    private static void AddRuntime(IServiceCollection services)
    {
        services.AddLogging();
        services.AddMetrics();

        // First in line, so that the application's own Configure calls win over the settings wherever they stand.
        services.Insert(0, ServiceDescriptor.Singleton<IConfigureOptions<GameBotsOptions>>(provider =>
            new ConfigureOptions<GameBotsOptions>(options =>
                provider.GetService<IConfiguration>()?.GetSection(GameBotsOptions.Section).Bind(options))));
        services.AddOptions<GameBotsOptions>().ValidateOnStart();
        services.AddSingleton<IValidateOptions<GameBotsOptions>, OptionsValidator>();
        services.AddSingleton<IValidateOptions<BotOptions>, OptionsValidator>();

        services.TryAddSingleton(TimeProvider.System);
        services.TryAddSingleton<BotMetrics>();
        services.TryAddSingleton<MapLibrary>();
        services.TryAddSingleton<SharedState>();
        services.AddSingleton<ISessionObserver, GameDrawing>();
        services.TryAddSingleton<BotRoster>();
        services.TryAddScoped<SessionPlanner>();
        services.TryAddScoped<IPathPlanner>(provider => provider.GetRequiredService<SessionPlanner>());
        services.TryAddSingleton<BotService>();
        services.AddHostedService(provider => provider.GetRequiredService<BotService>());
    }
}
