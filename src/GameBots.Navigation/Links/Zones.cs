using System.Runtime.CompilerServices;

namespace GameBots.Navigation.Planning;

/// <summary>What can be reached from where, at the coarsest grain: a zone is an island of the mesh, or a stop that is on none.</summary>
internal sealed class Zones
{
    private readonly LinkNetwork _network;
    private readonly Buckets<int> _hopsFrom;

    public Zones(LinkNetwork network)
    {
        _network = network;
        IslandCount = network.Surface?.IslandCount ?? 0;
        _hopsFrom = Buckets.Of(Count, [.. network.Hops.Items.Select((hop, index) => (Of(hop.From), index))]);

        // Without navpoints on it, nothing tells a mesh's floors from its roofs.
        var named = Enumerable.Range(0, network.Stops.Length).Where(stop => network.Stops[stop].NavPoint is not null);
        List<int> reached = [.. named.Select(Of)];
        Kept = new bool[Count];
        Flood(reached, Kept, PathOptions.Default);
        if (!reached.Exists(zone => zone < IslandCount))
        {
            Array.Fill(Kept, true);
        }
    }

    public int IslandCount { get; }

    public int Count => IslandCount + _network.Stops.Length;

    /// <summary>Whether each zone can be reached from a navpoint. The others are pruned.</summary>
    public bool[] Kept { get; }

    public int Of(int stop) => _network.Stops[stop] is { IsOnMesh: true } place ? _network.Surface!.Island[place.Triangle] : IslandCount + stop;

    /// <summary>Adds to a list of zones all that can be reached from them, and marks each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Flood(List<int> zones, bool[] marks, PathOptions options)
    {
        Array.Clear(marks);
        foreach (int zone in zones)
        {
            marks[zone] = true;
        }

        for (int i = 0; i < zones.Count; i++)
        {
            foreach (int index in _hopsFrom[zones[i]])
            {
                var hop = _network.Hops.Items[index];
                if (Of(hop.To) is var next && !marks[next] && (hop.Link is null || float.IsFinite(options.PenaltyOf(hop.Link))))
                {
                    marks[next] = true;
                    zones.Add(next);
                }
            }
        }
    }
}
