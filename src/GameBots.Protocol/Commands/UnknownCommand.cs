namespace GameBots.Protocol.Commands;

/// <summary>A command that only a modified server knows. All its values are in <see cref="WireLine.UnknownAttributes"/>.</summary>
/// <param name="WireName">The word that starts the line.</param>
public sealed record UnknownCommand(string WireName) : Command
{
    /// <inheritdoc/>
    public override string WireName { get; } = WireName;
}
