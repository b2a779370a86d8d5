using System.Collections.Concurrent;
using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using GameBots.Arena;
using GameBots.Maps;

namespace GameBots.Cli;

/// <summary>The entrants and the rules, and the playing of single matches in a worker.</summary>
internal sealed class Tournament(Invocation run, IReadOnlyList<BotEntry> bots, GameMap map, ArenaOptions options, int teamSize, int matches)
{
    public const int MostBots = 64;
    public const int MostMatches = 1_000_000;

    public TournamentPlan Plan { get; } = new(NamesOf(bots), map.Name, matches, options.Seed, Fingerprint(run, bots, map, options, teamSize));

    /// <summary>Plays each match whose number comes on standard input, and prints its outcome.</summary>
    public void Serve(string boardPath)
    {
        run.Terminal.ReserveOutput();
        using var board = TurnBoard.Open(boardPath);
        using var orders = new BlockingCollection<int>();
        var input = Console.In;
        Console.SetIn(TextReader.Null);
        new Thread(() =>
        {
            while (input.ReadLine() is { } line)
            {
                orders.Add(int.Parse(line, CultureInfo.InvariantCulture));
            }

            // The parent is gone, and a hanging bot must not outlive it.
            Environment.Exit(CommandRunner.Failed);
        })
        { IsBackground = true }.Start();

        // The first bot on a map waits for it to be processed, which must not count as an entrant's hanging.
        using var warmUp = new EmbeddedMatch(map, options, new Lineup { Bots = { new(typeof(Samples.Idle)) } });
        warmUp.RunUntil(() => warmUp.HasStarted);
        foreach (int match in orders.GetConsumingEnumerable())
        {
            run.Output.WriteLine(ResultsFile.Format(Play(match, board)));
            run.Output.Flush();
        }
    }

    private static string[] NamesOf(IReadOnlyList<BotEntry> bots)
    {
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        return [.. bots.Select(bot => Enumerable.Range(1, MostBots).Select(number => number == 1 ? bot.DefaultName : $"{bot.DefaultName}{number}").First(taken.Add))];
    }

    private static string Fingerprint(Invocation run, IReadOnlyList<BotEntry> bots, GameMap map, ArenaOptions options, int teamSize)
    {
        Type[] code = [.. bots.Select(bot => bot.Type), typeof(Bot), typeof(ArenaGame), typeof(Navigation.NavMesh), typeof(Geometry.LevelGeometry)];
        string[] parts =
        [
            .. code.Select(type => $"{type.FullName} {type.Module.ModuleVersionId}"),
            $"{map.CacheKey} {teamSize}",
            JsonOutput.Format(options with { Password = null }),
            .. run.Settings.OfBots().Select(setting => $"{setting.Key.ToUpperInvariant()}={setting.Value}").Order(StringComparer.Ordinal),
        ];
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', parts))))[..32];
    }

    // The sides join in turn, so that neither gets all the first player starts.
    private static Team SideOf(int index) => index < 0 ? Team.None : index % 2 == 0 ? Team.Red : Team.Blue;

    private MatchOutcome Play(int number, TurnBoard board)
    {
        var (red, blue, seed) = Plan.Draw(number);
        var lineup = new Lineup(run.Settings.Configuration, run.IsVerbose ? run.Loggers : null);
        lineup.Bots.AddRange(Enumerable.Range(0, 2 * teamSize).Select(index => bots[SideOf(index) == Team.Red ? red : blue] with { Team = SideOf(index) }));
        lineup.Configure(settings => (settings.Seed, settings.RecordFolder) = (seed, null));
        EmbeddedMatch? match = null;
        try
        {
            match = new EmbeddedMatch(map, options with { Seed = seed }, lineup, index => board.Begin(SideOf(index)));
            MatchOutcome? forfeit = null;
            match.RunUntil(() => (forfeit = FindForfeit(number, match)) is not null);
            return forfeit ?? new(number, Score(match, Team.Red), Score(match, Team.Blue));
        }
        catch (Exception error) when (board.Side != Team.None)
        {
            return MatchOutcome.Forfeited(number, board.Side, Threw(error.InnerException ?? error));
        }
        finally
        {
            match?.Dispose();
            board.Begin(Team.None);
        }
    }

    private static string Threw(Exception error) => $"threw {error.GetType().Name}: {error.Message}";

    private static MatchOutcome? FindForfeit(int number, EmbeddedMatch match)
    {
        for (int i = 0; i < match.Runners.Count; i++)
        {
            if (match.Runners[i].Errors.LastException is { } error)
            {
                return MatchOutcome.Forfeited(number, SideOf(i), Threw(error));
            }

            if (match.Connections[i].IsClosed && !match.Game.IsOver)
            {
                return MatchOutcome.Forfeited(number, SideOf(i), "left the match");
            }
        }

        return null;
    }

    private static int Score(EmbeddedMatch match, Team side) =>
        match.Game.Type == ArenaGameType.Deathmatch ? match.Connections[(int)side].Player!.Score : match.Game.TeamScore((int)side);
}
