using System.Globalization;
using GameBots.Arena;
using GameBots.Maps;
using GameBots.Testing.Tests.Formations;

namespace GameBots.Benchmarks;

/// <summary>The tables of docs/formations.md.</summary>
internal sealed class FormationBenchmark : IBenchmark
{
    private static readonly MarchOrders[] Conditions =
    [
        new("shipped", new()),
        new("team-game", new() { Game = ArenaGameType.TeamDeathmatch }),
        new("latency-100-jitter-50", new() { Latency = 100, Jitter = 50 }),
        new("wide-wedge", new(), Width: 200),
        new("seen-at-300", new(), SeenAtSpeed: 300),
        new("seen-at-440", new(), SeenAtSpeed: 440),
    ];

    public string Name => "formation";

    public string Description =>
        "A leader and four wingmen in a wedge. Takes [ROUTES [CONDITION|all [SEED [FOLDER-FOR-TRACKS|- [MAP…]]]]]; defaults to 100 routes as shipped, on two real maps.";

    public void Run(string[] arguments)
    {
        string Argument(int index, string usual) => index < arguments.Length ? arguments[index] : usual;
        var (routes, seed) = (int.Parse(Argument(0, "100"), CultureInfo.InvariantCulture), int.Parse(Argument(2, "1"), CultureInfo.InvariantCulture));
        var (wanted, folder) = (Argument(1, "shipped"), Argument(3, "-"));
        var conditions = Array.FindAll(Conditions, condition => wanted == "all" || condition.Name == wanted) is { Length: > 0 } found
            ? found
            : throw new ArgumentException($"'{wanted}' is not one of: all, {string.Join(", ", Conditions.Select(condition => condition.Name))}.");
        string[] sources = arguments.Length > 4 ? arguments[4..] : [Path.Combine(Checkout.SharedFolder, "maps", "DM-TrainingDay"), Path.Combine(Checkout.SharedFolder, "maps", "CTF-Lostfaith")];

        Console.WriteLine("| Map | Condition | Slot open | Within 150 of it | Furthest behind | Routes over 1,000 | By the planner alone | Falls | Deaths | All arrived | Leader's speed |");
        Console.WriteLine("| --- | --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: |");
        foreach (var map in sources.Select(source => MapLoader.Load(source)))
        {
            foreach (var condition in conditions)
            {
                using var march = new March(map, condition, seed);
                march.Run(routes);
                Print(map, condition, march.Walks);
                if (folder != "-")
                {
                    Draw(map, march.Walks, Path.Combine(Directory.CreateDirectory(folder).FullName, $"{map.Name}-{condition.Name}"));
                }
            }
        }
    }

    private static void Print(GameMap map, MarchOrders condition, List<March.Walk> walks)
    {
        var standings = walks.SelectMany(walk => walk.Standings).ToList();
        int open = standings.Count(standing => standing.Slot is not null);
        Console.WriteLine($"| {map.Name} | {condition.Name} | {Percent(open, standings.Count)} | {Percent(standings.Count(standing => standing.IsNear), open)} "
            + $"| {walks.Max(walk => walk.FurthestBehind):N0} | {walks.Count(walk => walk.FurthestBehind >= March.Far)} "
            + $"| {walks.Count(walk => walk.Standings.Any(standing => standing.Planned >= March.Far))} | {walks.Sum(walk => walk.Falls.Count)} | {walks.Sum(walk => walk.Deaths)} "
            + $"| {walks.Count(walk => walk.HasArrived)} of {walks.Count} | {walks.Sum(walk => walk.Length) / walks.Sum(walk => walk.Seconds):F0} |");
    }

    /// <summary>Draws the first routes and the worst, and lists every tick.</summary>
    private static void Draw(GameMap map, List<March.Walk> walks, string stem)
    {
        var numbered = walks.Index().ToList();
        var worst = numbered.OrderBy(entry => entry.Item.HasArrived).ThenByDescending(entry => entry.Item.Falls.Count).ThenByDescending(entry => entry.Item.FurthestBehind);
        File.WriteAllText($"{stem}.svg", TrackDrawing.Draw(map.Mesh!, [.. numbered.Take(6)]));
        File.WriteAllText($"{stem}-worst.svg", TrackDrawing.Draw(map.Mesh!, [.. worst.Take(6)]));
        File.WriteAllLines($"{stem}.txt", numbered.SelectMany(entry => entry.Item.Ticks.Select(Describe).Prepend(
            $"Route {entry.Index} to {entry.Item.Goal.Id}: {entry.Item.Outcome}; all arrived {entry.Item.HasArrived}; behind {entry.Item.FurthestBehind:F0}; falls {string.Join(' ', entry.Item.Falls.Select(Text))}")));
    }

    private static string Describe(March.Tick tick) => $"{tick.Time:F2} {Text(tick.Leader)} yaw {tick.Yaw:F0}" + string.Concat(tick.Wingmen.Select(
        wingman => $" | {Text(wingman.Location)} behind {wingman.Behind:F0} off {(wingman.Slot is { } slot ? $"{Vector3.Distance(slot, wingman.Location):F0}" : "-")}"));

    private static string Text(Vector3 point) => $"{point.X:F0},{point.Y:F0},{point.Z:F0}";

    // Rounded down, so that 100 means all.
    private static string Percent(int part, int whole) => $"{part * 1000L / Math.Max(1, whole) / 10.0:0.0}%";
}
