namespace GameBots;

/// <summary>A kind of weapon. The game's own are the static properties; describe a mod's to <see cref="Weapons.Define"/>.</summary>
/// <param name="Class">The inventory class, such as <c>XWeapons.Minigun</c>, which is also what <see cref="Player.WeaponClass"/> holds.</param>
/// <param name="Primary">The first fire mode.</param>
/// <param name="Alt">The second fire mode.</param>
public sealed record WeaponType(string Class, FireMode Primary, FireMode Alt)
{
    /// <summary>Strikes at arm's length, harder when charged; the second mode is a shield. Everyone starts with it.</summary>
    public static WeaponType ShieldGun { get; } = new(
        "XWeapons.ShieldGun",
        new() { Damage = 95, Interval = 0.6f, ChargeSeconds = 1.2f, Range = 112, AmmoPerShot = 0, AmmoClass = "XWeapons.ShieldAmmo", MaxAmmo = 100 },
        Ammo("ShieldAmmo", 100, 100));

    /// <summary>A weak machine gun that also throws grenades. Everyone starts with it.</summary>
    public static WeaponType AssaultRifle { get; } = new(
        "XWeapons.AssaultRifle",
        Ammo("AssaultAmmo", 100, 200) with { Damage = 7, Interval = 0.16f, Spread = 0.06f },
        Ammo("GrenadeAmmo", 4, 8) with
        {
            Damage = 70,
            ChargeSeconds = 0.5f,
            Speed = 1200,
            SplashRadius = 220,
            IsLobbed = true,
            Bounces = true,
            Range = 1000,
        });

    /// <summary>Lobs globs of goo, singly or gathered into one.</summary>
    public static WeaponType BioRifle { get; } = new(
        "XWeapons.BioRifle",
        Glob with { Damage = 21, Interval = 0.33f },
        Glob with { Damage = 210, Interval = 0.33f, ChargeSeconds = 2.5f, SplashRadius = 220 });

    /// <summary>An exact beam, or a slow ball that the beam can set off.</summary>
    public static WeaponType ShockRifle { get; } = new(
        "XWeapons.ShockRifle",
        Ammo("ShockAmmo", 20, 50) with { Damage = 45, Interval = 0.7f, Range = 17_000 },
        Ammo("ShockAmmo", 20, 50) with
        {
            Damage = 45,
            Interval = 0.6f,
            Speed = 1150,
            SplashRadius = 150,
            ProjectileClass = "XWeapons.ShockProjectile",
        });

    /// <summary>Quick bolts of plasma, or a beam for the middle distance.</summary>
    public static WeaponType LinkGun { get; } = new(
        "XWeapons.LinkGun",
        Ammo("LinkAmmo", 70, 220) with
        {
            Damage = 30,
            Interval = 0.2f,
            AmmoPerShot = 2,
            Speed = 1000,
            Acceleration = 3000,
            ProjectileClass = "XWeapons.LinkProjectile",
        },
        Ammo("LinkAmmo", 70, 220) with { Damage = 9, Interval = 0.12f, Range = 1100 });

    /// <summary>A stream of bullets; the second mode is slower and tighter.</summary>
    public static WeaponType Minigun { get; } = new(
        "XWeapons.Minigun",
        Ammo("MinigunAmmo", 150, 300) with { Damage = 7.5f, Interval = 0.067f, Spread = 0.08f },
        Ammo("MinigunAmmo", 150, 300) with { Damage = 15, Interval = 0.2f, Spread = 0.03f });

    /// <summary>A spray of shrapnel, or a lobbed shell.</summary>
    public static WeaponType FlakCannon { get; } = new(
        "XWeapons.FlakCannon",
        Ammo("FlakAmmo", 15, 35) with { Damage = 117, Interval = 0.95f, Speed = 2500, Spread = 0.07f, ProjectileClass = "XWeapons.FlakChunk" },
        Ammo("FlakAmmo", 15, 35) with
        {
            Damage = 90,
            Interval = 1.11f,
            Speed = 1200,
            SplashRadius = 220,
            IsLobbed = true,
            Range = 1400,
            ProjectileClass = "XWeapons.FlakShell",
        });

    /// <summary>One rocket, or three loaded together.</summary>
    public static WeaponType RocketLauncher { get; } = new(
        "XWeapons.RocketLauncher",
        Rocket with { Damage = 90 },
        Rocket with { Damage = 270, ChargeSeconds = 2, Spread = 0.05f });

    /// <summary>A slow, exact bolt for any distance. The game's class for it is <c>XWeapons.SniperRifle</c>.</summary>
    public static WeaponType LightningGun { get; } = new(
        "XWeapons.SniperRifle", Ammo("SniperAmmo", 15, 40) with { Damage = 70, Interval = 1.6f, Range = 17_000 }, FireMode.None);

    /// <summary>The classic sniper rifle.</summary>
    public static WeaponType SniperRifle { get; } = new(
        "UTClassic.ClassicSniperRifle",
        new() { Damage = 60, Interval = 1.33f, Range = 17_000, AmmoClass = "UTClassic.ClassicSniperAmmo", InitialAmmo = 15, MaxAmmo = 40 },
        FireMode.None);

    /// <summary>The rifle of InstaGib, which kills with one hit.</summary>
    public static WeaponType SuperShockRifle { get; } = new(
        "XWeapons.SuperShockRifle", new() { Damage = 1000, Interval = 1.1f, Range = 17_000 }, FireMode.None);

    /// <summary>One slow missile with a huge blast.</summary>
    public static WeaponType Redeemer { get; } = new(
        "XWeapons.Redeemer", Ammo("RedeemerAmmo", 1, 1) with { Damage = 250, Speed = 1000, SplashRadius = 2000 }, FireMode.None);

    /// <summary>Calls a strike from orbit on a place that it marks. It is never chosen by itself.</summary>
    public static WeaponType IonPainter { get; } = new("XWeapons.Painter", FireMode.None, FireMode.None);

    /// <summary>Throws a beacon, and with the second mode jumps to it. It is never chosen by itself.</summary>
    public static WeaponType Translocator { get; } = new("XWeapons.Translauncher", FireMode.None, FireMode.None);

    internal static WeaponType[] Standard { get; } =
    [
        ShieldGun, AssaultRifle, BioRifle, ShockRifle, LinkGun, Minigun, FlakCannon, RocketLauncher, LightningGun, SniperRifle,
        SuperShockRifle, Redeemer, IonPainter, Translocator,
    ];

    private static FireMode Glob =>
        Ammo("BioAmmo", 20, 50) with { Speed = 2000, SplashRadius = 120, IsLobbed = true, Range = 1500, ProjectileClass = "XWeapons.BioGlob" };

    private static FireMode Rocket =>
        Ammo("RocketAmmo", 12, 30) with { Interval = 0.9f, Speed = 1350, SplashRadius = 220, ProjectileClass = "XWeapons.RocketProj" };

    /// <summary>Whether both name the same class, in any letter case. Their numbers may differ, since a server tells its own.</summary>
    public bool Equals(WeaponType? other) => string.Equals(Class, other?.Class, StringComparison.OrdinalIgnoreCase);

    /// <inheritdoc/>
    public override int GetHashCode() => Class.GetHashCode(StringComparison.OrdinalIgnoreCase);

    /// <summary>Returns the class without its package.</summary>
    public override string ToString() => Class[(Class.LastIndexOf('.') + 1)..];

    internal FireMode Mode(bool alt) => alt ? Alt : Primary;

    private static FireMode Ammo(string name, int initial, int max) => new() { AmmoClass = "XWeapons." + name, InitialAmmo = initial, MaxAmmo = max };
}
