namespace GameBots;

public sealed partial class Item
{
    private const double RespawnSeconds = 30;

    /// <summary>Whether it is probably there now: it was when last seen, or it has had time to come back.</summary>
    public bool IsAvailable => Missing is not { } missing || (!IsDropped && _world.Time - missing.Last >= RespawnSeconds);
}
