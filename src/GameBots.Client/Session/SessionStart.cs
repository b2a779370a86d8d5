using System.Globalization;

namespace GameBots;

/// <summary>What a session's logic depends on from its first line, and so what a log notes at each connection.</summary>
internal sealed record SessionStart(string BotClass, int Seed, BotOptions Settings)
{
    public bool IsReplay { get; init; }

    /// <summary>Whether the server's lines come with no notes, so that nothing tells when the map was ready.</summary>
    public bool IsBareLog { get; init; }

    /// <summary>Reads a note. What it lacks stays as in <paramref name="defaults"/>.</summary>
    public static SessionStart Parse(string note, SessionStart defaults)
    {
        var values = note.Split(' ').Select(pair => pair.Split('=', 2)).Where(pair => pair.Length == 2)
            .DistinctBy(pair => pair[0]).ToDictionary(pair => pair[0], pair => Uri.UnescapeDataString(pair[1]));
        T Number<T>(string key, T fallback)
            where T : IParsable<T> => T.TryParse(values.GetValueOrDefault(key), CultureInfo.InvariantCulture, out var value) ? value : fallback;

        var settings = new BotOptions
        {
            Name = values.GetValueOrDefault("name") ?? defaults.Settings.Name,
            Team = (Team)Number("team", (int)defaults.Settings.Team),
            DealtTeam = (Team)Number("dealt", (int)Team.None),
            Skill = Number("skill", defaults.Settings.Skill),
            Skin = values.GetValueOrDefault("skin"),
        };
        return defaults with { BotClass = values.GetValueOrDefault("bot", defaults.BotClass), Seed = Number("seed", defaults.Seed), Settings = settings };
    }

    public string ToNote() =>
        FormattableString.Invariant($"bot={Uri.EscapeDataString(BotClass)} seed={Seed} name={Uri.EscapeDataString(Settings.Name ?? "")}")
        + FormattableString.Invariant($" team={(int)Settings.Team} skill={Settings.Skill}")
        + (Settings.DealtTeam == Team.None ? "" : FormattableString.Invariant($" dealt={(int)Settings.DealtTeam}"))
        + (Settings.Skin is { } skin ? $" skin={Uri.EscapeDataString(skin)}" : "");
}
