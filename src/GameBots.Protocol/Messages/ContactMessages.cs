namespace GameBots.Protocol.Messages;

/// <summary>The player is back on the ground.</summary>
[Wire("LAND")]
public sealed partial record LandedMessage : ServerMessage
{
    /// <summary>The normal of the floor.</summary>
    public Vector3 HitNormal { get; set; }
}

/// <summary>The player has come to a ledge.</summary>
[Wire("FAL")]
public sealed partial record LedgeMessage : ServerMessage
{
    /// <summary>True if it went over, false if walking stopped it.</summary>
    public bool Fell { get; set; }

    /// <summary>Where it is, in Unreal units.</summary>
    public Vector3 Location { get; set; }
}

/// <summary>The player has run against a wall.</summary>
[Wire("WAL")]
public sealed partial record WallHitMessage : ServerMessage
{
    /// <summary>What the wall belongs to.</summary>
    public ObjectId Id { get; set; }

    /// <summary>The wall's normal.</summary>
    public Vector3 Normal { get; set; }

    /// <summary>The player's own centre, in Unreal units.</summary>
    public Vector3 Location { get; set; }
}

/// <summary>The player has run against a body or an object.</summary>
[Wire("BMP")]
public sealed partial record BumpedMessage : ServerMessage
{
    /// <summary>What it ran against.</summary>
    public ObjectId Id { get; set; }

    /// <summary>Where that is, in Unreal units.</summary>
    public Vector3 Location { get; set; }
}

/// <summary>The player's controller, rather than its body, has touched something.</summary>
[Wire("TCH")]
public sealed partial record TouchedMessage : ServerMessage
{
    /// <summary>What it touched.</summary>
    public ObjectId Id { get; set; }

    /// <summary>Where it is, in Unreal units.</summary>
    public Vector3 Location { get; set; }

    /// <summary>The way it faces.</summary>
    public Rotation Rotation { get; set; }
}

/// <summary>One of the map's triggers has been aimed at the player.</summary>
[Wire("TRG")]
public sealed partial record TriggeredMessage : ServerMessage
{
    /// <summary>The trigger.</summary>
    public ObjectId Actor { get; set; }

    /// <summary>Who set it off.</summary>
    public ObjectId EventInstigator { get; set; }
}

/// <summary>The player has moved into a space with other physics, such as water.</summary>
[Wire("VCH")]
public sealed partial record VolumeChangedMessage : ServerMessage
{
    /// <summary>The volume.</summary>
    public ObjectId Id { get; set; }

    /// <summary>Its current, in units per game second.</summary>
    public Vector3 ZoneVelocity { get; set; }

    /// <summary>Its gravity, in units per game second squared.</summary>
    public Vector3 ZoneGravity { get; set; }

    /// <summary>Its friction on the ground.</summary>
    public float GroundFriction { get; set; }

    /// <summary>Its drag on swimmers.</summary>
    public float FluidFriction { get; set; }

    /// <summary>The fastest fall in it, in units per game second.</summary>
    public float TerminalVelocity { get; set; }

    /// <summary>Whether players swim in it.</summary>
    public bool WaterVolume { get; set; }

    /// <summary>Whether it hurts.</summary>
    public bool PainCausing { get; set; }

    /// <summary>Whether it destroys objects that enter.</summary>
    public bool Destructive { get; set; }

    /// <summary>The damage it does each game second.</summary>
    public float DamagePerSec { get; set; }

    /// <summary>The class of the damage.</summary>
    public ObjectId DamageType { get; set; }

    /// <summary>Whether items dropped in it vanish.</summary>
    public bool NoInventory { get; set; }

    /// <summary>Whether its current carries shots along.</summary>
    public bool MoveProjectiles { get; set; }

    /// <summary>Whether players are safe from damage in it.</summary>
    public bool NeutralZone { get; set; }
}

/// <summary>The player's controller has moved into another zone of the map.</summary>
[Wire("ZCB")]
public sealed partial record ZoneChangedMessage : ServerMessage
{
    /// <summary>The zone.</summary>
    public ObjectId Id { get; set; }
}

/// <summary>A complaint from the game's own bot code.</summary>
[Wire("SOAKED")]
public sealed partial record SoakedMessage : ServerMessage
{
    /// <summary>What it complains of.</summary>
    public string Problem { get; set; } = "";
}

/// <summary>The bot is now in a vehicle.</summary>
[Wire("ENTERED")]
public sealed partial record VehicleEnteredMessage : ServerMessage
{
    /// <summary>The vehicle.</summary>
    public ObjectId Id { get; set; }

    /// <summary>The vehicle's class.</summary>
    public ObjectId Type { get; set; }

    /// <summary>Where it is, in Unreal units.</summary>
    public Vector3 Location { get; set; }
}

/// <summary>The bot was not let into a vehicle.</summary>
[Wire("LOCKED")]
public sealed partial record VehicleLockedMessage : ServerMessage
{
    /// <summary>The vehicle.</summary>
    public ObjectId Id { get; set; }

    /// <summary>The vehicle's class.</summary>
    public ObjectId Type { get; set; }

    /// <summary>Where it is, in Unreal units.</summary>
    public Vector3 Location { get; set; }
}

/// <summary>Says whether using a scenario's factory worked.</summary>
[Wire("USED")]
public sealed partial record FactoryUsedMessage : ServerMessage
{
    /// <summary>Whether it worked.</summary>
    public bool Success { get; set; }

    /// <summary>The server's keyword for why it did not.</summary>
    public string? Reason { get; set; }
}
