namespace GameBots;

/// <summary>A weapon that the bot carries in this life.</summary>
public sealed class Weapon
{
    private readonly Inventory _inventory;
    private AmmoStock? _primary;
    private AmmoStock? _alt;

    internal Weapon(ObjectId id, WeaponType type, Inventory inventory)
    {
        (Id, _inventory) = (id, inventory);
        Type = type;
        Become(type);
    }

    /// <summary>Its kind, with the numbers that the server told.</summary>
    public WeaponType Type { get; private set; }

    /// <summary>The rounds left for the first fire mode. The server tells them for the weapon in hand; the others are counted.</summary>
    public int Ammo => _primary?.Rounds ?? 0;

    /// <summary>The rounds left for the second fire mode, which most weapons share with the first.</summary>
    public int AltAmmo => _alt?.Rounds ?? 0;

    /// <summary>Whether it can hurt anyone with the rounds that are left.</summary>
    public bool IsLoaded => (Type.Primary.Damage > 0 && CanFire(alt: false)) || (Type.Alt.Damage > 0 && CanFire(alt: true));

    internal ObjectId Id { get; }

    /// <summary>What it does over the usual distances, when loaded.</summary>
    internal float Firepower { get; private set; }

    /// <summary>Returns the type's name.</summary>
    public override string ToString() => Type.ToString();

    internal bool CanFire(bool alt) => (alt ? _alt : _primary) is not { } stock || stock.Rounds >= Type.Mode(alt).AmmoPerShot;

    internal bool Uses(AmmoStock stock) => stock == _primary || stock == _alt;

    internal void Become(WeaponType type)
    {
        (Type, Firepower) = (type, GameBots.Firepower.Overall(type));
        (_primary, _alt) = (_inventory.StockFor(type.Primary), _inventory.StockFor(type.Alt));
    }

    internal void SetRounds(int? primary, int? alt)
    {
        // The first mode's count goes last, so that it stands where both modes share their rounds.
        _alt?.Rounds = alt ?? _alt.Rounds;
        _primary?.Rounds = primary ?? _primary.Rounds;
    }

    internal void AddRounds(int primary, int alt)
    {
        _primary?.Add(primary);
        if (_alt != _primary)
        {
            _alt?.Add(alt);
        }
    }
}
