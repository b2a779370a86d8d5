namespace GameBots;

/// <summary>The weapons that one bot knows of: its author's description wins, then the server's, then the standard game's.</summary>
internal sealed class WeaponCatalogue(World world)
{
    private const string PickupSuffix = "Pickup";

    private readonly Dictionary<string, WeaponType> _defined = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, WeaponType> _resolved = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Goes up whenever an earlier answer may have become wrong.</summary>
    public int Version { get; private set; }

    public WeaponType this[string inventoryClass]
    {
        get
        {
            if (!_resolved.TryGetValue(inventoryClass, out var type))
            {
                _resolved[inventoryClass] = type = _defined.GetValueOrDefault(inventoryClass) ?? Describe(inventoryClass);
            }

            return type;
        }
    }

    public void Define(WeaponType type)
    {
        _defined[type.Class] = type;
        Forget();
    }

    public void Forget()
    {
        _resolved.Clear();
        Version++;
    }

    /// <summary>The class of what a pickup gives. A server may be set to describe no classes, and then the name has to tell.</summary>
    public string InventoryClassOf(string pickupClass) =>
        world.ItemClasses.GetValueOrDefault(pickupClass) is { InventoryType.IsNone: false } told ? told.InventoryType.Value
        : pickupClass.EndsWith(PickupSuffix, StringComparison.OrdinalIgnoreCase) ? pickupClass[..^PickupSuffix.Length]
        : pickupClass;

    public bool IsWeapon(string inventoryClass, string pickupClass) =>
        _defined.ContainsKey(inventoryClass) || FindStandard(inventoryClass) is not null || IsToldAs(pickupClass, "Weapon") == true;

    public bool IsAmmo(string pickupClass) => IsToldAs(pickupClass, "Ammo") ?? pickupClass.EndsWith("AmmoPickup", StringComparison.OrdinalIgnoreCase);

    private static WeaponType? FindStandard(string inventoryClass) =>
        Array.Find(WeaponType.Standard, type => type.Class.Equals(inventoryClass, StringComparison.OrdinalIgnoreCase));

    private bool? IsToldAs(string pickupClass, string category) =>
        world.ItemClasses.GetValueOrDefault(pickupClass)?.ItemCategory.Equals(category, StringComparison.OrdinalIgnoreCase);

    private WeaponType Describe(string inventoryClass)
    {
        var standard = FindStandard(inventoryClass);
        var told = world.ItemClasses.Values.FirstOrDefault(
            itemClass => itemClass.InventoryType.Value.Equals(inventoryClass, StringComparison.OrdinalIgnoreCase));
        if (told is null)
        {
            return standard ?? new(inventoryClass, new() { Damage = ToldMode.AssumedDamage }, FireMode.None);
        }

        var (primary, alt) = (ToldMode.Primary(told), ToldMode.Alt(told));
        return standard is null
            ? new(inventoryClass, primary.ToFireMode(), alt.ToFireMode())
            : new(standard.Class, primary.Correct(standard.Primary), alt.Correct(standard.Alt));
    }

    /// <summary>One half of an ITC line.</summary>
    private sealed record ToldMode(
        ObjectId? Class, float? Interval, int? AmmoPerShot, ObjectId? Ammo, int? InitialAmmo, int? MaxAmmo, float? Range, float? Spread,
        int? InstantDamage, ObjectId? Projectile, float? Damage, float? Speed, float? Radius, bool? HasSplash, bool? IsLobbed, bool? IsCharged,
        bool? IsMelee)
    {
        // Enough for a weapon of which nothing is known to be tried when all else is empty.
        public const float AssumedDamage = 10;

        private const float MeleeRange = 112;
        private const float ShortestInterval = 0.05f;

        public static ToldMode Primary(ItemClassMessage told) => new(
            told.PriFireModeType, told.PriFireRate, told.PriAmmoPerFire, told.PriAmmoType, told.PriInitialAmount, told.PriMaxAmount,
            told.PriMaxRange, told.PriSpread, told.PriDamageMax, told.PriProjType, told.PriDamage, told.PriSpeed, told.PriDamageRadius,
            told.PriSplashDamage, told.PriTossed, told.PriFireOnRelease, told.Melee);

        public static ToldMode Alt(ItemClassMessage told) => new(
            told.SecFireModeType, told.SecFireRate, told.SecAmmoPerFire, told.SecAmmoType, told.SecInitialAmount, told.SecMaxAmount,
            told.SecMaxRange, told.SecSpread, told.SecDamageMax, told.SecProjType, told.SecDamage, told.SecSpeed, told.SecDamageRadius,
            told.SecSplashDamage, told.SecTossed, told.SecFireOnRelease, told.Melee);

        // Damage and rate stay ours: class defaults know nothing of pellets, charging or spinning barrels.
        public FireMode Correct(FireMode mode)
        {
            bool isSameShot = string.Equals(Projectile?.Value, mode.ProjectileClass ?? "", StringComparison.OrdinalIgnoreCase);
            return WithAmmo(mode) with
            {
                Speed = isSameShot && Speed > 0 ? Speed.Value : mode.Speed,
                SplashRadius = isSameShot && mode.SplashRadius > 0 && Radius > 0 ? Radius.Value : mode.SplashRadius,
            };
        }

        public FireMode ToFireMode() => Class is not { IsNone: false } ? FireMode.None : WithAmmo(new FireMode
        {
            Damage = Math.Max(0, Damage ?? InstantDamage ?? 0),
            Interval = Math.Max(Interval ?? 1, ShortestInterval),
            ChargeSeconds = IsCharged == true ? 1 : 0,
            Range = IsMelee == true ? MeleeRange : Range > 0 ? Range.Value : FireMode.None.Range,

            // A projectile's spread is in the game's angular units, and a bullet's is a slope.
            Spread = Spread > 1 ? Spread.Value * MathF.PI / Rotation.FullTurn : Math.Max(0, Spread ?? 0),
            Speed = Math.Max(0, Speed ?? 0),
            SplashRadius = HasSplash == true ? Math.Max(0, Radius ?? 0) : 0,
            IsLobbed = IsLobbed == true,
            ProjectileClass = Projectile?.Value,
        });

        private FireMode WithAmmo(FireMode mode) => Ammo is not { IsNone: false } ammo ? mode : mode with
        {
            AmmoClass = ammo.Value,
            AmmoPerShot = AmmoPerShot ?? mode.AmmoPerShot,
            InitialAmmo = InitialAmmo ?? mode.InitialAmmo,
            MaxAmmo = MaxAmmo > 0 ? MaxAmmo.Value : mode.MaxAmmo,
        };
    }
}
