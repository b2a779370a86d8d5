using System.Diagnostics;
using GameBots.Maps;

namespace GameBots.Benchmarks;

internal sealed class MeshBuildBenchmark : IBenchmark
{
    private const int FewestPasses = 3;

    // Short builds are disturbed most, so each is repeated for about this long.
    private const double MillisecondsEach = 2000;

    public string Name => "mesh-build";

    public string Description => "Time to build a navmesh, beside Recast at the same cell size. Arguments: maps";

    internal static IEnumerable<(string Name, MapContent Content)> Maps(string[] arguments) =>
        from path in arguments.Length > 0
            ? arguments
            : ["DM-TrainingDay", "CTF-1on1-Joust", "CTF-Lostfaith", "DM-1on1-Roughinery-FPS"]
        let map = MapLoader.Load(arguments.Length > 0 ? path : Checkout.PathTo($"../shared/maps/{path}"), new() { BuildMissing = false })
        select (map.Name, map.Content);

    public void Run(string[] arguments)
    {
        var recast = new NativePeer("Building/recast_build.cpp", "librecast-dev", "-I/usr/include/recastnavigation", "-lRecast");
        var options = new MeshBuildOptions();
        Console.WriteLine($"Cells of {options.CellSize} units, {Environment.ProcessorCount} cores (Recast uses one), fastest pass.\n");
        Console.WriteLine("| Map | Recast, ms (polygons) | Ours, ms | Ratio | Ours with drops and jumps, ms | Ratio | Allocated, MB |");
        Console.WriteLine("| --- | ---: | ---: | ---: | ---: | ---: | ---: |");
        foreach (var (name, content) in Maps(arguments))
        {
            int passes = Math.Max(FewestPasses, (int)(MillisecondsEach / TimeRecast(recast, content.Geometry, options, passes: 1).Milliseconds));
            var (bare, _) = Time(content, options with { FindLinks = false }, passes);
            var (theirs, polygons) = TimeRecast(recast, content.Geometry, options, passes);
            var (whole, bytes) = Time(content, options, passes);
            Console.WriteLine($"| {name} | {theirs:F0} ({polygons}) | {bare:F0} | {bare / theirs:F2} | {whole:F0} | {whole / theirs:F2} | {bytes / 1e6:F0} |");
        }
    }

    private static (double Milliseconds, long Bytes) Time(MapContent content, MeshBuildOptions options, int passes) => Enumerable.Range(0, passes).Min(_ =>
    {
        long bytes = GC.GetTotalAllocatedBytes(), start = Stopwatch.GetTimestamp();
        MeshBuilder.Build(BuildSite.Of(content, options));
        return (Stopwatch.GetElapsedTime(start).TotalMilliseconds, GC.GetTotalAllocatedBytes() - bytes);
    });

    private static (double Milliseconds, string Polygons) TimeRecast(NativePeer recast, Triangles level, MeshBuildOptions options, int passes)
    {
        string path = Path.GetTempFileName();
        try
        {
            using (var writer = new BinaryWriter(File.Create(path)))
            {
                writer.Write(level.Vertices.Length);
                writer.Write(level.Count);
                level.Vertices.SelectMany(vertex => new[] { vertex.X, vertex.Z, vertex.Y }).ToList().ForEach(writer.Write);

                // Swapping y and z mirrors the level, and Recast takes only faces that point up for floors.
                level.Indices.Chunk(3).SelectMany(corners => new[] { corners[0], corners[2], corners[1] }).ToList().ForEach(writer.Write);
            }

            float[] settings = [options.CellSize, options.Radius, options.Height, options.StepHeight, options.MaxSlopeDegrees, passes];
            string[] answer = recast.Run([path, .. settings.Select(value => $"{value}")]).Trim().Split(' ');
            return (1000 * double.Parse(answer[0], null), answer[1]);
        }
        finally
        {
            File.Delete(path);
        }
    }
}
