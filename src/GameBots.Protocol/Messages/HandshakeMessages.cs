namespace GameBots.Protocol.Messages;

/// <summary>The first line on the bot port.</summary>
[Wire("HELLO_BOT")]
public sealed partial record BotHelloMessage : ServerMessage
{
    /// <summary>True when no seat is left, after which the server hangs up.</summary>
    public bool? ServerFull { get; set; }

    /// <summary>True from an arena that waits for its bots after each step. The real server never sends it.</summary>
    [Wire("Lockstep")]
    internal bool? Lockstep { get; set; }
}

/// <summary>The first line on the control port.</summary>
[Wire("HELLO_CONTROL_SERVER")]
public sealed partial record ControlHelloMessage : ServerMessage;

/// <summary>The first line on the observer port.</summary>
[Wire("HELLO_OBSERVER")]
public sealed partial record ObserverHelloMessage : ServerMessage;

/// <summary>The server will not go on until it gets its password.</summary>
[Wire("PASSWORD")]
public sealed partial record PasswordRequiredMessage : ServerMessage
{
    /// <summary>Free text about whoever locked the server.</summary>
    public string BlockedByIP { get; set; } = "";
}

/// <summary>The password was right, and the handshake continues by itself.</summary>
[Wire("PASSWDOK")]
public sealed partial record PasswordAcceptedMessage : ServerMessage;

/// <summary>The password was wrong, and the server hangs up.</summary>
[Wire("PASSWDWRONG")]
public sealed partial record PasswordRejectedMessage : ServerMessage;

/// <summary>The description of the game starts here.</summary>
[Wire("SHS")]
public sealed partial record HandshakeBeginMessage : ServerMessage;

/// <summary>The description of the game is complete.</summary>
[Wire("EHS")]
public sealed partial record HandshakeEndMessage : ServerMessage;

/// <summary>A mutator that is changing the game's rules.</summary>
[Wire("MUT")]
public sealed partial record MutatorMessage : ServerMessage
{
    /// <summary>The mutator's id.</summary>
    public ObjectId Id { get; set; }

    /// <summary>The engine's name for the mutator object.</summary>
    public string Name { get; set; } = "";
}

/// <summary>The bot has joined. The figures are those of a fresh body.</summary>
[Wire("INITED")]
public sealed partial record InitializedMessage : ServerMessage
{
    /// <summary>The player's id.</summary>
    public ObjectId BotId { get; set; }

    /// <summary>Health at a spawn.</summary>
    public int HealthStart { get; set; }

    /// <summary>The most health that ordinary packs give.</summary>
    public int HealthFull { get; set; }

    /// <summary>The most health that any pickup gives.</summary>
    public int HealthMax { get; set; }

    /// <summary>Adrenaline at the start.</summary>
    public int AdrenalineStart { get; set; }

    /// <summary>The most adrenaline a bot can hold.</summary>
    public int AdrenalineMax { get; set; }

    /// <summary>Shield points at a spawn.</summary>
    public int ShieldStrengthStart { get; set; }

    /// <summary>The most shield points a bot can hold.</summary>
    public int ShieldStrengthMax { get; set; }

    /// <summary>How many more jumps are allowed in the air.</summary>
    public int MaxMultiJump { get; set; }

    /// <summary>The factor on damage dealt.</summary>
    public float DamageScaling { get; set; }

    /// <summary>Running speed at a speed multiplier of 1, in units per game second.</summary>
    public float GroundSpeed { get; set; }

    /// <summary>Swimming speed, in units per game second.</summary>
    public float WaterSpeed { get; set; }

    /// <summary>Flying speed, in units per game second.</summary>
    public float AirSpeed { get; set; }

    /// <summary>Climbing speed, in units per game second.</summary>
    public float LadderSpeed { get; set; }

    /// <summary>Acceleration, in units per game second squared.</summary>
    public float AccelRate { get; set; }

    /// <summary>Upward speed at take-off, in units per game second.</summary>
    public float JumpZ { get; set; }

    /// <summary>Upward speed that a jump in the air gains over the first, in units per game second.</summary>
    public int MultiJumpBoost { get; set; }

    /// <summary>The fastest harmless landing, in units per game second.</summary>
    public float MaxFallSpeed { get; set; }

    /// <summary>A dodge's speed as a multiple of running speed.</summary>
    public float DodgeSpeedFactor { get; set; }

    /// <summary>Upward speed of a dodge, in units per game second.</summary>
    public float DodgeSpeedZ { get; set; }

    /// <summary>The share of acceleration that is left in the air, 0 to 1.</summary>
    public float AirControl { get; set; }
}

/// <summary>The settings of a bot, sent as it joins and whenever they are set.</summary>
[Wire("CONFCH")]
public sealed partial record ConfigurationMessage : ServerMessage
{
    /// <summary>An id for this record only; the bot's is <see cref="BotId"/>.</summary>
    public ObjectId Id { get; set; }

    /// <summary>The player's id.</summary>
    public ObjectId BotId { get; set; }

    /// <summary>Whether the bot stays dead until it asks to respawn.</summary>
    public bool ManualSpawn { get; set; }

    /// <summary>Whether standing rays are cast in each batch.</summary>
    public bool AutoTrace { get; set; }

    /// <summary>Whether the bot takes no damage, which is a cheat.</summary>
    public bool Invulnerable { get; set; }

    /// <summary>The bot's name.</summary>
    public string Name { get; set; } = "";

    /// <summary>The factor on running speed, 0.1 to 2.</summary>
    public float SpeedMultiplier { get; set; }

    /// <summary>How fast the bot turns on each axis, at 65536 to a turn per game second.</summary>
    [Wire(Reader = nameof(ValueScanner.ReadTurnRate))]
    public Rotation RotationRate { get; set; }

    /// <summary>The time between batches, 0.05 to 2 game seconds.</summary>
    public float VisionTime { get; set; }

    /// <summary>Position updates per batch.</summary>
    public int LocUpdateMultiplier { get; set; }

    /// <summary>Whether humans see the bot's debugging text.</summary>
    public bool ShowDebug { get; set; }

    /// <summary>Whether humans see where the bot looks.</summary>
    public bool ShowFocalPoint { get; set; }

    /// <summary>Whether humans see the bot's rays.</summary>
    public bool DrawTraceLines { get; set; }

    /// <summary>Whether batches and position updates are withheld.</summary>
    public bool SynchronousOff { get; set; }

    /// <summary>Whether items are left lying until the bot asks for them.</summary>
    public bool AutoPickupOff { get; set; }

    /// <summary>Whether batches include navpoints.</summary>
    public bool SyncNavpoints { get; set; }

    /// <summary>The width of the cone in which things other than players are seen, in degrees.</summary>
    public float VisionFOV { get; set; }
}
