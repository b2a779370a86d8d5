using System.Collections.Concurrent;
using System.CommandLine;
using GameBots.Arena;

namespace GameBots.Cli;

internal sealed class TournamentCommand : ToolCommand
{
    private const double DefaultSeconds = 300;
    private const int DefaultMatches = 20;

    private readonly Argument<string[]> _bots;
    private readonly MatchFlags _match;
    private readonly Option<int?> _matches;
    private readonly Option<int?> _teamSize;
    private readonly Option<Shard?> _shard;
    private readonly Option<string?> _out;
    private readonly Option<string[]> _merge;
    private readonly Option<string?> _worker;

    public TournamentCommand()
        : base("tournament", "Plays seeded matches between each two bots on every core, and reports win rates.")
    {
        _bots = Declare(new Argument<string[]>("BOT") { Description = $"Two or more entrants. {BotWord.Help}" });
        _match = new(this, secondsHelp: $"Default: {DefaultSeconds}.");
        _matches = Declare(Flags.Integer("--matches", $"Matches for each pair of bots. Default: {DefaultMatches}.", min: 1, max: Tournament.MostMatches));
        _teamSize = Declare(Flags.Integer("--team-size", "Copies of each bot on its side. Default: 1.", min: 1, max: 128));
        _shard = Declare(Flags.Parsed("--shard", "I/N", "Play only the I-th of N shares of the matches.", "I/N with I from 1 to N, such as 2/8", Shard.Parse));
        _out = Declare(Flags.Text("--out", "DIR", "The folder for the results. A tournament that was interrupted there goes on."));
        _merge = Declare(new Option<string[]>("--merge")
        {
            Description = "Play nothing, and join the shards in these folders.",
            HelpName = "DIR",
            Arity = ArgumentArity.OneOrMore,
            AllowMultipleArgumentsPerToken = true,
        });
        _worker = Declare(Flags.Text("--worker", "FILE", "How the tool starts its own workers."));
        _worker.Hidden = true;
        DeclareJson();
    }

    public override async Task RunAsync(Invocation run)
    {
        run.RefuseTogether(_merge, _shard);
        if (run.Has(_merge))
        {
            Merge(run);
            return;
        }

        if (run.Get(_bots).Length is < 2 or > Tournament.MostBots)
        {
            throw new UsageException($"A tournament needs from 2 to {Tournament.MostBots} bots, such as: tournament hunter greedy --out results");
        }

        string folder = run.Get(_out) ?? throw new UsageException("--out is missing. Name a folder for the results.");
        var settings = run.Settings.Bind<TournamentOptions>(TournamentOptions.Section);
        var tournament = settings.Problem is { } problem ? throw run.Settings.Refuse(problem) : Prepare(run);
        if (run.Get(_worker) is { } board)
        {
            tournament.Serve(board);
            return;
        }

        var (plan, shard) = (tournament.Plan, run.Get(_shard) ?? Shard.Whole);
        OutputFolder.Create(folder, _out.Name);
        using var results = new ResultsFile(ResultsFile.PathIn(folder, shard), plan);
        await PlayAsync(run, plan, [.. Enumerable.Range(1, plan.CountMatches()).Where(shard.Holds)], results, settings);
        results.Finish(plan);
        var report = new TournamentReport(plan, results.Outcomes.Values);
        report.Save(folder, shard);
        report.Print(run);
    }

    private void Merge(Invocation run)
    {
        var (plan, outcomes) = ShardMerger.Merge(run.Get(_merge)!);
        var report = new TournamentReport(plan, outcomes.Values);
        if (run.Get(_out) is { } folder)
        {
            OutputFolder.Create(folder, _out.Name);

            // Opened as a tournament would, which refuses to overwrite the results of another.
            using var results = new ResultsFile(ResultsFile.PathIn(folder, Shard.Whole), plan);
            outcomes.Values.ToList().ForEach(results.Add);
            results.Finish(plan);
            report.Save(folder, Shard.Whole);
        }

        report.Print(run);
    }

