namespace GameBots.Arena;

/// <summary>The values of ITC's <c>ItemCategory</c> that the game's own pickups have.</summary>
internal enum PickupKind
{
    Weapon,
    Ammo,
    Health,
    Shield,
    Adrenaline,
    Other,
}

internal sealed record PickupType(string Class, PickupKind Kind, int Amount, double RespawnTime = 30)
{
    public WeaponType? Weapon { get; init; }

    /// <summary>The fire mode whose ammunition this is.</summary>
    public FireMode? Feeds { get; init; }

    /// <summary>Ammunition for another mode that comes with it.</summary>
    public AmmoType? ExtraAmmo { get; init; }

    /// <summary>Health that goes beyond 100, or armour that goes beyond 50.</summary>
    public bool IsSuper { get; init; }

    public bool IsDoubleDamage { get; init; }

    public int AltAmount => Weapon is { UsesAltAmmo: true } ? Weapon.Secondary.Ammo!.Initial : 0;

    public string? InventoryClass => Weapon?.Class ?? Feeds?.Ammo?.Class;

    /// <summary>A class's name without its package.</summary>
    public static string ShortName(string className) => className[(className.LastIndexOf('.') + 1)..];
}
