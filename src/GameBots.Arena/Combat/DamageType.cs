namespace GameBots.Arena;

/// <summary>A cause of damage, with the flags that DAM, HIT, DIE and KIL print.</summary>
internal sealed record DamageType(string Class)
{
    public static DamageType Plain { get; } = new("Engine.DamageType");

    public static DamageType Fell { get; } = World("Engine.Fell", "%o fell.");

    public static DamageType Lava { get; } = World("Engine.FellLava", "%o burned.") with { Flaming = true };

    public static DamageType Drowned { get; } = World("Gameplay.Drowned", "%o drowned.");

    public static DamageType Telefragged { get; } = new("Engine.DamTypeTelefragged") { ArmorStops = false };

    public string DeathString { get; init; } = "%o was killed by %k.";

    public bool Flaming { get; init; }

    public bool CausedByWorld { get; init; }

    public bool BulletHit { get; init; }

    public bool ArmorStops { get; init; } = true;

    public static DamageType Weapon(string name, bool bullet = false) => new("XWeapons.DamType" + name) { BulletHit = bullet };

    private static DamageType World(string name, string deathString) =>
        new(name) { DeathString = deathString, CausedByWorld = true, ArmorStops = false };
}
