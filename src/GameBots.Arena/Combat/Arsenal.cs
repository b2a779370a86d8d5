namespace GameBots.Arena;

/// <summary>The game's weapons. docs/arena.md says which of these numbers are guesses.</summary>
internal sealed class Arsenal(ArenaOptions options)
{
    public WeaponType ShieldGun { get; } = MakeShieldGun();

    public WeaponType AssaultRifle { get; } = MakeAssaultRifle();

    public WeaponType Translocator { get; } = MakeTranslocator();

    /// <summary>The weapons that lie in ordinary maps.</summary>
    public IReadOnlyList<WeaponType> Standard { get; } =
        [FlakCannon(), ShockRifle(), RocketLauncher(), Minigun(options.MinigunInterval), LinkGun(), LightningGun(), BioRifle()];

    public IReadOnlyList<WeaponType> Rare { get; } = [ClassicSniperRifle(), SuperShockRifle(), Redeemer()];

    private static WeaponType MakeShieldGun()
    {
        var ammo = new AmmoType("XWeapons.ShieldAmmo", 100, 100, 0);
        var blow = Instant("ShieldFire", 0.6f, ammo, 40, 150, DamageType.Weapon("ShieldImpact"));
        var shield = new FireMode("XWeapons.ShieldAltFire", FireKind.Shield, 1, ammo) { AmmoPerFire = 15 };
        return new("XWeapons.ShieldGun", 1, blow with { AmmoPerFire = 0, Range = 112, ChargeTime = 2.5f, Push = 650 }, shield)
        {
            IsMelee = true,
            CanThrow = false,
        };
    }

    private static WeaponType MakeAssaultRifle()
    {
        var bullets = Instant("AssaultFire", 0.16f, new("XWeapons.AssaultAmmo", 100, 200, 100), 7, 7, DamageType.Weapon("AssaultBullet", true));
        var grenade = new ProjectileType("XWeapons.Grenade", DamageType.Weapon("AssaultGrenade"), 70, 850)
        {
            MaxSpeed = 1600,
            Radius = 220,
            Push = 750,
            Falls = true,
            LifeSpan = 3,
            Impact = ImpactKind.Bounce,
        };
        var launcher = Launch("AssaultGrenade", 1, new("XWeapons.GrenadeAmmo", 4, 8, 4), grenade) with { ChargeTime = 1 };
        return new("XWeapons.AssaultRifle", 2, bullets with { AimError = 800, Spread = 0.02f }, launcher);
    }

    private static WeaponType MakeTranslocator()
    {
        var beacon = new ProjectileType("XWeapons.TransBeacon", DamageType.Telefragged, 0, 1200)
        {
            MaxSpeed = 2000,
            Radius = 100,
            Falls = true,
            LifeSpan = float.PositiveInfinity,
            Impact = ImpactKind.Bounce,
        };
        var recall = new FireMode("XWeapons.TransRecall", FireKind.Translocate, 0.25f, null) { AmmoPerFire = 0 };
        return new("XWeapons.Translauncher", 0, Launch("TransFire", 0.25f, null, beacon), recall)
        {
            PickupClass = "XWeapons.Transpickup",
            CanThrow = false,
        };
    }

    private static WeaponType BioRifle()
    {
        var ammo = new AmmoType("XWeapons.BioAmmo", 20, 50, 20);
        var glob = new ProjectileType("XWeapons.BioGlob", DamageType.Weapon("BioGlob"), 21, 2000)
        {
            Radius = 120,
            Push = 100,
            Falls = true,
            LifeSpan = 4,
            Impact = ImpactKind.Stick,
        };
        var charged = Launch("BioChargedFire", 0.33f, ammo, glob) with { ChargeTime = 2.25f, MaxLoad = 10 };
        return new("XWeapons.BioRifle", 3, Launch("BioFire", 0.33f, ammo, glob), charged);
    }

    private static WeaponType ShockRifle()
    {
        var ammo = new AmmoType("XWeapons.ShockAmmo", 20, 50, 10);
        var beam = Instant("ShockBeamFire", 0.7f, ammo, 45, 45, DamageType.Weapon("ShockBeam"));
        var ball = new ProjectileType("XWeapons.ShockProjectile", DamageType.Weapon("ShockBall"), 45, 1150) { Radius = 150, Push = 700 };
        var combo = ball with { DamageType = DamageType.Weapon("ShockCombo"), Damage = 200, Radius = 275, Push = 1500 };
        return new(
            "XWeapons.ShockRifle",
            5,
            beam with { Range = 17000, Push = 600, SetsOffCombo = true, AimError = 700 },
            Launch("ShockProjFire", 0.6f, ammo, ball with { Combo = combo }));
    }

    private static WeaponType LinkGun()
    {
        var ammo = new AmmoType("XWeapons.LinkAmmo", 70, 220, 50);
        var plasma = new ProjectileType("XWeapons.LinkProjectile", DamageType.Weapon("LinkPlasma"), 30, 1000)
        {
            MaxSpeed = 4000,
            Acceleration = 3000,
            LifeSpan = 3,
        };
        return new(
            "XWeapons.LinkGun",
            6,
            Launch("LinkAltFire", 0.2f, ammo, plasma) with { AmmoPerFire = 2 },
            Instant("LinkFire", 0.12f, ammo, 9, 9, DamageType.Weapon("LinkShaft")) with { Range = 1100 });
    }

