namespace GameBots.Cli;

/// <summary>The standings and the list of matches, printed and as CSV.</summary>
internal sealed class TournamentReport
{
    private readonly TournamentPlan _plan;
    private readonly List<MatchOutcome> _outcomes;
    private readonly Standing[] _standings;

    public TournamentReport(TournamentPlan plan, IEnumerable<MatchOutcome> outcomes)
    {
        _plan = plan;
        _outcomes = [.. outcomes.Where(outcome => outcome.Match <= plan.CountMatches())];
        _standings = [.. plan.Bots.Select((_, bot) => Standing.Of(plan, bot, _outcomes))];
    }

    public static string? NameOf(TournamentPlan plan, int match, Team? side) => side switch
    {
        Team.Red => plan.Bots[plan.Draw(match).Red],
        Team.Blue => plan.Bots[plan.Draw(match).Blue],
        _ => null,
    };

    public void Save(string folder, Shard shard)
    {
        var matches = new CsvWriter("match", "seed", "red", "blue", "redScore", "blueScore", "winner", "forfeit", "reason");
        foreach (var outcome in _outcomes)
        {
            string? Name(Team? side) => NameOf(_plan, outcome.Match, side);
            matches.Add(
                outcome.Match, _plan.Draw(outcome.Match).Seed, Name(Team.Red), Name(Team.Blue), outcome.RedScore, outcome.BlueScore,
                Name(outcome.Winner()), Name(outcome.Forfeit), outcome.Reason);
        }

        var standings = new CsvWriter("name", "matches", "wins", "draws", "losses", "forfeits", "winRate", "low", "high");
        Array.ForEach(_standings, bot => standings.Add(bot.Name, bot.Matches, bot.Wins, bot.Draws, bot.Losses, bot.Forfeits, bot.WinRate, bot.Low, bot.High));
        matches.Save(Path.Combine(folder, $"matches{shard.Suffix}.csv"));
        standings.Save(Path.Combine(folder, $"standings{shard.Suffix}.csv"));
    }

    public void Print(Invocation run)
    {
        if (run.WantsJson)
        {
            run.WriteJson(new { _plan.Map, Matches = _outcomes.Count, Bots = _standings });
            return;
        }

        run.Output.WriteLine($"{_outcomes.Count} matches in the arena, on {Terminal.OneLine(_plan.Map)}");
        run.WriteTable(
            ["Bot", "Wins", "Draws", "Losses", "Forfeits", "Win rate", "95% interval"],
            _standings.OrderByDescending(bot => bot.WinRate).Select(bot => (string[])
            [
                bot.Name, $"{bot.Wins}", $"{bot.Draws}", $"{bot.Losses}", $"{bot.Forfeits}",
                $"{bot.WinRate * 100:F1}%", $"{bot.Low * 100:F1}% to {bot.High * 100:F1}%",
            ]));
    }
}
