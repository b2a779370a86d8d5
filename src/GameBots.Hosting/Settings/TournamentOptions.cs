namespace GameBots.Hosting;

/// <summary>The settings section <c>Tournament</c>. Neither setting changes the result of a bot that behaves.</summary>
internal sealed class TournamentOptions
{
    public const string Section = "Tournament";

    /// <summary>How many matches are played at once, 1 to 1024. Null is one for each core.</summary>
    public int? Workers { get; set; }

    /// <summary>The real seconds that one turn of a bot may take before it forfeits, 0.1 to 86400.</summary>
    public double HangSeconds { get; set; } = 10;

    public string? Problem =>
        Workers is < 1 or > 1024 ? $"{Section}:{nameof(Workers)} must be from 1 to 1024."
        : HangSeconds is < 0.1 or > 86400 ? $"{Section}:{nameof(HangSeconds)} must be from 0.1 to 86400."
        : null;
}
