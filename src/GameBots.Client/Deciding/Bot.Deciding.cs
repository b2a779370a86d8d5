namespace GameBots;

public abstract partial class Bot
{
    /// <summary>Needs that compete by score. They do nothing until <see cref="Needs.Pursue"/> is called.</summary>
    public Needs Needs => field ??= new Needs(Context);

    /// <summary>Runs an action once, in the first tick that is some game seconds from now. No tick comes while the bot is dead.</summary>
    protected GameTimer After(double seconds, Action action) => Context.Module<Timers>().Start(seconds, action, repeats: false);

    /// <summary>Runs an action every so many game seconds, at most once a tick, until its timer is cancelled.</summary>
    protected GameTimer Every(double seconds, Action action) => Context.Module<Timers>().Start(seconds, action, repeats: true);
}
