using System.Diagnostics;
using System.Globalization;
using GameBots.Arena;
using GameBots.Geometry;
using GameBots.Hosting;
using GameBots.Maps;
using GameBots.Maps.Tests;
using GameBots.Navigation;
using GameBots.Samples;

namespace GameBots.Benchmarks;

internal sealed class ScoutBenchmark : IBenchmark
{
    private const int Samples = 5000;

    public string Name => "scout";

    public string Description => "What scouts learn in the arena, and a runner on it. Arguments: a map, seeds (3), game seconds (600), a folder for pictures.";

    public void Run(string[] arguments)
    {
        string name = arguments.FirstOrDefault("DM-TrainingDay");
        var map = MapLoader.Load(BuiltInLevels.Find(name) ?? Path.Combine(Checkout.SharedFolder, "maps", name));
        int Number(int index, int otherwise) => index < arguments.Length ? int.Parse(arguments[index], CultureInfo.InvariantCulture) : otherwise;
        var real = new MeshSamples(map.Content.Mesh);
        var islands = map.Content.Graph.Points.Select(point => real.FloorUnder(point)?.Island).ToHashSet();
        var truth = real.Sample(Samples, island => islands.Contains(island));
        Console.WriteLine($"| {map.Name}: scouts | Seed | Seconds to 50% | To 90% | Covered | Cannot stand | Polygons | Deaths | Runner arrived | Wall seconds |");
        Console.WriteLine("| --- | --- | --- | --- | --- | --- | --- | --- | --- | --- |");
        for (int seed = 1; seed <= Number(1, 3); seed++)
        {
            foreach (int scouts in new[] { 1, 4 })
            {
                Console.WriteLine(Scouting(map, truth, scouts, seed, Number(2, 600), arguments.ElementAtOrDefault(3)));
            }
        }
    }

    private static string Scouting(GameMap map, List<Vector3> truth, int scouts, int seed, int seconds, string pictures)
    {
        var lineup = new Lineup();
        lineup.Bots.AddRange(Enumerable.Range(0, scouts).Select(_ => new BotEntry(typeof(Scout))));
        var (clock, measuring) = (Stopwatch.StartNew(), new Stopwatch());
        using var match = new EmbeddedMatch(map, new ArenaOptions { Seed = seed }, lineup);
        double? half = null, most = null;
        NavMesh mesh = null;
        while (match.Game.Time < seconds && !match.IsOver)
        {
            match.RunUntil(() => false, 0.25);
            if (match.HasStarted && match.Sessions[0].Bot.Discovery.KnownMesh is { } newer && newer != mesh)
            {
                measuring.Start();
                double share = most is null ? 1 - ((double)Missed(newer, truth).Count / truth.Count) : 1;
                (mesh, half, most) = (newer, half ?? (share >= 0.5 ? match.Game.Time : null), most ?? (share >= 0.9 ? match.Game.Time : null));
                measuring.Stop();
            }
        }

        double wall = (clock.Elapsed - measuring.Elapsed).TotalSeconds;
        var file = new NavMeshFile(mesh.Vertices.ToArray(), [.. Enumerable.Range(0, mesh.PolygonCount).Select(i => mesh.GetPolygon(i).ToArray())]);
        var (missed, unstandable) = (Missed(mesh, truth), new MeshSamples(file).Unstandable(map.Geometry, new PawnPhysics(), Samples, mayStep: false));
        if (pictures is not null)
        {
            Draw(Path.Combine(pictures, $"{map.Name}-{scouts}-{seed}.svg"), file, missed, unstandable);
        }

        var (arrived, trips) = RunOn(map, file, seed);
        return $"| {scouts} | {seed} | {half:F1} | {most:F1} | {1 - ((double)missed.Count / truth.Count):P1} | {(double)unstandable.Count / Samples:P2} | {mesh.PolygonCount} "
            + $"| {match.Runners.Sum(runner => runner.Totals.Deaths)} | {arrived} of {trips} | {wall:F1} |";
    }

    // Real meshes are far from flat in places, so heights may differ by a body's.
    private static List<Vector3> Missed(NavMesh mesh, List<Vector3> truth) =>
        truth.FindAll(point => !(mesh.TryFindFloor(point + new Vector3(0, 0, 44), out var floor) && Math.Abs(floor.Z - point.Z) <= 88));

    /// <summary>A runner that has the learned mesh and nothing else, as on a server.</summary>
    private static (int Arrived, int Trips) RunOn(GameMap map, NavMeshFile file, int seed)
    {
        var lineup = new Lineup { Bots = { new(typeof(Runner)) } };
        using var match = new EmbeddedMatch(map, new ArenaOptions { Seed = seed }, lineup);
        var learned = new GameMap(map.Name, null, new NavMesh(file.Vertices, file.Polygons), null, LevelFacts.None);
        ((MapLibrary)match.Services.GetService(typeof(MapLibrary))).Provide(learned, map.Name);
        var outcomes = new List<NavigationOutcome>();
        match.Sessions[0].Context.Watch<NavigationOutcome>(outcomes.Add);
        match.RunUntil(() => outcomes.Count >= 100, 6000);
        return (outcomes.Count(outcome => outcome.Result == NavigationResult.Arrived), outcomes.Count);
    }

    /// <summary>The mesh by height, with blue dots where the real one was missed and red ones where a pawn cannot stand.</summary>
    private static void Draw(string path, NavMeshFile mesh, List<Vector3> missed, List<Vector3> unstandable)
    {
        Vector3 min = mesh.Vertices.Concat(missed).Aggregate(Vector3.Min), size = mesh.Vertices.Concat(missed).Aggregate(Vector3.Max) - min;
        float dot = size.Length() / 700;
        using var svg = File.CreateText(path);
        void Add(FormattableString text) => svg.WriteLine(FormattableString.Invariant(text));
        Add($"""<svg xmlns="http://www.w3.org/2000/svg" viewBox="{min.X} {min.Y} {size.X} {size.Y}" stroke="#444" stroke-width="{dot / 4}">""");
        foreach (var corners in mesh.Polygons.Select(polygon => polygon.Select(index => mesh.Vertices[index]).ToList()).OrderBy(corners => corners[0].Z))
        {
            string points = string.Join(' ', corners.Select(corner => FormattableString.Invariant($"{corner.X},{corner.Y}")));
            Add($"""<polygon points="{points}" fill="hsl({40 + (120 * (corners[0].Z - min.Z) / Math.Max(size.Z, 100)):F0},60%,70%)"/>""");
        }

        foreach (var (point, colour) in missed.Select(point => (point, "blue")).Concat(unstandable.Select(point => (point, "red"))))
        {
            Add($"""<circle cx="{point.X}" cy="{point.Y}" r="{dot}" fill="{colour}" stroke="none"/>""");
        }

        Add($"</svg>");
    }
}
