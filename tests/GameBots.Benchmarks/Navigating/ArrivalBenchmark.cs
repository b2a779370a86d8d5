using System.Globalization;
using GameBots.Arena;
using GameBots.Hosting;
using GameBots.Hosting.Evaluating;
using GameBots.Maps;

namespace GameBots.Benchmarks;

/// <summary>The tables of docs/evaluation.md: the evaluator on every map, as the server ships and with each of our doubts about it.</summary>
internal sealed class ArrivalBenchmark : IBenchmark
{
    private static readonly string[] RealMaps = ["DM-TrainingDay", "CTF-1on1-Joust", "CTF-Lostfaith", "DM-1on1-Roughinery-FPS"];

    public static Condition[] Conditions { get; } =
    [
        new("shipped", new()),
        new("latency-100-jitter-50", new() { Latency = 100, Jitter = 50 }),
        new("all-10%-weaker", new() { SpeedFactor = 0.9f, AccelerationFactor = 0.9f, JumpFactor = 0.9f }),
        new("all-10%-stronger", new() { SpeedFactor = 1.1f, AccelerationFactor = 1.1f, JumpFactor = 1.1f }),
        new("speed-0.9", new() { SpeedFactor = 0.9f }),
        new("speed-1.1", new() { SpeedFactor = 1.1f }),
        new("acceleration-0.9", new() { AccelerationFactor = 0.9f }),
        new("acceleration-1.1", new() { AccelerationFactor = 1.1f }),
        new("jump-0.9", new() { JumpFactor = 0.9f }),
        new("jump-1.1", new() { JumpFactor = 1.1f }),
        new("arrival-radius-5", new() { ArrivalRadius = 5 }),
        new("arrival-radius-50", new() { ArrivalRadius = 50 }),
        new("tick-rate-30", new() { TickRate = 30 }),
        new("tick-rate-60", new() { TickRate = 60 }),
        new("reads-999-bytes-a-tick", new() { ReadBytesPerTick = 999 }),
        new("no-air-control", new() { AirControl = 0 }),
        new("no-geometry", new(), IgnoresGeometry: true),
    ];

    public string Name => "arrival";

    public string Description => "How often bots reach their goals in the arena. Takes [PAIRS [PAIRS-PER-CONDITION [MAP…]]]; defaults to 150 and 10.";

    public static IEnumerable<string> Maps() =>
        RealMaps.Select(name => Path.Combine(Checkout.SharedFolder, "maps", name)).Where(path => File.Exists($"{path}.graph.json")).Concat(BuiltInLevels.Names);

    /// <returns>The evaluation, and how many times as fast as real time it ran, by the processor's time.</returns>
    public static (Evaluation Evaluation, double Pace) Evaluate(GameMap map, Condition condition, int pairs)
    {
        var evaluation = new Evaluation(map.Name, PairOrder.Draw(map.Graph, pairs, seed: 0)) { IgnoresGeometry = condition.IgnoresGeometry };
        using var match = new EmbeddedMatch(map, condition.Arena, new Lineup { Bots = { evaluation.Bot } });
        match.RunUntil(() => evaluation.Requests.Count > 0);
        var (used, from) = (Environment.CpuUsage.TotalTime, match.Game.Time);
        match.RunUntil(() => evaluation.IsOver);

        // The game's clock runs 1.1 times as fast as the wall's.
        return match.Runners[0].Errors.LastException is { } error
            ? throw new InvalidOperationException("The bot threw.", error)
            : (evaluation, (match.Game.Time - from) / 1.1 / (Environment.CpuUsage.TotalTime - used).TotalSeconds);
    }

    public void Run(string[] arguments)
    {
        int Number(int index, int usual) => index < arguments.Length ? int.Parse(arguments[index], CultureInfo.InvariantCulture) : usual;
        GameMap[] maps = [.. (arguments.Length > 2 ? arguments[2..] : Maps()).Select(source => MapLoader.Load(source))];
        var causes = new Dictionary<(string Planner, string Cause), int>();
        Evaluation Tally(Evaluation evaluation)
        {
            foreach (var (planner, walk) in evaluation.Requests.SelectMany(request => new[] { ("mesh", request.Mesh), ("graph", request.Graph) }))
            {
                if (walk.IsFailure)
                {
                    causes[(planner, walk.Failure)] = causes.GetValueOrDefault((planner, walk.Failure)) + 1;
                }
            }

            return evaluation;
        }

        Console.WriteLine("| Map | Pairs | Planned, mesh / graph | Reached, mesh / graph | Mean length | Mean seconds | Times real time |");
        Console.WriteLine("| --- | ---: | ---: | ---: | ---: | ---: | ---: |");
        foreach (var map in maps)
        {
            var (evaluation, pace) = Evaluate(map, Conditions[0], Number(0, 150));
            var (mesh, graph) = (Tally(evaluation).Mesh, evaluation.Graph);
            Console.WriteLine($"| {map.Name} | {mesh.Requests:N0} | {Percent(mesh.Planned, mesh.Requests)} / {Percent(graph.Planned, graph.Requests)} | {Reached(evaluation)} "
                + $"| {mesh.MeanLength:N0} / {graph.MeanLength:N0} | {mesh.MeanSeconds:F2} / {graph.MeanSeconds:F2} | {pace:N0} |");
        }

        Console.WriteLine($"\n| Reached, mesh / graph | {string.Join(" | ", maps.Select(map => map.Name))} |\n| --- |{string.Concat(maps.Select(_ => " ---: |"))}");
        foreach (var condition in Number(1, 10) > 0 ? Conditions[1..] : [])
        {
            Console.WriteLine($"| {condition.Name} | {string.Join(" | ", maps.Select(map => Reached(Tally(Evaluate(map, condition, Number(1, 10)).Evaluation))))} |");
        }

        Console.WriteLine("\n| Failure, in all runs | Planner | Walks |\n| --- | --- | ---: |");
        foreach (var ((planner, cause), count) in causes.OrderByDescending(entry => entry.Value))
        {
            Console.WriteLine($"| {cause} | {planner} | {count} |");
        }
    }

    private static string Reached(Evaluation evaluation) =>
        $"{Percent(evaluation.Mesh.Reached, evaluation.Mesh.Planned)} / {Percent(evaluation.Graph.Reached, evaluation.Graph.Planned)}";

    // Rounded down, so that 100 means all.
    private static string Percent(int part, int whole) => $"{part * 1000L / Math.Max(1, whole) / 10.0:0.#}";

    internal sealed record Condition(string Name, ArenaOptions Arena, bool IgnoresGeometry = false);
}
