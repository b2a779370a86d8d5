namespace GameBots.Arena;

/// <summary>An inventory object: a weapon, or ammunition that was found before its weapon. Its id has no number, as in the game.</summary>
internal sealed record Carried(string Id, PickupType Pickup)
{
    public WeaponType Type => Pickup.Weapon!;

    public bool IsWeapon => Pickup.Weapon is not null;

    public string Class => Pickup.InventoryClass!;
}

/// <summary>What a body carries.</summary>
internal sealed class Inventory(ArenaPlayer player)
{
    private readonly Dictionary<AmmoType, int> _rounds = new(ReferenceEqualityComparer.Instance);

    public List<Carried> Things { get; } = [];

    /// <summary>Set by CONF for good, and by PICK for this life.</summary>
    public bool IsPickupOff { get; set; }

    public void Reset()
    {
        Things.Clear();
        _rounds.Clear();
        IsPickupOff = player.Settings.AutoPickupOff;
    }

    public int Rounds(AmmoType? ammo) => ammo is null ? 0 : _rounds.GetValueOrDefault(ammo);

    public bool CanFire(FireMode mode) => mode.Ammo is null || Rounds(mode.Ammo) >= mode.AmmoPerFire;

    /// <returns>Whether the count changed.</returns>
    public bool AddRounds(AmmoType? ammo, int count)
    {
        int before = Rounds(ammo);
        return ammo is not null && (_rounds[ammo] = Math.Clamp(before + count, 0, ammo.Max)) != before;
    }

    public Carried? Find(ReadOnlySpan<char> id)
    {
        foreach (var thing in Things)
        {
            if (id.SequenceEqual(thing.Id))
            {
                return thing;
            }
        }

        return null;
    }

    public Carried? OfClass(string? className)
    {
        foreach (var thing in Things)
        {
            if (thing.Class == className)
            {
                return thing;
            }
        }

        return null;
    }

    public bool HasWeaponFor(AmmoType ammo)
    {
        foreach (var thing in Things)
        {
            if (thing.IsWeapon && (ReferenceEquals(thing.Type.Primary.Ammo, ammo) || ReferenceEquals(thing.Type.Secondary.Ammo, ammo)))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The highest rated weapon that can fire.</summary>
    public Carried? Best()
    {
        Carried? best = null;
        foreach (var thing in Things)
        {
            if (thing.IsWeapon && CanFire(thing.Type.Primary) && (best is null || thing.Type.Rating > best.Type.Rating))
            {
                best = thing;
            }
        }

        return best;
    }

    /// <summary>Takes a thing out with its rounds, and returns those of each mode.</summary>
    public (int Rounds, int AltRounds) Remove(Carried thing)
    {
        var (ammo, altAmmo) = thing.IsWeapon ? (thing.Type.Primary.Ammo, thing.Type.UsesAltAmmo ? thing.Type.Secondary.Ammo : null) : (thing.Pickup.Feeds!.Ammo, null);
        var rounds = (Rounds(ammo), Rounds(altAmmo));
        AddRounds(ammo, -rounds.Item1);
        AddRounds(altAmmo, -rounds.Item2);
        Things.Remove(thing);
        return rounds;
    }
}
