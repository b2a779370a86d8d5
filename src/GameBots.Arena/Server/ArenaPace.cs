namespace GameBots.Arena;

/// <summary>Decides when a game takes its next step in real time. Any thread may hold it, step it or change its speed.</summary>
internal sealed class ArenaPace(TimeProvider? time = null)
{
    /// <summary>After a longer stall the lost time is given up, rather than rushed through.</summary>
    private const double MaxBacklogSeconds = 0.25;

    private static readonly TimeSpan HeldWait = TimeSpan.FromMilliseconds(10);

    private readonly TimeProvider _time = time ?? TimeProvider.System;
    private readonly Lock _gate = new();
    private double? _due;
    private int _granted;

    /// <summary>Stops the game without telling its clients, as a debugger would.</summary>
    public bool IsHeld
    {
        get;
        set
        {
            lock (_gate)
            {
                (field, _due, _granted) = (value, null, 0);
            }
        }
    }

    /// <summary>Multiplies the game's own speed; from 0.01 to 1,000.</summary>
    public double Speed { get; set => field = double.IsNaN(value) ? 1 : Math.Clamp(value, 0.01, 1000); } = 1;

    private double Now => _time.GetTimestamp() / (double)_time.TimestampFrequency;

    /// <summary>Holds the game, and lets it take this many more steps.</summary>
    public void StepOnce(int steps = 1)
    {
        lock (_gate)
        {
            int granted = IsHeld ? _granted : 0;
            IsHeld = true;
            _granted = granted + steps;
        }
    }

    /// <summary>How long to wait before <see cref="TryTakeStep"/> is worth calling again.</summary>
    public TimeSpan UntilNextStep(ArenaGame game)
    {
        lock (_gate)
        {
            return IsHeld ? _granted > 0 ? TimeSpan.Zero : HeldWait
                : TimeSpan.FromSeconds(Math.Clamp((_due ?? 0) - Now, 0, Math.Min(MaxBacklogSeconds, game.WallSecondsPerStep / Speed)));
        }
    }

    /// <summary>Whether a step is due; if so, it counts as taken.</summary>
    /// <param name="game">The game.</param>
    /// <param name="hurry">Fast mode: only a hold delays the step.</param>
    public bool TryTakeStep(ArenaGame game, bool hurry = false)
    {
        lock (_gate)
        {
            if (IsHeld)
            {
                bool isGranted = _granted > 0;
                _granted -= isGranted ? 1 : 0;
                return isGranted;
            }

            double now = Now, period = game.WallSecondsPerStep / Speed;

            // A step that was planned at a lower speed is brought forward.
            double due = hurry ? now : Math.Clamp(_due ?? now, now - MaxBacklogSeconds, now + period);
            _due = due <= now ? due + period : due;
            return due <= now;
        }
    }
}
