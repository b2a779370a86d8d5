namespace GameBots;

/// <summary>What the bot carries, kept from the server's lines as they come.</summary>
internal sealed class Inventory
{
    // No game has more kinds. A server that invents them must not cost all our memory.
    private const int MaxKinds = 256;

    private readonly World _world;
    private readonly Dictionary<string, AmmoStock> _stocks = new(StringComparer.OrdinalIgnoreCase);

    public Inventory(BotContext context)
    {
        _world = context.World;
        Catalogue = new WeaponCatalogue(_world);
        context.Listen<ItemClassMessage>(_ => Refresh());
        context.Listen<InventoryAddedMessage>(OnAdded);
        context.Listen<ItemPickedUpMessage>(OnPickedUp);
        context.Listen<WeaponChangedMessage>(OnChanged);
        context.Listen<WeaponUpdateMessage>(update => Find(update.Id)?.SetRounds(update.PrimaryAmmo, update.SecondaryAmmo));
        context.Listen<WeaponThrownMessage>(thrown => Drop(thrown.Id is { } id ? Find(id) : Current));
        context.Listen<InventoryLostMessage>(lost => Drop(Find(lost.Id)));
        context.Listen<SelfMessage>(OnSelf);
        context.Listen<DiedMessage>(_ => Clear());
    }

    public WeaponCatalogue Catalogue { get; }

    public List<Weapon> Weapons { get; } = [];

    public Weapon? Current { get; private set; }

    /// <summary>Whether the server said in the last batch that the trigger is held.</summary>
    public bool IsFiring { get; private set; }

    /// <summary>How many times the server has announced a weapon in hand.</summary>
    public int Changes { get; private set; }

    public Weapon? Find(WeaponType type)
    {
        foreach (var weapon in Weapons)
        {
            if (weapon.Type.Equals(type))
            {
                return weapon;
            }
        }

        return null;
    }

    public void Define(WeaponType type)
    {
        Catalogue.Define(type);
        Refresh();
    }

    public AmmoStock? StockFor(FireMode mode)
    {
        var stock = mode.AmmoClass is null ? null : StockOf(mode.AmmoClass);
        stock?.Max = mode.MaxAmmo;
        return stock;
    }

    public AmmoStock StockOf(string ammoClass)
    {
        if (!_stocks.TryGetValue(ammoClass, out var stock))
        {
            stock = new AmmoStock { Max = MaxOf(ammoClass) };
            if (_stocks.Count < MaxKinds)
            {
                _stocks[ammoClass] = stock;
            }
        }

        return stock;
    }

    private int MaxOf(string ammoClass)
    {
        bool Takes(FireMode mode) => ammoClass.Equals(mode.AmmoClass, StringComparison.OrdinalIgnoreCase);
        var told = _world.ItemClasses.Values.Where(itemClass => itemClass.PriFireModeType is not null).Select(itemClass => itemClass.InventoryType.Value);
        return (told.Concat(WeaponType.Standard.Select(type => type.Class)).Select(name => Catalogue[name])
            .SelectMany(type => new[] { type.Primary, type.Alt }).FirstOrDefault(Takes) ?? FireMode.None).MaxAmmo;
    }

    private Weapon? Find(ObjectId id)
    {
        foreach (var weapon in Weapons)
        {
            if (weapon.Id == id)
            {
                return weapon;
            }
        }

        return null;
    }

    private Weapon? FindOrAdd(ObjectId id, ObjectId inventoryClass)
    {
        var weapon = Find(id);
        if (weapon is null && !id.IsNone && !inventoryClass.IsNone && Weapons.Count < MaxKinds)
        {
            Weapons.Add(weapon = new Weapon(id, Catalogue[inventoryClass.Value], this));
        }

        return weapon;
    }

    private void Refresh()
    {
        Catalogue.Forget();
        Weapons.ForEach(weapon => weapon.Become(Catalogue[weapon.Type.Class]));
    }

    private void OnAdded(InventoryAddedMessage added)
    {
        // Ammunition for a weapon that the bot lacks is announced in the same way.
        if (Catalogue.IsWeapon(added.Type.Value, added.PickupType.Value))
        {
            FindOrAdd(added.Id, added.Type);
        }
    }

    private void OnPickedUp(ItemPickedUpMessage pickup)
    {
        string inventoryClass = Catalogue.InventoryClassOf(pickup.Type.Value);
        if (Find(pickup.InventoryId) is not null || Catalogue.IsWeapon(inventoryClass, pickup.Type.Value))
        {
            if ((FindOrAdd(pickup.InventoryId, new ObjectId(inventoryClass)) ?? Find(Catalogue[inventoryClass])) is { } weapon)
            {
                // Only a dropped weapon can be empty. A pickup of the map may leave its load to the class.
                weapon.AddRounds(
                    pickup.Amount > 0 || pickup.Dropped ? pickup.Amount : weapon.Type.Primary.InitialAmmo,
                    pickup.AmountSec > 0 || pickup.Dropped ? pickup.AmountSec ?? 0 : weapon.Type.Alt.InitialAmmo);
            }
        }
        else if (Catalogue.IsAmmo(pickup.Type.Value))
        {
            StockOf(inventoryClass).Add(pickup.Amount);
        }
    }

    private void OnChanged(WeaponChangedMessage changed)
    {
        Current = FindOrAdd(changed.Id, changed.Type);
        Current?.SetRounds(changed.PrimaryAmmo, changed.SecondaryAmmo);
        Changes++;
    }

    private void OnSelf(SelfMessage self)
    {
        IsFiring = self.Shooting ?? true;
        if (self.Weapon is { } id)
        {
            Current = Find(id);
            Current?.SetRounds(self.PrimaryAmmo, self.SecondaryAmmo);
        }
    }

    private void Drop(Weapon? weapon)
    {
        if (weapon is not null)
        {
            weapon.SetRounds(0, 0);
            Weapons.Remove(weapon);
            Current = Current == weapon ? null : Current;
        }
    }

    private void Clear()
    {
        Weapons.Clear();
        Current = null;
        foreach (var stock in _stocks.Values)
        {
            stock.Rounds = 0;
        }
    }
}
