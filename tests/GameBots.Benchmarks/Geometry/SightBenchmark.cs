using System.Diagnostics;
using GameBots.Maps;

namespace GameBots.Benchmarks;

internal sealed class SightBenchmark : IBenchmark
{
    public string Name => "sight";

    public string Description => "Builds the visibility matrix of each real map, and checks its word on cover against rays.";

    public void Run(string[] arguments)
    {
        Console.WriteLine("| Map | Spots | Sampling, ms | Matrix, ms | Size, KB | Candidates that rays confirm |\n| --- | --- | --- | --- | --- | --- |");
        foreach (var map in RayBenchmark.RealMaps())
        {
            var clock = Stopwatch.StartNew();
            var spots = SightSpots.Sample(map.Geometry, map.Mesh, map.Graph);
            long sampling = clock.ElapsedMilliseconds;
            var matrix = VisibilityMatrix.Build(map.Geometry, spots);
            long building = clock.ElapsedMilliseconds - sampling;

            // An enemy halfway along a link stands on no spot.
            double confirmed = map.Graph.Links.Take(50)
                .Select(link => new SpotQuery(matrix, null, [(link.From.Location + link.To.Location) / 2]))
                .SelectMany(query => query.Candidates().Select(spot => query.Holds(spots[spot])))
                .Average(holds => holds ? 100 : 0);
            Console.WriteLine($"| {map.Name} | {spots.Count:N0} | {sampling} | {building:N0} | {matrix.Bits.Length / 128:N0} | {confirmed:F1}% |");
        }
    }
}
