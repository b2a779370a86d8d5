using GameBots.Maps;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace GameBots.Hosting;

/// <summary>A lineup on a server, over TCP, as the generic host would run it.</summary>
internal sealed partial class LiveMatch : IAsyncDisposable
{
    private static readonly TimeSpan WatchPeriod = TimeSpan.FromMilliseconds(250);

    private readonly ServiceProvider _services;
    private readonly BotService _bots;
    private readonly HashSet<BotRunner> _reported = [];
    private Task? _stopping;

    private LiveMatch(ServiceProvider services)
    {
        _services = services;
        Runners = services.GetRequiredService<BotRoster>().Runners;
        _bots = services.GetRequiredService<BotService>();
    }

    public IReadOnlyList<BotRunner> Runners { get; }

    public IServiceProvider Services => _services;

    /// <summary>Ends when every bot has left or given up.</summary>
    public Task Completion => _bots.Completion;

    /// <summary>Why the first bot that gave up did so, as an error for the user.</summary>
    public Exception? Failure => Runners.Select(runner => runner.Failure).FirstOrDefault(failure => failure is not null);

    /// <param name="lineup">Who plays, and where.</param>
    /// <param name="seconds">The game seconds after which each bot leaves; null to play on.</param>
    /// <param name="map">The server's map, where the caller has it already.</param>
    public static LiveMatch Start(Lineup lineup, double? seconds, GameMap? map = null)
    {
        var services = lineup.Build();
        try
        {
            if (map is not null)
            {
                services.GetRequiredService<MapLibrary>().Provide(map, lineup.MapSource ?? map.Name);
            }

            var match = new LiveMatch(services);
            foreach (var runner in match.Runners)
            {
                runner.PlaySeconds = seconds;
            }

            ((IHostedService)match._bots).StartAsync(CancellationToken.None).GetAwaiter().GetResult();
            return match;
        }
        catch
        {
            services.Dispose();
            throw;
        }
    }

    /// <summary>Waits until the bots are done or it is cancelled, and makes them leave. Throws if none of them ever got in.</summary>
    /// <param name="cancellation">Ends the match early, which is no error.</param>
    /// <param name="needsAll">Whether one bot's giving up ends the match, and is thrown.</param>
    public async Task WaitAsync(CancellationToken cancellation, bool needsAll = false)
    {
        while (!Completion.IsCompleted && !cancellation.IsCancellationRequested && !(needsAll && Failure is not null))
        {
            await Completion.WaitAsync(WatchPeriod, cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            ReportLosses();
        }

        await StopAsync();
        if (Failure is { } failure && (needsAll || Runners.All(runner => runner.Totals.Connections == 0)))
        {
            throw new CommandFailedException(failure.Message, failure);
        }
    }

    public async ValueTask DisposeAsync()
    {
        await StopAsync();
        await _services.DisposeAsync();
    }

    [LoggerMessage(LogLevel.Warning, "Gave up, while the others play on. {Problem}")]
    private static partial void LogLoss(ILogger logger, string problem);

    private Task StopAsync() => _stopping ??= _bots.StopAsync(CancellationToken.None);

    // When all bots fail alike, the command's one error says it for them all.
    private void ReportLosses()
    {
        if (Runners.Any(runner => runner.Failure is null && runner.Totals.Connections > 0))
        {
            foreach (var runner in Runners.Where(runner => runner.Failure is not null && _reported.Add(runner)))
            {
                LogLoss(runner.Log, runner.Failure!.Message);
            }
        }
    }
}
