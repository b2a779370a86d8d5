namespace GameBots;

/// <summary>Runs a bot's timers among its event handlers, in the order in which they were started.</summary>
internal sealed class Timers(BotContext context) : IBotModule
{
    // Times come rounded to a hundredth, and their sums must not miss a tick by a hair.
    private const double Rounding = 0.005;

    private readonly List<GameTimer> _timers = [];
    private bool _knowsTime;

    public GameTimer Start(double seconds, Action action, bool repeats)
    {
        ArgumentNullException.ThrowIfNull(action);
        if (!(seconds >= 0))
        {
            throw new ArgumentOutOfRangeException(nameof(seconds), seconds, "A time is 0 or more.");
        }

        var timer = new GameTimer(seconds, action, repeats) { Due = _knowsTime ? context.Now + seconds : null };
        _timers.Add(timer);
        return timer;
    }

    public void BeforeTick()
    {
        var now = context.World.Time;
        _knowsTime = true;
        _timers.RemoveAll(static timer => !timer.IsRunning);
        foreach (var timer in _timers)
        {
            var due = timer.Due ??= now + timer.Seconds;
            if (due <= now + Rounding)
            {
                // The beat does not drift, and the beats that a death swallowed are not made up for.
                timer.Due = due + timer.Seconds > now ? due + timer.Seconds : now + timer.Seconds;
                context.Defer(timer.Fire);
            }
        }
    }
}
