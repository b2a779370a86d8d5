using System.CommandLine;
using Microsoft.Extensions.DependencyInjection;

namespace GameBots.Cli;

internal sealed class CheckCommand : ToolCommand
{
    private const double DefaultSeconds = 60;
    private const string DefaultFolder = "gamebots-check";
    private const string BotName = "check";

    private readonly LiveFlags _live;
    private readonly Option<double?> _seconds;
    private readonly Option<string?> _record;

    public CheckCommand()
        : base("check", "Joins a server, measures it against what we assume of the game, and prints what differs.")
    {
        _live = new(this);
        _seconds = Declare(Flags.Number("--seconds", $"Game seconds to measure for. Default: {DefaultSeconds}.", min: 1, max: 3600));
        _record = Declare(Flags.Text("--record", "DIR", $"The folder for the log. Default: {DefaultFolder}."));
        DeclareJson();
    }

    public override async Task RunAsync(Invocation run)
    {
        if (!run.Has(_live.Server))
        {
            throw new UsageException("--server is missing. Name the server to check.");
        }

        var (probe, wire) = (new Probe(), new WireWatcher());
        double seconds = run.Get(_seconds) ?? DefaultSeconds;
        string folder = run.Get(_record) ?? DefaultFolder;
        await JoinAsync(run, seconds, folder, wire, () => probe = new Probe());

        Measurement[] measurements =
            [.. wire.Measure(), .. new BodyMeasurements(probe.Trials, wire.UpdateSeconds).Measure(), probe.RayChecks.Measure(), .. BodyMeasurements.Reported(probe.Body)];
        Print(run, measurements, Path.Combine(folder, Recorder.FileNameFor(BotName, 0)));
    }

    private static void Print(Invocation run, Measurement[] measurements, string log)
    {
        var findings = Array.FindAll(measurements, measurement => measurement.Differs);
        if (run.WantsJson)
        {
            run.WriteJson(new { Passed = findings.Length == 0, Findings = findings, Measurements = measurements, Log = log });
            return;
        }

        run.WriteTable(
            ["What", "Assumed", "Measured", "Unit", "Result"],
            measurements.Select(row => (string[])
            [
                row.Name, $"{row.Expected:0.##}", $"{row.Measured:0.##}", row.Unit,
                (row.Differs ? "DIFFERS" : row.Measured is null ? "not measured" : "ok") + (row.Detail is null ? "" : $": {row.Detail}"),
            ]));
        run.Output.WriteLine(findings.Length == 0
            ? $"Nothing that was measured differs from what we assume. The log is {log}."
            : $"The server differs in {string.Join(", ", findings.Select(finding => finding.Name))}. Please send us this table and {log}.");
    }

    private async Task JoinAsync(Invocation run, double seconds, string folder, WireWatcher wire, Func<Probe> create)
    {
        var lineup = new Lineup(run) { Bots = { new(typeof(Probe)) { Name = BotName, Create = _ => create() } } };
        _live.Apply(run, lineup);
        lineup.Configure(options => (options.RecordFolder, options.RejoinAttempts, options.Seed) = (folder, 0, options.Seed ?? 0));
        lineup.Services.AddSingleton<ISessionObserver>(wire);

        // Game time stands still on a paused server, and for a bot that never spawns.
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(run.Cancellation);
        patience.CancelAfter(TimeSpan.FromSeconds((2 * seconds) + DefaultSeconds));
        await using var match = LiveMatch.Start(lineup, seconds);
        var totals = match.Runners[0].Totals;
        using var progress = run.StartProgress("Measuring");
        await using var timer = new Timer(_ => progress.Report(Math.Min(1, totals.GameSeconds / seconds)), null, 1000, 1000);
        await match.WaitAsync(patience.Token);
        if (totals.Ticks == 0)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            throw new CommandFailedException("The server sent no batch, so nothing was measured. Check that the game is not paused or over, " +
                "and that bSynchronousMessagesOff is false in GameBots2004.ini.");
        }

        if (!match.Runners[0].IsFinished)
        {
            run.Note($"warning: only {totals.GameSeconds:F0} of {seconds} game seconds were measured. {match.Failure?.Message}".TrimEnd());
        }
    }
}
