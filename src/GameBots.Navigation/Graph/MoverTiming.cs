namespace GameBots.Navigation;

/// <summary>How long a lift or a door takes, in game seconds: to travel, to wait before it returns, and to react.</summary>
internal sealed record MoverTiming(float MoveTime, float OpenTime, float DelayTime = 0)
{
    /// <summary>Assumed for a mover that nobody has described.</summary>
    public static MoverTiming Typical { get; } = new(MoveTime: 1, OpenTime: 2);
}
