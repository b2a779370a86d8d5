using System.CommandLine;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using GameBots.Navigation;
using static System.FormattableString;

namespace GameBots.Cli;

internal sealed class PathCommand : ToolCommand
{
    private readonly Argument<string> _map;
    private readonly PathFlags _path;
    private readonly Option<string?> _queries;
    private readonly Option<int?> _repeat;

    public PathCommand()
        : base("path", "Plans the shortest path between two points of a map, or between many pairs.")
    {
        _map = Declare(Flags.Map());
        _path = new PathFlags(this);
        _queries = Declare(Flags.Text("--queries", "CSV", "Many pairs, from a file with the columns sx,sy,sz,gx,gy,gz."));
        _repeat = Declare(Flags.Integer("--repeat", "Plan them all this many times, and report the fastest pass.", 1));
        DeclareJson();
    }

    public override Task RunAsync(Invocation run)
    {
        run.RefuseTogether(_queries, _path.From, _path.To);
        var queries = run.Get(_queries) is { } file ? QueryFile.Read(file)
            : _path.Ends(run) is { } ends ? [ends]
            : throw new UsageException("Give --from and --to for one path, or --queries for a file of them.");
        var planner = _path.CreatePlanner(run, PathFlags.Load(run, run.Get(_map)));
        var (options, path) = (_path.Options(run), new NavPath());

        // The answers come from a pass of their own, which also compiles the code that the timed passes run.
        var results = Array.ConvertAll(queries, query =>
        {
            run.Cancellation.ThrowIfCancellationRequested();
            planner.FindPath(query.From, query.To, path, options);
            return Result.Of(path);
        });
        double fastest = double.PositiveInfinity;
        for (int pass = 0; pass < (run.Get(_repeat) ?? 1); pass++)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            fastest = Math.Min(fastest, SecondsToPlan(planner, queries, path, options));
        }

        double microsecondsPerQuery = fastest * 1e6 / Math.Max(1, queries.Length);
        if (run.WantsJson)
        {
            run.WriteJson(new { results, microsecondsPerQuery });
        }
        else if (run.Has(_queries))
        {
            run.WriteTable(["Query", "Result", "From above", "Length", "Cost", "Points"], results.Select(Row));
            run.Note(Invariant($"{results.Count(result => result.Found):N0} of {results.Length:N0} found. {microsecondsPerQuery:N2} microseconds a query."));
        }
        else
        {
            WriteSteps(run, path);
        }

        return Task.CompletedTask;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double SecondsToPlan(IPathPlanner planner, (Vector3 From, Vector3 To)[] queries, NavPath path, PathOptions options)
    {
        long start = Stopwatch.GetTimestamp();
        foreach (var (from, to) in queries)
        {
            planner.FindPath(from, to, path, options);
        }

        return (double)(Stopwatch.GetTimestamp() - start) / Stopwatch.Frequency;
    }

    private static string[] Row(Result result, int index) =>
    [
        Invariant($"{index + 1}"),
        PathFlags.Describe(result.Status),
        Invariant($"{result.Length2d:F2}"),
        Invariant($"{result.Length:F2}"),
        Invariant($"{result.Cost:F2}"),
        Invariant($"{result.Points.Length}"),
    ];

    private static void WriteSteps(Invocation run, NavPath path)
    {
        if (path.Count == 0)
        {
            run.Output.WriteLine($"No path: {PathFlags.Describe(path.Status)}.");
            return;
        }

        run.WriteTable(["Travel", "X", "Y", "Z", "Navpoint"], path.Select((step, index) => (string[])
        [
            index == 0 ? "Start" : step.Travel.ToString(),
            Invariant($"{step.Location.X:F2}"),
            Invariant($"{step.Location.Y:F2}"),
            Invariant($"{step.Location.Z:F2}"),
            step.NavPoint?.Id ?? "",
        ]));
        run.Output.WriteLine(Invariant($"Path {PathFlags.Describe(path.Status)}: {path.Length:F2} long, {path.Length2D:F2} from above, cost {path.Cost:F2}."));
    }

    private sealed record Result(bool Found, PathStatus Status, float? Length2d, float? Length, float? Cost, Vector3[] Points, Travel[] Travel)
    {
        public static Result Of(NavPath path) => path.Count == 0
            ? new(false, path.Status, null, null, null, [], [])
            : new(path.Status == PathStatus.Complete, path.Status, path.Length2D, path.Length, path.Cost,
                [.. path.Select(step => step.Location)], [.. path.Select(step => step.Travel)]);
    }
}
