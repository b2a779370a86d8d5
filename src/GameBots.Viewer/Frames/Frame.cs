using System.Text.Json.Serialization;

namespace GameBots.Viewer;

// One moment, as the page gets it. All of it is immutable, so the web server reads it without holding up a bot.

/// <param name="Time">Game seconds since the start of the match or the log.</param>
/// <param name="Level">Where it is played.</param>
/// <param name="Players">Everyone who is known of.</param>
/// <param name="Things">Everything else that moves or changes.</param>
internal sealed record Frame(double Time, [property: JsonIgnore] Level Level, PlayerShot[] Players, Things Things)
{
    [JsonIgnore]
    public LearnedMesh? Learned => Players.Select(player => player.Bot?.Learned).FirstOrDefault(learned => learned is not null);
}

/// <summary>A player. The location is null for one who is dead, or whom no bot of ours sees.</summary>
internal sealed record PlayerShot(string Id, string Name, Team Team, Vector3? Location, float Yaw, int Score, int Deaths)
{
    public int? Health { get; init; }

    public int? Armor { get; init; }

    public string? Weapon { get; init; }

    public bool IsFiring { get; init; }

    /// <summary>Null for a player of another process.</summary>
    public BotShot? Bot { get; init; }
}

/// <summary>What only a bot of this process can tell.</summary>
internal sealed record BotShot(string Class, string? Status, DrawnLine[] Path, DrawnLine[] Rays, DrawnLine[] Drawing, Vector3? Slot)
{
    [JsonIgnore]
    public byte[][] Messages { get; init; } = [];

    [JsonIgnore]
    public byte[][] Commands { get; init; } = [];

    [JsonIgnore]
    public LearnedMesh? Learned { get; init; }
}

internal sealed record LearnedMesh(long Id, NavMesh Mesh);

internal sealed record Things(ItemShot[] Items, ProjectileShot[] Projectiles, FlagShot[] Flags, MoverShot[] Movers, int[]? TeamScores)
{
    /// <summary>What control connections have drawn in the arena.</summary>
    public DrawnLine[] Drawing { get; init; } = [];
}

internal readonly record struct ItemShot(Vector3 Location, ItemCategory Category);

internal readonly record struct ProjectileShot(Vector3 Location, Vector3 Velocity);

internal readonly record struct FlagShot(Team Team, Vector3 Location);

internal readonly record struct MoverShot(string Id, Vector3 Location);

internal sealed record FeedEntry(double Time, string Who, string What);
