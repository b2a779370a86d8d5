namespace GameBots.Protocol.Messages;

/// <summary>What all pickups of one class have in common. Pri and Sec stand for a weapon's first and second fire mode.</summary>
[Wire("ITC")]
public sealed partial record ItemClassMessage : ServerMessage
{
    /// <summary>The class of the item as it is carried, if it can be.</summary>
    public ObjectId InventoryType { get; set; }

    /// <summary>The class of the pickup, as it lies in the level.</summary>
    public ObjectId PickupType { get; set; }

    /// <summary>One of Weapon, Ammo, Health, Armor, Adrenaline, Shield and Other.</summary>
    public string ItemCategory { get; set; } = "";

    /// <summary>Whether it is a weapon for arm's length.</summary>
    public bool? Melee { get; set; }

    /// <summary>Whether it is a weapon for long range.</summary>
    public bool? Sniping { get; set; }

    /// <summary>Whether each fire mode has ammunition of its own.</summary>
    public bool? UsesAltAmmo { get; set; }

    /// <summary>First fire mode: the class that implements it.</summary>
    public ObjectId? PriFireModeType { get; set; }

    /// <summary>First fire mode: whether it hurts all around the impact.</summary>
    public bool? PriSplashDamage { get; set; }

    /// <summary>First fire mode: whether its blast can boost a jump.</summary>
    public bool? PriSplashJump { get; set; }

    /// <summary>First fire mode: whether the game advises aiming for the blast.</summary>
    public bool? PriRecomSplashDamage { get; set; }

    /// <summary>First fire mode: whether the shot is lobbed.</summary>
    public bool? PriTossed { get; set; }

    /// <summary>First fire mode: whether to aim ahead of a moving target.</summary>
    public bool? PriLeadTarget { get; set; }

    /// <summary>First fire mode: whether it hits without flight time.</summary>
    public bool? PriInstantHit { get; set; }

    /// <summary>First fire mode: whether it fires when the trigger is let go.</summary>
    public bool? PriFireOnRelease { get; set; }

    /// <summary>First fire mode: whether each shot needs a new pull.</summary>
    public bool? PriWaitForRelease { get; set; }

    /// <summary>First fire mode: whether it blocks the other mode.</summary>
    public bool? PriModeExclusive { get; set; }

    /// <summary>First fire mode: the time from shot to shot, in game seconds.</summary>
    public float? PriFireRate { get; set; }

    /// <summary>First fire mode: how readily the game's own bots keep firing.</summary>
    public float? PriBotRefireRate { get; set; }

    /// <summary>First fire mode: rounds spent on a shot.</summary>
    public int? PriAmmoPerFire { get; set; }

    /// <summary>First fire mode: rounds in a clip.</summary>
    public int? PriAmmoClipSize { get; set; }

    /// <summary>First fire mode: the aiming error given to bots, at 65536 to a turn.</summary>
    public float? PriAimError { get; set; }

    /// <summary>First fire mode: how widely shots scatter.</summary>
    public float? PriSpread { get; set; }

    /// <summary>First fire mode: the engine's number for the pattern of scatter.</summary>
    public int? PriSpreadStyle { get; set; }

    /// <summary>First fire mode: the engine's count of shots.</summary>
    public int? PriFireCount { get; set; }

    /// <summary>First fire mode: the factor on damage.</summary>
    public float? PriDamageAtten { get; set; }

    /// <summary>First fire mode: the least damage of an instant hit.</summary>
    public int? PriDamageMin { get; set; }

    /// <summary>First fire mode: the most damage of an instant hit.</summary>
    public int? PriDamageMax { get; set; }

    /// <summary>First fire mode: the class of its ammunition.</summary>
    public ObjectId? PriAmmoType { get; set; }

    /// <summary>First fire mode: rounds that come with the weapon.</summary>
    public int? PriInitialAmount { get; set; }

    /// <summary>First fire mode: the most rounds that can be carried.</summary>
    public int? PriMaxAmount { get; set; }

    /// <summary>First fire mode: its range, in Unreal units.</summary>
    public float? PriMaxRange { get; set; }

    /// <summary>First fire mode: the class of its damage.</summary>
    public ObjectId? PriDamageType { get; set; }

    /// <summary>First fire mode: whether shields absorb it.</summary>
    public bool? PriArmorStops { get; set; }

    /// <summary>First fire mode: whether a kill always tears the body apart.</summary>
    public bool? PriAlwaysGibs { get; set; }

    /// <summary>First fire mode: whether the game marks its damage as special.</summary>
    public bool? PriSpecial { get; set; }

    /// <summary>First fire mode: whether it sets off bio rifle goop.</summary>
    public bool? PriDetonatesGoop { get; set; }

    /// <summary>First fire mode: whether it counts as a super weapon.</summary>
    public bool? PriSuperWeapon { get; set; }

    /// <summary>First fire mode: whether it knocks victims upwards.</summary>
    public bool? PriExtraMomZ { get; set; }

    /// <summary>First fire mode: the class of its projectile.</summary>
    public ObjectId? PriProjType { get; set; }

    /// <summary>First fire mode: the projectile's damage.</summary>
    public float? PriDamage { get; set; }

    /// <summary>First fire mode: the projectile's speed at launch, in units per game second.</summary>
    public float? PriSpeed { get; set; }

    /// <summary>First fire mode: the projectile's top speed, in units per game second.</summary>
    public float? PriMaxSpeed { get; set; }

    /// <summary>First fire mode: how long the projectile lasts, in game seconds.</summary>
    public float? PriLifeSpan { get; set; }

    /// <summary>First fire mode: the reach of the blast, in Unreal units.</summary>
    public float? PriDamageRadius { get; set; }

