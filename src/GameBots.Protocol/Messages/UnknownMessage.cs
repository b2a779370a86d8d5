namespace GameBots.Protocol.Messages;

/// <summary>A line whose name is not in the protocol. All its values are in <see cref="WireLine.UnknownAttributes"/>.</summary>
/// <param name="WireName">Everything before the first attribute.</param>
public sealed record UnknownMessage(string WireName) : ServerMessage
{
    /// <inheritdoc/>
    public override string WireName { get; } = WireName;
}
