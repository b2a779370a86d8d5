using System.Runtime.CompilerServices;

namespace GameBots.Navigation.Planning;

/// <summary>Makes hub labels by pruned searches: each node in turn, busiest first, labels the nodes that earlier hubs do not serve.</summary>
internal sealed class HubLabeller
{
    /// <summary>Sums of the same lengths in another order differ by about this share, and are a tie.</summary>
    private const float Tie = 1 + 2e-7f;

    private readonly Buckets<Arc> _forward, _backward;
    private readonly bool _isSymmetric;
    private readonly Frontier _frontier;
    private readonly float[] _rootCosts;
    private readonly CancellationToken _cancellation;
    private long _entries;
    private int _longest;

    public HubLabeller(ProcessedMesh mesh, CancellationToken cancellation)
    {
        int count = mesh.Corners.Nodes.Length;
        var arcs = new List<(int From, Arc Arc)>(mesh.Lines.Items.Length + mesh.Network.Hops.Items.Length);
        for (int node = 0; node < count; node++)
        {
            foreach (int other in mesh.Lines[node])
            {
                arcs.Add((node, new Arc(other, mesh.LengthOf(node, other))));
            }
        }

        arcs.AddRange(mesh.Network.Hops.Items.Select(hop => (hop.From, new Arc(hop.To, hop.Cost))));
        _isSymmetric = Array.TrueForAll(mesh.Network.Hops.Items, hop => hop.Link is null) && Array.TrueForAll(mesh.Network.Stops, stop => stop.NavPoint is null);
        _forward = Buckets.Of(count, arcs);
        _backward = _isSymmetric ? _forward : Buckets.Of(count, arcs.ConvertAll(arc => (arc.Arc.To, arc.Arc with { To = arc.From })));
        (_frontier, _rootCosts, _cancellation) = (new Frontier(count), new float[count], cancellation);
        Array.Fill(_rootCosts, float.PositiveInfinity);
    }

    /// <summary>Null if there would be more entries than the limit.</summary>
    public HubLabels? Build(int limit)
    {
        var to = new Draft[_forward.Count];
        var from = _isSymmetric ? to : new Draft[_forward.Count];
        int hub = 0;
        foreach (int root in HubOrder.Choose(_forward, _backward, _cancellation))
        {
            _cancellation.ThrowIfCancellationRequested();
            Spread(root, hub, _forward, to, from);
            if (!_isSymmetric)
            {
                Spread(root, hub, _backward, from, to);
            }

            hub++;
            if (_entries > limit || _longest > HubStep.MostEntries || to.Length > HubStep.MostNodes)
            {
                return null;
            }
        }

        var table = Pack(to);
        return new HubLabels(table, _isSymmetric ? table : Pack(from));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static HubTable Pack(Draft[] drafts)
    {
        int[] starts = new int[drafts.Length + 1];
        for (int node = 0; node < drafts.Length; node++)
        {
            starts[node + 1] = starts[node] + drafts[node].Count;
        }

        var (labels, onward) = (new HubDistance[starts[^1]], new HubStep[starts[^1]]);
        for (int node = 0; node < drafts.Length; node++)
        {
            drafts[node].Label.AsSpan(0, drafts[node].Count).CopyTo(labels.AsSpan(starts[node]));
            drafts[node].Onward.AsSpan(0, drafts[node].Count).CopyTo(onward.AsSpan(starts[node]));
            drafts[node] = default;
        }

        return new HubTable(new(starts, labels), onward);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Spread(int root, int hub, Buckets<Arc> arcs, Draft[] ofRoot, Draft[] ofReached)
    {
        var (frontier, rootCosts) = (_frontier, _rootCosts);
        var known = ofRoot[root].Label.AsSpan(0, ofRoot[root].Count);
        foreach (var entry in known)
        {
            rootCosts[entry.Hub] = entry.Cost;
        }

        frontier.Clear();
        frontier.Open(root, 0, 0, Frontier.NoParent);
        while (frontier.TryClose(out int node))
        {
            float cost = frontier.CostOf(node);
            if (node != root && IsServed(ofReached[node].Label.AsSpan(0, ofReached[node].Count), rootCosts, cost * Tie))
            {
                continue;
            }

            int parent = frontier.ParentOf(node);
            ofReached[node].Add(new HubDistance(hub, cost), new HubStep(parent, parent < 0 ? 0 : ofReached[parent].Count - 1));
            _entries++;
            _longest = Math.Max(_longest, ofReached[node].Count);
            foreach (var arc in arcs[node])
            {
                if (frontier.Improves(arc.To, cost + arc.Cost))
                {
                    frontier.Open(arc.To, cost + arc.Cost, 0, node);
                }
            }
        }

        foreach (var entry in known)
        {
            rootCosts[entry.Hub] = float.PositiveInfinity;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsServed(ReadOnlySpan<HubDistance> label, float[] rootCosts, float cost)
    {
        foreach (var entry in label)
        {
            if (rootCosts[entry.Hub] + entry.Cost <= cost)
            {
                return true;
            }
        }

        return false;
    }

    private struct Draft
    {
        public HubDistance[] Label;
        public HubStep[] Onward;
        public int Count;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(HubDistance entry, HubStep step)
        {
            if (Count == (Label?.Length ?? 0))
            {
                Array.Resize(ref Label!, 8 + Count + (Count / 2));
                Array.Resize(ref Onward, Label.Length);
            }

            (Label![Count], Onward[Count]) = (entry, step);
            Count++;
        }
    }
}

internal readonly record struct Arc(int To, float Cost);
