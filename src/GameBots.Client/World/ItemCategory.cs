namespace GameBots;

/// <summary>What kind of thing an item gives.</summary>
public enum ItemCategory
{
    /// <summary>None of the others, such as double damage, or a class that the server did not describe.</summary>
    Other,

    /// <summary>A weapon with some ammunition.</summary>
    Weapon,

    /// <summary>Ammunition.</summary>
    Ammo,

    /// <summary>Health.</summary>
    Health,

    /// <summary>Armour, which the game also calls shield.</summary>
    Armor,

    /// <summary>Adrenaline.</summary>
    Adrenaline,
}
