using System.Globalization;
using System.Text;
using GameBots.Arena;
using GameBots.Maps;

namespace GameBots.Benchmarks;

/// <summary>The arena alone, with scripted bots that cost next to nothing: they run along links, and shoot at each other if asked to.</summary>
internal sealed class ArenaBenchmark : IBenchmark
{
    private const int Passes = 6;

    public string Name => "arena";

    public string Description => "The arena's own cost for 1 to 32 bots, and for a match ten times as long. Arguments: maps.";

    public void Run(string[] arguments)
    {
        string[] real = Directory.Exists(Checkout.SharedFolder) ? ["DM-TrainingDay", "CTF-Lostfaith"] : [];
        string[] maps = arguments.Length > 0 ? arguments : ["DM-Workshop", .. real.Select(name => Path.Combine(Checkout.SharedFolder, "maps", name))];
        Console.WriteLine("| Map | Bots | Game seconds | µs a bot and batch | Times real time | Bytes allocated a step |");
        Console.WriteLine("| --- | --- | ---: | ---: | ---: | ---: |");
        var cases = (
            from map in maps.Select(name => MapLoader.Load(name))
            from size in ((int Bots, int Seconds)[])[(1, 300), (1, 3000), (2, 300), (32, 30)]
            select (Map: map, size.Bots, size.Seconds)).ToList();

        // Whole passes in turn, so that the runtime's own compiling is over before the last.
        var passes = Enumerable.Range(0, Passes).Select(_ => cases.ConvertAll(each => Play(each.Map, each.Bots, each.Bots > 1, each.Seconds))).ToList();
        foreach (var (index, (map, bots, seconds)) in cases.Index())
        {
            var (used, bytes) = passes.Min(pass => pass[index]);
            Console.WriteLine(string.Create(
                CultureInfo.InvariantCulture,
                $"| {map.Name} | {bots} {(bots > 1 ? "fighting" : "running")} | {seconds} | {used * 1e6 / (seconds * 4 * bots):F1} | {seconds / ArenaGame.ClockRate / used:N0} | {bytes:F1} |"));
        }
    }

    private static (double ProcessorSeconds, double BytesPerStep) Play(GameMap map, int bots, bool fights, int seconds)
    {
        var game = new ArenaGame(map, new() { Game = ArenaGameType.Deathmatch });
        var (random, points) = (new Random(1), map.Graph.Points);
        byte[][] moves = [.. points.Select(point => Bytes($"MOVE {{FirstLocation {point.Location.X},{point.Location.Y},{point.Location.Z}}}"))];
        byte[][] shots = [.. Enumerable.Range(0, bots).Select(number => Bytes($"SHOOT {{Target {game.Level}.ObservedRemoteBot{number}}}"))];
        var connections = Enumerable.Range(0, bots).Select(_ => game.Connect(ArenaPort.Bot)).ToArray();
        int[] goals = new int[bots];
        Array.ForEach(connections, connection => connection.Receive("READY\r\nINIT\r\n"u8));
        game.Step();

        int steps = seconds * game.Options.TickRate;
        long allocated = GC.GetAllocatedBytesForCurrentThread();
        var start = Environment.CpuUsage.TotalTime;
        for (int step = 0; step < steps; step++)
        {
            for (int i = 0; i < bots; i++)
            {
                var (connection, player) = (connections[i], connections[i].Player);
                connection.Consume(connection.Output.Length);
                if (step == 0 || player.Velocity.LengthSquared() < 100 * 100)
                {
                    var links = map.Graph.Nearest(player.Location).Links;
                    goals[i] = links.Count > 0 ? links[random.Next(links.Count)].To.Index : random.Next(points.Count);
                }

                // A navigator sends a MOVE for every position update, at most.
                connection.Receive(moves[goals[i]]);
                if (fights && step % 5 == 0)
                {
                    connection.Receive(shots[(i + 1 + random.Next(bots - 1)) % bots]);
                }
            }

            game.Step();
        }

        return ((Environment.CpuUsage.TotalTime - start).TotalSeconds, (GC.GetAllocatedBytesForCurrentThread() - allocated) / (double)steps);
    }

    private static byte[] Bytes(FormattableString command) => Encoding.Latin1.GetBytes(FormattableString.Invariant(command) + "\r\n");
}
