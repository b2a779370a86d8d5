namespace GameBots;

/// <summary>Picks a weapon and a fire mode for a distance, and sticks to its last pick unless another is clearly better.</summary>
internal sealed class WeaponChooser(Inventory inventory)
{
    // A change costs two thirds of a second without fire, which a slightly better weapon never earns back.
    private const float WorthChanging = 1.35f;
    private const float SlightlyBetter = 1.1f;
    private const double LeastHeldSeconds = 1.5;

    // The share by which a preference's range widens for the weapon in hand.
    private const float RangeSlack = 0.15f;

    private readonly List<Preference> _preferences = [];
    private GameTime? _changedAt;
    private int _changesSeen;

    /// <summary>The weapon that the author has asked for at any distance, and the mode if that was named too.</summary>
    public (WeaponType Type, bool? Alt)? Pinned { get; set; }

    public Choice Last { get; private set; }

    public void Prefer(WeaponType type, float from, float to, bool? alt)
    {
        var preference = new Preference(type, from, to, alt);
        if (!_preferences.Contains(preference))
        {
            _preferences.Add(preference);
        }
    }

    public void Reset() => (Last, _changedAt) = (default, null);

    /// <param name="distance">How far away the target is.</param>
    /// <param name="now">The present.</param>
    /// <param name="isFighting">Whether a change would cost shots.</param>
    /// <param name="mayBlast">False when a blast has lately been too dangerous to fire.</param>
    public Choice Choose(float distance, GameTime now, bool isFighting, bool mayBlast)
    {
        // The game changes weapons by itself too, and then the one to stick to is the one in hand.
        bool hasChanged = _changesSeen != inventory.Changes;
        _changesSeen = inventory.Changes;
        var held = !hasChanged && Last.Weapon is { } last && inventory.Weapons.Contains(last) ? last : inventory.Current;
        var situation = new Situation(distance, mayBlast, held);
        var choice = ChoosePinned(situation) ?? ChooseFreely(situation, isFighting, isSettled: !(now - _changedAt < LeastHeldSeconds));
        if (choice.Weapon != held)
        {
            _changedAt = isFighting ? now : null;
        }

        return Last = choice;
    }

    private Choice? ChoosePinned(Situation situation)
    {
        if (Pinned is not var (type, alt) || inventory.Find(type) is not { } weapon)
        {
            return null;
        }

        // The shield recharges, and the server tells of that only while it is in hand.
        bool canFire = type.Equals(WeaponType.ShieldGun) || weapon.CanFire(alt ?? false) || (alt is null && weapon.IsLoaded);
        return !canFire ? null : alt is { } mode ? new(weapon, mode, 0) : Rate(weapon, situation, null);
    }

    private Choice ChooseFreely(Situation situation, bool isFighting, bool isSettled)
    {
        var kept = situation.Held is { } held ? Rate(held, situation, null) : default;
        var best = ChoosePreferred(situation) ?? ChooseStrongest(situation, kept, isFighting ? WorthChanging : SlightlyBetter);
        return best.Weapon != kept.Weapon && kept.Firepower > 0 && !isSettled ? kept with { IsPreferred = Last.IsPreferred } : best;
    }

    private Choice? ChoosePreferred(Situation situation)
    {
        // The preference in force keeps a wider range, and those ahead of it need a narrower one, so a border is crossed only once.
        bool isAheadOfHeld = false;
        foreach (var preference in _preferences)
        {
            isAheadOfHeld |= preference.Type.Equals(situation.Held?.Type) && Last.IsPreferred;
        }

        foreach (var (type, from, to, alt) in _preferences)
        {
            if (inventory.Find(type) is not { } weapon)
            {
                continue;
            }

            bool isHeld = weapon == situation.Held && Last.IsPreferred && (alt ?? Last.Alt) == Last.Alt;
            float slack = isHeld ? RangeSlack : isAheadOfHeld ? -RangeSlack : 0;
            if (situation.Distance >= from * (1 - slack) && situation.Distance <= to * (1 + slack)
                && Rate(weapon, situation, alt) is { Firepower: > 0 } choice)
            {
                return choice with { IsPreferred = true };
            }

            isAheadOfHeld &= !isHeld;
        }

        return null;
    }

    private Choice ChooseStrongest(Situation situation, Choice kept, float margin)
    {
        var best = kept;
        float toBeat = kept.Firepower * margin;
        foreach (var weapon in inventory.Weapons)
        {
            var choice = Rate(weapon, situation, null);

            // With nothing in range, anything loaded is better than an empty weapon.
            if (choice.Firepower > toBeat || (toBeat == 0 && weapon.IsLoaded && best.Weapon is not { IsLoaded: true }))
            {
                (best, toBeat) = (choice, choice.Firepower);
            }
        }

        return best;
    }

    private Choice Rate(Weapon weapon, Situation situation, bool? alt)
    {
        float first = alt == true ? 0 : Rate(weapon, alt: false, situation);
        float second = alt == false ? 0 : Rate(weapon, alt: true, situation);
        float bias = weapon != Last.Weapon ? 1 : Last.Alt ? 1 / SlightlyBetter : SlightlyBetter;
        return second > first * bias ? new(weapon, true, second) : new(weapon, false, first);
    }

    private static float Rate(Weapon weapon, bool alt, Situation situation)
    {
        var mode = weapon.Type.Mode(alt);
        return weapon.CanFire(alt) && (situation.MayBlast || mode.SplashRadius == 0) ? Firepower.Of(mode, situation.Distance) : 0;
    }

    internal readonly record struct Choice(Weapon? Weapon, bool Alt, float Firepower, bool IsPreferred = false);

    private readonly record struct Situation(float Distance, bool MayBlast, Weapon? Held);

    private readonly record struct Preference(WeaponType Type, float From, float To, bool? Alt);
}
