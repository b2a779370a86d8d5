namespace GameBots.Arena;

/// <summary>The items in the map, and what taking one does.</summary>
internal sealed class Pickups
{
    private const int MaxDropped = 128;

    // A guess.
    private const double DroppedSeconds = 16;

    private readonly ArenaGame _game;
    private readonly Cylinder _size;
    private readonly int _mapItems;
    private readonly Dictionary<PickupType, Carried> _carried = new(ReferenceEqualityComparer.Instance);
    private readonly PickupType[] _equipment;
    private int _serial;

    public Pickups(ArenaGame game)
    {
        (_game, _size) = (game, new(game.Options.PickupSize, game.Options.PickupSize));
        var (catalog, arsenal) = (game.Catalog, game.Arsenal);
        var ids = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        int unnamed = 0;
        foreach (var spot in game.Map.Facts.Items)
        {
            var type = spot.PickupClass is { } named ? catalog.Named(named) : catalog.Filling(unnamed++);
            string id = spot.ItemId is { } given && ids.Add(given) ? LinePrinter.Printable(given) : $"{Stem(type)}{Items.Count}id{++_serial}";
            Items.Add(new ArenaItem(id, type, spot.Location, _size.HalfHeight) { NavPointId = spot.NavPointId });
        }

        _mapItems = Items.Count;
        StartingClasses = [catalog.Of(arsenal.ShieldGun), catalog.Of(arsenal.AssaultRifle), catalog.Of(arsenal.Translocator)];
        _equipment = [StartingClasses[1], StartingClasses[0], .. game.Type == ArenaGameType.CaptureTheFlag ? StartingClasses[2..] : []];
    }

    /// <summary>The map's own, then the dropped ones.</summary>
    public List<ArenaItem> Items { get; } = [];

    /// <summary>The classes that head every ITC list.</summary>
    public PickupType[] StartingClasses { get; }

    public void Reset()
    {
        Items.RemoveRange(_mapItems, Items.Count - _mapItems);
        Items.ForEach(item => item.IsAvailable = true);
    }

    public void Update()
    {
        for (int i = Items.Count - 1; i >= 0; i--)
        {
            var item = Items[i];
            if (i < _mapItems)
            {
                item.IsAvailable = item.IsAvailable || _game.IsDue(item.ChangesAt);
            }
            else if (!item.IsAvailable || _game.IsDue(item.ChangesAt))
            {
                Items.RemoveAt(i);
            }
        }
    }

    public void Equip(ArenaPlayer player)
    {
        foreach (var type in _equipment)
        {
            var (weapon, thing, inventory) = (type.Weapon!, CarriedFor(type), player.Inventory);
            inventory.Things.Add(thing);
            inventory.AddRounds(weapon.Primary.Ammo, type.Amount);
            inventory.AddRounds(weapon.Secondary.Ammo, type.AltAmount);
            player.News.Added(thing);
            player.News.Equipped(new ActorName(Stem(type), ++_serial), thing);
        }
    }

    public void TakeTouched(ArenaPlayer player)
    {
        if (player.Inventory.IsPickupOff)
        {
            return;
        }

        var (location, size) = (player.Location, player.Size);
        foreach (var item in Items)
        {
            if (item.IsAvailable && size.Touches(_size, item.Location - location))
            {
                TryTake(player, item);
            }
        }
    }

    /// <summary>PICK. Naming an item that the body touches turns automatic pickup off.</summary>
    public void Pick(ArenaPlayer player, ReadOnlySpan<char> id)
    {
        foreach (var item in Items)
        {
            if (item.IsAvailable && item.WireName.Matches(id) && player.Touches(item.Location, _size))
            {
                TryTake(player, item);
                player.Inventory.IsPickupOff = true;
                return;
            }
        }
    }

    /// <summary>ADDINV. What the player has no use for is lost.</summary>
    public void Grant(ArenaPlayer player, PickupType type)
    {
        player.Connection?.Describe(type);
        if (player.IsAlive)
        {
            TryGive(player, NewDropped(type, player.Location));
        }
    }

    /// <summary>GIVEINV: hands over a carried thing, with its rounds, at any distance.</summary>
    public static void HandOver(ArenaPlayer giver, Carried thing, ArenaPlayer taker)
    {
        if (!taker.IsAlive || thing == giver.Hands.Weapon || taker.Inventory.OfClass(thing.Class) is not null)
        {
            return;
        }

        var (rounds, altRounds) = giver.Inventory.Remove(thing);
        giver.Hands.Lose(thing);
        taker.Inventory.Things.Add(thing);
        taker.Inventory.AddRounds((thing.Pickup.Weapon?.Primary ?? thing.Pickup.Feeds)!.Ammo, rounds);
        taker.Inventory.AddRounds(thing.Pickup.Weapon?.Secondary.Ammo, altRounds);
        taker.News.Added(thing);
        giver.Connection?.Out.Begin("LIN"u8).Add("Id"u8, thing.Id).End();
    }

