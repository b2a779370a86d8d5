using System.Runtime.CompilerServices;
using GameBots.Maps;

namespace GameBots;

/// <summary>A graph that a server listed, and what has been worked out from it. All bots that are told the same graph get the same one.</summary>
internal sealed class SharedGraph
{
    private static readonly List<WeakReference<SharedGraph>> Known = [];
    private static readonly ConditionalWeakTable<NavGraph, SharedGraph> ByGraph = [];

    // Kept alive from one match of a tournament to the next, and across a reconnection.
    private static SharedGraph? _newest;

    private readonly Dictionary<GameMap, PreparedMap> _maps = [];

    private SharedGraph(NavGraph graph)
    {
        Graph = graph;
        Alone = new(null, new NavigationData(null, graph), PlannerKind.Graph);
    }

    public NavGraph Graph { get; }

    /// <summary>The stage of a bot with no map files.</summary>
    public MapStage Alone { get; }

    public static SharedGraph Of(NavGraph graph)
    {
        lock (Known)
        {
            if (ByGraph.TryGetValue(graph, out var same))
            {
                return same;
            }

            Known.RemoveAll(slot => !slot.TryGetTarget(out _));
            foreach (var slot in Known)
            {
                if (slot.TryGetTarget(out var known) && AreEqual(known.Graph, graph))
                {
                    return _newest = known;
                }
            }

            _newest = new SharedGraph(graph);
            Known.Add(new(_newest));
            ByGraph.Add(graph, _newest);
            return _newest;
        }
    }

    public PreparedMap With(GameMap map)
    {
        lock (_maps)
        {
            return _maps.TryGetValue(map, out var prepared) ? prepared : _maps[map] = new PreparedMap(map, this);
        }
    }

    private static bool AreEqual(NavGraph left, NavGraph right) =>
        left.Points.Select(point => point.Data).SequenceEqual(right.Points.Select(point => point.Data))
        && left.Links.Select(link => link.Data).SequenceEqual(right.Links.Select(link => link.Data))
        && left.Movers.Count == right.Movers.Count
        && left.Movers.All(mover => right.Movers.GetValueOrDefault(mover.Key) == mover.Value);
}
