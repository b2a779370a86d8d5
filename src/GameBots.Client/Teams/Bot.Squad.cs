namespace GameBots;

public abstract partial class Bot
{
    /// <summary>Messages, sightings and claims among the bots of a team. The first use of this makes the bot a member.</summary>
    public Squad Squad => field ??= Context.Module<Squad>().Join();
}
