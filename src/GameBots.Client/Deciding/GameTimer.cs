namespace GameBots;

/// <summary>An action that waits for a moment of game time, as <c>Bot.After</c> and <c>Bot.Every</c> return it.</summary>
public sealed class GameTimer
{
    internal GameTimer(double seconds, Action action, bool repeats)
    {
        (Seconds, Repeats) = (seconds, repeats);
        Fire = () =>
        {
            // A handler earlier in the same tick may have cancelled it.
            if (IsRunning)
            {
                IsRunning = Repeats;
                action();
            }
        };
    }

    /// <summary>Whether the action is still to run.</summary>
    public bool IsRunning { get; private set; } = true;

    internal double Seconds { get; }

    internal bool Repeats { get; }

    internal Action Fire { get; }

    /// <summary>Null for a timer that was started before the bot knew the time.</summary>
    internal GameTime? Due { get; set; }

    /// <summary>Keeps the action from running again.</summary>
    public void Cancel() => IsRunning = false;
}
