namespace GameBots.Protocol.Messages;

/// <summary>The map and the rules in force.</summary>
[Wire("NFO")]
public sealed partial record GameInfoMessage : ServerMessage
{
    /// <summary>The game's class, such as BotCTFGame.</summary>
    public string Gametype { get; set; } = "";

    /// <summary>Whether a weapon stays in place when it is picked up.</summary>
    public bool WeaponStay { get; set; }

    /// <summary>Whether the whole game is frozen.</summary>
    public bool GamePaused { get; set; }

    /// <summary>Whether the bots are frozen.</summary>
    public bool BotsPaused { get; set; }

    /// <summary>The map's name.</summary>
    public string Level { get; set; } = "";

    /// <summary>Kills that win a deathmatch.</summary>
    public int? FragLimit { get; set; }

    /// <summary>The score that wins a team game.</summary>
    public int? GoalTeamScore { get; set; }

    /// <summary>In a deathmatch, its length in minutes; in a team game, the seconds that remain.</summary>
    public int? TimeLimit { get; set; }

    /// <summary>The number of teams.</summary>
    public int? MaxTeams { get; set; }

    /// <summary>The most players on a team.</summary>
    public int? MaxTeamSize { get; set; }

    /// <summary>Where the red flag stands at home, in Unreal units.</summary>
    public Vector3? RedBaseLocation { get; set; }

    /// <summary>Where the blue flag stands at home, in Unreal units.</summary>
    public Vector3? BlueBaseLocation { get; set; }

    /// <summary>Where domination point A is, in Unreal units.</summary>
    public Vector3? FirstDomPointLocation { get; set; }

    /// <summary>Where domination point B is, in Unreal units.</summary>
    public Vector3? SecondDomPointLocation { get; set; }

    /// <summary>The centre of a scenario's factory, in Unreal units.</summary>
    public Vector3? FactoryLocation { get; set; }

    /// <summary>The factory's reach, in Unreal units.</summary>
    public float? FactoryRadius { get; set; }

    /// <summary>The centre of a scenario's disperser, in Unreal units.</summary>
    public Vector3? DisperserLocation { get; set; }

    /// <summary>The disperser's reach, in Unreal units.</summary>
    public float? DisperserRadius { get; set; }

    /// <summary>The factory's adrenaline setting.</summary>
    public float? FactoryAdrenalineCount { get; set; }

    /// <summary>The class that the factory makes.</summary>
    public ObjectId? FactorySpawnType { get; set; }
}

/// <summary>A row of the scoreboard.</summary>
[Wire("PLS")]
public sealed partial record PlayerScoreMessage : ServerMessage
{
    /// <summary>The player.</summary>
    public ObjectId Id { get; set; }

    /// <summary>The player's points, which can be negative.</summary>
    public int Score { get; set; }

    /// <summary>How often the player has died.</summary>
    public int Deaths { get; set; }
}

/// <summary>The points of a team.</summary>
[Wire("TES")]
public sealed partial record TeamScoreMessage : ServerMessage
{
    /// <summary>The team as a number.</summary>
    public int Id { get; set; }

    /// <summary>The team.</summary>
    public Team Team { get; set; }

    /// <summary>The team's points.</summary>
    public int Score { get; set; }
}

/// <summary>Another player has come into the game.</summary>
[Wire("JOIN")]
public sealed partial record PlayerJoinedMessage : ServerMessage
{
    /// <summary>The player.</summary>
    public ObjectId Id { get; set; }

    /// <summary>The player's name, which need not be unique.</summary>
    public string Name { get; set; } = "";
}

/// <summary>A player has gone from the game.</summary>
[Wire("LEFT")]
public sealed partial record PlayerLeftMessage : ServerMessage
{
    /// <summary>The player.</summary>
    public ObjectId Id { get; set; }

    /// <summary>The player's name, which need not be unique.</summary>
    public string Name { get; set; } = "";
}

/// <summary>Says whether a request to change team worked.</summary>
[Wire("TEAMCHANGE")]
public sealed partial record TeamChangeMessage : ServerMessage
{
    /// <summary>The bot concerned, on the control port.</summary>
    public ObjectId? Id { get; set; }

    /// <summary>Whether it worked.</summary>
    public bool Success { get; set; }

    /// <summary>The team that was asked for.</summary>
    public Team DesiredTeam { get; set; }
}

/// <summary>The game has been frozen.</summary>
[Wire("PAUSED")]
public sealed partial record PausedMessage : ServerMessage;

/// <summary>The game is no longer frozen.</summary>
[Wire("RESUMED")]
public sealed partial record ResumedMessage : ServerMessage;

/// <summary>Comes once before and once after the match is reset.</summary>
[Wire("GAMERESTART")]
public sealed partial record GameRestartMessage : ServerMessage
{
    /// <summary>True on the line before the reset.</summary>
    public bool? Started { get; set; }

    /// <summary>True on the line after the reset.</summary>
    public bool? Finished { get; set; }
}

/// <summary>The server is about to load another map.</summary>
[Wire("MAPCHANGE")]
public sealed partial record MapChangeMessage : ServerMessage
{
    /// <summary>The next map.</summary>
    public string MapName { get; set; } = "";
}

/// <summary>The match has ended, or this client has been removed from it.</summary>
[Wire("FIN")]
public sealed partial record FinishedMessage : ServerMessage;

/// <summary>The control port's regular sign of life.</summary>
[Wire("ALIVE")]
public sealed partial record AliveMessage : ServerMessage
{
    /// <summary>The game's clock.</summary>
    public GameTime Time { get; set; }
}

/// <summary>The server has got as far as a ping.</summary>
[Wire("PONG")]
public sealed partial record PongMessage : ServerMessage
{
    /// <summary>The game's clock, on the bot port only.</summary>
    public GameTime? Time { get; set; }
}

/// <summary>A map that the server can load.</summary>
[Wire("IMAP")]
public sealed partial record MapMessage : ServerMessage
{
    /// <summary>The map's name, in the letter case that changing to it needs.</summary>
    public string Name { get; set; } = "";
}

/// <summary>The server has been asked to record a demo.</summary>
[Wire("RECSTART")]
public sealed partial record RecordingStartedMessage : ServerMessage;

/// <summary>The server has been asked to end its demo.</summary>
[Wire("RECEND")]
public sealed partial record RecordingEndedMessage : ServerMessage;
