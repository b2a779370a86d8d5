namespace GameBots.Protocol;

/// <summary>
/// A line from the server. A connection reuses one instance of each kind, so keep a message with <c>message with { }</c>.
/// </summary>
public abstract record ServerMessage : WireLine
{
    private protected ServerMessage()
    {
    }

    /// <summary>Backs a message's switch between two ways of printing the same values.</summary>
    private protected bool UsesOtherShape { get; set; }

    /// <summary>Reads one line. A name that the protocol lacks gives an <see cref="Messages.UnknownMessage"/>.</summary>
    /// <exception cref="FormatException">The line is cut short, or a value does not suit its attribute.</exception>
    public static ServerMessage Parse(string line) =>
        new MessageReader().TryRead(WireText.ToLine(line), out var message, out string? problem)
            ? message
            : throw new FormatException(problem);

    /// <summary>Whether both messages are of one kind and have the same values.</summary>
    public virtual bool Equals(ServerMessage? other) => base.Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => base.GetHashCode();

    internal sealed override ReadOnlySpan<byte> Format() => MessageWriter.Format(this);

    /// <summary>Sets every property: from the line where it comes next in the declared order, and otherwise to absent.</summary>
    internal virtual void ReadInOrder(ref ValueScanner line)
    {
    }

    internal virtual void Assign(int index, ref ValueScanner value)
    {
    }

    internal virtual void WriteAttributes(MessageWriter writer)
    {
    }
}
