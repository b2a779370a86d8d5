using Microsoft.Extensions.Hosting;

namespace GameBots;

/// <summary>Keeps every bot on the server, from the host's start to its stop.</summary>
internal sealed class BotService(BotRoster roster, TimeProvider time) : IHostedService, IDisposable
{
    // Enough to say goodbye; a bot that is stuck in its own code is not waited for.
    private static readonly TimeSpan LeavingTime = TimeSpan.FromSeconds(2);

    private readonly CancellationTokenSource _stopping = new();
    private LiveBot[] _bots = [];

    /// <summary>Ends when every bot has left or given up; <see cref="BotRunner.Failure"/> tells which.</summary>
    public Task Completion { get; private set; } = Task.CompletedTask;

    public Task StartAsync(CancellationToken cancellationToken)
    {
        _bots = [.. roster.Runners.Select(runner => new LiveBot(runner, time))];
        Completion = Task.WhenAll([.. _bots.Select(bot => bot.Start(_stopping.Token))]);
        return Task.CompletedTask;
    }

    public async Task StopAsync(CancellationToken cancellationToken)
    {
        await _stopping.CancelAsync().ConfigureAwait(false);
        await Completion.WaitAsync(LeavingTime, cancellationToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        Dispose();
    }

    public void Dispose()
    {
        // The source is left undisposed: it holds no timer, and a blocked bot's thread may still read its token.
        _stopping.Cancel();
        foreach (var bot in _bots)
        {
            bot.Dispose();
        }
    }
}
