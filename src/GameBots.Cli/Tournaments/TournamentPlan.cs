namespace GameBots.Cli;

/// <summary>All that decides a tournament's matches and their results. It is the first line of a results file.</summary>
/// <param name="Bots">The entrants' names, all different.</param>
/// <param name="Map">The map's name.</param>
/// <param name="Matches">How many each pair of bots plays.</param>
/// <param name="Seed">The first match's seed; each later one takes the next.</param>
/// <param name="Fingerprint">A hash of the bots' builds, the map's files, the team size and the settings.</param>
internal sealed record TournamentPlan(string[] Bots, string Map, int Matches, int Seed, string Fingerprint)
{
    public const int CurrentVersion = 1;

    public int Version { get; init; } = CurrentVersion;

    private int Pairs => Bots.Length * (Bots.Length - 1) / 2;

    public int CountMatches() => checked(Pairs * Matches);

    /// <summary>Matches count from 1, round by round, so that a tournament can be extended. Each round swaps the sides of the last.</summary>
    public (int Red, int Blue, int Seed) Draw(int match)
    {
        var (round, pair) = Math.DivRem(match - 1, Pairs);
        int first = 0;
        for (; pair >= Bots.Length - 1 - first; first++)
        {
            pair -= Bots.Length - 1 - first;
        }

        int second = first + 1 + pair, seed = unchecked(Seed + match - 1);
        return round % 2 == 0 ? (first, second, seed) : (second, first, seed);
    }

    /// <summary>Whether a match of one plan is the match of that number in the other.</summary>
    public bool Agrees(TournamentPlan other) => Bots.SequenceEqual(other.Bots) && (Map, Seed, Fingerprint) == (other.Map, other.Seed, other.Fingerprint);
}
