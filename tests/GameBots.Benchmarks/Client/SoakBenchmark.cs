using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using GameBots.Arena;
using GameBots.Hosting;
using GameBots.Maps;
using Microsoft.Extensions.Logging;

namespace GameBots.Benchmarks;

internal sealed partial class SoakBenchmark : IBenchmark
{
    private const int Rows = 8;

    public string Name => "soak";

    public string Description => "Eight bots through a faulty proxy, with match ends and server restarts [GAME HOURS] [GAME SPEED]";

    public void Run(string[] arguments)
    {
        double hours = double.Parse(arguments.FirstOrDefault() ?? "24", CultureInfo.InvariantCulture);
        double speed = double.Parse(arguments.ElementAtOrDefault(1) ?? "150", CultureInfo.InvariantCulture);
        long steps = 0;
        ArenaServer Start(int row)
        {
            var server = ArenaServer.Start(MapLoader.Load(BuiltInLevels.Names[row % BuiltInLevels.Names.Count]), new() { Port = 0, Seed = row, Seconds = 1200, Repeat = true, Intermission = 0.1 });
            (server.Pace.Speed, server.Stepped) = (speed, _ => Interlocked.Increment(ref steps));
            return server;
        }

        var arena = Start(0);
        var random = new Random(1);
        var faults = new ConcurrentQueue<(FaultKind Kind, Task Struck)>();
        using var proxy = new FaultyProxy(() => arena.BotEndPoint, seed: 1, largestPiece: 20_000, faultOf: _ =>
        {
            var kind = random.GetItems(Enum.GetValues<FaultKind>(), 1)[0];
            var fault = kind == FaultKind.Reset && random.Next(2) == 0 ? new Fault(kind, random.GetItems(["SHS", "NAV", "INITED"], 1)[0]) : new(kind, "SLF", random.Next(1, 6000));
            faults.Enqueue((kind, fault.Struck.Task));
            return fault with { StallEnds = () => Task.Delay(100) };
        });
        var problems = new ProblemTally();
        var lineup = new Lineup(loggers: new LoggerFactory([problems]));
        lineup.Bots.AddRange("hunter hunter greedy flagrunner flagrunner collector runner raywalker".Split(' ').Select(name => new BotEntry(SampleBots.Find(name))));
        lineup.Configure(options => (options.Port, options.JoinAttempts, options.SilenceSeconds, options.RetryDelaySeconds, options.MaxRetryDelaySeconds) = (proxy.Port, 100, 0.5, 0.02, 0.2));
        var match = LiveMatch.Start(lineup, seconds: null);

        Console.WriteLine("| Game hours | Map | Ticks | Connections | Heap MB | Threads | Handles |\n| --- | --- | --- | --- | --- | --- | --- |");
        for (int row = 1; row <= Rows; row++)
        {
            while (Interlocked.Read(ref steps) * arena.Game.TickSeconds < row * hours * 3600 / Rows)
            {
                Thread.Sleep(100);
            }

            using var self = Process.GetCurrentProcess();
            Console.WriteLine($"| {row * hours / Rows:0.##} | {arena.Game.Map.Name} | {match.Runners.Sum(bot => bot.Totals.Ticks):N0} | {match.Runners.Sum(bot => bot.Totals.Connections):N0} "
                + $"| {GC.GetTotalMemory(forceFullCollection: true) / 1e6:F1} | {self.Threads.Count} | {self.HandleCount} |");
            arena.DisposeAsync().AsTask().Wait();
            arena = Start(row);
        }

        int gaveUp = match.Runners.Count(bot => bot.Failure is not null);
        long errors = match.Runners.Sum(bot => bot.Totals.Errors);
        match.DisposeAsync().AsTask().Wait();
        arena.DisposeAsync().AsTask().Wait();
        Console.WriteLine($"\nFaults: {string.Join(", ", faults.Where(fault => fault.Struck.IsCompleted).CountBy(fault => fault.Kind).Select(kind => $"{kind.Value} {kind.Key}"))}.");
        Console.WriteLine($"Bots that gave up: {gaveUp}. Errors counted: {errors}.\n\n| Times | Logged |\n| --- | --- |");
        foreach (var (text, times) in problems.Counts.OrderByDescending(problem => problem.Value))
        {
            Console.WriteLine($"| {times} | {text} |");
        }
    }

    private sealed partial class ProblemTally : ILoggerProvider, ILogger
    {
        public ConcurrentDictionary<string, int> Counts { get; } = new();

        public ILogger CreateLogger(string categoryName) => this;

        public IDisposable BeginScope<TState>(TState state) => null;

        public bool IsEnabled(LogLevel logLevel) => logLevel >= LogLevel.Warning;

        public void Log<TState>(LogLevel logLevel, EventId eventId, TState state, Exception exception, Func<TState, Exception, string> formatter) =>
            Counts.AddOrUpdate($"{logLevel}: {Numbers().Replace(formatter(state, exception), "N")} {exception?.StackTrace}", 1, (_, times) => times + 1);

        public void Dispose()
        {
        }

        [GeneratedRegex(@"\d[\d.:]*")]
        private static partial Regex Numbers();
    }
}
