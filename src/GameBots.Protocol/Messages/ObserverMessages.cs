namespace GameBots.Protocol.Messages;

/// <summary>A domination point that the watched player sees.</summary>
[Wire("DOM")]
public sealed partial record DominationPointMessage : ServerMessage
{
    /// <summary>The point's id.</summary>
    public ObjectId Id { get; set; }

    /// <summary>Where it is, in Unreal units.</summary>
    public Vector3 Location { get; set; }

    /// <summary>Whether it is in sight.</summary>
    public bool Visible { get; set; }

    /// <summary>The team that holds it.</summary>
    public Team Controller { get; set; }
}

/// <summary>Something in the watched player's inventory.</summary>
[Wire("MYINV")]
public sealed partial record CarriedItemMessage : ServerMessage
{
    /// <summary>Its inventory id.</summary>
    public ObjectId Id { get; set; }

    /// <summary>Its inventory class.</summary>
    public ObjectId Type { get; set; }

    /// <summary>Rounds left for the first fire mode.</summary>
    public int? CurrentAmmo { get; set; }

    /// <summary>Rounds left for the second fire mode.</summary>
    public int? CurrentAltAmmo { get; set; }

    /// <summary>How much of it is carried.</summary>
    public int? Amount { get; set; }
}

/// <summary>A vehicle that the watched player sees.</summary>
[Wire("VEH")]
public sealed partial record VehicleMessage : ServerMessage
{
    /// <summary>The vehicle.</summary>
    public ObjectId Id { get; set; }

    /// <summary>Where it is, in Unreal units.</summary>
    public Vector3 Location { get; set; }

    /// <summary>The way it faces.</summary>
    public Rotation Rotation { get; set; }

    /// <summary>Its velocity, in units per game second.</summary>
    public Vector3 Velocity { get; set; }

    /// <summary>Health points.</summary>
    public int Health { get; set; }

    /// <summary>Its shield points.</summary>
    public int Armor { get; set; }

    /// <summary>Who drives it.</summary>
    public ObjectId Driver { get; set; }

    /// <summary>The side it is on.</summary>
    public Team Team { get; set; }

    /// <summary>Whether only its team may get in.</summary>
    public bool TeamLocked { get; set; }

    /// <summary>The vehicle's class.</summary>
    public ObjectId Type { get; set; }
}

/// <summary>The watched player has more adrenaline.</summary>
[Wire("ADG")]
public sealed partial record AdrenalineGainedMessage : ServerMessage
{
    /// <summary>The points gained.</summary>
    public int Amount { get; set; }
}

/// <summary>The watched player has tried an adrenaline combo.</summary>
[Wire("COMBO")]
public sealed partial record ObservedComboMessage : ServerMessage
{
    /// <summary>The combo's class.</summary>
    public ObjectId Type { get; set; }
}

/// <summary>The watched player has tried to jump.</summary>
[Wire("JUMP")]
public sealed partial record ObservedJumpMessage : ServerMessage
{
    /// <summary>Whether it is a double jump.</summary>
    public bool DoubleJump { get; set; }
}

/// <summary>The watched player has started firing.</summary>
[Wire("SHOOT")]
public sealed partial record ObservedShootMessage : ServerMessage
{
    /// <summary>Whether it is the second fire mode.</summary>
    public bool Alt { get; set; }
}

/// <summary>The watched player has stopped firing.</summary>
[Wire("STOPSHOOT")]
public sealed partial record ObservedStopShootingMessage : ServerMessage
{
    /// <summary>Whether it is the second fire mode.</summary>
    public bool Alt { get; set; }
}

/// <summary>The watched player has left.</summary>
[Wire("LOST CHILD")]
public sealed partial record ObservedPlayerLostMessage : ServerMessage;

/// <summary>Nobody has the id or name that the observer asked for.</summary>
[Wire("UNKNOWN PLAYER")]
public sealed partial record PlayerNotFoundMessage : ServerMessage;

/// <summary>The player that the observer asked for is of a kind that cannot be watched.</summary>
[Wire("ERROR")]
public sealed partial record PlayerNotObservableMessage : ServerMessage;
