namespace GameBots.Protocol.Commands;

/// <summary>Turns to a target and fires until told to stop.</summary>
[Wire("SHOOT")]
public sealed partial record Shoot : Command
{
    /// <summary>The player or projectile to follow, which must be in sight now.</summary>
    public ObjectId? Target { get; set; }

    /// <summary>The point to fire at without such a target, in Unreal units.</summary>
    public Vector3? Location { get; set; }

    /// <summary>Whether it is the second fire mode.</summary>
    public bool? Alt { get; set; }
}

/// <summary>Ceases fire, which lets a charged shot go.</summary>
[Wire("STOPSHOOT")]
public sealed partial record StopShooting : Command;

/// <summary>Draws a weapon that the bot carries.</summary>
[Wire("CHANGEWEAPON")]
public sealed partial record ChangeWeapon : Command
{
    /// <summary>The weapon's inventory id, or "best" to let the game choose.</summary>
    public ObjectId Id { get; set; }
}

/// <summary>Throws away the weapon in hand.</summary>
[Wire("THROW")]
public sealed partial record ThrowWeapon : Command;

/// <summary>Takes an item that the bot stands on. For the rest of this life, nothing is picked up unasked.</summary>
[Wire("PICK")]
public sealed partial record PickUp : Command
{
    /// <summary>The pickup.</summary>
    public ObjectId Id { get; set; }
}

/// <summary>Spends a full store of adrenaline on a combo.</summary>
[Wire("COMBO")]
public sealed partial record StartCombo : Command
{
    /// <summary>The combo's class, such as xGame.ComboSpeed.</summary>
    public ObjectId Type { get; set; }
}

/// <summary>Passes something other than the weapon in hand to another player.</summary>
[Wire("GIVEINV")]
public sealed partial record GiveInventory : Command
{
    /// <summary>Who gets it.</summary>
    public ObjectId Target { get; set; }

    /// <summary>Its inventory id.</summary>
    public ObjectId ItemId { get; set; }
}

/// <summary>Gives a bot an item out of nowhere, if the server allows cheats.</summary>
[Wire("ADDINV")]
public sealed partial record AddInventory : Command
{
    /// <summary>The pickup class, such as XWeapons.MinigunPickup.</summary>
    public ObjectId Type { get; set; }

    /// <summary>The bot concerned, on the control port.</summary>
    public ObjectId? Id { get; set; }
}

/// <summary>Sets the bot's health or adrenaline, if the server allows cheats.</summary>
[Wire("CHATTR")]
public sealed partial record ChangeAttributes : Command
{
    /// <summary>Health, 1 to 199.</summary>
    public int? Health { get; set; }

    /// <summary>Adrenaline, 1 to 100.</summary>
    public int? Adrenaline { get; set; }
}
