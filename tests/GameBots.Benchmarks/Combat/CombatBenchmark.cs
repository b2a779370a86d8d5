using GameBots.Arena;
using GameBots.Maps;
using GameBots.Samples;

namespace GameBots.Benchmarks.Combat;

/// <summary>The figures of docs/combat.md and docs/performance.md: who wins, who is stuck, and what a tick costs.</summary>
internal sealed class CombatBenchmark : IBenchmark
{
    // The samples were tuned on seeds below this one.
    private const int FirstSeed = 1001;

    private static readonly (string Part, Type First, Type Second, int TeamSize, string[] Maps)[] Contests =
    [
        ("duels", typeof(Hunter), typeof(Greedy), 1, ["DM-TrainingDay", "DM-Workshop"]),
        ("mirror", typeof(Hunter), typeof(Hunter), 1, ["DM-TrainingDay", "DM-Workshop"]),
        ("flags", typeof(FlagRunner), typeof(Greedy), 3, ["CTF-1on1-Joust", "CTF-Bridges"]),
        ("tutorial", typeof(Tutorial.Step2.MyBot), typeof(Greedy), 1, ["DM-Workshop"]),
        ("tutorial", typeof(Tutorial.Step3.MyBot), typeof(Greedy), 1, ["DM-Workshop"]),
        ("tutorial", typeof(Tutorial.Step4.MyBot), typeof(Greedy), 1, ["DM-Workshop"]),
        ("tutorial", typeof(Tutorial.Step5.MyBot), typeof(Greedy), 1, ["DM-Workshop"]),
    ];

    public string Name => "combat";

    public string Description => "Five-minute matches of the samples, and hunter's tick. Arguments: [MATCHES] [duels] [mirror] [flags] [tick] [tutorial] [MAP]";

    public void Run(string[] arguments)
    {
        int matches = arguments.Select(word => int.TryParse(word, out int count) ? count : 0).FirstOrDefault(count => count > 0, 10);
        string[] maps = [.. arguments.Intersect(Contests.SelectMany(contest => contest.Maps))];
        string[] parts = [.. arguments.Except(maps).Where(word => !int.TryParse(word, out _))];
        if (parts.Except([.. Contests.Select(contest => contest.Part), "tick"]).FirstOrDefault() is { } unknown)
        {
            throw new ArgumentException($"There is no part called {unknown}. {Description}");
        }

        var contests = Contests.Where(contest => parts.Length == 0 ? contest.Part != "tutorial" : parts.Contains(contest.Part)).ToList();
        if (contests.Count > 0)
        {
            Console.WriteLine("| Match | Map | Won | Drawn | Lost | Mean score | Life spent stuck: mean, worst | Errors |");
            Console.WriteLine("| --- | --- | --- | --- | --- | --- | --- | --- |");
            foreach (var (_, first, second, teamSize, itsMaps) in contests)
            {
                foreach (string map in maps.Length == 0 ? itsMaps : itsMaps.Intersect(maps))
                {
                    Report(first, second, teamSize, map, matches);
                }
            }
        }

        if (parts.Length == 0 || parts.Contains("tick"))
        {
            ReportTicks();
        }
    }

    private static void Report(Type first, Type second, int teamSize, string mapName, int matches)
    {
        string path = Path.Combine(Checkout.SharedFolder, "maps", mapName);
        bool isReal = mapName is "DM-TrainingDay" or "CTF-1on1-Joust";
        if (isReal && !File.Exists(path + ".navmesh"))
        {
            Console.Error.WriteLine($"Skipped {mapName}: {path}.navmesh is not there.");
            return;
        }

        var map = MapLoader.Load(isReal ? path : mapName);
        var game = teamSize > 1 ? ArenaGameType.CaptureTheFlag : ArenaGameType.Deathmatch;
        var bouts = new Bout[matches];
        Parallel.For(0, matches, new() { MaxDegreeOfParallelism = Environment.ProcessorCount },
            match => bouts[match] = Bout.Play(map, new() { Game = game, Seed = FirstSeed + match }, first, second, teamSize));

        int Count(int sign) => bouts.Count(bout => Math.Sign(bout.Score - bout.RivalScore) == sign);
        string size = teamSize > 1 ? $"{teamSize} " : "";
        Console.WriteLine(
            $"| {size}{NameOf(first)} against {size}{NameOf(second)} | {mapName} | {Count(1)} | {Count(0)} | {Count(-1)} "
            + $"| {bouts.Average(bout => bout.Score):F1} to {bouts.Average(bout => bout.RivalScore):F1} "
            + $"| {100 * bouts.Average(bout => bout.StuckShare):F2}%, {100 * bouts.Max(bout => bout.StuckShare):F1}% | {bouts.Sum(bout => bout.Errors)} |");
    }

    private static string NameOf(Type bot) => (bot.Name == "MyBot" ? bot.Namespace.Split('.')[^1] : bot.Name).ToLowerInvariant();

    private static void ReportTicks()
    {
        const int Passes = 5;
        const int Measured = 3;

        // A seed repeats its match, so each tick's fastest pass is its cost without compiling or the machine's other work.
        var map = MapLoader.Load("DM-Workshop");
        List<(double Microseconds, long Bytes)> turns = null;
        var cpu = TimeSpan.MaxValue;
        for (int pass = 0; pass < Passes; pass++)
        {
            var timed = new List<(double Microseconds, long Bytes)>(capacity: Measured * 5 * (int)Bout.Seconds);
            var before = Environment.CpuUsage.TotalTime;
            for (int match = 0; match < Measured; match++)
            {
                Bout.Play(map, new() { Seed = FirstSeed + match }, typeof(Hunter), typeof(Greedy), teamSize: 1, timed);
            }

            cpu = new[] { cpu, Environment.CpuUsage.TotalTime - before }.Min();
            turns = [.. (turns ?? timed).Zip(timed, (best, last) => (Math.Min(best.Microseconds, last.Microseconds), last.Bytes))];
        }

        double[] times = [.. turns.Select(turn => turn.Microseconds).Order()];
        long[] bytes = [.. turns.Select(turn => turn.Bytes).Order()];
        Console.WriteLine();
        Console.WriteLine("| Hunter's tick: median | 99th percentile | Allocated: median | Mean | CPU for a whole duel |");
        Console.WriteLine("| --- | --- | --- | --- | --- |");
        Console.WriteLine(
            $"| {times[times.Length / 2]:F0} µs | {times[times.Length * 99 / 100]:F0} µs "
            + $"| {bytes[bytes.Length / 2]} B | {bytes.Average():F0} B | {cpu.TotalSeconds / Measured:F2} s |");
    }
}
