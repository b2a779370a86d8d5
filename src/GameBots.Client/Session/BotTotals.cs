namespace GameBots;

/// <summary>What one bot has done, over all its connections. Written on the bot's thread.</summary>
internal sealed class BotTotals
{
    public Team Team { get; set; } = Team.None;

    public string? MapName { get; set; }

    /// <summary>The handshakes that were completed.</summary>
    public int Connections { get; set; }

    /// <summary>Game time that has passed while connected, alive or not.</summary>
    public double GameSeconds { get; set; }

    public long Ticks { get; set; }

    public long SkippedTicks { get; set; }

    /// <summary>The way travelled between reported positions, less respawns and teleports, in Unreal units.</summary>
    public double Distance { get; set; }

    /// <summary>The ids of the navpoints that were passed within 70 units.</summary>
    public HashSet<string> VisitedNavPoints { get; } = [];

    public int Pickups { get; set; }

    public int Kills { get; set; }

    public int Deaths { get; set; }

    public int Captures { get; set; }

    /// <summary>Exceptions from the bot, and lines that could not be read.</summary>
    public long Errors { get; set; }
}
