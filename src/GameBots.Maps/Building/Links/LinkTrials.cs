using System.Collections.Concurrent;

namespace GameBots.Maps;

/// <summary>
/// Tries candidate links on all cores and accepts them in order. Batches have a fixed size, so the result does not depend
/// on the number of cores; and a candidate that earlier links made needless is never run at all.
/// </summary>
internal sealed class LinkTrials(BuildSite site, RouteMap routes, CancellationToken cancellation)
{
    private const int BatchSize = 96;

    private readonly ConcurrentStack<(TestCrew Crew, RouteMap.Search Search)> _idle = [];
    private readonly RouteMap.Search _search = new(routes);

    public void Run<T>(IReadOnlyList<T> candidates, Func<T, RouteMap.Search, bool> isWanted, Func<T, TestCrew, Crossing?> cross, Action<T, Crossing> accept)
    {
        var results = new Crossing?[BatchSize];
        for (int first = 0; first < candidates.Count; first += BatchSize)
        {
            cancellation.ThrowIfCancellationRequested();
            int count = Math.Min(BatchSize, candidates.Count - first);
            Workers.Run(count, () => i =>
            {
                var tools = _idle.TryPop(out var idle) ? idle : (Crew: new TestCrew(site), Search: new RouteMap.Search(routes));
                results[i] = isWanted(candidates[first + i], tools.Search) ? cross(candidates[first + i], tools.Crew) : null;
                _idle.Push(tools);
            });

            for (int i = 0; i < count; i++)
            {
                if (results[i] is { } crossing && isWanted(candidates[first + i], _search))
                {
                    accept(candidates[first + i], crossing);
                }
            }
        }
    }
}
