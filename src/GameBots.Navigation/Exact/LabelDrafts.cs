using System.Runtime.CompilerServices;

namespace GameBots.Navigation.Planning;

/// <summary>Labels while they grow, as chains of small blocks. Arrays that were resized would leave twice their size in garbage.</summary>
internal sealed class LabelDrafts(int nodeCount)
{
    private const int BlockLength = 16;

    private readonly Block?[] _first = new Block?[nodeCount], _last = new Block?[nodeCount];
    private readonly int[] _counts = new int[nodeCount];

    public int CountOf(int node) => _counts[node];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int node, HubDistance entry, HubStep step)
    {
        if (_last[node] is not { Count: < BlockLength } block)
        {
            block = new Block();
            _last[node]?.Next = block;
            _first[node] ??= block;
            _last[node] = block;
        }

        block.Label[block.Count] = entry;
        block.Onward[block.Count++] = step;
        _counts[node]++;
    }

    /// <summary>Writes a node's cost to each of its hubs into an array, or infinity to take them out again.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Scatter(int node, float[] costs, bool erase)
    {
        for (var block = _first[node]; block is not null; block = block.Next)
        {
            foreach (var entry in block.Label[..block.Count])
            {
                costs[entry.Hub] = erase ? float.PositiveInfinity : entry.Cost;
            }
        }
    }

    /// <summary>Whether some hub already joins a node to the one whose costs are given, for no more than <paramref name="cost"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Serves(int node, float[] costs, float cost)
    {
        for (var block = _first[node]; block is not null; block = block.Next)
        {
            foreach (var entry in block.Label[..block.Count])
            {
                if (costs[entry.Hub] + entry.Cost <= cost)
                {
                    return true;
                }
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public HubTable Pack()
    {
        int total = _counts.Sum(), used = 0;
        var (starts, labels, onward) = (new int[nodeCount + 1], new HubDistance[total], new HubStep[total]);
        for (int node = 0; node < nodeCount; starts[++node] = used)
        {
            for (var block = _first[node]; block is not null; used += block.Count, block = block.Next)
            {
                block.Label[..block.Count].CopyTo(labels.AsSpan(used));
                block.Onward[..block.Count].CopyTo(onward.AsSpan(used));
            }
        }

        return new HubTable(new(starts, labels), onward);
    }

    [InlineArray(BlockLength)]
    private struct Row<T>
    {
        private T _element;
    }

    private sealed class Block
    {
        public Row<HubDistance> Label;
        public Row<HubStep> Onward;
        public int Count;
        public Block? Next;
    }
}
