using System.Diagnostics;
using GameBots.Geometry;
using GameBots.Geometry.Tests;
using GameBots.Maps;

namespace GameBots.Benchmarks;

internal sealed class PawnBenchmark : IBenchmark
{
    public string Name => "pawns";

    public string Description => "Walks pawns at random over the real maps, lists faults and times a step. [STEPS per map] [SECONDS per step]";

    public void Run(string[] arguments)
    {
        int steps = arguments.Length > 0 ? int.Parse(arguments[0], null) : 300_000;
        float tick = arguments.Length > 1 ? float.Parse(arguments[1], null) : 0.05f;
        Console.WriteLine("| Map | Steps | Faults | Along links, µs | At random on the ground, µs | In the air, µs |\n| --- | --- | --- | --- | --- | --- |");
        foreach (var map in RayBenchmark.RealMaps())
        {
            var walk = new RandomWalk(map.Geometry, tick);
            var random = new Random(1);
            for (int i = 0; i < steps / 200; i++)
            {
                walk.From(map.Graph.Points[i % map.Graph.Points.Count].Location, 200, random);
            }

            foreach (string fault in walk.Faults.GroupBy(fault => fault.Split(' ')[0]).SelectMany(kind => kind.Take(5)))
            {
                Console.Error.WriteLine(fault);
            }

            var mover = new PawnMover(map.Geometry, PawnPhysics.Default);
            double ground = Microseconds(mover, walk.Steps.Where(step => step.Pawn.IsOnGround), tick);
            double air = Microseconds(mover, walk.Steps.Where(step => !step.Pawn.IsOnGround), tick);
            double links = Microseconds(mover, AlongLinks(map, mover, tick), tick);
            Console.WriteLine($"| {map.Name} | {walk.Steps.Count:N0} | {walk.Faults.Count} | {links:F2} | {ground:F2} | {air:F2} |");
        }
    }

    private static IEnumerable<(PawnState, PawnInput)> AlongLinks(GameMap map, PawnMover mover, float tick)
    {
        foreach (var link in map.Graph.Links)
        {
            mover.TryPlace(link.From.Location, out var pawn);
            for (float left = Vector3.Distance(link.From.Location, link.To.Location); left > 0 && pawn.IsOnGround; left -= 440 * tick)
            {
                var input = new PawnInput(link.To.Location - pawn.Location);
                yield return (pawn, input);
                mover.Step(ref pawn, input, tick);
            }
        }
    }

    private static double Microseconds(PawnMover mover, IEnumerable<(PawnState, PawnInput)> all, float tick)
    {
        var steps = all.Take(10_000).ToArray();
        double fastest = double.MaxValue;
        for (var total = Stopwatch.StartNew(); total.ElapsedMilliseconds < 500;)
        {
            long start = Stopwatch.GetTimestamp();
            foreach (var (state, input) in steps)
            {
                var pawn = state;
                mover.Step(ref pawn, input, tick);
            }

            fastest = Math.Min(fastest, Stopwatch.GetElapsedTime(start).TotalMicroseconds / steps.Length);
        }

        return fastest;
    }
}
