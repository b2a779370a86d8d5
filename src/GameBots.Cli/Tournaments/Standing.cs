namespace GameBots.Cli;

/// <summary>One bot's record. The properties are JSON fields; <see cref="Low"/> and <see cref="High"/> bound the win rate's 95% interval.</summary>
internal sealed record Standing(string Name, int Wins, double WinRate, double Low, double High, int Matches, int Draws, int Losses, int Forfeits)
{
    public static Standing Of(TournamentPlan plan, int bot, IEnumerable<MatchOutcome> outcomes)
    {
        var played = outcomes.Select(outcome => (Outcome: outcome, Sides: plan.Draw(outcome.Match)))
            .Where(match => match.Sides.Red == bot || match.Sides.Blue == bot)
            .Select(match => (match.Outcome, Side: match.Sides.Red == bot ? Team.Red : Team.Blue)).ToList();
        int wins = played.Count(match => match.Outcome.Winner() == match.Side);
        int draws = played.Count(match => match.Outcome.Winner() == Team.None);
        var (low, high) = Wilson(wins, played.Count);
        return new(
            plan.Bots[bot], wins, Math.Round((double)wins / Math.Max(1, played.Count), 6), Math.Round(low, 6), Math.Round(high, 6),
            played.Count, draws, played.Count - wins - draws, played.Count(match => match.Outcome.Forfeit == match.Side));
    }

    /// <summary>Wilson's score interval, which unlike the normal one stays honest for few matches and for rates near 0 or 1.</summary>
    public static (double Low, double High) Wilson(int wins, int matches)
    {
        const double Z = 1.959964;
        if (matches == 0)
        {
            return (0, 1);
        }

        double centre = (wins + (Z * Z / 2)) / (matches + (Z * Z));
        double reach = Z * Math.Sqrt(((double)wins * (matches - wins) / matches) + (Z * Z / 4)) / (matches + (Z * Z));
        return (Math.Max(0, centre - reach), Math.Min(1, centre + reach));
    }
}
