using GameBots.Maps;

namespace GameBots.Navigating;

internal enum LinkRule
{
    Ban,
    Avoid,
    Walk,
    Jump,
    DoubleJump,
}

/// <summary>One line of a corrections file. The ends are navpoint ids, with or without the map's name in front.</summary>
internal readonly record struct LinkCorrection(LinkRule Rule, string From, string To, int Line = 0)
{
    public override string ToString() => $"{Rule.ToString().ToLowerInvariant()} {From} {To}";
}

/// <summary>The file <c>Map.links.txt</c>, in which a user bans links, or says how they are to be crossed.</summary>
internal static class LinkCorrections
{
    public const string Extension = ".links.txt";
    public const string Header = "# gamebots-links 1";
    public const int MaxBytes = BoundedFile.Megabyte;
    public const int MaxRules = 10_000;
    public const int MaxIdLength = 200;

    private const string HeaderWord = "gamebots-links";

    // What the game gives a jump to a height of 151, the most that a double jump reaches.
    private const float DoubleJumpSpeed = 536;

    private static readonly Lock Saving = new();

    public static List<LinkCorrection> Read(string path) => Parse(TextFile.Read(path, MaxBytes), path);

    /// <exception cref="InvalidDataException">A line is not a rule.</exception>
    public static List<LinkCorrection> Parse(string text, string path)
    {
        List<LinkCorrection> rules = [];
        int number = 0;
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            number++;
            int hash = line.IndexOf('#');
            string[] words = Words(hash < 0 ? line : line[..hash]);
            if (words.Length > 0)
            {
                rules.Add(rules.Count < MaxRules ? ParseRule(words, path, number) : throw BadFile.At(path, number, $"there are over {MaxRules} rules."));
            }
            else if (hash >= 0 && Words(line[(hash + 1)..]) is [var word, var version, ..] && GameClasses.Is(word, HeaderWord) && version != "1")
            {
                throw BadFile.At(path, number, $"this is version {BadFile.Quote(version)} of the format, and this release reads version 1. Update GameBots.");
            }
        }

        return rules;
    }

    /// <summary>The id of the navpoint that a rule means, or the word itself if the graph has none.</summary>
    public static string Resolve(string word, NavGraph graph, string mapName) => (graph.Find(word) ?? graph.Find($"{mapName}.{word}"))?.Id ?? word;

    /// <summary>Whether a word names an end of one of the jumps that the mesh builder found, which no server lists.</summary>
    public static bool IsMeshLinkEnd(string word) => word.StartsWith("MeshLink", StringComparison.OrdinalIgnoreCase);

    /// <summary>The graph with its links banned, changed and added. Of two rules for one link, the later counts.</summary>
    public static NavGraph Apply(IEnumerable<LinkCorrection> rules, NavGraph graph, string mapName)
    {
        NavGraphBuilder? builder = null;
        foreach (var rule in rules)
        {
            if (graph.Find(Resolve(rule.From, graph, mapName)) is not { } start || graph.Find(Resolve(rule.To, graph, mapName)) is not { } end)
            {
                continue;
            }

            var (listed, fresh) = (start.LinkTo(end)?.Data, new NavLinkData(start.Id, end.Id));
            var jump = fresh with { Flags = NavLinkFlags.Walk | NavLinkFlags.Jump };
            var link = rule.Rule switch
            {
                LinkRule.Ban => (listed ?? fresh) with { Flags = NavLinkFlags.Proscribed },
                LinkRule.Walk => fresh,
                LinkRule.Jump => jump with { NeededJump = new Vector3(0, 0, Body.JumpSpeed) },
                LinkRule.DoubleJump => jump with { NeededJump = new Vector3(0, 0, DoubleJumpSpeed), ForceDoubleJump = true },
                _ => null,
            };
            if (link is not null)
            {
                (builder ??= graph.ToBuilder()).AddLink(link);
            }
        }

        return builder?.Build() ?? graph;
    }

    /// <summary>Adds an <c>avoid</c> line for each link that the file has no rule for, and keeps all that is in it.</summary>
    /// <returns>How many were added.</returns>
    public static int AddAvoided(string path, string mapName, IEnumerable<NavLink> links)
    {
        string Short(string id) => id.StartsWith($"{mapName}.", StringComparison.OrdinalIgnoreCase) ? id[(mapName.Length + 1)..] : id;
        static bool IsWord(string id) => id.Length <= MaxIdLength && !id.Contains('#') && Words(id) is [var word] && word == id;

        lock (Saving)
        {
            string text = File.Exists(path) ? TextFile.Read(path, MaxBytes) : $"{Header}\n";
            var ruled = Parse(text, path).Select(rule => $"{Short(rule.From)} {Short(rule.To)}").ToHashSet(NavGraph.IdComparer);
            string[] lines =
            [
                .. links.Select(link => new LinkCorrection(LinkRule.Avoid, Short(link.From.Id), Short(link.To.Id)))
                    .Where(rule => IsWord(rule.From) && IsWord(rule.To) && ruled.Add($"{rule.From} {rule.To}"))
                    .Select(rule => rule.ToString()).Order(StringComparer.Ordinal),
            ];
            if (lines.Length > 0)
            {
                string newLine = text.Contains("\r\n", StringComparison.Ordinal) ? "\r\n" : "\n";
                AtomicFile.WriteAllText(path, text + (text is "" or [.., '\n'] ? "" : newLine) + string.Join(newLine, lines) + newLine);
            }

            return lines.Length;
        }
    }

    // An arrow between the ends is allowed, as that is how logs and reports print a link.
    private static string[] Words(ReadOnlySpan<char> text) =>
        text.ToString().Replace("->", " ", StringComparison.Ordinal).Replace(',', ' ').Replace(';', ' ').Replace('"', ' ')
            .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    private static LinkCorrection ParseRule(string[] words, string path, int line)
    {
        int rule = Array.FindIndex(Enum.GetNames<LinkRule>(), name => GameClasses.Is(name, words[0]));
        return rule < 0 ? throw BadFile.At(path, line, $"{BadFile.Quote(words[0])} is not a rule. Start with ban, avoid, walk, jump or doublejump.")
            : words.Length != 3 ? throw BadFile.At(path, line, $"a rule names two navpoints, as in 'ban PathNode1 PathNode2'; this one has {words.Length - 1}.")
            : words.Any(word => word.Length > MaxIdLength) ? throw BadFile.At(path, line, $"a navpoint's name is over {MaxIdLength} characters long.")
            : new LinkCorrection((LinkRule)rule, words[1], words[2], line);
    }
}
