namespace GameBots.Protocol.Messages;

/// <summary>What the bot senses at one moment starts here.</summary>
[Wire("BEG")]
public sealed partial record BatchBeginMessage : ServerMessage
{
    /// <summary>The game's clock.</summary>
    public GameTime Time { get; set; }
}

/// <summary>What the bot senses at this moment is complete.</summary>
[Wire("END")]
public sealed partial record BatchEndMessage : ServerMessage
{
    /// <summary>The game's clock.</summary>
    public GameTime Time { get; set; }
}

/// <summary>Where the bot is, sent several times for each batch.</summary>
[Wire("UPD")]
public sealed partial record PositionUpdateMessage : ServerMessage
{
    /// <summary>The body's centre, in Unreal units.</summary>
    [Wire("Loc")]
    public Vector3 Location { get; set; }

    /// <summary>The way it faces.</summary>
    [Wire("Rot")]
    public Rotation Rotation { get; set; }

    /// <summary>Its velocity, in units per game second.</summary>
    [Wire("Vel")]
    public Vector3 Velocity { get; set; }
}

/// <summary>The bot itself, or the player whom an observer watches.</summary>
[Wire("SLF")]
[Shape(nameof(IsObserved), Order = "Id BotId Vehicle Rotation Location Velocity Name Team Health Weapon Armor SmallArmor "
    + "Adrenaline Crouched Walking FloorLocation FloorNormal Combo UDamageTime Shooting PrimaryAmmo SecondaryAmmo AltFiring")]
public sealed partial record SelfMessage : ServerMessage
{
    /// <summary>An id for this record only; the player's is <see cref="BotId"/>.</summary>
    public ObjectId Id { get; set; }

    /// <summary>The player's id.</summary>
    public ObjectId BotId { get; set; }

    /// <summary>Whether the player is driving.</summary>
    public bool? Vehicle { get; set; }

    /// <summary>The body's centre, in Unreal units.</summary>
    public Vector3 Location { get; set; }

    /// <summary>The way it faces.</summary>
    public Rotation Rotation { get; set; }

    /// <summary>Its velocity, in units per game second.</summary>
    public Vector3 Velocity { get; set; }

    /// <summary>The player's name, which need not be unique.</summary>
    public string Name { get; set; } = "";

    /// <summary>The side it is on.</summary>
    public Team Team { get; set; }

    /// <summary>Health points.</summary>
    public int? Health { get; set; }

    /// <summary>The inventory id of the weapon in hand.</summary>
    public ObjectId? Weapon { get; set; }

    /// <summary>Whether the trigger is held.</summary>
    public bool? Shooting { get; set; }

    /// <summary>All shield points.</summary>
    public int? Armor { get; set; }

    /// <summary>The shield points owed to small packs.</summary>
    public int? SmallArmor { get; set; }

    /// <summary>Adrenaline points.</summary>
    public int? Adrenaline { get; set; }

    /// <summary>Whether the player crouches.</summary>
    public bool? Crouched { get; set; }

    /// <summary>Whether the player walks rather than runs.</summary>
    public bool? Walking { get; set; }

    /// <summary>The floor beneath, if within 1000 units, also in mid-air.</summary>
    public Vector3? FloorLocation { get; set; }

    /// <summary>That floor's normal, or zero without a floor.</summary>
    public Vector3? FloorNormal { get; set; }

    /// <summary>The adrenaline combo in effect.</summary>
    public ObjectId? Combo { get; set; }

    /// <summary>When double damage runs out.</summary>
    public GameTime? UDamageTime { get; set; }

    /// <summary>Rounds left for the first fire mode.</summary>
    public int? PrimaryAmmo { get; set; }

    /// <summary>Rounds left for the second fire mode.</summary>
    public int? SecondaryAmmo { get; set; }

    /// <summary>Whether the second fire mode is in use; null without a weapon.</summary>
    public bool? AltFiring { get; set; }

    /// <summary>Set to write the line in the order that the observer port uses.</summary>
    internal bool IsObserved { get => UsesOtherShape; set => UsesOtherShape = value; }
}

/// <summary>Another player, in sight or in a list of all players.</summary>
[Wire("PLR")]
[Shape(nameof(IsListed), Order = "Id Spectator Name Team Jmx Location Rotation Velocity Weapon Firing")]
public sealed partial record PlayerMessage : ServerMessage
{
    /// <summary>The player.</summary>
    public ObjectId Id { get; set; }

    /// <summary>Whether the player only watches.</summary>
    public bool Spectator { get; set; }

    /// <summary>The way it faces.</summary>
    public Rotation? Rotation { get; set; }

    /// <summary>The body's centre, in Unreal units.</summary>
    public Vector3? Location { get; set; }

    /// <summary>Its velocity, in units per game second.</summary>
    public Vector3? Velocity { get; set; }

    /// <summary>The player's name, which need not be unique.</summary>
    public string Name { get; set; } = "";

    /// <summary>The side it is on.</summary>
    public Team Team { get; set; }

    /// <summary>A text that a bot publishes as it joins; Pogamut puts a management address here.</summary>
    public string? Jmx { get; set; }

