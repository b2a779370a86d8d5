namespace GameBots;

/// <summary>
/// What the bot carries, and shooting with it. Say whom to shoot at; this draws the best weapon for the distance, leads the target, and
/// holds fire while a shot would hurt the bot or a teammate. Asking for the same thing every tick sends nothing new.
/// </summary>
public sealed class Weapons : IBotModule
{
    private readonly BotContext _context;
    private readonly WeaponChooser _chooser;
    private readonly Gunner _gunner;
    private bool _isInUse;

    internal Weapons(BotContext context)
    {
        _context = context;
        Inventory = new Inventory(context);
        _chooser = new WeaponChooser(Inventory);
        _gunner = new Gunner(context, Inventory, _chooser);
    }

    /// <summary>The weapon in hand, if any.</summary>
    public Weapon? Current => Inventory.Current;

    /// <summary>Every weapon that the bot carries, loaded or not.</summary>
    public IReadOnlyList<Weapon> All => Inventory.Weapons;

    /// <summary>Whether the bot has a loaded weapon beyond those that everyone starts with.</summary>
    public bool IsArmed => Inventory.Weapons.Exists(
        static weapon => weapon.IsLoaded && !weapon.Type.Equals(WeaponType.AssaultRifle) && !weapon.Type.Equals(WeaponType.ShieldGun));

    /// <summary>Whether the trigger is held.</summary>
    public bool IsShooting => _gunner.IsShooting;

    /// <summary>
    /// How well the bot aims, from 0 to 1. Defaults to 1. Below that it reacts later, leads less and strays by up to 11 degrees.
    /// The server adds an error of its own, which <see cref="BotOptions.Skill"/> sets.
    /// </summary>
    public float Skill
    {
        get => _gunner.Skill;
        set => _gunner.Skill = value is >= 0 and <= 1 ? value : throw new ArgumentOutOfRangeException(nameof(Skill), value, "A skill is from 0 to 1.");
    }

    internal Inventory Inventory { get; }

    /// <summary>
    /// Shoots at a player, a projectile or another thing whenever it is in sight, until <see cref="HoldFire"/>, another target, its death
    /// or the bot's. The bot faces it meanwhile, wherever it runs.
    /// </summary>
    public void ShootAt(Entity target)
    {
        ArgumentNullException.ThrowIfNull(target);
        _isInUse = true;
        _gunner.Engage(target, null);
    }

    /// <summary>Shoots at a location, in Unreal units, until <see cref="HoldFire"/>, another target or the bot's death.</summary>
    public void ShootAt(Vector3 location)
    {
        if (!float.IsFinite(location.LengthSquared()))
        {
            throw new ArgumentOutOfRangeException(nameof(location), location, "Not a finite vector; was a zero vector normalised?");
        }

        _isInUse = true;
        _gunner.Engage(null, location);
    }

    /// <summary>Stops shooting, and keeps the best weapon ready. A shot that was being charged goes off.</summary>
    public void HoldFire()
    {
        _isInUse = true;
        _gunner.Engage(null, null);
    }

    /// <summary>Whether the bot carries a weapon of a type, with rounds to fire.</summary>
    public bool Has(WeaponType type) => Inventory.Find(type) is { } weapon && (weapon.IsLoaded || weapon.CanFire(alt: false));

    /// <summary>
    /// Adds to the preferences, of which the first that is loaded and in range wins. Where none applies, the weapon is the one that
    /// should do the most damage at the distance.
    /// </summary>
    /// <param name="type">The weapon.</param>
    /// <param name="from">The least distance to the target, in Unreal units.</param>
    /// <param name="to">The greatest distance to the target, in Unreal units.</param>
    /// <param name="alt">True for the second fire mode, false for the first, null for whichever suits.</param>
    public void Prefer(WeaponType type, float from = 0, float to = float.PositiveInfinity, bool? alt = null)
    {
        ArgumentNullException.ThrowIfNull(type);
        if (!(from >= 0 && to >= from))
        {
            throw new ArgumentOutOfRangeException(nameof(to), FormattableString.Invariant($"{from} to {to} is not a range of distances."));
        }

        _chooser.Prefer(type, from, to, alt);
    }

    /// <summary>Keeps to one weapon at any distance, whenever the bot has it loaded.</summary>
    /// <param name="type">The weapon, or null to choose by distance again.</param>
    /// <param name="alt">True for the second fire mode, false for the first, null for whichever suits.</param>
    public void Use(WeaponType? type, bool? alt = null) => (_isInUse, _chooser.Pinned) = (true, type is null ? null : (type, alt));

    /// <summary>Describes a mod's weapon, or corrects a standard one. A weapon that nobody describes is judged by what the server tells of it.</summary>
    public void Define(WeaponType type)
    {
        ArgumentNullException.ThrowIfNull(type);
        ArgumentException.ThrowIfNullOrWhiteSpace(type.Class, nameof(type));
        if (type.Primary is not { IsSound: true } || type.Alt is not { IsSound: true })
        {
            throw new ArgumentException($"Each fire mode of {type.Class} needs an interval above 0, and no number below 0.", nameof(type));
        }

        Inventory.Define(type);
    }

    /// <summary>The distance, in Unreal units, at which the bot's weapons do best against what an enemy holds.</summary>
    public float BestRangeAgainst(Player enemy)
    {
        ArgumentNullException.ThrowIfNull(enemy);
        var theirs = enemy.WeaponClass is { } held ? Inventory.Catalogue[held] : WeaponType.AssaultRifle;
        (float Range, float Odds) best = (0, 0);
        foreach (float range in (ReadOnlySpan<float>)[350, 500, 700, 1000, 1400, 100])
        {
            float ours = 0;
            foreach (var weapon in Inventory.Weapons)
            {
                ours = Math.Max(ours, weapon.IsLoaded ? Firepower.Of(weapon.Type, range) : 0);
            }

            // Arm's length is only for a bot that has nothing else.
            float odds = ours / (Firepower.Of(theirs, range) + 10);
            best = odds > best.Odds && (range > 100 || best.Odds == 0) ? (range, odds) : best;
        }

        return best.Odds > 0 ? best.Range : Firepower.UsualDistance;
    }

    void IBotModule.OnDied() => _gunner.Reset();

    void IBotModule.AfterTick()
    {
        if (_isInUse)
        {
            _gunner.Decide();
        }
    }

    void IBotModule.Steer()
    {
        if (_isInUse && _context.World.Self.IsAlive)
        {
            _gunner.Act();
        }
    }
}
