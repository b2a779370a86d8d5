using System.IO.Compression;
using System.Text;
using GameBots.Hosting;
using GameBots.Maps;
using GameBots.Protocol;
using Microsoft.Extensions.DependencyInjection;

namespace GameBots.Fuzz;

/// <summary>Stretches of short matches in the arena, and a line of every kind that the protocol declares.</summary>
internal static class WireSeeds
{
    private const int LinesPerSeed = 100;

    public static IEnumerable<byte[]> Messages()
    {
        var duel = Record(WireTargets.SmallLevel, typeof(Samples.Hunter));
        var flags = Record(BuiltInLevels.DefaultForFlags, typeof(Samples.FlagRunner));
        var lifts = Record(BuiltInLevels.Default, typeof(Samples.Collector));
        byte[] Seed(string bot, Recording match, IEnumerable<string> lines) => Join([bot, .. match.Handshake, .. lines]);
        var opening = duel.Play.Take(LinesPerSeed / 2).ToList();
        return
        [
            .. SampleBots.Names.SelectMany(bot => (byte[][])[Seed(bot, duel, opening), Seed($"{bot} map", duel, opening)]),
            .. Stretches(duel.Play).Select(lines => Seed("hunter", duel, lines)),
            .. Stretches(flags.Play).Select(lines => Seed("flagrunner", flags, lines)),
            .. Stretches(lifts.Play).Select(lines => Seed("collector", lifts, lines)),
            .. OfEveryKind<ServerMessage>().Chunk(8).Select(lines => Seed("hunter", duel, [.. opening, .. lines, .. opening.TakeLast(20)])),
            .. FileSeeds.Shared("protocol", "traps.log").Select(log => (byte[])[.. "hunter\r\n"u8, .. log]),
        ];
    }

    public static IEnumerable<byte[]> Commands()
    {
        var lines = OfEveryKind<Command>().Concat(Record(WireTargets.SmallLevel, typeof(Samples.Hunter)).Commands.DistinctBy(line => line.Split(' ')[0]));
        foreach (var (index, few) in lines.Chunk(4).Index())
        {
            string level = BuiltInLevels.Names[index % BuiltInLevels.Names.Count];
            yield return Join([level, "0", .. few, "", ""]);
            yield return Join([level, "3", .. few, "", "4", "INIT {Name Ada}", .. few, "", "2", .. few]);
        }

        foreach (byte[] log in FileSeeds.Shared("protocol", "client-commands.log"))
        {
            yield return [.. Join([WireTargets.SmallLevel]), .. log];
        }
    }

    public static IEnumerable<byte[]> Logs()
    {
        var duel = Record(WireTargets.SmallLevel, typeof(Samples.Hunter));
        string[] start = ["# gamebots-log 1", "# connect bot=Hunter seed=1 name=A%20b team=0 skill=7 dealt=1 skin=X", .. duel.Handshake.Select(line => $"< {line}")];
        string[] inputs = ["# input links ban%20PlayerStart0%20PathNode1|jump%20A%20B", "# input links end", "# input map loaded DM-Yard", .. duel.Inputs, "# act"];
        string Marked(IEnumerable<string> notes) => string.Join('\n',
            [.. start, .. notes, .. duel.Play.Take(LinesPerSeed / 2).Select(line => line.StartsWith("END", StringComparison.Ordinal) ? $"< {line}\n# act\n> STOP" : $"< {line}"), ""]);
        string tiny = "# gamebots-log 1\n< HELLO_BOT\n> PASSWORD {Password x}\n< VMS {Text a\\x0Ab\\\\c\u00e9}\n# act\n> READY";
        return
        [
            .. FileSeeds.Saved(tiny, Marked([]), Marked(inputs)), Gzip(Encoding.UTF8.GetBytes(tiny)), Gzip(Encoding.Unicode.GetBytes(tiny)),
            Join([.. duel.Handshake, .. duel.Play.Take(LinesPerSeed / 4)]), .. FileSeeds.Shared("protocol", "traps.log"),
        ];
    }