    private static WeaponType Minigun(float interval)
    {
        var ammo = new AmmoType("XWeapons.MinigunAmmo", 150, 300, 50);
        var fast = Instant("MinigunFire", interval, ammo, 7, 8, DamageType.Weapon("MinigunBullet", true));
        var slow = Instant("MinigunAltFire", 3 * interval, ammo, 14, 16, DamageType.Weapon("MinigunAlt", true));
        return new("XWeapons.Minigun", 8, fast with { SpinUp = 0.27f, Spread = 0.06f }, slow with { SpinUp = 0.27f, Spread = 0.02f });
    }

    private static WeaponType FlakCannon()
    {
        var ammo = new AmmoType("XWeapons.FlakAmmo", 15, 35, 20);
        var chunk = new ProjectileType("XWeapons.FlakChunk", DamageType.Weapon("FlakChunk"), 13, 2500) { Push = 100, LifeSpan = 2.7f };
        var shell = new ProjectileType("XWeapons.FlakShell", DamageType.Weapon("FlakShell"), 90, 1200)
        {
            Radius = 220,
            Push = 750,
            TossZ = 225,
            Falls = true,
            LifeSpan = 6,
        };
        return new(
            "XWeapons.FlakCannon",
            9,
            Launch("FlakFire", 0.95f, ammo, chunk) with { Count = 9, Spread = 0.07f },
            Launch("FlakAltFire", 1.11f, ammo, shell));
    }

    private static WeaponType RocketLauncher()
    {
        var ammo = new AmmoType("XWeapons.RocketAmmo", 12, 30, 9);
        var rocket = new ProjectileType("XWeapons.RocketProj", DamageType.Weapon("Rocket"), 90, 1350) { Radius = 220, Push = 500, LifeSpan = 8 };
        var volley = Launch("RocketMultiFire", 0.9f, ammo, rocket) with { ChargeTime = 1.8f, MaxLoad = 3, IsVolley = true, Spread = 0.04f };
        return new("XWeapons.RocketLauncher", 10, Launch("RocketFire", 0.9f, ammo, rocket), volley);
    }

    private static WeaponType LightningGun()
    {
        var ammo = new AmmoType("XWeapons.SniperAmmo", 15, 40, 10);
        var shot = Instant("SniperFire", 1.6f, ammo, 70, 70, DamageType.Weapon("SniperShot"));
        return Sniper("XWeapons.SniperRifle", shot with { HeadShot = DamageType.Weapon("SniperHeadShot") });
    }

    private static WeaponType ClassicSniperRifle()
    {
        var ammo = new AmmoType("UTClassic.ClassicSniperAmmo", 15, 40, 10);
        var bullet = new DamageType("UTClassic.DamTypeClassicSniper") { BulletHit = true };
        return Sniper(
            "UTClassic.ClassicSniperRifle",
            Instant("", 1.33f, ammo, 60, 60, bullet) with
            {
                Class = "UTClassic.ClassicSniperFire",
                HeadShot = bullet with { Class = "UTClassic.DamTypeClassicHeadshot" },
            });
    }

    private static WeaponType Sniper(string name, FireMode shot)
    {
        var zoom = new FireMode("XWeapons.SniperZoom", FireKind.Zoom, 0.1f, shot.Ammo) { AmmoPerFire = 0 };
        return new(name, 7, shot with { Range = 17000, AimError = 850 }, zoom) { IsSniping = true };
    }

    private static WeaponType SuperShockRifle()
    {
        var beam = Instant("SuperShockBeamFire", 1.1f, null, 1000, 1000, DamageType.Weapon("SuperShockBeam")) with { AmmoPerFire = 0, Range = 17000 };
        return new("XWeapons.SuperShockRifle", 12, beam, beam) { CanThrow = false };
    }

    private static WeaponType Redeemer()
    {
        var warhead = new ProjectileType("XWeapons.RedeemerProjectile", DamageType.Weapon("Redeemer"), 250, 1000) { Radius = 2000, Push = 2000 };
        var fire = Launch("RedeemerFire", 1, new("XWeapons.RedeemerAmmo", 1, 1, 0), warhead);
        return new("XWeapons.Redeemer", 11, fire, fire with { Class = "XWeapons.RedeemerGuidedFire" }) { IsSuper = true };
    }

    private static FireMode Instant(string name, float interval, AmmoType? ammo, int min, int max, DamageType damage) =>
        new("XWeapons." + name, FireKind.Instant, interval, ammo) { DamageMin = min, DamageMax = max, DamageType = damage };

    private static FireMode Launch(string name, float interval, AmmoType? ammo, ProjectileType projectile) =>
        new("XWeapons." + name, FireKind.Projectile, interval, ammo) { Projectile = projectile };
}
