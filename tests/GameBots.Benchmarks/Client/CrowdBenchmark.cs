using System.Diagnostics;
using System.Globalization;
using GameBots.Arena;
using GameBots.Hosting;
using GameBots.Maps;

namespace GameBots.Benchmarks;

internal sealed class CrowdBenchmark : IBenchmark
{
    private const int Arenas = 8;
    private const string ServeWord = "--serve";

    private static readonly TimeSpan Settling = TimeSpan.FromSeconds(4);
    private static readonly TimeSpan Measured = TimeSpan.FromSeconds(12);

    public string Name => "crowd";

    public string Description => "Up to 256 bots in real time, against eight arenas in another process [BOT] [MAP]";

    public void Run(string[] arguments)
    {
        string mapName = arguments.ElementAtOrDefault(1) ?? BuiltInLevels.Default;
        var map = MapLoader.Load(mapName);
        if (arguments is [ServeWord, ..])
        {
            Serve(map);
            return;
        }

        var bot = SampleBots.Find(arguments.FirstOrDefault() ?? "runner");
        var start = new ProcessStartInfo("dotnet", [typeof(CrowdBenchmark).Assembly.Location, Name, ServeWord, mapName]);
        (start.RedirectStandardInput, start.RedirectStandardOutput) = (true, true);
        using var server = Process.Start(start);
        int[] ports = [.. server.StandardOutput.ReadLine().Split(' ').Select(port => int.Parse(port, CultureInfo.InvariantCulture))];

        // This round compiles the code and prepares the map, which the bots share.
        Measure(bot, 64, map, ports);
        Console.WriteLine($"{bot.Name} on {map.Name}, {Measured.TotalSeconds} s for each row.\n");
        Console.WriteLine("| Bots | Ticks | Missed | Game s a real s | Share of a core | CPU µs a tick | Heap KB a bot | Process KB a bot |\n| --- | --- | --- | --- | --- | --- | --- | --- |");
        foreach (int count in new[] { 25, 100, 256 })
        {
            Console.WriteLine(Measure(bot, count, map, ports));
        }

        server.StandardInput.Close();
        server.WaitForExit();
    }

    private static void Serve(GameMap map)
    {
        var arenas = Enumerable.Range(0, Arenas).Select(seed => ArenaServer.Start(map, new() { Port = 0, Seed = seed })).ToList();
        Console.WriteLine(string.Join(' ', arenas.Select(arena => arena.BotEndPoint.Port)));
        Console.In.ReadToEnd();
    }

    private static string Measure(Type bot, int count, GameMap map, int[] ports)
    {
        var (heap, process) = Memory();

        // Arenas are filled one by one, so that a bot meets as many others whatever the count.
        int perArena = count <= 25 * Arenas ? 25 : 32;
        var matches = Enumerable.Range(0, count).Chunk(perArena).Zip(ports, (seats, port) =>
        {
            var lineup = new Lineup();
            lineup.Bots.AddRange(seats.Select(_ => new BotEntry(bot)));
            lineup.Configure(options => options.Port = port);
            return LiveMatch.Start(lineup, seconds: null, map);
        }).ToList();
        var totals = matches.SelectMany(match => match.Runners).Select(runner => runner.Totals).ToList();
        SpinWait.SpinUntil(() => totals.TrueForAll(one => one.Ticks > 0), TimeSpan.FromMinutes(1));
        Thread.Sleep(Settling);

        (long Ticks, long Missed, double Seconds, TimeSpan Cpu) Read() =>
            (totals.Sum(one => one.Ticks), totals.Sum(one => one.SkippedTicks), totals.Average(one => one.GameSeconds), Environment.CpuUsage.TotalTime);
        var before = Read();
        Thread.Sleep(Measured);
        var after = Read();
        var memory = Memory();
        bool isClean = totals.TrueForAll(one => one is { Connections: 1, Errors: 0 });
        Task.WaitAll(matches.Select(match => match.DisposeAsync().AsTask()));

        long ticks = after.Ticks - before.Ticks;
        var cpu = after.Cpu - before.Cpu;
        return $"| {count}{(isClean ? "" : " (with errors)")} | {ticks:N0} | {after.Missed - before.Missed} | {(after.Seconds - before.Seconds) / Measured.TotalSeconds:F2} "
            + $"| {cpu / Measured:P0} | {cpu.TotalMicroseconds / ticks:F0} | {(memory.Heap - heap) / 1024 / count} | {(memory.Process - process) / 1024 / count} |";
    }

    private static (long Heap, long Process) Memory()
    {
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        return (GC.GetTotalMemory(forceFullCollection: true), Environment.WorkingSet);
    }
}
