using GameBots.Navigation;

namespace GameBots.Maps.Tests;

internal static class GraphReach
{
    /// <summary>The share of ordered pairs of navpoints that have a route by links which are not proscribed.</summary>
    public static double ShareOfPairs(LevelGraph graph)
    {
        var onward = graph.Links.Where(link => link.Flags != NavLinkFlags.Proscribed).ToLookup(link => link.From, link => link.To);
        int Reached(LevelPoint start)
        {
            HashSet<string> seen = [start.Id];
            for (Queue<string> open = new(seen); open.TryDequeue(out string id);)
            {
                onward[id].Where(seen.Add).ToList().ForEach(open.Enqueue);
            }

            return seen.Count - 1;
        }

        return graph.Points.Average(Reached) / (graph.Points.Count - 1);
    }
}
