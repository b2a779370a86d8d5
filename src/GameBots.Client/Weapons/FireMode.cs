namespace GameBots;

/// <summary>What one of a weapon's two triggers does. Lengths are in Unreal units and times in game seconds.</summary>
public sealed record FireMode
{
    /// <summary>The damage of a shot that hits in full, with all its pellets and fully charged. 0 for a mode that hurts nobody.</summary>
    public float Damage { get; init; }

    /// <summary>The time from one shot to the next, without <see cref="ChargeSeconds"/>. Defaults to 1.</summary>
    public float Interval { get; init; } = 1;

    /// <summary>How long to hold the trigger of a mode that fires when it is let go; 0 for any other mode.</summary>
    public float ChargeSeconds { get; init; }

    /// <summary>How far it reaches. Defaults to 10,000.</summary>
    public float Range { get; init; } = 10_000;

    /// <summary>The widest angle by which a shot strays, in radians.</summary>
    public float Spread { get; init; }

    /// <summary>The projectile's speed at launch; 0 for a mode that hits at once.</summary>
    public float Speed { get; init; }

    /// <summary>How far the projectile's blast reaches; 0 if it has none.</summary>
    public float SplashRadius { get; init; }

    /// <summary>Whether the projectile falls as it flies.</summary>
    public bool IsLobbed { get; init; }

    /// <summary>The class of its ammunition, such as <c>XWeapons.RocketAmmo</c>; null if it needs none.</summary>
    public string? AmmoClass { get; init; }

    /// <summary>The rounds that it needs to fire. Defaults to 1.</summary>
    public int AmmoPerShot { get; init; } = 1;

    /// <summary>The most rounds that a player can carry. Defaults to 999.</summary>
    public int MaxAmmo { get; init; } = 999;

    internal static FireMode None { get; } = new();

    /// <summary>The rounds that come with a weapon from the map.</summary>
    internal int InitialAmmo { get; init; }

    internal string? ProjectileClass { get; init; }

    internal float Acceleration { get; init; }

    /// <summary>Whether the projectile bounces off the floor, so that only a direct hit sets it off in time.</summary>
    internal bool Bounces { get; init; }

    internal bool IsSound =>
        Interval > 0 && Damage >= 0 && ChargeSeconds >= 0 && Range >= 0 && Spread >= 0 && Speed >= 0 && SplashRadius >= 0 && AmmoPerShot >= 0 && MaxAmmo >= 0;

    internal float FlightSeconds(float distance) =>
        Speed <= 0 ? 0
        : Acceleration > 0 ? (MathF.Sqrt((Speed * Speed) + (2 * Acceleration * distance)) - Speed) / Acceleration
        : distance / Speed;
}
