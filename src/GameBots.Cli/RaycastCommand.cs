using System.CommandLine;
using System.Diagnostics;
using GameBots.Geometry;
using GameBots.Maps;
using static System.FormattableString;

namespace GameBots.Cli;

internal sealed class RaycastCommand : ToolCommand
{
    private readonly Argument<string> _map;
    private readonly Option<Vector3?> _from;
    private readonly Option<Vector3?> _to;
    private readonly Option<string?> _rays;
    private readonly Option<int?> _repeat;

    public RaycastCommand()
        : base("raycast", "Casts rays against a map's geometry, and tells where each first hits.")
    {
        _map = Declare(Flags.Map());
        _from = Declare(Flags.Point("--from", "Where the ray starts."));
        _to = Declare(Flags.Point("--to", "Where the ray ends."));
        _rays = Declare(Flags.Text("--rays", "CSV", "Many rays, from a file with the columns sx,sy,sz,gx,gy,gz."));
        _repeat = Declare(Flags.Integer("--repeat", "Cast them all this many times, and report the fastest pass.", 1));
        DeclareJson();
    }

    public override Task RunAsync(Invocation run)
    {
        var rays = ReadRays(run);
        var map = MapLoader.Load(run.Get(_map), new MapLoadOptions { Logger = run.Log, BuildMissing = false, Cancellation = run.Cancellation });
        var level = map.Geometry ?? throw new CommandFailedException(
            $"{run.Get(_map)} has no geometry to cast rays against. Give a map with an .obj, .ut2, .t3d or UShock .xml file.");
        int passes = run.Get(_repeat) ?? 1;

        // Loading has built the tree in the midst of other work, or read it from the cache. A few builds are as telling as a thousand.
        Vector3[] vertices = [.. level.Vertices];
        int[] indices = [.. level.Indices];
        double buildMilliseconds = Fastest(Math.Clamp(passes, 2, 5), () => _ = new LevelGeometry(vertices, indices), run.Cancellation) * 1e3;

        // The extra pass compiles the code, which would otherwise be most of a single one.
        var hits = new RayHit?[rays.Length];
        double nanosecondsPerRay = Fastest(passes + 1L, () => level.Cast(rays, hits), run.Cancellation) * 1e9 / Math.Max(1, rays.Length);

        if (run.WantsJson)
        {
            run.WriteJson(new
            {
                distances = hits.Select(hit => hit?.Distance),
                points = hits.Select(hit => hit?.Point),
                normals = hits.Select(hit => hit?.Normal),
                nanosecondsPerRay,
                buildMilliseconds,
            });
        }
        else
        {
            run.WriteTable(["Ray", "Distance", "Point", "Normal"], hits.Select((hit, index) => Row(index + 1, hit)));
            run.Note(Invariant($"{hits.Count(hit => hit is not null):N0} of {hits.Length:N0} hit. {nanosecondsPerRay:N0} ns a ray; ")
                + Invariant($"{level.TriangleCount:N0} triangles indexed in {buildMilliseconds:N1} ms."));
        }

        return Task.CompletedTask;
    }

    private static string[] Row(int number, RayHit? found) => found is { } hit
        ? [Invariant($"{number}"), Invariant($"{hit.Distance:F2}"), Format(hit.Point), Format(hit.Normal)]
        : [Invariant($"{number}"), "miss", "", ""];

    // Adding zero turns -0 into 0.
    private static string Format(Vector3 v) => Invariant($"{Math.Round(v.X, 2) + 0},{Math.Round(v.Y, 2) + 0},{Math.Round(v.Z, 2) + 0}");

    /// <returns>Seconds.</returns>
    private static double Fastest(long passes, Action work, CancellationToken cancellation)
    {
        long fastest = long.MaxValue;
        for (long pass = 0; pass < passes; pass++)
        {
            cancellation.ThrowIfCancellationRequested();
            long start = Stopwatch.GetTimestamp();
            work();
            fastest = Math.Min(fastest, Stopwatch.GetTimestamp() - start);
        }

        return (double)fastest / Stopwatch.Frequency;
    }

    private Segment[] ReadRays(Invocation run)
    {
        run.RefuseTogether(_rays, _from, _to);
        return run.Get(_rays) is { } file ? Array.ConvertAll(QueryFile.Read(file), query => new Segment(query.From, query.To))
            : (run.Get(_from), run.Get(_to)) is ({ } from, { } to) ? [new Segment(from, to)]
            : throw new UsageException("Give --from and --to for one ray, or --rays for a file of them.");
    }
}
