using System.Diagnostics;
using System.Net;
using GameBots.Arena;
using GameBots.Maps;

namespace GameBots.Hosting;

/// <summary>The three ways in which `run` plays a lineup. Ctrl+C ends each with the result so far.</summary>
internal sealed class Play(Invocation run, Lineup lineup, MatchView? view)
{
    private static readonly TimeSpan LeavingTime = TimeSpan.FromSeconds(1);

    /// <summary>Why a bot gave up on a live server, where there is a result all the same.</summary>
    public Exception? Failure { get; private set; }

    public async Task<RunResult> OnServerAsync(double? seconds)
    {
        var clock = Stopwatch.StartNew();
        await using var match = LiveMatch.Start(lineup, seconds);
        await match.WaitAsync(run.Cancellation);
        Failure = match.Failure;
        string? map = match.Runners.Select(runner => runner.Totals.MapName).FirstOrDefault(name => name is not null);
        return RunResult.Of(match.Runners, map, match.Runners.Max(runner => runner.Totals.GameSeconds), clock.Elapsed);
    }

    /// <summary>The arena on a thread of its own, and the bots over TCP exactly as on a live server.</summary>
    public async Task<RunResult> InRealTimeAsync(GameMap map, ArenaOptions options)
    {
        options = EmbeddedMatch.Seating(options, lineup);

        // A port that the user chose lets other programs join.
        options.Port = run.Settings.Has(ArenaOptions.Section, nameof(options.Port)) ? options.Port : 0;
        await using var server = ArenaServer.Start(map, options, run.Loggers.CreateLogger(EmbeddedMatch.LogCategory));
        var address = server.BotEndPoint.Address;
        address = address.Equals(IPAddress.Any) ? IPAddress.Loopback : address.Equals(IPAddress.IPv6Any) ? IPAddress.IPv6Loopback : address;
        lineup.Configure(bots =>
        {
            (bots.Host, bots.Port, bots.Password) = (address.ToString(), server.BotEndPoint.Port, options.Password);
            (bots.ControlPort, bots.Seed, bots.RejoinAttempts) = (server.ControlEndPoint.Port, bots.Seed ?? options.Seed, 0);
            bots.IsServerOurOwn = true;
        });
        if (view is not null)
        {
            view.ShowArena(server.Game, server.Pace);
            server.Stepped += view.OnStepped;
        }

        Announce(server.Game, options);
        var clock = Stopwatch.StartNew();
        await using var match = LiveMatch.Start(lineup, seconds: null, map);

        // A bot that is stuck in its own code never learns that the match is over.
        using var ending = CancellationTokenSource.CreateLinkedTokenSource(run.Cancellation);
        var playing = match.WaitAsync(ending.Token, needsAll: true);
        await Task.WhenAny(playing, server.Completion);
        ending.CancelAfter(LeavingTime);
        await playing;
        return RunResult.Of(match.Runners, map.Name, server.Game.Time, clock.Elapsed);
    }

    public RunResult Fast(GameMap map, ArenaOptions options)
    {
        using var match = new EmbeddedMatch(map, options, lineup);
        Announce(match.Game, options);
        match.RunUntil(() => match.HasStarted, cancellation: run.Cancellation);
        var clock = Stopwatch.StartNew();
        if (view is not null)
        {
            Watch(match, view);
        }
        else
        {
            match.RunUntil(static () => false, cancellation: run.Cancellation);
        }

        return RunResult.Of(match.Runners, map.Name, match.Game.Time, clock.Elapsed);
    }

    private void Watch(EmbeddedMatch match, MatchView watcher)
    {
        var pace = new ArenaPace();
        watcher.ShowArena(match.Game, pace);
        while (!match.IsOver && !run.Cancellation.IsCancellationRequested)
        {
            if (pace.TryTakeStep(match.Game, hurry: true))
            {
                match.Step();
                watcher.OnStepped(match.Game);
            }
            else
            {
                run.Cancellation.WaitHandle.WaitOne(pace.UntilNextStep(match.Game));
            }
        }
    }

    private void Announce(ArenaGame game, ArenaOptions options)
    {
        if (!run.WantsJson)
        {
            string length = options.Seconds > 0 ? FormattableString.Invariant($" for {options.Seconds} game seconds") : "";
            run.Note($"The arena plays {Narrator.Words(game.Type.ToString())} on {game.Map.Name}{length}. Ctrl+C ends it.");
        }
    }
}
