namespace GameBots;

/// <summary>What the server does not tell of a class of pickups. Describe a mod's to <see cref="Items.Define"/>.</summary>
/// <param name="PickupClass">The pickup class, such as <c>XPickups.UDamagePack</c>, in any letter case.</param>
public sealed record ItemType(string PickupClass)
{
    private static readonly Dictionary<string, ItemType> Standard = new ItemType[]
    {
        new("XPickups.MiniHealthPack") { HealsPastFull = true },
        new("XPickups.SuperHealthPack") { HealsPastFull = true, RespawnSeconds = 60 },
        new("XPickups.ShieldPack") { IsSmallShield = true },
        new("XPickups.SuperShieldPack") { RespawnSeconds = 60 },
        new("XPickups.UDamagePack") { RespawnSeconds = 90, Worth = 100 },
        new("XWeapons.RedeemerPickup") { RespawnSeconds = 120, NeverStays = true },
        new("XWeapons.PainterPickup") { RespawnSeconds = 120, NeverStays = true },
    }.ToDictionary(type => type.PickupClass, StringComparer.OrdinalIgnoreCase);

    /// <summary>The game seconds from being taken to being back. Defaults to 30.</summary>
    public float RespawnSeconds { get; init; } = 30;

    /// <summary>A fixed <see cref="Item.Worth"/>. Defaults to null, which works it out from what the item gives and the bot lacks.</summary>
    public float? Worth { get; init; }

    /// <summary>For a server that describes no classes.</summary>
    internal bool HealsPastFull { get; init; }

    /// <summary>Whether its armour counts towards the lower limit of <see cref="Self.SmallArmor"/>.</summary>
    internal bool IsSmallShield { get; init; }

    /// <summary>Whether it is a weapon that goes when taken, even where weapons stay.</summary>
    internal bool NeverStays { get; init; }

    internal static ItemType Of(string pickupClass) => Standard.GetValueOrDefault(pickupClass) ?? new(pickupClass);
}
