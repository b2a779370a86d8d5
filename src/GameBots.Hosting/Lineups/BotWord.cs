namespace GameBots.Hosting;

/// <summary>Reads BOT on the command line: a sample's name or FILE.dll[:Class], and then :red or :blue.</summary>
internal static class BotWord
{
    /// <summary>In a user's own program, the name of that program's bot.</summary>
    public const string Own = "me";

    private const string Extension = ".dll";

    public static string Help => $"A sample's name, or the path of an assembly (FILE.dll, or FILE.dll:Class if it has several bots). The samples:\n{SampleBots.Help}";

    public static BotEntry Parse(string word, Type? own = null)
    {
        foreach (var team in (Team[])[Team.Red, Team.Blue])
        {
            if (word.EndsWith($":{team}", StringComparison.OrdinalIgnoreCase))
            {
                return new(FindType(word[..word.LastIndexOf(':')], own)) { Team = team };
            }
        }

        return new(FindType(word, own));
    }

    private static Type FindType(string word, Type? own)
    {
        if ((word.Equals(Own, StringComparison.OrdinalIgnoreCase) ? own : SampleBots.Find(word)) is { } known)
        {
            return known;
        }

        if (word.LastIndexOf($"{Extension}:", StringComparison.OrdinalIgnoreCase) is >= 0 and int end && !File.Exists(word))
        {
            return BotAssembly.Find(word[..(end + Extension.Length)], word[(end + Extension.Length + 1)..]);
        }

        if (word.EndsWith(Extension, StringComparison.OrdinalIgnoreCase) || File.Exists(word))
        {
            return BotAssembly.Find(word, className: null);
        }

        throw new UsageException(word.Split(':') is [var name, var team] && SampleBots.Find(name) is not null
            ? $"'{team}' is not a team. Write {name}:red or {name}:blue."
            : $"'{word}' is not a bot.{Spelling.Suggest(word, SampleBots.Names)} Give the path of a .dll, or a sample: {string.Join(", ", SampleBots.Names)}.");
    }
}
