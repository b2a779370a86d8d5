namespace GameBots;

/// <summary>Lets something happen at most once in so many game seconds.</summary>
/// <param name="seconds">The least time between two uses, 0 or more.</param>
public sealed class Cooldown(double seconds)
{
    private readonly double _seconds = seconds >= 0 ? seconds : throw new ArgumentOutOfRangeException(nameof(seconds), seconds, "A time is 0 or more.");
    private GameTime? _usedAt;

    /// <summary>Whether the wait since the last use is over. Pass <see cref="World.Time"/>.</summary>
    public bool IsReady(GameTime now) => _usedAt is not { } used || now < used || now - used >= _seconds;

    /// <summary>Starts the wait, if the last one is over.</summary>
    /// <returns>Whether it was.</returns>
    public bool TryUse(GameTime now)
    {
        bool isReady = IsReady(now);
        _usedAt = isReady ? now : _usedAt;
        return isReady;
    }

    /// <summary>Starts the wait afresh, whether or not the last one is over.</summary>
    public void Restart(GameTime now) => _usedAt = now;
}
