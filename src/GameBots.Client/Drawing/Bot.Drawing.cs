namespace GameBots;

public abstract partial class Bot
{
    /// <summary>Debug drawing, for the viewer and the game.</summary>
    public Drawing Draw => Context.Module<Drawing>();
}
