using System.Diagnostics;
using System.Runtime.InteropServices;
using GameBots.Geometry;
using GameBots.Maps;

namespace GameBots.Benchmarks;

internal sealed class RayBenchmark : IBenchmark
{
    private const int RaysPerSet = 20_000;
    private const int Rounds = 3;

    public string Name => "rays";

    public string Description => "Times ray casts and the tree's build beside Embree, on the real maps. [MAP...]";

    public static IEnumerable<GameMap> RealMaps() => Load(new[] { "DM-TrainingDay", "CTF-1on1-Joust", "CTF-Lostfaith" }
        .Select(name => Path.Combine(Checkout.SharedFolder, "maps", name)));

    public void Run(string[] arguments)
    {
        var embree = new NativePeer("Geometry/embree.cpp", "libembree-dev", "-lembree3");
        Console.WriteLine("| Map | Work | Ours | Embree | Ratio | Hits, ours / Embree's |\n| --- | --- | --- | --- | --- | --- |");
        foreach (var map in arguments.Length > 0 ? Load(arguments) : RealMaps())
        {
            Compare(map, embree);
        }
    }

    private static IEnumerable<GameMap> Load(IEnumerable<string> paths) => paths.Select(path => MapLoader.Load(path, new() { BuildMissing = false }));

    private static void Compare(GameMap map, NativePeer embree)
    {
        var level = map.Geometry;
        var sets = RaysOf(map);
        string file = WriteForPeer(level, sets.Select(set => set.Rays));
        Vector3[] vertices = [.. level.Vertices];
        int[] indices = [.. level.Indices];
        List<double[]> ours = [], theirs = [];
        for (int round = 0; round < Rounds; round++)
        {
            theirs.Add([.. embree.Run(file).Split((char[])null, StringSplitOptions.RemoveEmptyEntries).Select(word => double.Parse(word, null))]);
            ours.Add([1e3 * FastestSeconds(3, () => _ = new LevelGeometry(vertices, indices)), .. sets.SelectMany(set => Time(level, set.Rays))]);
        }

        File.Delete(file);
        PrintRow("build, ms", 0, "");
        for (int set = 0; set < sets.Length; set++)
        {
            PrintRow($"{sets[set].Name}, closest hit, ns", 3 * set + 1, $"{ours[0][3 * set + 3]:N0} / {theirs[0][3 * set + 3]:N0}");
            PrintRow($"{sets[set].Name}, any hit, ns", 3 * set + 2, "");
        }

        void PrintRow(string work, int column, string hits)
        {
            double our = ours.Min(round => round[column]), their = theirs.Min(round => round[column]);
            Console.WriteLine($"| {map.Name} | {work} | {our:F0} | {their:F0} | {our / their:F2} | {hits} |");
        }
    }

    /// <summary>From about eye height near the navpoints, in random order, so that neither caches nor branch history flatter anyone.</summary>
    private static (string Name, Segment[] Rays)[] RaysOf(GameMap map)
    {
        var random = new Random(1);
        float Signed() => 2 * random.NextSingle() - 1;
        Vector3 Eye() => map.Graph.Points[random.Next(map.Graph.Points.Count)].Location + new Vector3(40 * Signed(), 40 * Signed(), 20 + 20 * Signed());
        Segment Outward(Vector3 from, float length) => new(from, from + length * Vector3.Normalize(new Vector3(Signed(), Signed(), Signed() / 2)));
        Segment[] Many(Func<Segment> make) => [.. Enumerable.Range(0, RaysPerSet).Select(_ => make())];
        return [("short", Many(() => Outward(Eye(), 250))), ("long", Many(() => Outward(Eye(), 10_000))), ("sight", Many(() => new(Eye(), Eye())))];
    }

    private static double[] Time(LevelGeometry level, Segment[] rays)
    {
        var hits = new RayHit?[rays.Length];
        bool[] blocked = new bool[rays.Length];
        double closest = FastestSeconds(5, () => level.Cast(rays, hits)), any = FastestSeconds(5, () => level.IsBlocked(rays, blocked));
        return [1e9 * closest / rays.Length, 1e9 * any / rays.Length, hits.Count(hit => hit is not null)];
    }

    private static double FastestSeconds(int passes, Action work) => Enumerable.Range(0, passes).Min(_ =>
    {
        long start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    });

    private static string WriteForPeer(LevelGeometry level, IEnumerable<Segment[]> sets)
    {
        string file = Path.GetTempFileName();
        using var writer = new BinaryWriter(File.Create(file));
        Write(level.Vertices);
        Write(level.Indices);
        foreach (var rays in sets)
        {
            Write<Segment>(rays);
        }

        return file;

        void Write<T>(ReadOnlySpan<T> items)
            where T : unmanaged
        {
            writer.Write(items.Length);
            writer.Write(MemoryMarshal.AsBytes(items));
        }
    }
}
