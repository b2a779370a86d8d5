namespace GameBots;

/// <summary>What an item would do for the bot now, in about the points of health that it would trade for it.</summary>
internal sealed class ItemAppraiser(World world, Inventory inventory)
{
    private const int SmallArmorLimit = 50;

    // A first real weapon decides a fight, while a second only widens the choice.
    private const float AnyNewWeapon = 25;
    private const float PerFirepowerGained = 5;
    private const float BestWeapon = 200;

    // Filling an empty weapon, and rounds for one that the bot may find later.
    private const float FullLoad = 60;
    private const float Trifle = 1;

    private readonly Dictionary<string, ItemType> _defined = new(StringComparer.OrdinalIgnoreCase);
    private int _definitions;

    public void Define(ItemType type)
    {
        var standard = ItemType.Of(type.PickupClass);
        _defined[type.PickupClass] = standard with { RespawnSeconds = type.RespawnSeconds, Worth = type.Worth };
        _definitions++;
    }

    /// <summary>All that follows from an item's class, looked up once and kept with the item.</summary>
    public Facts FactsOf(Item item)
    {
        int version = _definitions + inventory.Catalogue.Version;
        return item.Facts is { } kept && kept.Version == version && kept.PickupClass == item.PickupClass
            ? kept
            : item.Facts = LookUp(item, version);
    }

    public float WorthOf(Item item)
    {
        var (facts, self) = (FactsOf(item), world.Self);
        return facts.Type.Worth ?? facts.Category switch
        {
            ItemCategory.Health => Gain(item, self.Health, facts.HealsPastFull ? self.Body?.HealthMax ?? 199 : self.Body?.HealthFull ?? 100)
                * Math.Clamp(2.5f - (self.Health / 66f), 1, 2.5f),
            ItemCategory.Armor => Math.Min(
                Gain(item, self.Armor, self.Body?.ShieldStrengthMax ?? 150),
                facts.Type.IsSmallShield ? Gain(item, self.SmallArmor, SmallArmorLimit) : int.MaxValue),
            ItemCategory.Adrenaline => self.Adrenaline < (self.Body?.AdrenalineMax ?? 100) ? Trifle : 0,
            ItemCategory.Weapon => WorthOfWeapon(item, facts),
            ItemCategory.Ammo => WorthOfRounds(facts.Stock, item.Amount),
            _ => Trifle,
        };
    }

    private static float Gain(Item item, float present, float limit) => Math.Clamp(limit - present, 0, Math.Max(1, item.Amount));

    private Facts LookUp(Item item, int version)
    {
        var (catalogue, pickupClass) = (inventory.Catalogue, item.PickupClass);
        var type = _defined.GetValueOrDefault(pickupClass) ?? ItemType.Of(pickupClass);
        string gives = catalogue.InventoryClassOf(pickupClass);
        var category = catalogue.IsWeapon(gives, pickupClass) ? ItemCategory.Weapon : item.Category;
        var weapon = category == ItemCategory.Weapon ? catalogue[gives] : null;
        var stock = weapon is not null ? inventory.StockFor(weapon.Primary) : category == ItemCategory.Ammo ? inventory.StockOf(gives) : null;
        bool healsPastFull = world.ItemClasses.GetValueOrDefault(pickupClass)?.SuperHeal ?? type.HealsPastFull;
        return new(version, pickupClass, type, category, healsPastFull, weapon, weapon is null ? 0 : Firepower.Overall(weapon), stock);
    }

    private float WorthOfWeapon(Item item, Facts facts)
    {
        var type = facts.Weapon!;
        if (inventory.Find(type) is not null)
        {
            return item.Stays ? 0 : WorthOfRounds(facts.Stock, item.Amount > 0 ? item.Amount : type.Primary.InitialAmmo);
        }

        float best = 0;
        foreach (var weapon in inventory.Weapons)
        {
            best = Math.Max(best, weapon.IsLoaded ? weapon.Firepower : 0);
        }

        return facts.Firepower == 0 ? Trifle : Math.Clamp(AnyNewWeapon + (PerFirepowerGained * (facts.Firepower - best)), AnyNewWeapon / 2, BestWeapon);
    }

    private float WorthOfRounds(AmmoStock? stock, int rounds)
    {
        if (stock is not { Room: > 0 })
        {
            return 0;
        }

        foreach (var weapon in inventory.Weapons)
        {
            if (weapon.Uses(stock))
            {
                float emptiness = (float)stock.Room / stock.Max;
                float share = Math.Min(1, 3f * Math.Min(rounds, stock.Room) / stock.Max);
                return Trifle + (FullLoad * share * emptiness * emptiness * emptiness * Math.Min(1, weapon.Firepower / 50));
            }
        }

        return Trifle;
    }

    internal sealed record Facts(
        int Version, string PickupClass, ItemType Type, ItemCategory Category, bool HealsPastFull, WeaponType? Weapon, float Firepower, AmmoStock? Stock);
}
