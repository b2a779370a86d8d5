namespace GameBots;

/// <summary>
/// When an item is back. Whoever finds it gone knows only that it went after it was last known to be there, so this keeps the earliest and
/// the latest time of its return, and expects it halfway between.
/// </summary>
internal struct RespawnClock
{
    // A batch can report an item gone just after the moment at which it is due.
    private const double LateSeconds = 0.5;

    private const double WatchedSeconds = 3;

    private GameTime? _presentAt;
    private GameTime _earliest;
    private GameTime _latest;
    private GameTime _missingAt;

    /// <summary>Whether it was gone at the last news of it.</summary>
    public bool IsGone { get; private set; }

    public readonly double SecondsLeft(GameTime now) =>
        !IsGone ? 0 : Math.Max(_earliest - now + ((_latest - _earliest) / 2), now <= _missingAt ? LateSeconds : 0);

    /// <summary>How long the bot might have to wait for it. Watching an empty place moves the halfway guess on and on, up to the latest time.</summary>
    public readonly double SecondsToWait(GameTime now) =>
        IsGone && now - _missingAt < WatchedSeconds ? Math.Max(_latest - now, SecondsLeft(now)) : SecondsLeft(now);

    /// <summary>Whether a sound from it now is more likely its return, or the echo of a known taking, than someone's taking it.</summary>
    public readonly bool Explains(GameTime now) => IsGone && (now < _earliest - LateSeconds || Math.Abs(now - _latest) <= LateSeconds);

    public void NotePresent(GameTime time) => (_presentAt, IsGone) = (time, false);

    public void NoteTaken(GameTime time, float respawnSeconds) =>
        (IsGone, _missingAt, _earliest, _latest) = (true, time, time + respawnSeconds, time + respawnSeconds);

    public void NoteMissing(GameTime time, float respawnSeconds)
    {
        if (!IsGone || time > _latest + LateSeconds)
        {
            var lastThere = IsGone ? _earliest : _presentAt;
            (_earliest, _latest) = (lastThere + respawnSeconds ?? time, time + respawnSeconds);
        }

        (IsGone, _missingAt, _earliest) = (true, time, _earliest > time ? _earliest : time);
    }
}
