using System.CommandLine;
using GameBots.Maps;
using GameBots.Protocol;
using Microsoft.Extensions.DependencyInjection;

namespace GameBots.Cli;

internal sealed class ReplayCommand : ToolCommand
{
    private readonly Argument<string> _log;
    private readonly Argument<string?> _bot;
    private readonly Option<string?> _maps;
    private readonly ViewFlag _view;

    public ReplayCommand()
        : base("replay", "Feeds a log to a bot, and compares its commands with the recorded ones.")
    {
        _log = Declare(Flags.Log());
        _bot = Declare(new Argument<string?>("BOT")
        {
            Description = $"Default: the sample that the log was recorded from, or else idle. {BotWord.Help}",
            Arity = ArgumentArity.ZeroOrOne,
        });
        _maps = Declare(Flags.Text("--maps", "DIR", "The folder with the map's files, if they are not where the log says."));
        _view = new(this);
        DeclareJson();
    }

    public override async Task RunAsync(Invocation run)
    {
        string path = run.Get(_log);
        var named = run.Get(_bot) is { } word ? BotWord.Parse(word) : null;
        var recorded = named is null ? SampleBots.Find(LogPlayer.BotClassOf(path) ?? "") : null;
        var lineup = new Lineup(run) { Bots = { named ?? new(recorded ?? typeof(Samples.Idle)) } };
        LiveFlags.UseMaps(run.Get(_maps), lineup);
        await using var view = await _view.StartAsync(run, lineup);

        // Bare lines carry no seed, and a replay must still repeat.
        await using var services = lineup.Build(options => options.Seed ??= 0);
        var runner = services.GetRequiredService<BotRoster>().Runners[0];
        using (var player = new LogPlayer(runner, LogReader.Open(path)))
        {
            while (player.PlayTick())
            {
                run.Cancellation.ThrowIfCancellationRequested();
            }

            if (player.Session is not { } session || (player.Ticks == 0 && session.World.Game.MapName.Length == 0))
            {
                throw BadFile.Whole(path, "this holds no handshake and no batch. Give a log made with --record, or the lines of a bot's connection.");
            }

            Print(run, player, session, isCompared: (named is not null || recorded is not null) && player.Recorded.Count > 0);
        }

        run.Output.Flush();
        await (view?.LingerAsync(run.Cancellation) ?? Task.CompletedTask);
    }

    private static void Print(Invocation run, LogPlayer player, BotSession session, bool isCompared)
    {
        var graph = session.World.Graph;
        var difference = isCompared ? ReplayDifference.FirstIn(player) : null;
        if (player.WasCutOff)
        {
            run.Note("warning: the log ends in the middle of a line, and was replayed up to there.");
        }

        if (run.WantsJson)
        {
            run.WriteJson(new
            {
                player.Ticks,
                NavPoints = graph.Points.Count,
                Links = graph.Links.Count,
                session.Runner.Totals.Errors,
                Matches = isCompared ? difference is null : (bool?)null,
                FirstDifference = difference,
                Commands = player.Replayed.Select(command => command.Line),
            });
            return;
        }

        foreach (var command in player.Replayed)
        {
            run.Output.WriteLine($"{command.Tick,6}  {Terminal.OneLine(command.Line)}");
        }

        run.Output.WriteLine(Terminal.OneLine(
            $"{session.Bot.GetType().Name} on {session.World.Game.MapName}: {player.Ticks} ticks, {graph.Points.Count} navpoints, " +
            $"{graph.Links.Count} links, {player.Replayed.Count} commands."));
        if (isCompared)
        {
            run.Output.WriteLine(Terminal.OneLine(difference?.ToString() ?? "The commands are the same as the recorded ones."));
        }
    }
}
