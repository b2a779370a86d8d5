using System.Runtime.CompilerServices;

namespace GameBots.Navigation.Planning;

/// <summary>Holds one end's least cost to every hub that it knows, against which any number of other ends can be priced.</summary>
internal sealed class HubQuery
{
    private readonly float[] _costs;
    private int _firstUsed, _endUsed;

    public HubQuery(int nodeCount)
    {
        _costs = new float[nodeCount];
        _endUsed = nodeCount;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Load(ReadOnlySpan<Leg> legs, Buckets<HubDistance> labels)
    {
        _costs.AsSpan(_firstUsed, Math.Max(0, _endUsed - _firstUsed)).Fill(float.PositiveInfinity);
        (_firstUsed, _endUsed) = (_costs.Length, 0);
        Add(legs, labels);
    }

    /// <summary>Adds more legs of the loaded end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<Leg> legs, Buckets<HubDistance> labels)
    {
        var costs = _costs;
        int first = _firstUsed, end = _endUsed;
        foreach (var leg in legs)
        {
            var label = labels[leg.Node];
            float toNode = leg.Cost;
            (first, end) = (Math.Min(first, label[0].Hub), Math.Max(end, label[^1].Hub + 1));
            foreach (var entry in label)
            {
                ref float cost = ref costs[entry.Hub];
                cost = float.MinNative(cost, toNode + entry.Cost);
            }
        }

        (_firstUsed, _endUsed) = (first, end);
    }

    /// <summary>The least cost between the loaded end and a node.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Price(ReadOnlySpan<HubDistance> label)
    {
        var costs = _costs;
        float even = float.PositiveInfinity, odd = float.PositiveInfinity;
        int i = 1;
        for (; i < label.Length; i += 2)
        {
            even = float.MinNative(even, costs[label[i - 1].Hub] + label[i - 1].Cost);
            odd = float.MinNative(odd, costs[label[i].Hub] + label[i].Cost);
        }

        return float.MinNative(float.MinNative(even, odd), costs[label[^1].Hub] + label[^1].Cost);
    }

    /// <summary>The least cost between the loaded end and another, and the leg of the other that gives it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float Price(ReadOnlySpan<Leg> legs, Buckets<HubDistance> labels, out int best)
    {
        long least = (long)BitConverter.SingleToInt32Bits(float.PositiveInfinity) << 32;
        for (int i = 0; i < legs.Length; i++)
        {
            least = Math.Min(least, ((long)BitConverter.SingleToInt32Bits(legs[i].Cost + Price(labels[legs[i].Node])) << 32) | (uint)i);
        }

        best = (int)least;
        return BitConverter.Int32BitsToSingle((int)(least >> 32));
    }

    /// <summary>The entry of a node's label through whose hub it is cheapest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int BestEntry(int node, Buckets<HubDistance> labels)
    {
        var label = labels[node];
        long least = long.MaxValue;
        for (int i = 0; i < label.Length; i++)
        {
            least = Math.Min(least, ((long)BitConverter.SingleToInt32Bits(_costs[label[i].Hub] + label[i].Cost) << 32) | (uint)i);
        }

        return (int)least;
    }

    /// <summary>The leg of the loaded end that gave a hub its cost, and the hub's entry in that leg's label.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (int Leg, int Entry) SourceOf(int hub, ReadOnlySpan<Leg> legs, Buckets<HubDistance> labels)
    {
        for (int leg = 0; ; leg++)
        {
            var label = legs[leg].Cost <= _costs[hub] ? labels[legs[leg].Node] : [];
            int i = 0;
            while (i < label.Length - 1 && label[i].Hub < hub)
            {
                i++;
            }

            if (i < label.Length && label[i].Hub == hub && legs[leg].Cost + label[i].Cost <= _costs[hub])
            {
                return (leg, i);
            }
        }
    }
}
