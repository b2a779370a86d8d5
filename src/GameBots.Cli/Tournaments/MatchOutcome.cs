namespace GameBots.Cli;

/// <summary>One line of a results file. Who played is in the plan.</summary>
/// <param name="Match">Its number, from 1.</param>
/// <param name="RedScore">The first side's frags or captures.</param>
/// <param name="BlueScore">The second side's.</param>
/// <param name="Forfeit">The side that lost by throwing, hanging or leaving, if any.</param>
/// <param name="Reason">What that side did.</param>
internal sealed record MatchOutcome(int Match, int RedScore, int BlueScore, Team? Forfeit = null, string? Reason = null)
{
    private const int MaxReasonLength = 300;

    public static MatchOutcome Forfeited(int match, Team side, string reason) =>
        new(match, 0, 0, side, Terminal.OneLine(reason[..Math.Min(reason.Length, MaxReasonLength)]));

    /// <summary>None for a draw.</summary>
    public Team Winner() => Forfeit switch
    {
        Team.Red => Team.Blue,
        Team.Blue => Team.Red,
        _ => RedScore > BlueScore ? Team.Red : BlueScore > RedScore ? Team.Blue : Team.None,
    };
}
