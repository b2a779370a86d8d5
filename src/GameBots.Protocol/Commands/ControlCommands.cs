namespace GameBots.Protocol.Commands;

/// <summary>Sets a bot's health or adrenaline from the control port.</summary>
[Wire("CHATRR")]
public sealed partial record ChangeBotAttributes : Command
{
    /// <summary>The bot concerned, on the control port.</summary>
    public ObjectId Id { get; set; }

    /// <summary>Health, 1 to 199.</summary>
    public int? Health { get; set; }

    /// <summary>Adrenaline, 1 to 100.</summary>
    public int? Adrenaline { get; set; }
}

/// <summary>Freezes or unfreezes the game, if the server allows it.</summary>
[Wire("PAUSE")]
public sealed partial record Pause : Command
{
    /// <summary>Whether all but humans are frozen.</summary>
    public bool? PauseBots { get; set; }

    /// <summary>Whether everything is frozen.</summary>
    public bool? PauseAll { get; set; }
}

/// <summary>Has the server record a demo.</summary>
[Wire("REC")]
public sealed partial record StartRecording : Command
{
    /// <summary>The demo's name on the server.</summary>
    public string FileName { get; set; } = "";
}

/// <summary>Has the server end its demo.</summary>
[Wire("STOPREC")]
public sealed partial record StopRecording : Command;

/// <summary>Brings in one of the game's own bots.</summary>
[Wire("ADDBOT")]
public sealed partial record AddNativeBot : Command
{
    /// <summary>The player's name, which need not be unique.</summary>
    public string? Name { get; set; }

    /// <summary>Where the body's centre appears, in Unreal units; a player start by default.</summary>
    public Vector3? StartLocation { get; set; }

    /// <summary>The way to face at that location.</summary>
    public Rotation? StartRotation { get; set; }

    /// <summary>Its skill, above 0 and at most 7.</summary>
    public float? Skill { get; set; }

    /// <summary>The side it is on.</summary>
    public Team? Team { get; set; }
}

/// <summary>Throws a bot out of the game.</summary>
[Wire("KICK")]
public sealed partial record KickPlayer : Command
{
    /// <summary>The bot.</summary>
    public ObjectId Id { get; set; }
}

/// <summary>Ends a player's life.</summary>
[Wire("KILL")]
public sealed partial record KillPlayer : Command
{
    /// <summary>The player.</summary>
    public ObjectId Id { get; set; }
}

/// <summary>Throws every remote bot out of the game.</summary>
[Wire("CLEAR")]
public sealed partial record RemoveAllBots : Command;

/// <summary>Moves the server to another map, which disconnects everybody.</summary>
[Wire("CHANGEMAP")]
public sealed partial record ChangeMap : Command
{
    /// <summary>The map, spelled exactly as the server lists it.</summary>
    [Wire(Writer = nameof(CommandWriter.WriteExact))]
    public string MapName { get; set; } = "";
}

/// <summary>Changes the rules, which the server remembers, or resets the match.</summary>
[Wire("CONFGAME")]
public sealed partial record ConfigureGame : Command
{
    /// <summary>Whether to reset the match first.</summary>
    public bool? Restart { get; set; }

    /// <summary>Whether a weapon stays in place when it is picked up.</summary>
    public bool? WeaponStay { get; set; }

    /// <summary>Whether players may throw weapons away.</summary>
    public bool? WeaponThrowing { get; set; }

    /// <summary>The score that wins.</summary>
    public int? GoalScore { get; set; }

    /// <summary>The match's length in minutes, at least 1.</summary>
    public int? TimeLimit { get; set; }

    /// <summary>Lives for each player.</summary>
    public int? MaxLives { get; set; }

    /// <summary>A text to put on the humans' screens, if it has a time.</summary>
    public string? GameMessage { get; set; }

    /// <summary>How long that text shows, in game seconds.</summary>
    public float? GameMessageTime { get; set; }
}

/// <summary>Types a line into the game's console. Nothing comes back.</summary>
[Wire("CONSOLE")]
public sealed partial record RunConsoleCommand : Command
{
    /// <summary>The line.</summary>
    [Wire("Command", Writer = nameof(CommandWriter.WriteExact))]
    public string Text { get; set; } = "";

    /// <summary>The player whose console it is, if not the server's.</summary>
    public ObjectId? Id { get; set; }
}

/// <summary>Draws lines in the level for the humans who are connected now.</summary>
[Wire("DRAWLINES")]
public sealed partial record DrawLines : Command
{
    /// <summary>The ends of each line in turn, as x,y,z;x,y,z;... in Unreal units.</summary>
    [Wire(Writer = nameof(CommandWriter.WriteExact))]
    public string? Vectors { get; set; }

    /// <summary>Red, green and blue, each 0 to 255; white by default.</summary>
    public Vector3? Color { get; set; }

    /// <summary>Whether to wipe earlier lines first.</summary>
    public bool? ClearAll { get; set; }
}

/// <summary>Speeds the game up or slows it down, which the server remembers.</summary>
[Wire("SETGAMESPEED")]
public sealed partial record SetGameSpeed : Command
{
    /// <summary>The factor, 0.01 to 50.</summary>
    public float Speed { get; set; }
}

/// <summary>Closes ports to new connections, or opens them again.</summary>
[Wire("SETLOCK")]
public sealed partial record SetLock : Command
{
    /// <summary>Whether the bot port is closed.</summary>
    public bool? BotServer { get; set; }

    /// <summary>Whether the control port is closed.</summary>
    public bool? ControlServer { get; set; }
}

/// <summary>Makes new connections give a password.</summary>
[Wire("SETPASS")]
public sealed partial record SetPassword : Command
{
    /// <summary>The password, or null for none.</summary>
    [Wire(Writer = nameof(CommandWriter.WriteExact))]
    public string? Password { get; set; }
}

/// <summary>Puts a new object into the level.</summary>
[Wire("SPAWNACTOR")]
public sealed partial record SpawnActor : Command
{
    /// <summary>The object's class.</summary>
    public ObjectId Type { get; set; }

    /// <summary>Where it is, in Unreal units.</summary>
    public Vector3? Location { get; set; }

    /// <summary>The way it faces.</summary>
    public Rotation? Rotation { get; set; }
}

/// <summary>Turns the control port's batches on.</summary>
[Wire("STARTPLRS")]
public sealed partial record StartPlayerUpdates : Command
{
    /// <summary>Whether they list humans.</summary>
    public bool? Humans { get; set; }

    /// <summary>Whether they list remote bots.</summary>
    public bool? GBBots { get; set; }

    /// <summary>Whether they list the game's own bots.</summary>
    public bool? UnrealBots { get; set; }
}

/// <summary>Turns the control port's batches off.</summary>
[Wire("ENDPLRS")]
public sealed partial record StopPlayerUpdates : Command;
