namespace GameBots;

public abstract partial class Bot
{
    /// <summary>What the bot carries, and shooting with it.</summary>
    public Weapons Weapons => field ??= Context.Module<Weapons>();
}