    private static byte[] Join(IEnumerable<string> lines) => Encoding.Latin1.GetBytes(string.Concat(lines.Select(line => $"{line}\r\n")));

    private static byte[] Gzip(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            gzip.Write(bytes);
        }

        return packed.ToArray();
    }

    /// <summary>The stretches that hold a kind of line that no earlier one does.</summary>
    private static IEnumerable<string[]> Stretches(IEnumerable<string> lines)
    {
        var seen = new HashSet<string>();
        foreach (string[] stretch in lines.Chunk(LinesPerSeed))
        {
            int before = seen.Count;
            seen.UnionWith(stretch.Select(line => line.Split(' ')[0]));
            if (seen.Count > before)
            {
                yield return stretch;
            }
        }
    }

    private static IEnumerable<string> OfEveryKind<T>()
        where T : WireLine
    {
        foreach (var type in typeof(T).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(T)) && !type.IsAbstract && type.GetConstructor([]) is not null))
        {
            var line = (T)Activator.CreateInstance(type)!;
            foreach (var property in type.GetProperties().Where(property => property.CanWrite))
            {
                if (SampleOf(Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType, property.Name) is { } value)
                {
                    property.SetValue(line, value);
                }
            }

            yield return line.ToString();
        }
    }

    private static object? SampleOf(Type type, string name) =>
        type == typeof(string) ? name.Contains("Type", StringComparison.Ordinal) ? "XWeapons.RocketLauncherPickup" : "Ada"
        : type == typeof(ObjectId) ? new ObjectId($"{WireTargets.SmallLevel}.ObservedRemoteBot1")
        : type == typeof(Vector3) ? new Vector3(100, -200.5f, 47)
        : type == typeof(Rotation) ? new Rotation(100, 16384, 0)
        : type.IsPrimitive ? Convert.ChangeType(1, type, null)
        : null;

    private static Recording Record(string level, Type bot)
    {
        var recording = new Recording();
        var lineup = new Lineup { Bots = { new(bot), new(bot) } };
        lineup.Services.AddSingleton<ISessionObserver>(recording);
        using var match = new EmbeddedMatch(WireTargets.Level(level), new(), lineup);
        recording.Watched = match.Sessions[0];
        match.RunUntil(() => false, seconds: 25);
        return recording;
    }

    private sealed class Recording : ISessionObserver
    {
        private const int NavPoints = 6;

        private readonly Dictionary<string, int> _listed = [];

        public BotSession? Watched { get; set; }

        /// <summary>With its lists cut short, or an input would be little else.</summary>
        public List<string> Handshake { get; } = [];

        public List<string> Play { get; } = [];

        public List<string> Commands { get; } = [];

        public List<string> Inputs { get; } = ["# input team 1.5 0 DM-Yard.ObservedRemoteBot1 text", "# input link-failed 2 DM-Yard.PlayerStart0 DM-Yard.PathNode1", "# input sight ready"];

        public void OnReceived(BotSession session, ReadOnlySpan<byte> line)
        {
            string text = Encoding.Latin1.GetString(line), kind = text.Split(' ')[0];
            if (session == Watched && session.HasJoined)
            {
                Play.Add(text);
            }
            else if (session == Watched)
            {
                _listed["INGP"] = kind == "NAV" ? 0 : _listed.GetValueOrDefault("INGP");
                int count = _listed[kind] = _listed.GetValueOrDefault(kind) + 1;
                if (kind is "NAV" or "SNGP" or "ENGP" ? count <= NavPoints : count <= 3 && (kind != "INGP" || _listed["NAV"] <= NavPoints))
                {
                    Handshake.Add(text);
                }
            }
        }

        public void OnSent(BotSession session, ReadOnlySpan<byte> line) => Commands.Add(Encoding.Latin1.GetString(line));
    }
}
