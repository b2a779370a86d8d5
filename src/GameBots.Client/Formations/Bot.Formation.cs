namespace GameBots;

public abstract partial class Bot
{
    /// <summary>Holds a place beside a leader, or leads. The bot hears leaders from the first use of this on.</summary>
    public Formation Formation => field ??= Context.Module<Formation>().Join();
}
