using Microsoft.Extensions.DependencyInjection;

namespace GameBots;

/// <summary>One registered bot: what outlives its connections, and the source of a session for each.</summary>
internal sealed class BotRunner : IDisposable
{
    private readonly IServiceProvider _services;
    private readonly Random _seeds;
    private Recorder? _recorder;

    public BotRunner(IServiceProvider services, BotRegistration registration, GameBotsOptions options, BotOptions settings, int seed)
    {
        (_services, Registration, Options, Settings, _seeds) = (services, registration, options, settings, new Random(seed));
        Log = services.GetRequiredService<ILoggerFactory>().CreateLogger(LogCategoryPrefix + Name);
        Errors = new BotErrors(Log, Totals);
        Metrics = services.GetRequiredService<BotMetrics>();
        MetricsTag = new("gamebots.bot.name", Name);
        Observers = [.. services.GetServices<ISessionObserver>().Where(observer => observer.IsActive)];
    }

    /// <summary>A bot logs under this and its name.</summary>
    public static string LogCategoryPrefix => "GameBots.Bot.";

    public string Name => Settings.Name!;

    public BotRegistration Registration { get; }

    public GameBotsOptions Options { get; }

    public BotOptions Settings { get; }

    public ILogger Log { get; }

    public BotTotals Totals { get; } = new();

    public BotErrors Errors { get; }

    public BotMetrics Metrics { get; }

    public KeyValuePair<string, object?> MetricsTag { get; }

    public ISessionObserver[] Observers { get; }

    /// <summary>The game seconds after which the bot leaves a live server; null to play on.</summary>
    public double? PlaySeconds { get; set; }

    public bool IsFinished => Totals.GameSeconds >= PlaySeconds;

    /// <summary>Why the bot gave up on a live server, if it did. It has been logged.</summary>
    public Exception? Failure { get; set; }

    /// <summary>The session of a new connection, with a new instance of the bot. Its driver disposes it when the connection ends.</summary>
    public BotSession StartSession()
    {
        if (!string.IsNullOrEmpty(Options.RecordFolder))
        {
            _recorder ??= new Recorder(Options.RecordFolder, this);
        }

        return new BotSession(this, _services.CreateAsyncScope(), NextStart(), _recorder);
    }

    /// <summary>Records into a stream instead of the record folder. Call it before the first session.</summary>
    public void RecordTo(Stream stream) => _recorder = new Recorder(stream, this);

    /// <summary>A session that is fed from a log, or from composed lines.</summary>
    public BotSession StartReplay(SessionStart start) => new(this, _services.CreateAsyncScope(), start with { IsReplay = true }, recorder: null);

    public SessionStart NextStart() => new(Registration.BotType.Name, _seeds.Next(), Settings);

    public void Dispose() => _recorder?.Dispose();
}
