namespace GameBots.Protocol.Messages;

/// <summary>The player carries something new.</summary>
[Wire("AIN")]
public sealed partial record InventoryAddedMessage : ServerMessage
{
    /// <summary>Its inventory id, by which a weapon is chosen.</summary>
    public ObjectId Id { get; set; }

    /// <summary>Its inventory class.</summary>
    public ObjectId Type { get; set; }

    /// <summary>The class of the pickup, as it lies in the level.</summary>
    public ObjectId PickupType { get; set; }

    /// <summary>Whether it is a weapon for long range.</summary>
    public bool? Sniping { get; set; }

    /// <summary>Whether it is a weapon for arm's length.</summary>
    public bool? Melee { get; set; }

    /// <summary>Rounds it comes with for the first fire mode.</summary>
    public int? PrimaryInitialAmmo { get; set; }

    /// <summary>The most rounds for the first fire mode.</summary>
    public int? MaxPrimaryAmmo { get; set; }

    /// <summary>Rounds it comes with for the second fire mode.</summary>
    public int? SecondaryInitialAmmo { get; set; }

    /// <summary>The most rounds for the second fire mode.</summary>
    public int? MaxSecondaryAmmo { get; set; }
}

/// <summary>The player has taken a pickup, or been given starting equipment.</summary>
[Wire("IPK")]
[Shape(nameof(IsStartingEquipment), Order = "Id InventoryId Location Dropped Type Amount AmountSec")]
public sealed partial record ItemPickedUpMessage : ServerMessage
{
    /// <summary>The pickup's id; made up for starting equipment.</summary>
    public ObjectId Id { get; set; }

    /// <summary>The inventory id of what is now carried, if anything.</summary>
    public ObjectId InventoryId { get; set; }

    /// <summary>Where it is, in Unreal units.</summary>
    public Vector3 Location { get; set; }

    /// <summary>The health, shield points, adrenaline or rounds that it holds.</summary>
    public int Amount { get; set; }

    /// <summary>Whether a player left it behind, so that it appears only once.</summary>
    public bool Dropped { get; set; }

    /// <summary>The pickup's class.</summary>
    public ObjectId Type { get; set; }

    /// <summary>Rounds it holds for a weapon's second fire mode.</summary>
    public int? AmountSec { get; set; }

    /// <summary>Set to write the line in the order that the server uses at a spawn.</summary>
    internal bool IsStartingEquipment { get => UsesOtherShape; set => UsesOtherShape = value; }
}

/// <summary>The player has another weapon in hand.</summary>
[Wire("CWP")]
public sealed partial record WeaponChangedMessage : ServerMessage
{
    /// <summary>The weapon's inventory id.</summary>
    public ObjectId Id { get; set; }

    /// <summary>Rounds left for the first fire mode.</summary>
    public int PrimaryAmmo { get; set; }

    /// <summary>Rounds left for the second fire mode.</summary>
    public int SecondaryAmmo { get; set; }

    /// <summary>The weapon's inventory class.</summary>
    public ObjectId Type { get; set; }
}

/// <summary>The rounds that stay with a weapon as it is put away.</summary>
[Wire("WUP")]
public sealed partial record WeaponUpdateMessage : ServerMessage
{
    /// <summary>The weapon's inventory id.</summary>
    public ObjectId Id { get; set; }

    /// <summary>Rounds left for the first fire mode.</summary>
    public int PrimaryAmmo { get; set; }

    /// <summary>The class of the item as it is carried, if it can be.</summary>
    public ObjectId InventoryType { get; set; }

    /// <summary>Rounds left for the second fire mode.</summary>
    public int? SecondaryAmmo { get; set; }
}

/// <summary>The player has thrown its weapon away.</summary>
[Wire("THROWN")]
public sealed partial record WeaponThrownMessage : ServerMessage
{
    /// <summary>The weapon's inventory id.</summary>
    public ObjectId? Id { get; set; }
}

/// <summary>The bot has given something to another player.</summary>
[Wire("LIN")]
public sealed partial record InventoryLostMessage : ServerMessage
{
    /// <summary>Its inventory id.</summary>
    public ObjectId Id { get; set; }
}
