using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using GameBots.Arena;
using GameBots.Hosting;
using GameBots.Maps;
using GameBots.Samples;

namespace GameBots.Benchmarks;

/// <summary>Timed at the server's end of a real socket, so the figure also holds both trips over loopback and waking the bot's thread.</summary>
internal sealed class AnswerBenchmark : IBenchmark
{
    private const double WarmUpSeconds = 300;
    private const double Seconds = 1500;

    public string Name => "answer";

    public string Description => "From the end of a batch to hunter's answer, in a duel over TCP [MAP]";

    public void Run(string[] arguments)
    {
        var map = MapLoader.Load(arguments.FirstOrDefault() ?? BuiltInLevels.Default);
        var game = new ArenaGame(map, new() { Lockstep = true, WaitForBots = 2, Seed = 1 });
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        var lineup = new Lineup { Bots = { new(typeof(Hunter)), new(typeof(Hunter)) } };
        lineup.Configure(options => (options.Port, options.Seed) = (((IPEndPoint)listener.LocalEndpoint).Port, 1));
        var match = LiveMatch.Start(lineup, seconds: null, map);
        var links = lineup.Bots.ConvertAll(_ => (Socket: listener.AcceptSocket(), Connection: game.Connect(ArenaPort.Bot)));
        links.ForEach(link => link.Socket.NoDelay = true);

        List<double> ticks = [], updates = [];
        byte[] buffer = new byte[64 * 1024];
        while (game.Time < WarmUpSeconds + Seconds)
        {
            game.Step();
            foreach (var (socket, connection) in links)
            {
                var samples = game.Time < WarmUpSeconds || !connection.IsAwaited ? null : connection.Output.IndexOf("\nEND "u8) >= 0 ? ticks : updates;
                long start = Stopwatch.GetTimestamp();
                connection.Consume(connection.Output.IsEmpty ? 0 : socket.Send(connection.Output));
                while (connection.IsAwaited || socket.Available > 0)
                {
                    connection.Receive(buffer.AsSpan(0, socket.Receive(buffer)));
                }

                samples?.Add(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
            }
        }

        links.ForEach(link => link.Socket.Dispose());
        match.DisposeAsync().AsTask().Wait();
        Console.WriteLine($"Two hunters on {map.Name}, {Seconds} game seconds after {WarmUpSeconds} of warming up.\n");
        Console.WriteLine("| Answer to | Count | Median ms | 99th percentile ms | Slowest ms |\n| --- | --- | --- | --- | --- |");
        foreach (var (name, samples) in new[] { ("A batch", ticks), ("A position update", updates) })
        {
            samples.Sort();
            Console.WriteLine($"| {name} | {samples.Count:N0} | {samples[samples.Count / 2]:F3} | {samples[samples.Count * 99 / 100]:F3} | {samples[^1]:F1} |");
        }
    }
}
