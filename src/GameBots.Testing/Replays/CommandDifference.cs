namespace GameBots.Testing;

/// <summary>The first place where a bot's commands in a replay are not the recorded ones.</summary>
public sealed class CommandDifference
{
    private readonly ReplayDifference _difference;

    internal CommandDifference(ReplayDifference difference) => _difference = difference;

    /// <summary>The tick, counted from 1; 0 is the handshake and <c>OnStart</c>.</summary>
    public long Tick => _difference.Tick;

    /// <summary>The line that the log holds; null if it has no more in that tick.</summary>
    public string? Recorded => _difference.Recorded;

    /// <summary>The line that the bot sent instead; null if it sent no more in that tick.</summary>
    public string? Replayed => _difference.Replayed;

    /// <summary>The tick and both lines, as a sentence.</summary>
    public override string ToString() => _difference.ToString();
}
