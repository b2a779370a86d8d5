using System.CommandLine;
using GameBots.Arena;

namespace GameBots.Cli;

internal sealed class ArenaCommand : ToolCommand
{
    private readonly MatchFlags _match;
    private readonly Option<int?> _port;
    private readonly Option<bool> _fast;

    public ArenaCommand()
        : base("arena", "Serves any GameBots2004 client, as a stand-in for the game.")
    {
        _match = new(this, secondsHelp: "Default: no limit.");
        _port = Declare(Flags.Integer("--port", "The bots' port; 0 picks a free one. Default: 3000.", min: 0, max: ushort.MaxValue));
        _fast = Declare(Flags.Switch("--fast", "Step as soon as every bot has answered. Only this product's bots can play so."));
    }

    public override async Task RunAsync(Invocation run)
    {
        var options = _match.Read(run);
        options.Port = run.Get(_port) ?? options.Port;
        options.Lockstep |= run.Get(_fast);
        var map = _match.LoadMap(run, options);
        ArenaGame game;
        await using (var server = ArenaServer.Start(map, options, run.Loggers.CreateLogger(EmbeddedMatch.LogCategory)))
        {
            server.Stepped = new ArenaFeed(run.Terminal).Follow;
            run.Output.WriteLine($"listening on {server.BotEndPoint}");
            run.Output.Flush();
            run.Note($"The arena plays {Narrator.Words(server.Game.Type.ToString())} on {map.Name}. " +
                $"Control port {server.ControlEndPoint.Port}, observer port {server.ObserverEndPoint.Port}. Ctrl+C ends it.");
            try
            {
                await server.Completion.WaitAsync(run.Cancellation);
            }
            catch (OperationCanceledException) when (run.Cancellation.IsCancellationRequested)
            {
                // Ctrl+C is the usual end of a server.
            }

            game = server.Game;
        }

        PrintScores(run, game);
    }

    private static void PrintScores(Invocation run, ArenaGame game)
    {
        var players = game.Players.Concat(game.Departed).OrderByDescending(player => player.Score).ToList();
        if (players.Count > 0)
        {
            run.WriteTable(
                ["Player", "Team", "Score", "Kills", "Deaths", "Captures"],
                players.Select(player => (string[])
                [
                    player.Name, (Team)player.Team is Team.Red or Team.Blue ? $"{(Team)player.Team}" : "",
                    $"{player.Score}", $"{player.Kills}", $"{player.Deaths}", $"{player.Captures}",
                ]));
        }
    }
}