    private Tournament Prepare(Invocation run)
    {
        List<BotEntry> bots = [.. run.Get(_bots).Select(word => BotWord.Parse(word))];
        int teamSize = run.Get(_teamSize) ?? 1, matches = run.Get(_matches) ?? DefaultMatches;
        var options = _match.Read(run, DefaultSeconds);
        string? problem = bots.Exists(bot => bot.Team is not null) ? "A tournament swaps the sides itself. Leave out :red and :blue."
            : options.Seconds == 0 ? "A tournament's matches must end. Give --seconds more than 0."
            : options.Game == ArenaGameType.Deathmatch && teamSize > 1 ? "A deathmatch has no teams. With --team-size, play --game tdm or ctf."
            : (long)matches * bots.Count * (bots.Count - 1) / 2 > Tournament.MostMatches ? $"A tournament has {Tournament.MostMatches} matches at most. Lower --matches."
            : null;
        var map = problem is null ? _match.LoadMap(run, options) : throw new UsageException(problem);
        var game = MatchFlags.GameOn(map, options);
        options.Game = game == ArenaGameType.Deathmatch && teamSize > 1 ? ArenaGameType.TeamDeathmatch : game;
        options.AllowCheats &= run.Settings.Has(ArenaOptions.Section, nameof(options.AllowCheats));
        (options.AllowPause, options.WaitForBots) = (false, 0);
        return new(run, bots, map, options, teamSize, matches);
    }

    private async Task PlayAsync(Invocation run, TournamentPlan plan, List<int> matches, ResultsFile results, TournamentOptions settings)
    {
        var waiting = new ConcurrentQueue<int>(matches.Where(match => !results.Outcomes.ContainsKey(match)));
        int done = matches.Count - waiting.Count;
        if (done > 0)
        {
            run.Note($"{done} of {matches.Count} matches have been played already.");
        }

        var told = new ConcurrentDictionary<string, bool>();
        using var progress = run.StartProgress("Matches played");
        int workers = Math.Min(waiting.Count, settings.Workers ?? Environment.ProcessorCount);
        try
        {
            var parallel = new ParallelOptions { MaxDegreeOfParallelism = Math.Max(1, workers), CancellationToken = run.Cancellation };
            await Parallel.ForAsync(0, workers, parallel, (_, cancellation) => WorkAsync(run, waiting, settings.HangSeconds, Record, cancellation));
        }
        catch (OperationCanceledException)
        {
            throw new CommandFailedException($"Interrupted after {done} of {matches.Count} matches. Run the same command again to go on.");
        }

        void Record(MatchOutcome outcome)
        {
            results.Add(outcome);
            progress.Report(Interlocked.Increment(ref done), matches.Count);
            if (TournamentReport.NameOf(plan, outcome.Match, outcome.Forfeit) is { } name && told.TryAdd(name, true))
            {
                run.Note($"warning: {name} forfeits match {outcome.Match}, as it {outcome.Reason?.TrimEnd('.')}. The CSV lists all forfeits.");
            }
        }
    }

    private async ValueTask WorkAsync(
        Invocation run, ConcurrentQueue<int> waiting, double hangSeconds, Action<MatchOutcome> record, CancellationToken cancellation)
    {
        int? repeat = null;
        while (repeat is not null || !waiting.IsEmpty)
        {
            using var worker = new WorkerProcess(run, _worker.Name);
            while (!worker.IsSpent && (repeat ?? (waiting.TryDequeue(out int next) ? next : null)) is { } match)
            {
                var outcome = await worker.PlayAsync(match, hangSeconds, cancellation);

                // A process can also be ended from outside. If it was the bot's doing, the same seed ends the next one too.
                repeat = worker.HasCrashed && repeat is null ? match : null;
                if (repeat is null)
                {
                    record(outcome);
                }
            }
        }
    }
}
