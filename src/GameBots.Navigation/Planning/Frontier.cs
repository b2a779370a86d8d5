using System.Runtime.CompilerServices;

namespace GameBots.Navigation.Planning;

/// <summary>The state of a best-first search over numbered nodes. Starting again costs nothing, and ties break by number.</summary>
internal sealed class Frontier(int nodeCount)
{
    public const int NoParent = -1;

    private readonly Visit[] _visits = new Visit[nodeCount];
    private ulong[] _heap = new ulong[256];
    private int _count;

    // A node is open if its stamp is _search, and closed if it is one more.
    private uint _search = 2;

    /// <summary>The least priority that is waiting, or infinity.</summary>
    public float Least => _count > 0 ? BitConverter.UInt32BitsToSingle((uint)(_heap[0] >> 32)) : float.PositiveInfinity;

    public void Clear()
    {
        _count = 0;
        if ((_search += 2) == 0)
        {
            Array.Clear(_visits);
            _search = 2;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float CostOf(int node) => _visits[node].Stamp >= _search ? _visits[node].Cost : float.PositiveInfinity;

    public int ParentOf(int node) => _visits[node].Parent;

    /// <summary>Whatever the caller noted about the way from the parent.</summary>
    public int ViaOf(int node) => _visits[node].Via;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Improves(int node, float cost)
    {
        ref var visit = ref _visits[node];
        return visit.Stamp < _search ? cost < float.PositiveInfinity : visit.Stamp == _search && cost < visit.Cost;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Open(int node, float cost, float estimate, int parent, int via = -1)
    {
        _visits[node] = new Visit(_search, cost, parent, via);
        if (_count == _heap.Length)
        {
            Array.Resize(ref _heap, 2 * _count);
        }

        // The bits of floats that are not negative sort as the floats do.
        ulong key = ((ulong)BitConverter.SingleToUInt32Bits(cost + estimate) << 32) | (uint)node;
        var heap = _heap;
        int slot = _count++;
        for (; slot > 0 && heap[(slot - 1) >> 1] > key; slot = (slot - 1) >> 1)
        {
            heap[slot] = heap[(slot - 1) >> 1];
        }

        heap[slot] = key;
    }

    /// <summary>Takes the most promising node that is still open.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryClose(out int node)
    {
        var heap = _heap;
        while (_count > 0)
        {
            node = (int)(uint)heap[0];
            int count = --_count, slot = 0;
            ulong last = heap[count];
            for (int child = 1; child < count; slot = child, child = (2 * child) + 1)
            {
                child += heap[child + 1] < heap[child] ? 1 : 0;
                if (heap[child] >= last)
                {
                    break;
                }

                heap[slot] = heap[child];
            }

            heap[slot] = last;
            if (_visits[node].Stamp == _search)
            {
                _visits[node].Stamp++;
                return true;
            }
        }

        node = -1;
        return false;
    }

    private record struct Visit(uint Stamp, float Cost, int Parent, int Via);
}
