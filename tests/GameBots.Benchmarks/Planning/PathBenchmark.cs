using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;
using GameBots.Maps;
using GameBots.Navigation;

namespace GameBots.Benchmarks;

internal sealed class PathBenchmark : IBenchmark
{
    private const int Rounds = 3;
    private const double SecondsPerRound = 0.1;

    public string Name => "paths";

    public string Description => "The exact planner beside Detour, on the reachable queries of each map in ../shared/queries. [PART-OF-NAME]";

    public void Run(string[] arguments)
    {
        var detour = new NativePeer("Planning/detour.cpp", "librecast-dev", "-I/usr/include/recastnavigation", "-lDetour");
        string ends = Checkout.PathTo("artifacts/peers/detour-queries.bin");
        var ratios = new List<double>();
        Console.WriteLine("| Map | Polygons | Ours, µs | Detour, µs | Times as fast | Ours not shortest | Detour's not shortest | Ours with clearance 12, µs |");
        Console.WriteLine("| --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: |");
        foreach (string meshPath in MeshesOf(arguments))
        {
            string name = Path.GetFileNameWithoutExtension(meshPath), csv = Path.Combine(Checkout.SharedFolder, "queries", $"{name}.csv");
            if (!File.Exists(csv))
            {
                continue;
            }

            float[][] rows = [.. File.ReadLines(csv).Skip(1).Where(line => !line.EndsWith(',')).Select(line => Numbers(line, ','))];
            File.WriteAllBytes(ends, MemoryMarshal.AsBytes(rows.SelectMany(row => row[..6]).ToArray().AsSpan()));
            var mesh = ReadMesh(meshPath);
            var (planner, path) = (new NavigationData(mesh, null).CreatePlanner(), new NavPath());
            var queries = Array.ConvertAll(rows, row => (From: new Vector3(row), To: new Vector3(row.AsSpan(3))));
            var (ours, theirs, theirLengths) = (double.PositiveInfinity, double.PositiveInfinity, Array.Empty<float>());
            for (int round = 0; round < Rounds; round++)
            {
                float[] output = Numbers(detour.Run(meshPath, ends, $"{SecondsPerRound}"), '\n');
                (ours, theirs, theirLengths) = (Math.Min(ours, Time(planner, queries, path)), Math.Min(theirs, output[0]), output[1..]);
            }

            var ourLengths = queries.Select(query => planner.FindPath(query.From, query.To, path) == PathStatus.Complete ? path.Length2D : 0);
            ratios.Add(theirs / ours);
            Console.WriteLine($"| {name} | {mesh.PolygonCount:N0} | {ours:F2} | {theirs:F2} | {ratios[^1]:F1} | {Wrong(ourLengths)} | {Wrong(theirLengths)} "
                + $"| {Time(planner, queries, path, new() { Clearance = 12 }):F0} |");

            int Wrong(IEnumerable<float> lengths) => lengths.Zip(rows).Count(pair => Math.Abs(pair.First - pair.Second[6]) > 0.01 + (1e-4 * pair.Second[6]));
        }

        Console.WriteLine($"| Geometric mean | | | | {Math.Exp(ratios.Average(Math.Log)):F1} | | | |");
    }

    /// <summary>The shared meshes whose names hold the first argument, smallest first.</summary>
    internal static IEnumerable<string> MeshesOf(string[] arguments) =>
        Directory.GetFiles(Path.Combine(Checkout.SharedFolder, "maps"), $"*{arguments.FirstOrDefault()}*.navmesh").OrderBy(path => new FileInfo(path).Length);

    internal static NavMesh ReadMesh(string path)
    {
        var file = NavMeshFile.Read(path);
        return new NavMesh(file.Vertices, file.Polygons);
    }

    private static float[] Numbers(string text, char separator) =>
        Array.ConvertAll(text.Split(separator, StringSplitOptions.RemoveEmptyEntries), cell => float.Parse(cell, CultureInfo.InvariantCulture));

    private static double Time(IPathPlanner planner, (Vector3 From, Vector3 To)[] queries, NavPath path, PathOptions options = null)
    {
        double fastest = double.PositiveInfinity;
        for (double left = SecondsPerRound; left > 0;)
        {
            long start = Stopwatch.GetTimestamp();
            foreach (var (from, to) in queries)
            {
                planner.FindPath(from, to, path, options);
            }

            double seconds = (double)(Stopwatch.GetTimestamp() - start) / Stopwatch.Frequency;
            (fastest, left) = (Math.Min(fastest, seconds), left - seconds);
        }

        return fastest * 1e6 / queries.Length;
    }
}
