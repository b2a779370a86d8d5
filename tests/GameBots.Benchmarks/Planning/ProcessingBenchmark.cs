using System.Diagnostics;
using GameBots.Maps;
using GameBots.Navigation;

namespace GameBots.Benchmarks;

internal sealed class ProcessingBenchmark : IBenchmark
{
    public string Name => "processing";

    public string Description => "Time and memory to process each mesh in ../shared/maps, and to load the result from the cache. [PART-OF-NAME]";

    public void Run(string[] arguments)
    {
        var cache = Directory.CreateTempSubdirectory("gamebots-benchmark-");
        try
        {
            // Compiles the code.
            Measure(PathBenchmark.MeshesOf([]).First(), withGraph: true, cache.CreateSubdirectory("first").FullName);
            Console.WriteLine("| Map | Corners | Index and join, ms | Process, ms | Load, ms | Times as fast | File, MB | Memory, MB |");
            Console.WriteLine("| --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: |");
            foreach (string path in PathBenchmark.MeshesOf(arguments))
            {
                Console.WriteLine(Measure(path, withGraph: false, cache.FullName));
                if (File.Exists(Path.ChangeExtension(path, ".graph.json")))
                {
                    Console.WriteLine(Measure(path, withGraph: true, cache.FullName));
                }
            }

            Console.WriteLine($"\nThe process's peak working set was {Process.GetCurrentProcess().PeakWorkingSet64 / 1e6:F0} MB.");
        }
        finally
        {
            cache.Delete(recursive: true);
        }
    }

    private static string Measure(string path, bool withGraph, string cache)
    {
        string name = Path.GetFileNameWithoutExtension(path);
        var graph = withGraph ? MapLoader.Load(Path.ChangeExtension(path, ".graph.json")).Graph : null;
        long before = GC.GetTotalMemory(forceFullCollection: true);
        var mesh = PathBenchmark.ReadMesh(path);
        var data = new NavigationData(mesh, graph);
        double joining = Milliseconds(() => _ = data.Network);
        double processing = Milliseconds(() => data.Process());
        double memory = (GC.GetTotalMemory(forceFullCollection: true) - before) / 1e6;
        int corners = data.Processed.Corners.All.Length;

        byte[] key = ProcessedMeshFile.KeyOf(data.Network);
        string file = ProcessedMeshCache.PathInCache(cache, key);
        AtomicFile.Write(file, stream => ProcessedMeshFile.Write(stream, key, data.Processed));
        double loading = double.PositiveInfinity;
        for (int round = 0; round < 3; round++)
        {
            data = new NavigationData(mesh, graph);
            _ = data.Network;
            GC.Collect();
            loading = Math.Min(loading, Milliseconds(() => ProcessedMeshCache.Process(data, null, cache)));
        }

        return $"| {name}{(withGraph ? ", with graph" : "")} | {corners:N0} | {joining:F1} | {processing:F1} | {loading:F2} | {processing / loading:F0} "
            + $"| {new FileInfo(file).Length / 1e6:F1} | {memory:F1} |";
    }

    private static double Milliseconds(Action work)
    {
        long start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }
}
