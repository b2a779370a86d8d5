namespace GameBots;

public sealed partial class Projectile
{
    /// <summary>Whether this bot fired it.</summary>
    public bool IsMine { get; internal set; }

    /// <summary>The game seconds until it or its blast hurts the bot, if the bot stands still or runs on; null if it will not.</summary>
    public float? TimeToImpact { get; internal set; }

    /// <summary>Where it bursts or passes nearest, while it has a <see cref="TimeToImpact"/>.</summary>
    internal Vector3 ImpactLocation { get; set; }

    internal bool WasAnnounced { get; set; }
}

/// <summary>A projectile has been found to be on course for the bot.</summary>
internal sealed record ProjectileIncoming(Projectile Projectile);
