namespace GameBots.Protocol.Messages;

/// <summary>An arena in lockstep has sent all of one step and waits for <see cref="Commands.Done"/>.</summary>
[Wire("STEP")]
internal sealed partial record StepMessage : ServerMessage
{
    public GameTime Time { get; set; }
}
