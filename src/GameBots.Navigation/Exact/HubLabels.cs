namespace GameBots.Navigation.Planning;

/// <summary>
/// Each node's distances to and from a few hubs, chosen so that some hub of both ends lies on the shortest path between any two nodes.
/// That answers as a table of all pairs would, in room that grows about in step with the map.
/// </summary>
/// <param name="To">Distances from each node to its hubs.</param>
/// <param name="From">Distances from its hubs to each node. The same object as <paramref name="To"/> on a map without hops.</param>
internal sealed record HubLabels(HubTable To, HubTable From);

/// <param name="Labels">For each node, its hubs in rising order.</param>
/// <param name="Onward">For each entry of the labels, the next node towards the hub and the same hub's entry there. At the hub the node is -1.</param>
internal sealed record HubTable(Buckets<HubDistance> Labels, HubStep[] Onward);

internal readonly record struct HubDistance(int Hub, float Cost);

/// <summary>A node and a position in its label, in 32 bits, since there are millions of them.</summary>
internal readonly struct HubStep(int node, int entry)
{
    public const int MostNodes = 1 << (31 - EntryBits);
    public const int MostEntries = 1 << EntryBits;

    private const int EntryBits = 12;

    private readonly int _bits = (node << EntryBits) | entry;

    public int Node => _bits >> EntryBits;

    public int Entry => _bits & (MostEntries - 1);
}
