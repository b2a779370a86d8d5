namespace GameBots;

public abstract partial class Bot
{
    /// <summary>Learns the mesh of a level that has no files, and cuts obstacles out of any mesh.</summary>
    public Discovery Discovery => Context.Module<Discovery>();
}
