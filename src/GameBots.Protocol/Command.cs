namespace GameBots.Protocol;

/// <summary>
/// A line to the server. Properties left null are not sent. Text is sent as at most 255 ASCII characters without braces or line
/// ends, so it cannot turn into another argument or command.
/// </summary>
public abstract record Command : WireLine
{
    private protected Command()
    {
    }

    /// <summary>False if the line that was read lacked an argument whose property cannot be null.</summary>
    internal bool IsComplete { get; set; } = true;

    /// <summary>One bit for each attribute index whose property cannot be null.</summary>
    internal virtual ulong RequiredArguments => 0;

    /// <summary>
    /// Reads one line as the server would, which refuses nothing: a bad number is 0, and a name that the protocol lacks gives an
    /// <see cref="Commands.UnknownCommand"/>.
    /// </summary>
    public static Command Parse(string line) => new CommandReader().Read(WireText.ToLine(line));

    internal sealed override ReadOnlySpan<byte> Format() => CommandWriter.Format(this);

    internal virtual void Assign(int index, ref ArgumentValue value)
    {
    }

    internal virtual void WriteAttributes(CommandWriter writer)
    {
    }
}
