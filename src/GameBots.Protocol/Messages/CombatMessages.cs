namespace GameBots.Protocol.Messages;

/// <summary>The player has a new body.</summary>
[Wire("SPW")]
public sealed partial record SpawnedMessage : ServerMessage;

/// <summary>The player has been killed.</summary>
[Wire("DIE")]
public sealed partial record DiedMessage : ServerMessage
{
    /// <summary>Who did it: another player, the victim or nobody.</summary>
    public ObjectId Killer { get; set; }

    /// <summary>The class of the damage.</summary>
    public ObjectId DamageType { get; set; }

    /// <summary>The game's obituary, with %o for the victim and %k for the killer.</summary>
    public string DeathString { get; set; } = "";

    /// <summary>Whether the damage burns.</summary>
    public bool Flaming { get; set; }

    /// <summary>Whether the level itself did the damage.</summary>
    public bool CausedByWorld { get; set; }

    /// <summary>Whether the game counts it as direct damage.</summary>
    public bool DirectDamage { get; set; }

    /// <summary>Whether a bullet did the damage.</summary>
    public bool BulletHit { get; set; }

    /// <summary>Whether a vehicle did the damage.</summary>
    public bool VehicleHit { get; set; }

    /// <summary>The name of the weapon, if the server gives one.</summary>
    public string? WeaponName { get; set; }
}

/// <summary>Another player has been killed. The cause is given only to those who saw the victim.</summary>
[Wire("KIL")]
public sealed partial record KilledMessage : ServerMessage
{
    /// <summary>Who died.</summary>
    public ObjectId Id { get; set; }

    /// <summary>The engine's name for the body; not a key to the player.</summary>
    public ObjectId KilledPawn { get; set; }

    /// <summary>Who did it: another player, the victim or nobody.</summary>
    public ObjectId Killer { get; set; }

    /// <summary>The class of the damage.</summary>
    public ObjectId? DamageType { get; set; }

    /// <summary>The game's obituary, with %o for the victim and %k for the killer.</summary>
    public string? DeathString { get; set; }

    /// <summary>Whether the damage burns.</summary>
    public bool? Flaming { get; set; }

    /// <summary>Whether the level itself did the damage.</summary>
    public bool? CausedByWorld { get; set; }

    /// <summary>Whether the game counts it as direct damage.</summary>
    public bool? DirectDamage { get; set; }

    /// <summary>Whether a bullet did the damage.</summary>
    public bool? BulletHit { get; set; }

    /// <summary>Whether a vehicle did the damage.</summary>
    public bool? VehicleHit { get; set; }

    /// <summary>The name of the weapon, if the server gives one.</summary>
    public string? WeaponName { get; set; }
}

/// <summary>The player has taken damage.</summary>
[Wire("DAM")]
public sealed partial record DamagedMessage : ServerMessage
{
    /// <summary>The health that it cost, once shields had taken their part.</summary>
    public int Damage { get; set; }

    /// <summary>The class of the damage.</summary>
    public ObjectId DamageType { get; set; }

    /// <summary>Whether the damage burns.</summary>
    public bool Flaming { get; set; }

    /// <summary>Whether the level itself did the damage.</summary>
    public bool CausedByWorld { get; set; }

    /// <summary>Whether the game counts it as direct damage.</summary>
    public bool DirectDamage { get; set; }

    /// <summary>Whether a bullet did the damage.</summary>
    public bool BulletHit { get; set; }

    /// <summary>Whether a vehicle did the damage.</summary>
    public bool VehicleHit { get; set; }

    /// <summary>The name of the weapon, if the server gives one.</summary>
    public string? WeaponName { get; set; }

    /// <summary>Who did it, if they are in front of the player.</summary>
    public ObjectId? Instigator { get; set; }
}

/// <summary>The player has dealt damage, perhaps to itself.</summary>
[Wire("HIT")]
public sealed partial record HitMessage : ServerMessage
{
    /// <summary>Who took it.</summary>
    public ObjectId Id { get; set; }

    /// <summary>The health that it cost, once shields had taken their part.</summary>
    public int Damage { get; set; }

    /// <summary>The class of the damage.</summary>
    public ObjectId DamageType { get; set; }

    /// <summary>The name of the weapon, if the server gives one.</summary>
    public string WeaponName { get; set; } = "";

    /// <summary>Whether the damage burns.</summary>
    public bool Flaming { get; set; }

    /// <summary>Whether the game counts it as direct damage.</summary>
    public bool DirectDamage { get; set; }

    /// <summary>Whether a bullet did the damage.</summary>
    public bool BulletHit { get; set; }

    /// <summary>Whether a vehicle did the damage.</summary>
    public bool VehicleHit { get; set; }
}
