namespace GameBots;

internal static class ItemCategories
{
    /// <summary>The category that the server stated, or else a guess from the class's name, for a server that lists no item classes.</summary>
    public static ItemCategory Of(string pickupClass, string? stated)
    {
        bool Has(string word) => pickupClass.Contains(word, StringComparison.OrdinalIgnoreCase);

        return stated?.ToUpperInvariant() switch
        {
            "WEAPON" => ItemCategory.Weapon,
            "AMMO" => ItemCategory.Ammo,
            "HEALTH" => ItemCategory.Health,
            "ARMOR" or "SHIELD" => ItemCategory.Armor,
            "ADRENALINE" => ItemCategory.Adrenaline,
            not null => ItemCategory.Other,
            _ when Has("Ammo") => ItemCategory.Ammo,
            _ when Has("HealthPack") => ItemCategory.Health,
            _ when Has("ShieldPack") => ItemCategory.Armor,
            _ when Has("Adrenaline") => ItemCategory.Adrenaline,
            _ when Has("XWeapons.") || Has("UTClassic.") || Has("Onslaught.") => ItemCategory.Weapon,
            _ => ItemCategory.Other,
        };
    }
}
