namespace GameBots;

/// <summary>A shot in flight, which may be the bot's own. It is forgotten when it leaves sight.</summary>
public sealed partial class Projectile : Entity
{
    internal Projectile(ObjectId id)
        : base(id)
    {
    }

    /// <summary>The projectile's class, such as <c>XWeapons.RocketProj</c>.</summary>
    public string ProjectileClass { get; internal set; } = "";

    /// <summary>Its velocity, in Unreal units a second.</summary>
    public Vector3 Velocity { get; internal set; }

    /// <summary>How far its blast reaches, in Unreal units.</summary>
    public float DamageRadius { get; internal set; }

    /// <summary>Where its shooter stands now, or null if the shooter is dead.</summary>
    public Vector3? ShooterLocation { get; internal set; }
}
