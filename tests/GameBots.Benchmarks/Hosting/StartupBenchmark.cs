using System.Diagnostics;

namespace GameBots.Benchmarks;

internal sealed class StartupBenchmark : IBenchmark
{
    private const int Passes = 5;

    public string Name => "startup";

    public string Description => "From starting the tool to a bot's first tick. Arguments: the tool (default: gamebots), then flags for run.";

    public void Run(string[] arguments)
    {
        string tool = arguments.FirstOrDefault("gamebots");
        double version = Median(tool, ["--version"], awaited: ".");
        Console.WriteLine("| Until | Median, s | Over --version |\n| --- | --- | --- |");
        foreach (string[] mode in (string[][])[["--fast", "--seconds", "1"], ["--seconds", "0.3"]])
        {
            // The runner sets its status in its first tick, and the tool prints that in brackets.
            double seconds = Median(tool, ["run", "runner", .. mode, .. arguments.Skip(1)], awaited: "runner [");
            Console.WriteLine($"| First tick, {(mode[0] == "--fast" ? "fast" : "real time")} | {seconds:F2} | {seconds / version:F1} |");
        }
    }

    // The first run warms the caches.
    private static double Median(string tool, string[] arguments, string awaited) =>
        Enumerable.Range(0, Passes + 1).Select(_ => Time(tool, arguments, awaited)).ToList().Skip(1).Order().ElementAt(Passes / 2);

    private static double Time(string tool, string[] arguments, string awaited)
    {
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(new ProcessStartInfo(tool, arguments) { RedirectStandardOutput = true, RedirectStandardError = true });
        var stream = arguments[0] == "run" ? process.StandardError : process.StandardOutput;
        while (!(stream.ReadLine() ?? throw new InvalidOperationException($"{tool} never printed '{awaited}'.")).Contains(awaited, StringComparison.Ordinal))
        {
        }

        double seconds = clock.Elapsed.TotalSeconds;
        process.WaitForExit();
        return seconds;
    }
}
