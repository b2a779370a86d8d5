using System.Diagnostics;
using GameBots.Arena;
using GameBots.Hosting;
using GameBots.Maps;
using GameBots.Samples;
using GameBots.Testing;

namespace GameBots.Benchmarks;

internal sealed class FastModeBenchmark : IBenchmark
{
    private const int Passes = 3;

    public string Name => "fast";

    public string Description => "One runner in fast mode for a short and a long match, and the replay of ten minutes. Argument: a map.";

    public void Run(string[] arguments)
    {
        string source = arguments.FirstOrDefault(Path.Combine(Checkout.SharedFolder, "maps", "DM-TrainingDay"));
        var map = MapLoader.Load(source);
        var folder = Directory.CreateTempSubdirectory("gamebots-benchmark-");

        // Lets the JIT finish.
        Play(map, source, seconds: 10_000);
        var passes = Enumerable.Range(0, Passes).Select(_ => (Short: Play(map, source, 600), Long: Play(map, source, 6000))).ToList();
        var (brief, lengthy) = (passes.MinBy(pass => pass.Short.Seconds).Short, passes.MinBy(pass => pass.Long.Seconds).Long);
        Play(map, source, seconds: 600, folder.FullName);
        var replay = Enumerable.Range(0, Passes).Select(_ => Replay(Path.Combine(folder.FullName, "runner.log"))).MinBy(pass => pass.Seconds);
        folder.Delete(recursive: true);

        Console.WriteLine($"| {map.Name} | Seconds | Ticks a second | Over the 600 s match |\n| --- | --- | --- | --- |");
        foreach (var (name, (ticks, seconds)) in new[] { ("600 game seconds", brief), ("6,000 game seconds", lengthy), ("Replay of 600", replay) })
        {
            Console.WriteLine($"| {name} | {seconds:F3} | {ticks / seconds:N0} | {seconds / brief.Seconds:F1} |");
        }
    }

    private static (long Ticks, double Seconds) Play(GameMap map, string source, double seconds, string recordFolder = null)
    {
        var lineup = new Lineup { Bots = { new(typeof(Runner)) }, MapSource = source };
        lineup.Configure(options => options.RecordFolder = recordFolder);
        var clock = Stopwatch.StartNew();
        using var match = new EmbeddedMatch(map, new ArenaOptions { Seconds = seconds }, lineup);
        match.RunUntil(() => false);
        return (match.Runners[0].Totals.Ticks, clock.Elapsed.TotalSeconds);
    }

    private static (long Ticks, double Seconds) Replay(string log)
    {
        var clock = Stopwatch.StartNew();
        using var replay = new Replay<Runner>(log);
        replay.VerifyCommands();
        return (replay.Ticks, clock.Elapsed.TotalSeconds);
    }
}
