namespace GameBots;

/// <summary>The match: its map, its rules and the teams' scores.</summary>
public sealed class GameInfo
{
    internal GameInfo()
    {
    }

    /// <summary>The map's name, such as <c>DM-Flux2</c>.</summary>
    public string MapName { get; internal set; } = "";

    /// <summary>What is being played.</summary>
    public GameType Type { get; internal set; }

    /// <summary>Whether players are in teams.</summary>
    public bool IsTeamGame { get; internal set; }

    /// <summary>Whether a weapon stays where it is when someone takes it.</summary>
    public bool WeaponsStay { get; internal set; }

    /// <summary>Whether the game, or all bots in it, are paused.</summary>
    public bool IsPaused { get; internal set; }

    /// <summary>The score of a player or a team that ends the match, or null if there is no limit.</summary>
    public int? ScoreLimit { get; internal set; }

    /// <summary>The length of a deathmatch, or what was left of a team game at the bot's joining or the last pause, in game seconds.</summary>
    public int? TimeLimitSeconds { get; internal set; }

    /// <summary>The names of the mutators that are running.</summary>
    public IReadOnlyList<string> Mutators => MutatorNames;

    internal List<string> MutatorNames { get; } = [];

    internal int[] TeamScores { get; } = new int[2];

    internal Vector3?[] BaseLocations { get; } = new Vector3?[2];

    /// <summary>A team's score. The server tells it about once a second, and never in domination.</summary>
    public int ScoreOf(Team team) => team is Team.Red or Team.Blue ? TeamScores[(int)team] : 0;
}
