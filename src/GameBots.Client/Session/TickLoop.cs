using System.Diagnostics;

namespace GameBots;

/// <summary>The order in which a bot's code and its modules run, each part guarded against the others' exceptions.</summary>
internal sealed partial class TickLoop(BotSession session, Scorekeeper scorekeeper, Recorder? recorder)
{
    private readonly BotContext _context = session.Context;
    private readonly BotRunner _runner = session.Runner;

    public bool HasStarted { get; private set; }

    public void Run(int newBatches, bool hasMoved)
    {
        if (HasStarted && newBatches == 0 && !hasMoved && _context.Happenings.Count == 0)
        {
            return;
        }

        bool isAlive = _context.World.Self.IsAlive;
        bool isTick = newBatches > 0 && isAlive;
        long? startedAt = isTick && _runner.Metrics.TickDuration.Enabled ? Stopwatch.GetTimestamp() : null;
        var inputs = isTick || !HasStarted ? _context.Inputs.TakeWaiting() : [];
        Record(inputs);
        foreach (var input in inputs)
        {
            Guard((_context.Inputs, input), static call => call.Inputs.Handle(call.input.Kind, call.input.Text));
        }

        if (!HasStarted)
        {
            Start();
        }

        HandleEvents();
        if (isTick)
        {
            Tick(newBatches);
        }

        if (isAlive)
        {
            if (isTick || hasMoved)
            {
                EachModule(static module => module.Steer());
                HandleEvents();
            }

            Guard(_context.Legs, static legs => legs.Flush());
        }

        _context.ReleaseQueries();
        if (startedAt is { } timestamp)
        {
            _runner.Metrics.TickDuration.Record(Stopwatch.GetElapsedTime(timestamp).TotalSeconds, _runner.MetricsTag);
        }

        foreach (var observer in _runner.Observers)
        {
            observer.OnActed(session, isTick);
        }
    }

    public void Notify(ServerMessage message) => Guard((_context, message), static call => call._context.NotifyListeners(call.message));

    public void Stop()
    {
        if (HasStarted)
        {
            Guard(session.Bot, static bot => bot.End());
            EachModule(static module => module.OnStop());
            Array.ForEach(_runner.Observers, observer => observer.OnEnded(session));
        }

        Guard(session.Bot, static bot => (bot as IDisposable)?.Dispose());
    }

    private void Record((string Kind, string Text)[] inputs)
    {
        if (recorder is not null)
        {
            foreach (var (kind, text) in inputs)
            {
                recorder.Note(LogNotes.Input, $"{kind} {text}");
            }

            recorder.Act();
        }
    }

    private void Start()
    {
        HasStarted = true;
        if (_runner.Totals.Connections > 1)
        {
            _runner.Metrics.Reconnections.Add(1, _runner.MetricsTag);
        }

        LogJoined(_context.Log, _context.World.Game.MapName);
        EachModule(static module => module.OnStart());
        Guard(session.Bot, static bot => bot.Start());
        Array.ForEach(_runner.Observers, observer => observer.OnStarted(session));
    }

    private void Tick(int batches)
    {
        _runner.Totals.Ticks++;
        _runner.Metrics.Ticks.Add(1, _runner.MetricsTag);
        if (batches > 1)
        {
            _runner.Totals.SkippedTicks += batches - 1;
            _runner.Metrics.SkippedTicks.Add(batches - 1, _runner.MetricsTag);
        }

        _context.Clock.PingIfDue();
        EachModule(static module => module.BeforeTick());
        HandleEvents();
        Guard(session.Bot, static bot => bot.Tick());
        EachModule(static module => module.AfterTick());
    }

    private void HandleEvents()
    {
        // Only those that wait now: a handler that causes its own event again must not loop for ever.
        for (int waiting = _context.Happenings.Count; waiting > 0; waiting--)
        {
            object happening = _context.Happenings.Dequeue();
            scorekeeper.Count(happening);
            switch (happening)
            {
                case Spawned:
                    EachModule(static module => module.OnSpawned());
                    break;
                case Death:
                    _context.Legs.Reset();
                    EachModule(static module => module.OnDied());
                    break;
                case StatusChanged change:
                    LogStatus(_context.Log, change.Status);
                    break;
            }

            Guard((_context, happening), static call => call._context.NotifyWatchers(call.happening));
            Guard((session.Bot, happening), static call => call.Bot.Handle(call.happening));
            foreach (var observer in _runner.Observers)
            {
                observer.OnHappened(session, happening);
            }
        }
    }

    private void EachModule(Action<IBotModule> call)
    {
        foreach (var module in _context.Modules)
        {
            Guard(module, call);
        }
    }

    private void Guard<T>(T argument, Action<T> call)
    {
        try
        {
            call(argument);
        }
        catch (Exception error)
        {
            _runner.Errors.ReportException(error);
        }
    }

    [LoggerMessage(LogLevel.Information, "Joined {Map}.")]
    private static partial void LogJoined(ILogger logger, string map);

    [LoggerMessage(LogLevel.Information, "{Status}")]
    private static partial void LogStatus(ILogger logger, string status);
}
