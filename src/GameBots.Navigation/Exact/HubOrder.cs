using System.Runtime.CompilerServices;

namespace GameBots.Navigation.Planning;

/// <summary>
/// Ranks nodes as hubs. From a sample of shortest-path trees, it takes again and again the node that lies on most of the paths
/// that no earlier node lay on. Labels are several times shorter than with a ranking by the number of neighbours.
/// </summary>
internal sealed class HubOrder
{
    private const int MostTrees = 96;

    private readonly Buckets<Arc> _forward, _backward;
    private readonly Frontier _frontier;
    private readonly int[] _indexInPart;

    private HubOrder(Buckets<Arc> forward, Buckets<Arc> backward) =>
        (_forward, _backward, _frontier, _indexInPart) = (forward, backward, new Frontier(forward.Count), new int[forward.Count]);

    /// <summary>Every node. Those of one connected part are together, so a query touches one stretch of hubs.</summary>
    public static List<int> Choose(Buckets<Arc> forward, Buckets<Arc> backward, CancellationToken cancellation)
    {
        var chooser = new HubOrder(forward, backward);
        var order = new List<int>(forward.Count);
        bool[] found = new bool[forward.Count];
        for (int seed = 0; seed < found.Length; seed++)
        {
            if (!found[seed])
            {
                chooser.Rank(chooser.PartOf(seed, found), order, cancellation);
            }
        }

        return order;
    }

    private List<int> PartOf(int seed, bool[] found)
    {
        List<int> part = [seed];
        found[seed] = true;
        for (int i = 0; i < part.Count; i++)
        {
            _indexInPart[part[i]] = i;
            Visit(_forward[part[i]]);
            Visit(_backward[part[i]]);
        }

        return part;

        void Visit(ReadOnlySpan<Arc> arcs)
        {
            foreach (var arc in arcs)
            {
                if (!found[arc.To])
                {
                    found[arc.To] = true;
                    part.Add(arc.To);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Rank(List<int> part, List<int> order, CancellationToken cancellation)
    {
        long[] scores = new long[part.Count];
        var trees = new Branch[part.Count < 3 ? 0 : Math.Min(part.Count, MostTrees)][];
        for (int i = 0; i < trees.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            trees[i] = Grow(part[(int)((long)i * part.Count / trees.Length)], i % 2 == 0 ? _forward : _backward, scores);
        }

        // Scores only fall, so one that is out of date in the queue is put back with its new value.
        var queue = new PriorityQueue<int, long>(part.Count);
        for (int node = 0; node < part.Count; node++)
        {
            queue.Enqueue(node, PriorityOf(node));
        }

        var waiting = new Stack<int>();
        while (queue.TryDequeue(out int node, out long priority))
        {
            if (priority != PriorityOf(node))
            {
                queue.Enqueue(node, PriorityOf(node));
                continue;
            }

            order.Add(part[node]);
            foreach (var tree in trees)
            {
                Cut(tree, node, scores, waiting);
            }
        }

        long PriorityOf(int node) => -((scores[node] << 16) + Math.Min(_forward[part[node]].Length, ushort.MaxValue));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Branch[] Grow(int root, Buckets<Arc> arcs, long[] scores)
    {
        var closed = new List<int>(scores.Length);
        _frontier.Clear();
        _frontier.Open(root, 0, 0, Frontier.NoParent);
        while (_frontier.TryClose(out int node))
        {
            closed.Add(node);
            float cost = _frontier.CostOf(node);
            foreach (var arc in arcs[node])
            {
                if (_frontier.Improves(arc.To, cost + arc.Cost))
                {
                    _frontier.Open(arc.To, cost + arc.Cost, 0, node);
                }
            }
        }

        var tree = new Branch[scores.Length];
        Array.Fill(tree, new Branch { Parent = -1, Child = -1, Sibling = -1 });
        for (int i = closed.Count - 1; i > 0; i--)
        {
            int node = _indexInPart[closed[i]], parent = _indexInPart[_frontier.ParentOf(closed[i])];
            scores[node] += ++tree[node].Size;
            (tree[node].Parent, tree[node].Sibling, tree[parent].Child) = (parent, tree[parent].Child, node);
            tree[parent].Size += tree[node].Size;
        }

        // A root lies on all the paths of its own tree, which says nothing about it.
        tree[_indexInPart[root]].Size = 0;
        return tree;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Cut(Branch[] tree, int node, long[] scores, Stack<int> waiting)
    {
        int size = tree[node].Size;
        if (size == 0)
        {
            return;
        }

        for (int above = tree[node].Parent; tree[above].Parent >= 0; above = tree[above].Parent)
        {
            tree[above].Size -= size;
            scores[above] -= size;
        }

        for (waiting.Push(node); waiting.TryPop(out int below);)
        {
            scores[below] -= tree[below].Size;
            tree[below].Size = 0;
            for (int child = tree[below].Child; child >= 0; child = tree[child].Sibling)
            {
                if (tree[child].Size > 0)
                {
                    waiting.Push(child);
                }
            }
        }
    }

    private struct Branch
    {
        public int Parent, Child, Sibling, Size;
    }
}
