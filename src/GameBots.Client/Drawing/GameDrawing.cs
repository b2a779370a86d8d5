using System.Collections.Concurrent;
using Microsoft.Extensions.Options;

namespace GameBots;

/// <summary>
/// Draws in the game for all bots of a host, over one control connection. The server can only erase everything, so each change
/// redraws the whole picture; that happens off the bots' threads, and at most twice a second.
/// </summary>
internal sealed partial class GameDrawing(IOptions<GameBotsOptions> options, TimeProvider time, ILoggerFactory loggers) : ISessionObserver, IDisposable
{
    private const int LinesPerSecond = 2000;

    // Only those who are in the game see a line as it is drawn, and a human needs a moment after joining.
    private const double NewcomerSeconds = 5;

    private static readonly TimeSpan ShortestPause = TimeSpan.FromSeconds(0.5);

    private readonly GameBotsOptions _options = options.Value;
    private readonly ConcurrentDictionary<BotRunner, (NavigationData Navigation, DrawnLine[] Lines)> _pictures = new();
    private readonly ConcurrentDictionary<BotRunner, GameTime> _redrawAt = new();
    private readonly SemaphoreSlim _hasNews = new(0);
    private readonly CancellationTokenSource _stopping = new();
    private int _hasStarted;
    private bool _mustRedraw;

    public bool IsActive => _options.DrawInGame != DrawingLayers.None;

    public void OnHappened(BotSession session, object happening)
    {
        if (happening is PlayerJoined)
        {
            _redrawAt[session.Runner] = session.World.Time + NewcomerSeconds;
        }
    }

    public void OnActed(BotSession session, bool wasTick)
    {
        // Nobody looks into a replay or a game in fast mode.
        if (!wasTick || session.IsLockstep || session.Context.IsReplay)
        {
            return;
        }

        if (_redrawAt.TryGetValue(session.Runner, out var due) && session.World.Time >= due)
        {
            _redrawAt.TryRemove(session.Runner, out _);
            Volatile.Write(ref _mustRedraw, true);
        }

        var bot = session.Bot;
        _pictures[session.Runner] = (session.Context.Navigation,
        [
            .. Shows(DrawingLayers.Paths) && bot.Navigator.IsNavigating ? Sketches.Path(bot.Navigator.Path) : [],
            .. Shows(DrawingLayers.Rays) ? Sketches.Rays(bot.Rays) : [],
            .. Shows(DrawingLayers.Own) ? bot.Draw.Lines : [],
        ]);
        if (_hasNews.CurrentCount == 0)
        {
            _hasNews.Release();
        }

        if (Interlocked.Exchange(ref _hasStarted, 1) == 0)
        {
            _ = Task.Run(() => RunAsync(_stopping.Token));
        }
    }

    public void OnEnded(BotSession session)
    {
        _pictures.TryRemove(session.Runner, out _);
        _redrawAt.TryRemove(session.Runner, out _);
    }

    // Cancelled and not disposed, since a blocked bot may still wake up and act.
    public void Dispose() => _stopping.Cancel();

    [LoggerMessage(LogLevel.Warning, "Nothing is drawn in the game for now. {Problem}")]
    private static partial void LogFailed(ILogger logger, string problem);

    private bool Shows(DrawingLayers layer) => _options.DrawInGame.HasFlag(layer);

    private async Task RunAsync(CancellationToken stopping)
    {
        string? lastProblem = null;
        while (!stopping.IsCancellationRequested)
        {
            try
            {
                await _hasNews.WaitAsync(stopping).ConfigureAwait(false);
                await using var control = await ControlConnection.OpenAsync(_options.Host, _options.ControlPortOrDefault, _options.Password, time, stopping).ConfigureAwait(false);
                await control.SendAsync(new StopPlayerUpdates(), stopping).ConfigureAwait(false);
                await KeepDrawingAsync(control, stopping).ConfigureAwait(false);
            }
            catch (ServerConnectionException error)
            {
                if (error.Message != lastProblem && !_pictures.IsEmpty)
                {
                    LogFailed(loggers.CreateLogger("GameBots.Drawing"), lastProblem = error.Message);
                }

                await Task.Delay(TimeSpan.FromSeconds(_options.MaxRetryDelaySeconds), time, stopping).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
            catch (OperationCanceledException)
            {
                // The host has stopped.
            }
        }
    }

    private async Task KeepDrawingAsync(ControlConnection control, CancellationToken stopping)
    {
        DrawnLine[] drawn = [];
        while (true)
        {
            var pictures = _pictures.ToArray().OrderBy(picture => picture.Key.Registration.Index).Select(picture => picture.Value).ToList();
            var navigation = pictures.Select(picture => picture.Navigation).MaxBy(data => data.Mesh is not null);
            DrawnLine[] lines =
            [
                .. Shows(DrawingLayers.Mesh) && navigation?.Mesh is { } mesh ? Sketches.Mesh(mesh) : [],
                .. Shows(DrawingLayers.Links) && navigation is not null ? Sketches.Links(navigation.Graph) : [],
                .. pictures.SelectMany(picture => picture.Lines),
            ];
            if (Interlocked.Exchange(ref _mustRedraw, false) || !lines.SequenceEqual(drawn))
            {
                await control.ClearDrawingAsync(stopping).ConfigureAwait(false);
                await control.DrawAsync(drawn = lines, stopping).ConfigureAwait(false);
            }

            await Task.Delay(ShortestPause + TimeSpan.FromSeconds((double)lines.Length / LinesPerSecond), time, stopping).ConfigureAwait(false);
            await _hasNews.WaitAsync(stopping).ConfigureAwait(false);
        }
    }
}