    /// <summary>Takes the held weapon from a player and lays it on the floor, up to a distance ahead.</summary>
    /// <returns>The weapon, or null if it is not one that can be thrown.</returns>
    public Carried? DropWeapon(ArenaPlayer player, float distance)
    {
        if (player.Hands.Weapon is not { Type.CanThrow: true } weapon || !_game.Rules.AllowsThrowing || !player.Inventory.CanFire(weapon.Type.Primary))
        {
            return null;
        }

        var (rounds, altRounds) = player.Inventory.Remove(weapon);
        player.Hands.Lose(weapon);
        var ahead = player.Gaze.Ahead;
        distance = _game.Scenery.Cast(player.Location, player.Location + (ahead * distance)) is { } wall ? MathF.Max(0, wall.Distance - _size.Radius) : distance;
        if (_game.Scenery.RestingPlace(player.Location + (ahead * distance), _size.HalfHeight) is { } place)
        {
            Lay(weapon.Pickup, place, rounds, altRounds);
        }

        return weapon;
    }

    /// <summary>Puts a pickup in the map for a short while.</summary>
    public void Lay(PickupType type, Vector3 location, int? rounds = null, int? altRounds = null)
    {
        if (Items.Count < _mapItems + MaxDropped)
        {
            Items.Add(NewDropped(type, location, rounds, altRounds));
        }
    }

    private string Stem(PickupType type) => $"{_game.Level}.{PickupType.ShortName(type.Class)}";

    private ArenaItem NewDropped(PickupType type, Vector3 location, int? rounds = null, int? altRounds = null) =>
        new($"{Stem(type)}id{++_serial}", type, location, _size.HalfHeight)
        {
            Amount = rounds ?? type.Amount,
            AltAmount = altRounds ?? type.AltAmount,
            ChangesAt = _game.Time + DroppedSeconds,
        };

    private Carried CarriedFor(PickupType type) =>
        _carried.TryGetValue(type, out var thing) ? thing : _carried[type] = new($"{_game.Level}.{PickupType.ShortName(type.InventoryClass!)}", type);

    private void TryTake(ArenaPlayer player, ArenaItem item)
    {
        bool stays = _game.Rules.WeaponStay && !item.IsDropped && item.Type.Weapon is { IsSuper: false };
        if ((stays && player.Inventory.OfClass(item.Type.InventoryClass) is not null)
            || _game.Scenery.IsBlocked(player.Location, item.Location) || !TryGive(player, item))
        {
            return;
        }

        (item.IsAvailable, item.ChangesAt) = (stays, _game.Time + (item.Type.RespawnTime * _game.Options.ItemRespawnFactor));
        player.Pickups++;
        Ears.Spread(_game, item, item.Type.Class, Sound.Pickup, player);
        _game.Announce(ArenaEventKind.PickedUp, player, detail: item.Type.Class);
    }

    private bool TryGive(ArenaPlayer player, ArenaItem item)
    {
        var (type, inventory) = (item.Type, player.Inventory);
        if (!TryApply(player, item))
        {
            return false;
        }

        // Rounds for a weapon that is already carried go into it, and make no object of their own.
        bool isNew = type.InventoryClass is not null && inventory.OfClass(type.InventoryClass) is null
            && !(type.Feeds?.Ammo is { } ammo && inventory.HasWeaponFor(ammo));
        var added = isNew ? CarriedFor(type) : null;
        if (added is not null)
        {
            inventory.Things.Add(added);
        }

        player.Connection?.Describe(type);
        player.News.PickedUp(item, added);
        if (added is { IsWeapon: true })
        {
            player.Hands.Consider(added);
        }

        return true;
    }

    /// <returns>False if the item stays where it is, being of no use to this player.</returns>
    private static bool TryApply(ArenaPlayer player, ArenaItem item)
    {
        var (type, inventory, vitals) = (item.Type, player.Inventory, player.Vitals);
        switch (type.Kind)
        {
            case PickupKind.Health:
                return vitals.TryHeal(item.Amount, type.IsSuper) || type.IsSuper;
            case PickupKind.Shield:
                return vitals.TryAddArmor(item.Amount, type.IsSuper);
            case PickupKind.Ammo:
                return inventory.AddRounds(type.Feeds!.Ammo, item.Amount) | inventory.AddRounds(type.ExtraAmmo, type.ExtraAmmo?.Pack ?? 0);
            case PickupKind.Weapon:
                inventory.AddRounds(type.Weapon!.Primary.Ammo, item.Amount);
                inventory.AddRounds(type.Weapon.Secondary.Ammo, item.AltAmount);
                break;
            case PickupKind.Adrenaline:
                vitals.AddAdrenaline(item.Amount);
                break;
            case PickupKind.Other when type.IsDoubleDamage:
                vitals.DoubleDamage();
                break;
        }

        return true;
    }
}
