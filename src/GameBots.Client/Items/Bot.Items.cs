namespace GameBots;

public abstract partial class Bot
{
    /// <summary>Finds items worth going for.</summary>
    public Items Items => Context.World.ItemFinder;
}
