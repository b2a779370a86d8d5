namespace GameBots.Arena;

internal sealed record AmmoType(string Class, int Initial, int Max, int Pack);

internal enum FireKind
{
    Instant,
    Projectile,
    Shield,
    Zoom,
    Translocate,
}

internal enum ImpactKind
{
    Explode,
    Bounce,
    Stick,
}

internal sealed record ProjectileType(string Class, DamageType DamageType, float Damage, float Speed)
{
    public float MaxSpeed { get; init; } = Speed;

    public float Acceleration { get; init; }

    public float Radius { get; init; }

    /// <summary>The speed that a direct hit gives its victim.</summary>
    public float Push { get; init; }

    public float TossZ { get; init; }

    public bool Falls { get; init; }

    /// <summary>Seconds until it explodes, or vanishes if it has no blast.</summary>
    public float LifeSpan { get; init; } = 10;

    /// <summary>What it does on hitting the level.</summary>
    public ImpactKind Impact { get; init; }

    /// <summary>What a shock beam turns it into.</summary>
    public ProjectileType? Combo { get; init; }
}

internal sealed record FireMode(string Class, FireKind Kind, float Interval, AmmoType? Ammo)
{
    public int AmmoPerFire { get; init; } = 1;

    /// <summary>The server's yaw error before skill is counted, in rotation units.</summary>
    public float AimError { get; init; } = 600;

    /// <summary>The half-angle of the scatter, in radians.</summary>
    public float Spread { get; init; }

    public int DamageMin { get; init; }

    public int DamageMax { get; init; }

    public DamageType? DamageType { get; init; }

    /// <summary>The damage type of a hit on the head, which counts twice.</summary>
    public DamageType? HeadShot { get; init; }

    public float Range { get; init; } = 10000;

    public float Push { get; init; }

    public bool SetsOffCombo { get; init; }

    public ProjectileType? Projectile { get; init; }

    public int Count { get; init; } = 1;

    public float SpinUp { get; init; }

    /// <summary>Seconds to a full charge. A mode that has one fires when the trigger is let go.</summary>
    public float ChargeTime { get; init; }

    /// <summary>The rounds in a full charge, if charging loads rounds.</summary>
    public int MaxLoad { get; init; } = 1;

    /// <summary>Whether the loaded rounds fly apart, and go off by themselves when all are loaded. Otherwise they fly as one.</summary>
    public bool IsVolley { get; init; }

    public bool FiresOnRelease => ChargeTime > 0;

    public bool HasSplash => Projectile is { Radius: > 0, Damage: > 0 };

    public bool IsTossed => Projectile is { Falls: true };
}

/// <summary>A weapon class. The game changes by itself to a weapon of a higher rating.</summary>
internal sealed record WeaponType(string Class, int Rating, FireMode Primary, FireMode Secondary)
{
    public string PickupClass { get; init; } = Class + "Pickup";

    public bool IsMelee { get; init; }

    public bool IsSniping { get; init; }

    public bool CanThrow { get; init; } = true;

    public bool IsSuper { get; init; }

    public bool UsesAltAmmo => Secondary.Ammo is not null && !ReferenceEquals(Secondary.Ammo, Primary.Ammo);

    public FireMode Mode(bool alt) => alt ? Secondary : Primary;
}
