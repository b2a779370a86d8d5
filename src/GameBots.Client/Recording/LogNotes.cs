namespace GameBots;

/// <summary>The kinds of note that a bot's log holds between the lines of the wire.</summary>
internal static class LogNotes
{
    /// <summary>A new connection, with its <see cref="SessionStart"/>.</summary>
    public const string Connect = "connect";

    /// <summary>The bot acted on all the lines above. Two batches with no such note between them were one tick.</summary>
    public const string Act = "act";

    /// <summary>One of the <see cref="RecordedInputs"/> of the next act.</summary>
    public const string Input = "input";
}
