namespace GameBots;

public abstract partial class Bot
{
    /// <summary>Takes the bot to a place, an item or a player, by whatever running, jumping and riding it takes.</summary>
    public Navigator Navigator => field ??= Context.Module<Navigator>();

    /// <summary>A trip of the <see cref="Navigator"/> has ended, well or not. A goal given here is taken up without a halt.</summary>
    protected virtual void OnNavigationEnded(NavigationOutcome outcome)
    {
    }
}
