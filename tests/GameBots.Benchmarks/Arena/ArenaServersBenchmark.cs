using System.Diagnostics;
using System.Globalization;
using System.Net.Sockets;
using System.Text;
using GameBots.Arena;
using GameBots.Maps;

namespace GameBots.Benchmarks;

/// <summary>Full arenas in real time over loopback. The scripted clients share the process, so its load is more than the arenas'.</summary>
internal sealed class ArenaServersBenchmark : IBenchmark
{
    private const int Arenas = 8;
    private const int BotsEach = 32;

    public string Name => "arena-servers";

    public string Description => "The processor load of eight real-time arenas with 32 fighting bots each. Argument: a map.";

    public void Run(string[] arguments)
    {
        var map = MapLoader.Load(arguments.FirstOrDefault() ?? "DM-Workshop");
        var servers = Enumerable.Range(0, Arenas).Select(seed => ArenaServer.Start(map, new() { Port = 0, Seed = seed })).ToList();
        var sockets = servers.SelectMany(server => Enumerable.Range(0, BotsEach).Select(_ => Join(server))).ToList();
        var random = new Random(1);
        byte[][] orders =
        [
            .. map.Graph.Points.Select(point => Encoding.Latin1.GetBytes(FormattableString.Invariant(
                $"MOVE {{FirstLocation {point.Location.X},{point.Location.Y},{point.Location.Z}}}\r\nSHOOT {{Target {map.Name}.ObservedRemoteBot{random.Next(BotsEach)}}}\r\n"))),
        ];
        byte[] buffer = new byte[1 << 18];
        long Play(double seconds)
        {
            long received = 0;
            for (var clock = Stopwatch.StartNew(); clock.Elapsed.TotalSeconds < seconds; Thread.Sleep(100))
            {
                for (int i = 0; i < sockets.Count; i++)
                {
                    received += sockets[i].Receive(buffer, SocketFlags.None, out _);
                    sockets[i].Send(orders[((i * 7) + (int)(clock.Elapsed.TotalSeconds / 2)) % orders.Length]);
                }
            }

            return received;
        }

        Play(10);
        var (used, start, before) = (Environment.CpuUsage.TotalTime, Stopwatch.GetTimestamp(), servers.Sum(server => server.Game.Time));
        long bytes = Play(10);
        double wall = Stopwatch.GetElapsedTime(start).TotalSeconds, played = (servers.Sum(server => server.Game.Time) - before) / Arenas;
        Console.WriteLine("| Map | Bots | Cores used | Share of real time kept | MB a second |");
        Console.WriteLine("| --- | ---: | ---: | ---: | ---: |");
        Console.WriteLine(string.Create(
            CultureInfo.InvariantCulture,
            $"| {map.Name} | {servers.Sum(server => server.Game.Players.Count)} | {(Environment.CpuUsage.TotalTime - used).TotalSeconds / wall:F2} | {played / ArenaGame.ClockRate / wall:P0} | {bytes / wall / 1e6:F1} |"));
        servers.ForEach(server => server.DisposeAsync().AsTask().Wait());
        sockets.ForEach(socket => socket.Dispose());
    }

    private static Socket Join(ArenaServer server)
    {
        var socket = new Socket(server.BotEndPoint.AddressFamily, SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
        socket.Connect(server.BotEndPoint);
        socket.Send("READY\r\nINIT\r\n"u8);
        socket.Blocking = false;
        return socket;
    }
}
