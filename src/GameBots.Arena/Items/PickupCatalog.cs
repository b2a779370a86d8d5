namespace GameBots.Arena;

/// <summary>The pickup classes by name.</summary>
internal sealed class PickupCatalog
{
    private readonly Dictionary<string, PickupType> _byName = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<PickupType> _filling = [];

    public PickupCatalog(Arsenal arsenal)
    {
        var health = Add(new("XPickups.HealthPack", PickupKind.Health, 25));
        var vial = Add(new("XPickups.MiniHealthPack", PickupKind.Health, 5) { IsSuper = true });
        var keg = Add(new("XPickups.SuperHealthPack", PickupKind.Health, 100, 60) { IsSuper = true });
        var shield = Add(new("XPickups.ShieldPack", PickupKind.Shield, 50));
        var superShield = Add(new("XPickups.SuperShieldPack", PickupKind.Shield, 100, 60) { IsSuper = true });
        var adrenaline = Add(new("XPickups.AdrenalinePickup", PickupKind.Adrenaline, 2));
        var doubleDamage = Add(new("XPickups.UDamagePack", PickupKind.Other, 0, 90) { IsDoubleDamage = true });
        foreach (var weapon in (WeaponType[])[arsenal.ShieldGun, arsenal.AssaultRifle, arsenal.Translocator, .. arsenal.Standard, .. arsenal.Rare])
        {
            Add(new(weapon.PickupClass, PickupKind.Weapon, weapon.Primary.Ammo?.Initial ?? 0, weapon.IsSuper ? 120 : 30) { Weapon = weapon });
            if (weapon.Primary.Ammo is { Pack: > 0 } ammo)
            {
                var extra = weapon.UsesAltAmmo ? weapon.Secondary.Ammo : null;
                Add(new(ammo.Class + "Pickup", PickupKind.Ammo, ammo.Pack) { Feeds = weapon.Primary, ExtraAmmo = extra });
            }

            if (weapon.UsesAltAmmo && weapon.Secondary.Ammo is { Pack: > 0 } altAmmo)
            {
                Add(new(altAmmo.Class + "Pickup", PickupKind.Ammo, altAmmo.Pack) { Feeds = weapon.Secondary });
            }
        }

        // Any beginning of this list is a playable mix: of five spots, a weapon, its ammunition and three lesser things.
        PickupType[] others = [health, shield, adrenaline, health, superShield, keg, doubleDamage];
        for (int i = 0; i < arsenal.Standard.Count; i++)
        {
            var weapon = arsenal.Standard[i];
            _filling.AddRange([Of(weapon), others[i], _byName[weapon.Primary.Ammo!.Class + "Pickup"], vial, i % 2 == 0 ? adrenaline : health]);
        }
    }

    /// <summary>Finds a class by its full name, in any letter case.</summary>
    public PickupType? Find(string? name) => name is null ? null : _byName.GetValueOrDefault(name);

    public PickupType Of(WeaponType weapon) => _byName[weapon.PickupClass];

    /// <summary>A class that a map names, with or without its package. One that the arena does not know can be taken, and gives nothing.</summary>
    public PickupType Named(string name) =>
        Find(name)
        ?? _byName.Values.FirstOrDefault(type => PickupType.ShortName(type.Class).Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? Add(new(name, PickupKind.Other, 0));

    /// <summary>The class for the n-th spot of those where the map names none.</summary>
    public PickupType Filling(int n) => _filling[n % _filling.Count];

    private PickupType Add(PickupType type) => _byName[type.Class] = type;
}
