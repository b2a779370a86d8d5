using System.Diagnostics;
using System.Globalization;
using GameBots.Maps;

namespace GameBots.Benchmarks;

/// <summary>Each load is a process of its own, since compiling the code is most of what a user waits for.</summary>
internal sealed class MapLoadBenchmark : IBenchmark
{
    private const string Child = "--once";

    public string Name => "map-load";

    public string Description => "Loads maps in a new process, with the cache empty and warm. Arguments: maps.";

    public void Run(string[] arguments)
    {
        if (arguments is [Child, var one])
        {
            long start = Stopwatch.GetTimestamp();
            MapLoader.Load(one);
            Console.WriteLine(Stopwatch.GetElapsedTime(start).TotalMilliseconds.ToString(CultureInfo.InvariantCulture));
            return;
        }

        string[] real = ["DM-TrainingDay", "CTF-Lostfaith", "DM-1on1-Roughinery-FPS.ut2", "t3d/DM-Liandri.t3d"];
        string[] maps = arguments.Length > 0 ? arguments : [.. BuiltInLevels.Names, .. real.Select(name => Path.Combine(Checkout.SharedFolder, "maps", name))];
        var cache = Directory.CreateTempSubdirectory("gamebots-map-load-");
        Console.WriteLine("| Map | First load, ms | Cached, ms | Ratio |\n| --- | ---: | ---: | ---: |");
        try
        {
            foreach (string map in maps)
            {
                double cold = Milliseconds(map, cache.FullName), warm = Enumerable.Range(0, 5).Min(_ => Milliseconds(map, cache.FullName));
                Console.WriteLine(FormattableString.Invariant($"| {Path.GetFileName(map)} | {cold:F0} | {warm:F0} | {cold / warm:F0} |"));
            }
        }
        finally
        {
            cache.Delete(recursive: true);
        }
    }

    private double Milliseconds(string map, string cache)
    {
        var start = new ProcessStartInfo("dotnet", [typeof(MapLoadBenchmark).Assembly.Location, Name, Child, map]) { RedirectStandardOutput = true };
        start.Environment["GAMEBOTS_CACHE"] = cache;
        using var process = Process.Start(start);
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? double.Parse(output, CultureInfo.InvariantCulture) : throw new InvalidOperationException($"{map} did not load.");
    }
}
