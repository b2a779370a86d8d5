namespace GameBots.Navigation;

/// <summary>A search that is run a slice at a time, so that a costly one never holds up a tick. See <see cref="IPathPlanner.StartSearch"/>.</summary>
public sealed class PathSearch
{
    private readonly Func<NavPath, int, PathStatus> _advance;

    internal PathSearch(Func<NavPath, int, PathStatus> advance) => _advance = advance;

    /// <summary>The result. Its status is <see cref="PathStatus.Pending"/> until the search has ended.</summary>
    public NavPath Path { get; } = new();

    /// <summary>Searches on, and returns <see cref="PathStatus.Pending"/> if there is more to do.</summary>
    /// <param name="budget">How many places to examine at most, 1 or more. It counts work and not time, so that a replay repeats.</param>
    public PathStatus Advance(int budget)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(budget);
        return Path.Status == PathStatus.Pending ? Path.Status = _advance(Path, budget) : Path.Status;
    }
}
