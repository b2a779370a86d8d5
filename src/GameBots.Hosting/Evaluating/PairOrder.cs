using GameBots.Navigation;

namespace GameBots.Hosting.Evaluating;

internal static class PairOrder
{
    /// <summary>Ordered pairs of different navpoints, shuffled by a seed. A longer list starts with the shorter one, so a run can be extended.</summary>
    public static List<(NavPoint From, NavPoint To)> Draw(NavGraph graph, int most, int seed)
    {
        // By id, since a server need not list them in the order of the files.
        NavPoint[] points = [.. graph.Points.OrderBy(point => point.Id, NavGraph.IdComparer)];
        long all = (long)points.Length * (points.Length - 1);
        var random = new Random(seed);
        List<(NavPoint, NavPoint)> pairs = [];

        // A Fisher-Yates shuffle that stores only the places it has touched.
        var moved = new Dictionary<long, long>();
        for (long i = 0; i < Math.Min(all, most); i++)
        {
            long other = random.NextInt64(i, all);
            var (from, to) = Math.DivRem(moved.GetValueOrDefault(other, other), points.Length - 1);
            moved[other] = moved.GetValueOrDefault(i, i);
            pairs.Add((points[from], points[to < from ? to : to + 1]));
        }

        return pairs;
    }
}
