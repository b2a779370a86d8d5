using Polly;
using Polly.Retry;

namespace GameBots;

/// <summary>One bot's life on a server: join, play, and come back. It has its own thread, so a bot that blocks holds up no other.</summary>
internal sealed partial class LiveBot(BotRunner runner, TimeProvider time) : IDisposable
{
    private readonly GameBotsOptions _options = runner.Options;
    private volatile LiveConnection? _connection;

    public Task Start(CancellationToken stopping) =>
        Task.Factory.StartNew(() => Run(stopping), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    /// <summary>Closes the socket under the bot, whatever its thread is doing.</summary>
    public void Dispose() => _connection?.Drop();

    private void Run(CancellationToken stopping)
    {
        try
        {
            var joining = Retries(_options.JoinAttempts);
            int rejoinAttempts = _options.RejoinAttempts ?? int.MaxValue;
            while (JoinAndPlay(joining, mayRejoin: rejoinAttempts > 0, stopping))
            {
                joining = Retries(rejoinAttempts);

                // Polly waits only after a failure. Without this, a server that drops each bot as it joins would be hammered.
                Task.Delay(TimeSpan.FromSeconds(_options.RetryDelaySeconds), time, stopping).GetAwaiter().GetResult();
            }
        }
        catch (Exception) when (stopping.IsCancellationRequested)
        {
            // The host is stopping, and has pulled the socket or the services from under us.
        }
        catch (Exception error)
        {
            runner.Failure = error;
            LogGaveUp(runner.Log, error is IOException ? null : error, error.Message);
        }
    }

    /// <summary>True when the bot should join again.</summary>
    private bool JoinAndPlay(ResiliencePipeline joining, bool mayRejoin, CancellationToken stopping)
    {
        using var connection = joining.Execute(Join, stopping);
        try
        {
            if (connection.Play() is not { } reason)
            {
                return false;
            }

            LogEnded(runner.Log, reason);
            return mayRejoin;
        }
        catch (ServerConnectionException error) when (mayRejoin && !error.IsPermanent && !stopping.IsCancellationRequested)
        {
            LogLost(runner.Log, error.Message);
            return true;
        }
    }

    private LiveConnection Join(CancellationToken stopping)
    {
        var connection = _connection = new LiveConnection(runner, time, stopping);
        try
        {
            connection.Join();
            return connection;
        }
        catch
        {
            connection.Dispose();
            throw;
        }
    }

    private ResiliencePipeline Retries(int attempts)
    {
        if (attempts == 1)
        {
            return ResiliencePipeline.Empty;
        }

        string? lastProblem = null;
        return new ResiliencePipelineBuilder { TimeProvider = time }.AddRetry(new RetryStrategyOptions
        {
            ShouldHandle = new PredicateBuilder().Handle<ServerConnectionException>(error => !error.IsPermanent),
            MaxRetryAttempts = attempts == int.MaxValue ? int.MaxValue : attempts - 1,
            BackoffType = DelayBackoffType.Exponential,
            UseJitter = true,
            Delay = TimeSpan.FromSeconds(_options.RetryDelaySeconds),
            MaxDelay = TimeSpan.FromSeconds(_options.MaxRetryDelaySeconds),
            OnRetry = retry =>
            {
                // A night without a server is one line, and a first join that fails is one error, at its end.
                string problem = retry.Outcome.Exception!.Message;
                bool isNews = runner.Totals.Connections > 0 && problem != lastProblem;
                LogRetrying(runner.Log, isNews ? LogLevel.Warning : LogLevel.Debug, problem);
                lastProblem = problem;
                return default;
            },
        }).Build();
    }

    [LoggerMessage(LogLevel.Information, "{Reason}")]
    private static partial void LogEnded(ILogger logger, string reason);

    [LoggerMessage(LogLevel.Warning, "{Problem} Joining again.")]
    private static partial void LogLost(ILogger logger, string problem);

    [LoggerMessage(Message = "{Problem} Still trying.")]
    private static partial void LogRetrying(ILogger logger, LogLevel level, string problem);

    [LoggerMessage(LogLevel.Error, "{Problem}")]
    private static partial void LogGaveUp(ILogger logger, Exception? error, string problem);
}