    /// <summary>First fire mode: the projectile's extra upward speed, in units per game second.</summary>
    public float? PriTossZ { get; set; }

    /// <summary>First fire mode: how far away its effects are drawn, in Unreal units.</summary>
    public float? PriMaxEffectDistance { get; set; }

    /// <summary>Second fire mode: the class that implements it.</summary>
    public ObjectId? SecFireModeType { get; set; }

    /// <summary>Second fire mode: whether it hurts all around the impact.</summary>
    public bool? SecSplashDamage { get; set; }

    /// <summary>Second fire mode: whether its blast can boost a jump.</summary>
    public bool? SecSplashJump { get; set; }

    /// <summary>Second fire mode: whether the game advises aiming for the blast.</summary>
    public bool? SecRecomSplashDamage { get; set; }

    /// <summary>Second fire mode: whether the shot is lobbed.</summary>
    public bool? SecTossed { get; set; }

    /// <summary>Second fire mode: whether to aim ahead of a moving target.</summary>
    public bool? SecLeadTarget { get; set; }

    /// <summary>Second fire mode: whether it hits without flight time.</summary>
    public bool? SecInstantHit { get; set; }

    /// <summary>Second fire mode: whether it fires when the trigger is let go.</summary>
    public bool? SecFireOnRelease { get; set; }

    /// <summary>Second fire mode: whether each shot needs a new pull.</summary>
    public bool? SecWaitForRelease { get; set; }

    /// <summary>Second fire mode: whether it blocks the other mode.</summary>
    public bool? SecModeExclusive { get; set; }

    /// <summary>Second fire mode: the time from shot to shot, in game seconds.</summary>
    public float? SecFireRate { get; set; }

    /// <summary>Second fire mode: how readily the game's own bots keep firing.</summary>
    public float? SecBotRefireRate { get; set; }

    /// <summary>Second fire mode: rounds spent on a shot.</summary>
    public int? SecAmmoPerFire { get; set; }

    /// <summary>Second fire mode: rounds in a clip.</summary>
    public int? SecAmmoClipSize { get; set; }

    /// <summary>Second fire mode: the aiming error given to bots, at 65536 to a turn.</summary>
    public float? SecAimError { get; set; }

    /// <summary>Second fire mode: how widely shots scatter.</summary>
    public float? SecSpread { get; set; }

    /// <summary>Second fire mode: the engine's number for the pattern of scatter.</summary>
    public int? SecSpreadStyle { get; set; }

    /// <summary>Second fire mode: the engine's count of shots.</summary>
    public int? SecFireCount { get; set; }

    /// <summary>Second fire mode: the factor on damage.</summary>
    public float? SecDamageAtten { get; set; }

    /// <summary>Second fire mode: the least damage of an instant hit.</summary>
    public int? SecDamageMin { get; set; }

    /// <summary>Second fire mode: the most damage of an instant hit.</summary>
    public int? SecDamageMax { get; set; }

    /// <summary>Second fire mode: the class of its ammunition.</summary>
    public ObjectId? SecAmmoType { get; set; }

    /// <summary>Second fire mode: rounds that come with the weapon.</summary>
    public int? SecInitialAmount { get; set; }

    /// <summary>Second fire mode: the most rounds that can be carried.</summary>
    public int? SecMaxAmount { get; set; }

    /// <summary>Second fire mode: its range, in Unreal units.</summary>
    public float? SecMaxRange { get; set; }

    /// <summary>Second fire mode: the class of its damage.</summary>
    public ObjectId? SecDamageType { get; set; }

    /// <summary>Second fire mode: whether shields absorb it.</summary>
    public bool? SecArmorStops { get; set; }

    /// <summary>Second fire mode: whether a kill always tears the body apart.</summary>
    public bool? SecAlwaysGibs { get; set; }

    /// <summary>Second fire mode: whether the game marks its damage as special.</summary>
    public bool? SecSpecial { get; set; }

    /// <summary>Second fire mode: whether it sets off bio rifle goop.</summary>
    public bool? SecDetonatesGoop { get; set; }

    /// <summary>Second fire mode: whether it counts as a super weapon.</summary>
    public bool? SecSuperWeapon { get; set; }

    /// <summary>Second fire mode: whether it knocks victims upwards.</summary>
    public bool? SecExtraMomZ { get; set; }

    /// <summary>Second fire mode: the class of its projectile.</summary>
    public ObjectId? SecProjType { get; set; }

    /// <summary>Second fire mode: the projectile's damage.</summary>
    public float? SecDamage { get; set; }

    /// <summary>Second fire mode: the projectile's speed at launch, in units per game second.</summary>
    public float? SecSpeed { get; set; }

    /// <summary>Second fire mode: the projectile's top speed, in units per game second.</summary>
    public float? SecMaxSpeed { get; set; }

    /// <summary>Second fire mode: how long the projectile lasts, in game seconds.</summary>
    public float? SecLifeSpan { get; set; }

    /// <summary>Second fire mode: the reach of the blast, in Unreal units.</summary>
    public float? SecDamageRadius { get; set; }

    /// <summary>Second fire mode: the projectile's extra upward speed, in units per game second.</summary>
    public float? SecTossZ { get; set; }

    /// <summary>Second fire mode: how far away its effects are drawn, in Unreal units.</summary>
    public float? SecMaxEffectDistance { get; set; }

    /// <summary>The health, shield points, adrenaline or rounds that it holds.</summary>
    public int? Amount { get; set; }

    /// <summary>Whether it heals past the ordinary limit.</summary>
    public bool? SuperHeal { get; set; }
}
