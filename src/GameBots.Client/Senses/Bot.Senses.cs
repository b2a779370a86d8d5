namespace GameBots;

public abstract partial class Bot
{
    /// <summary>What the bot has lately felt and heard, what flies at it, and where its enemies probably are.</summary>
    public Senses Senses => field ??= Context.Module<Senses>();

    /// <summary>Strafing and dodging that stay on the floor.</summary>
    public Footwork Footwork => field ??= Context.Module<Footwork>();

    /// <summary>A projectile is on course to hurt the bot. Comes once for each; <see cref="Footwork.Dodge(Projectile)"/> gets out of its way.</summary>
    protected virtual void OnIncomingProjectile(Projectile projectile)
    {
    }
}