    /// <summary>Whether the player crouches.</summary>
    public bool? Crouched { get; set; }

    /// <summary>The class of the weapon in hand; for observers, sometimes its id.</summary>
    public ObjectId? Weapon { get; set; }

    /// <summary>0 when not firing, 1 for the first fire mode, 2 for the second.</summary>
    public int? Firing { get; set; }

    private bool IsListed => Crouched is null;
}

/// <summary>A pickup, in sight or in the list of all pickups.</summary>
[Wire("INV")]
[Shape(nameof(IsListed), Order = "Id Location Amount Dropped Type Visible NavPointId", LowerCase = nameof(Visible))]
public sealed partial record ItemMessage : ServerMessage
{
    /// <summary>The pickup's id.</summary>
    public ObjectId Id { get; set; }

    /// <summary>Where it is, in Unreal units.</summary>
    public Vector3 Location { get; set; }

    /// <summary>The health, shield points, adrenaline or rounds that it holds.</summary>
    public int Amount { get; set; }

    /// <summary>True in a batch; meaningless in a list.</summary>
    public bool Visible { get; set; }

    /// <summary>Whether a player left it behind, so that it appears only once.</summary>
    public bool Dropped { get; set; }

    /// <summary>The pickup's class.</summary>
    public ObjectId Type { get; set; }

    /// <summary>The navpoint where it appears.</summary>
    public ObjectId? NavPointId { get; set; }

    private bool IsListed => !Visible;
}

/// <summary>A shot in flight that is in sight, whoever fired it.</summary>
[Wire("PRJ")]
public sealed partial record ProjectileMessage : ServerMessage
{
    /// <summary>The projectile's id.</summary>
    public ObjectId Id { get; set; }

    /// <summary>How long it would need to get here if it flew this way, in game seconds.</summary>
    public float ImpactTime { get; set; }

    /// <summary>The way it flies, as a unit vector.</summary>
    public Vector3 Direction { get; set; }

    /// <summary>Its speed, in units per game second.</summary>
    public float Speed { get; set; }

    /// <summary>Its velocity, in units per game second.</summary>
    public Vector3 Velocity { get; set; }

    /// <summary>Where it is, in Unreal units.</summary>
    public Vector3 Location { get; set; }

    /// <summary>The shooter's present location, in Unreal units, or zero if the shooter is dead.</summary>
    public Vector3 Origin { get; set; }

    /// <summary>The reach of its blast, in Unreal units.</summary>
    public float DamageRadius { get; set; }

    /// <summary>The projectile's class.</summary>
    public ObjectId Type { get; set; }
}

/// <summary>The state of a team's flag, which is known even out of sight.</summary>
[Wire("FLG")]
public sealed partial record FlagMessage : ServerMessage
{
    /// <summary>The flag's id.</summary>
    public ObjectId Id { get; set; }

    /// <summary>The team that owns it.</summary>
    public Team Team { get; set; }

    /// <summary>Home, Held or Dropped, in any letter case.</summary>
    public string State { get; set; } = "";

    /// <summary>Whether it is in sight.</summary>
    public bool? Visible { get; set; }

    /// <summary>Where it is, in Unreal units.</summary>
    public Vector3? Location { get; set; }

    /// <summary>Who carries it, if that is known.</summary>
    public ObjectId? Holder { get; set; }
}

/// <summary>The state of the ball in a bombing run, which is known even out of sight.</summary>
[Wire("BOM")]
public sealed partial record BombMessage : ServerMessage
{
    /// <summary>The ball's id.</summary>
    public ObjectId Id { get; set; }

    /// <summary>Home, Held or Dropped, in any letter case.</summary>
    public string State { get; set; } = "";

    /// <summary>Whether it is in sight.</summary>
    public bool Visible { get; set; }

    /// <summary>Where it is, in Unreal units.</summary>
    public Vector3? Location { get; set; }

    /// <summary>Who carries it, if that is known.</summary>
    public ObjectId? Holder { get; set; }
}

/// <summary>The bot heard something other than a pickup.</summary>
[Wire("HRN")]
public sealed partial record NoiseHeardMessage : ServerMessage
{
    /// <summary>What made the sound.</summary>
    public ObjectId Source { get; set; }

    /// <summary>The class of what made it.</summary>
    public ObjectId Type { get; set; }

    /// <summary>The way to the sound, in world axes.</summary>
    public Rotation Rotation { get; set; }

    /// <summary>How far away it was, in Unreal units.</summary>
    public float? Distance { get; set; }
}

/// <summary>The bot heard a pickup.</summary>
[Wire("HRP")]
public sealed partial record PickupHeardMessage : ServerMessage
{
    /// <summary>What made the sound.</summary>
    public ObjectId Source { get; set; }

    /// <summary>The class of what made it.</summary>
    public ObjectId Type { get; set; }

    /// <summary>The way to the sound, in world axes.</summary>
    public Rotation Rotation { get; set; }

    /// <summary>How far away it was, in Unreal units.</summary>
    public float? Distance { get; set; }
}
