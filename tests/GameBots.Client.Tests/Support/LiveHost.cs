using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace GameBots.Client.Tests.Support;

/// <summary>Notes each start and tick with the bot, and then does what the test asks.</summary>
internal sealed class Probe : Bot
{
    private readonly LiveHost _host;

    public Probe(LiveHost host)
    {
        _host = host;
        host.Events.Add(("made", this));
    }

    public new void Say(string text) => base.Say(text);

    protected override void OnStart() => _host.Events.Add(("start", this));

    protected override void OnTick()
    {
        _host.Events.Add(("tick", this));
        _host.Ticked?.Invoke(this);
    }

    protected override void OnDied(Death death) => _host.Events.Add(("died", this));

    protected override void OnStop() => _host.Events.Add(("stop", this));
}

/// <summary>The hosted service as a user starts it, against a scripted server. Its clock stands still until the test lets it run.</summary>
internal sealed class LiveHost : IAsyncDisposable
{
    private IHost _host;

    public ScriptedServer Server { get; } = new();

    public RunnableClock Time { get; } = new();

    public LogSink Log { get; } = new();

    public Journal<(string What, Probe Bot)> Events { get; } = new();

    public Action<Probe>? Ticked { get; set; }

    public IServiceProvider Services => _host.Services;

    public IReadOnlyList<BotRunner> Runners => Services.GetRequiredService<BotRoster>().Runners;

    public Task StartAsync(Action<GameBotsOptions>? configure = null, int bots = 1, Action<IServiceCollection>? add = null)
    {
        var builder = Host.CreateEmptyApplicationBuilder(null);
        builder.Logging.SetMinimumLevel(LogLevel.Trace).AddProvider(Log);
        builder.Services.AddSingleton(this).AddSingleton<TimeProvider>(Time).Configure<GameBotsOptions>(options =>
        {
            (options.Port, options.RetryDelaySeconds) = (Server.Port, 0);
            configure?.Invoke(options);
        });
        for (int i = 0; i < bots; i++)
        {
            builder.Services.AddBot<Probe>();
        }

        add?.Invoke(builder.Services);
        _host = builder.Build();
        return _host.StartAsync();
    }

    public async Task<Probe> WaitForAsync(string what, int count = 1) => (await Events.WaitForAsync(entry => entry.What == what, count)).Bot;

    /// <summary>The one error with which the bots gave up.</summary>
    public async Task<string> FailureAsync()
    {
        await Services.GetRequiredService<BotService>().Completion.WaitAsync(TimeSpan.FromSeconds(60));
        return Assert.Single(Log.Entries.Items, entry => entry.Level >= LogLevel.Error).Text;
    }

    public Task StopAsync() => _host.StopAsync();

    public async ValueTask DisposeAsync()
    {
        Server.Dispose();
        await _host.StopAsync();
        _host.Dispose();
    }
}
