using System.Diagnostics;
using GameBots.Navigation;

namespace GameBots.Benchmarks;

internal sealed class InsertionBenchmark : IBenchmark
{
    private const int Insertions = 2000;
    private const int Passes = 2;

    public string Name => "insertion";

    public string Description => "Cutting an obstacle out of a changing mesh that holds 1,000 or 10,000.";

    public void Run(string[] arguments)
    {
        (int Obstacles, float Side)[] cases = [(1000, 20_000), (10_000, 63_246), (10_000, 20_000)];
        Measure(cases[0].Obstacles, cases[0].Side);
        var passes = Enumerable.Range(0, Passes).Select(_ => Array.ConvertAll(cases, one => Measure(one.Obstacles, one.Side))).ToList();
        var best = cases.Select((_, i) => passes.Select(pass => pass[i]).MinBy(result => result.Slow)).ToList();
        Console.WriteLine("| Obstacles | World's side | Free regions | Median, µs | 99th percentile, µs | Over 1,000's | First path after a change, ms |\n| --- | --- | --- | --- | --- | --- | --- |");
        foreach (var (one, result) in cases.Zip(best))
        {
            Console.WriteLine($"| {one.Obstacles:N0} | {one.Side:N0} | {result.Regions:N0} | {result.Median:F0} | {result.Slow:F0} | {result.Slow / best[0].Slow:F2} | {result.PathMs:F0} |");
        }
    }

    // Each timed obstacle takes the place of the oldest, so the number stays the same and the mesh ages as it would in use.
    private static (int Regions, double Median, double Slow, double PathMs) Measure(int obstacles, float side)
    {
        var (random, mesh, present) = (new Random(1), new ChangingMesh(Vector3.Zero, new(side, side, 0)), new Queue<Blockage>());
        var times = new List<double>();
        for (int i = 0; i < obstacles + Insertions; i++)
        {
            var centre = new Vector3(random.NextSingle(), random.NextSingle(), 0) * side;
            var (sin, cos) = float.SinCosPi(random.NextSingle());
            float reach = new[] { 50, 100, 250 }[random.Next(3)] * 0.7071f;
            Vector3 arm = new Vector3(cos, sin, 0) * reach, other = new Vector3(-sin, cos, 0) * reach;
            var obstacle = new Blockage([centre + arm, centre + other, centre - arm, centre - other]);
            present.Enqueue(obstacle);
            long start = Stopwatch.GetTimestamp();
            mesh.Insert(obstacle);
            if (i >= obstacles)
            {
                times.Add(Stopwatch.GetElapsedTime(start).TotalMicroseconds);
                mesh.Remove(present.Dequeue());
            }

            mesh.Merge();
        }

        var clock = Stopwatch.StartNew();
        mesh.CreatePlanner().Distance(Vector3.Zero, new(side, side, 0));
        double pathMs = clock.Elapsed.TotalMilliseconds;
        times.Sort();
        return (mesh.FreeRegions.Count, times[times.Count / 2], times[times.Count * 99 / 100], pathMs);
    }
}
