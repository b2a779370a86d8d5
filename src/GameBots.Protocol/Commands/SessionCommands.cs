namespace GameBots.Protocol.Commands;

/// <summary>Asks the server to describe the game.</summary>
[Wire("READY")]
public sealed partial record Ready : Command;

/// <summary>Unlocks a server that asks for a password.</summary>
[Wire("PASSWORD")]
public sealed partial record SendPassword : Command
{
    /// <summary>The password, whose letter case matters.</summary>
    [Wire(Writer = nameof(CommandWriter.WriteExact))]
    public string Password { get; set; } = "";
}

/// <summary>Joins the game as a bot or, on the observer port, picks the player to watch.</summary>
[Wire("INIT")]
public sealed partial record Init : Command
{
    /// <summary>The bot's name, or that of the player to watch.</summary>
    public string? Name { get; set; }

    /// <summary>The team to join.</summary>
    public Team? Team { get; set; }

    /// <summary>The character model to wear.</summary>
    public string? Skin { get; set; }

    /// <summary>The class of the body, which is best left to the server.</summary>
    public ObjectId? ClassName { get; set; }

    /// <summary>The skill with which the server aims, above 0 and at most 7, which is the default.</summary>
    public float? DesiredSkill { get; set; }

    /// <summary>Accuracy, above 0 and at most 1, which is the default.</summary>
    public float? DesiredAccuracy { get; set; }

    /// <summary>Whether the server allows for a target's motion when it aims.</summary>
    public bool? ShouldLeadTarget { get; set; }

    /// <summary>Whether the bot stays dead until it asks to respawn.</summary>
    public bool? ManualSpawn { get; set; }

    /// <summary>Whether items are left lying until the bot asks for them.</summary>
    public bool? AutoPickupOff { get; set; }

    /// <summary>Whether standing rays are cast in each batch.</summary>
    public bool? AutoTrace { get; set; }

    /// <summary>A text that a bot publishes as it joins; Pogamut puts a management address here.</summary>
    public string? Jmx { get; set; }

    /// <summary>Where to spawn at once, in Unreal units.</summary>
    public Vector3? Location { get; set; }

    /// <summary>The way to face there.</summary>
    public Rotation? Rotation { get; set; }

    /// <summary>The player to watch.</summary>
    public ObjectId? Id { get; set; }
}

/// <summary>Asks for a sign of life, which comes once all earlier commands have run.</summary>
[Wire("PING")]
public sealed partial record Ping : Command;

/// <summary>Has the server hang up without a farewell.</summary>
[Wire("QUIT")]
public sealed partial record Quit : Command;

/// <summary>Leaves the game and has the server close the connection.</summary>
[Wire("DISCONNECT")]
public sealed partial record Disconnect : Command;

/// <summary>Changes the settings of a bot or an observer. What is left null stays as it is.</summary>
[Wire("CONF")]
public sealed partial record Configure : Command
{
    /// <summary>The bot's new name.</summary>
    public string? Name { get; set; }

    /// <summary>Whether standing rays are cast in each batch.</summary>
    public bool? AutoTrace { get; set; }

    /// <summary>Whether humans see the bot's rays.</summary>
    public bool? DrawTraceLines { get; set; }

    /// <summary>Whether the bot stays dead until it asks to respawn.</summary>
    public bool? ManualSpawn { get; set; }

    /// <summary>Whether humans see where the bot looks.</summary>
    public bool? ShowFocalPoint { get; set; }

    /// <summary>Whether humans see the bot's debugging text.</summary>
    public bool? ShowDebug { get; set; }

    /// <summary>The factor on running speed, 0.1 to 2.</summary>
    public float? SpeedMultiplier { get; set; }

    /// <summary>How fast the bot turns on each axis, at 65536 to a turn per game second.</summary>
    public Rotation? RotationRate { get; set; }

    /// <summary>Whether the bot takes no damage, which is a cheat.</summary>
    public bool? Invulnerable { get; set; }

    /// <summary>The time between batches, 0.05 to 2 game seconds.</summary>
    public float? VisionTime { get; set; }

    /// <summary>Whether batches and position updates are withheld.</summary>
    public bool? SynchronousOff { get; set; }

    /// <summary>Whether batches leave navpoints out.</summary>
    public bool? SyncNavPointsOff { get; set; }

    /// <summary>Whether items are left lying until the bot asks for them.</summary>
    public bool? AutoPickupOff { get; set; }

    /// <summary>The bot to change, on the control port.</summary>
    public ObjectId? Id { get; set; }

    /// <summary>The time between an observer's batches, in game seconds.</summary>
    public float? UpdateTime { get; set; }

    /// <summary>Another name for <see cref="UpdateTime"/>, which overrides it.</summary>
    public float? Update { get; set; }

    /// <summary>Whether an observer gets the game's rules.</summary>
    public bool? Game { get; set; }

    /// <summary>Whether an observer gets the watched player's state.</summary>
    public bool? Self { get; set; }

    /// <summary>Whether an observer gets what that player sees.</summary>
    public bool? See { get; set; }

    /// <summary>Whether an observer gets the game's objectives.</summary>
    public bool? Special { get; set; }

    /// <summary>Overrides the four switches before it with one value.</summary>
    public bool? All { get; set; }

    /// <summary>Whether an observer gets events, projectiles and vehicles.</summary>
    public bool? Async { get; set; }
}

/// <summary>Switches sides in a team game.</summary>
[Wire("CHANGETEAM")]
public sealed partial record ChangeTeam : Command
{
    /// <summary>The team to join.</summary>
    public Team Team { get; set; }

    /// <summary>The bot concerned, on the control port.</summary>
    public ObjectId? Id { get; set; }
}

/// <summary>Gives the bot another name.</summary>
[Wire("SETNAME")]
public sealed partial record SetName : Command
{
    /// <summary>The new name.</summary>
    public string Name { get; set; } = "";
}

/// <summary>Gives the bot another look, at the cost of its life.</summary>
[Wire("SETSKIN")]
public sealed partial record SetSkin : Command
{
    /// <summary>The character model to wear.</summary>
    public string? Skin { get; set; }
}

/// <summary>Starts a new life, ending the present one.</summary>
[Wire("RESPAWN")]
public sealed partial record Respawn : Command
{
    /// <summary>Where the body's centre appears, in Unreal units; a player start by default.</summary>
    public Vector3? StartLocation { get; set; }

    /// <summary>The way to face at that location.</summary>
    public Rotation? StartRotation { get; set; }

    /// <summary>The bot concerned, on the control port.</summary>
    public ObjectId? Id { get; set; }
}

/// <summary>Ends the answer to a <see cref="Messages.StepMessage"/>. Never sent to a real server.</summary>
[Wire("DONE")]
internal sealed partial record Done : Command;
