using System.Runtime.ExceptionServices;
using System.Text;
using GameBots.Arena;
using GameBots.Hosting;
using GameBots.Maps;
using GameBots.Protocol;
using Microsoft.Extensions.DependencyInjection;

namespace GameBots.Fuzz;

internal static class WireTargets
{
    public const string SmallLevel = "DM-Yard";

    private const int StepsPerEmptyLine = 4;
    private const int MaxSteps = 120;

    private static readonly Dictionary<string, GameMap> Levels = [];
    private static readonly Dictionary<Type, ServiceProvider> Hosts = [];

    public static GameMap Level(string name) =>
        Levels.GetValueOrDefault(name) ?? (Levels[name] = MapLoader.Load(name, new() { CacheFolder = Workspace.Cache }));

    /// <summary>The first line names a sample bot, and then "map" if it has the map's files. The rest comes from the server.</summary>
    public static void Messages(byte[] input)
    {
        var rest = input.AsSpan();
        string[] words = Encoding.Latin1.GetString(TakeLine(ref rest)).Trim().Split(' ');
        var runner = NewRunner(SampleBots.Find(words[0]) ?? typeof(Samples.Idle));
        using (var session = runner.StartReplay(runner.NextStart() with { IsBareLog = words is [_, "map"] }))
        {
            try
            {
                while (!rest.IsEmpty && session.EndReason is null)
                {
                    session.Receive(TakeLine(ref rest));
                    session.Act();
                    session.ClearOutput();
                }
            }
            catch (ServerConnectionException)
            {
                // The clear error for a server that refuses the bot, or is none.
            }
        }

        ThrowIfBotThrew(runner);
    }

    public static void Log(byte[] input)
    {
        var runner = NewRunner(typeof(Samples.Hunter));
        using (var player = new LogPlayer(runner, new LogReader(new MemoryStream(input), Target.FileName)))
        {
            player.PlayToEnd();
        }

        ThrowIfBotThrew(runner);
    }

    /// <summary>
    /// The first line names a built-in level. A line of one digit picks the client that sends what follows: 0 and 1 are bots in the game,
    /// 2 is a bot that has just connected, 3 the control connection and 4 an observer. An empty line lets time pass.
    /// </summary>
    public static void Commands(byte[] input)
    {
        var rest = input.AsSpan();
        string level = BuiltInLevels.Find(Encoding.Latin1.GetString(TakeLine(ref rest)).Trim()) ?? SmallLevel;
        var game = new ArenaGame(Level(level), new() { ControlCheats = true });
        var clients = Array.ConvertAll([ArenaPort.Bot, ArenaPort.Bot, ArenaPort.Bot, ArenaPort.Control, ArenaPort.Observer], game.Connect);
        clients[0].Receive("INIT {Name Ada}\r\n"u8);
        clients[1].Receive("INIT {Name Bob}\r\n"u8);
        int sender = 0, steps = 0;
        PassTime();
        while (!rest.IsEmpty && steps < MaxSteps)
        {
            switch (TakeLine(ref rest))
            {
                case [>= (byte)'0' and <= (byte)'4' and var digit, (byte)'\r', _]:
                    sender = digit - '0';
                    break;
                case [(byte)'\r', _]:
                    PassTime();
                    break;
                case var line:
                    clients[sender].Receive(line);
                    break;
            }
        }

        PassTime();

        void PassTime()
        {
            for (int i = 0; i < StepsPerEmptyLine; i++, steps++)
            {
                game.Step();
                Array.ForEach(clients, client => client.Consume(client.Output.Length));
            }

            if (game.Players.Any(player => !float.IsFinite(player.Location.X + player.Location.Y + player.Location.Z)))
            {
                throw new InvalidOperationException("A player's location is not a number.");
            }
        }
    }

    private static Span<byte> TakeLine(scoped ref Span<byte> rest)
    {
        var line = rest.IndexOf((byte)'\n') is >= 0 and int end ? rest[..(end + 1)] : rest;
        rest = rest[line.Length..];
        return line;
    }

    // The map is provided, so a name or a path in an input never opens a file.
    private static BotRunner NewRunner(Type bot)
    {
        if (!Hosts.TryGetValue(bot, out var services))
        {
            services = Hosts[bot] = new Lineup { Bots = { new(bot) } }.Build();
            services.GetRequiredService<MapLibrary>().Provide(Level(SmallLevel), SmallLevel);
        }

        var first = services.GetRequiredService<BotRoster>().Runners[0];
        return new BotRunner(services, first.Registration, first.Options, first.Settings, seed: 1);
    }

    // A session logs an exception and plays on, but from our own modules and samples it is a fault all the same.
    private static void ThrowIfBotThrew(BotRunner runner)
    {
        if (runner.Errors.LastException is { } error and not InvalidDataException)
        {
            ExceptionDispatchInfo.Throw(error);
        }
    }
}
