using System.CommandLine;
using System.Diagnostics;
using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using GameBots.Arena;
using GameBots.Hosting.Evaluating;
using GameBots.Maps;
using GameBots.Navigation;
using static System.FormattableString;

namespace GameBots.Cli;

internal sealed class EvaluateCommand : ToolCommand
{
    private const int UsualPairs = 5000;
    private const int MostPairs = 1_000_000;

    private readonly Argument<string> _map;
    private readonly Option<string?> _out;
    private readonly Option<int?> _pairs;
    private readonly LiveFlags _live;
    private readonly MatchFlags _match;

    public EvaluateCommand()
        : base("evaluate", "Walks pairs of navpoints with the mesh and with the graph, and reports how each did.")
    {
        _map = Declare(Flags.Map());
        _out = Declare(Flags.Text("--out", "DIR", "The folder for the reports. A run that was stopped goes on from what is there.", required: true));
        _pairs = Declare(Flags.Integer("--pairs", Invariant($"The most pairs to walk. Default: {UsualPairs}."), 1, MostPairs));
        _live = new LiveFlags(this);
        _match = new MatchFlags(this, declareMap: false, "Default: until all pairs are done.");
        DeclareJson();
    }

    public override async Task RunAsync(Invocation run)
    {
        bool isLive = _live.IsLive(run);
        _match.RefuseOnLive(run, _live);
        var arena = _match.Read(run);
        var lineup = new Lineup(run) { MapSource = SourceOf(run) };
        _live.Apply(run, lineup);
        var map = Load(lineup.MapSource, run, isLive);
        var pairs = PairOrder.Draw(map.Graph!, run.Get(_pairs) ?? UsualPairs, arena.Seed);
        var conditions = Conditions(map, arena, run.Get(_live.Server));

        OutputFolder.Create(run.Get(_out)!, _out.Name);
        string stem = Path.Combine(run.Get(_out)!, map.Name);
        using var journal = new Journal(stem + Journal.Extension, conditions);
        var evaluation = new Evaluation(map.Name, pairs, journal.Earlier.Take(pairs.Count));
        var csv = new CsvReports(stem, evaluation.Requests);
        if (journal.Earlier.Count > 0)
        {
            run.Note(Invariant($"{evaluation.Requests.Count:N0} of {pairs.Count:N0} pairs were done earlier."));
        }

        var clock = Stopwatch.StartNew();
        double gameSeconds = 0;
        try
        {
            using var progress = run.StartProgress($"Pairs on {map.Name}");
            evaluation.Recorded += request =>
            {
                journal.Append(request);
                csv.Append(request);
                progress.Report(evaluation.Requests.Count, pairs.Count);
            };
            if (!evaluation.IsOver)
            {
                lineup.Bots.Add(evaluation.Bot);
                gameSeconds = isLive ? await PlayLiveAsync(run, lineup, map, evaluation) : PlayInArena(run, lineup, map, arena, evaluation);
            }
        }
        finally
        {
            string origin = isLive ? "on a server, over TCP" : "in the arena, a stand-in for the game";
            HtmlReport.Write(stem + HtmlReport.Extension, map, evaluation, origin, conditions);
        }

        if (evaluation.Failure is { } failure)
        {
            throw new CommandFailedException(failure.Message, failure);
        }

        Report(run, evaluation, stem + HtmlReport.Extension, gameSeconds, clock.Elapsed.TotalSeconds);
    }

    private static GameMap Load(string source, Invocation run, bool isLive)
    {
        var map = MapLoader.Load(source, new MapLoadOptions { Logger = run.Log, Cancellation = run.Cancellation });
        string? lack = map switch
        {
            { Graph: not { Points.Count: > 1 } } => "navpoints to walk between. Give its name with no extension, beside its .graph.json or .ut2 file",
            { Geometry: null } when !isLive => "geometry, which the arena needs. Give a map with an .obj, .ut2 or .t3d file, or use --server",
            { Mesh: null } => "mesh to compare with the graph. Put its .navmesh file beside it",
            _ => null,
        };
        return lack is null ? map : throw new CommandFailedException($"{source} has no {lack}.");
    }

    /// <summary>What the results depend on, so that a run never goes on from another's.</summary>
    private static OrderedDictionary<string, string> Conditions(GameMap map, ArenaOptions arena, ServerAddress? server)
    {
        var points = map.Graph!.Points.Select(point => Invariant($"{point.Id} {point.Location.X:F0} {point.Location.Y:F0} {point.Location.Z:F0}"));
        string print = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', points))))[..8];
        var conditions = new OrderedDictionary<string, string>
        {
            ["map"] = Invariant($"{map.Graph.Points.Count} navpoints ({print}), {map.Mesh!.PolygonCount} polygons"),
            ["server"] = server?.Host ?? "the arena",
            ["seed"] = Invariant($"{arena.Seed}"),
        };
        var usual = new ArenaOptions();
        foreach (var setting in server is null ? typeof(ArenaOptions).GetProperties() : [])
        {
            if (setting.Name is not (nameof(arena.Seconds) or nameof(arena.Seed) or nameof(arena.Password))
                && !Equals(setting.GetValue(arena), setting.GetValue(usual)))
            {
                conditions[$"{ArenaOptions.Section}:{setting.Name}"] = Convert.ToString(setting.GetValue(arena), CultureInfo.InvariantCulture) ?? "";
            }
        }

        return conditions;
    }

    private static double PlayInArena(Invocation run, Lineup lineup, GameMap map, ArenaOptions arena, Evaluation evaluation)
    {
        using var match = new EmbeddedMatch(map, arena, lineup);
        match.RunUntil(() => evaluation.IsOver, cancellation: run.Cancellation);
        return match.Runners[0].Totals.GameSeconds;
    }

    private static void Report(Invocation run, Evaluation evaluation, string report, double gameSeconds, double wallSeconds)
    {
        if (!evaluation.IsOver)
        {
            run.Note(Invariant($"Stopped after {evaluation.Requests.Count:N0} of {evaluation.PairCount:N0} pairs. The same command goes on from there."));
        }

        if (run.WantsJson)
        {
            run.WriteJson(new { map = evaluation.MapName, pairs = evaluation.PairCount, evaluation.Mesh, evaluation.Graph, gameSeconds, wallSeconds, report });
        }
        else
        {
            run.WriteTable(HtmlReport.TotalsHeaders, HtmlReport.TotalsRows(evaluation));
            run.Note(Invariant($"{gameSeconds:N0} game seconds in {wallSeconds:N1} s. The report is {report}."));
        }
    }

    private async Task<double> PlayLiveAsync(Invocation run, Lineup lineup, GameMap map, Evaluation evaluation)
    {
        using var over = CancellationTokenSource.CreateLinkedTokenSource(run.Cancellation);

        // Not at once: that would run the stopping of the bot on the bot's own thread.
        evaluation.Ended += () => over.CancelAfter(1);
        await using var match = LiveMatch.Start(lineup, run.Get(_match.Seconds) is > 0 and var seconds ? seconds : null, map);
        await match.WaitAsync(over.Token, needsAll: true);
        return match.Runners[0].Totals.GameSeconds;
    }

    /// <summary>With --maps, MAP may be the name of a map in that folder.</summary>
    private string SourceOf(Invocation run) =>
        run.Get(_live.Maps) is { } folder && MapFiles.Named(folder, run.Get(_map)) is { } files ? Path.Combine(folder, files.Name) : run.Get(_map);
}
