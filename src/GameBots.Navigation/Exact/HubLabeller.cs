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
        var to = new LabelDrafts(_forward.Count);
        var from = _isSymmetric ? to : new LabelDrafts(_forward.Count);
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
            if (_entries > limit || _longest > HubStep.MostEntries || _forward.Count > HubStep.MostNodes)
            {
                return null;
            }
        }

        var table = to.Pack();
        return new HubLabels(table, _isSymmetric ? table : from.Pack());
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Spread(int root, int hub, Buckets<Arc> arcs, LabelDrafts ofRoot, LabelDrafts ofReached)
    {
        var (frontier, rootCosts) = (_frontier, _rootCosts);
        ofRoot.Scatter(root, rootCosts, erase: false);
        frontier.Clear();
        frontier.Open(root, 0, 0, Frontier.NoParent);
        while (frontier.TryClose(out int node))
        {
            float cost = frontier.CostOf(node);
            if (node != root && ofReached.Serves(node, rootCosts, cost * Tie))
            {
                continue;
            }

            int parent = frontier.ParentOf(node);
            ofReached.Add(node, new HubDistance(hub, cost), new HubStep(parent, parent < 0 ? 0 : ofReached.CountOf(parent) - 1));
            _entries++;
            _longest = Math.Max(_longest, ofReached.CountOf(node));
            foreach (var arc in arcs[node])
            {
                if (frontier.Improves(arc.To, cost + arc.Cost))
                {
                    frontier.Open(arc.To, cost + arc.Cost, 0, node);
                }
            }
        }

        ofRoot.Scatter(root, rootCosts, erase: true);
    }
}

internal readonly record struct Arc(int To, float Cost);
