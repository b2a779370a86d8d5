namespace GameBots;

public abstract partial class Bot
{
    /// <summary>Standing rays and single traces, answered from the map's geometry or else by the server.</summary>
    public Rays Rays => Context.Module<Rays>();
}
