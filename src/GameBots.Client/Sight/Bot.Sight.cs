namespace GameBots;

public abstract partial class Bot
{
    /// <summary>Who can see what, and where to stand or walk so as not to be seen.</summary>
    public Sight Sight => Context.Module<Sight>();
}
