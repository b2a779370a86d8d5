namespace GameBots.Navigation.Planning;

/// <summary>All that is worked out beforehand for exact planning. Immutable.</summary>
/// <param name="Network">The stops and hops.</param>
/// <param name="Corners">The nodes.</param>
/// <param name="Lines">For each node, the nodes that a taut path can run straight on to.</param>
/// <param name="Sights">For each convex cell, the nodes that see into it. Null if there would be too many; a query then looks for itself.</param>
/// <param name="Labels">The distances between nodes. Null if they would take too much room; a query then searches.</param>
internal sealed record ProcessedMesh(LinkNetwork Network, Corners Corners, Buckets<int> Lines, Buckets<Sight>? Sights, HubLabels? Labels)
{
    public static ProcessedMesh Build(LinkNetwork network, ProcessingLimits limits, CancellationToken cancellation)
    {
        var corners = new Corners(network, Corners.Find(network));
        var (lines, sights) = Survey(network, corners, limits, cancellation);
        var mesh = new ProcessedMesh(network, corners, lines, sights, null);
        return mesh with { Labels = new HubLabeller(mesh, cancellation).Build(limits.LabelEntries) };
    }

    public float LengthOf(int from, int to) => (float)(Corners.Nodes[to].At - Corners.Nodes[from].At).Length;

    /// <summary>Looks from every node twice, to count and then to fill, which needs a third of the memory that growing lists would.</summary>
    private static (Buckets<int> Lines, Buckets<Sight>? Sights) Survey(LinkNetwork network, Corners corners, ProcessingLimits limits, CancellationToken cancellation)
    {
        var caster = new ConeCaster(network, corners);
        int[] onMesh = [.. Enumerable.Range(0, corners.Nodes.Length).Where(node => corners.Nodes[node].Place.IsOnMesh && IsKept(network, corners, node))];
        var lines = new List<(int, int)>();
        int[] starts = new int[network.Surface!.Faces.Length + 1];
        long total = 0;
        foreach (int node in onMesh)
        {
            cancellation.ThrowIfCancellationRequested();
            caster.CastFrom(node);
            AddLines(node, caster.Seen, network, corners, lines);
            total += caster.Windows.Count;
            foreach (var window in caster.Windows)
            {
                starts[window.Cell]++;
            }
        }

        if (total > limits.Sights)
        {
            return (WithoutRepeats(Buckets.Of(corners.Nodes.Length, lines)), null);
        }

        for (int cell = 1; cell < starts.Length; cell++)
        {
            starts[cell] += starts[cell - 1];
        }

        var sights = new Sight[total];
        foreach (int node in onMesh)
        {
            cancellation.ThrowIfCancellationRequested();
            caster.CastFrom(node);
            foreach (var window in caster.Windows)
            {
                sights[--starts[window.Cell]] = new Sight(node, window.Right, window.Left);
            }
        }

        return (WithoutRepeats(Buckets.Of(corners.Nodes.Length, lines)), new(starts, sights));
    }

    private static bool IsKept(LinkNetwork network, Corners corners, int node) => node >= corners.StopCount || network.Zones.Kept[network.Zones.Of(node)];

    private static void AddLines(int node, List<int> seen, LinkNetwork network, Corners corners, List<(int, int)> lines)
    {
        foreach (int other in seen)
        {
            if (other != node && corners.Nodes[node].IsGrazedBy(corners.Nodes[other].At - corners.Nodes[node].At))
            {
                // Both ways at once, because a flawed triangle may let sight through one way only.
                Add(node, other);
                Add(other, node);
            }
        }

        void Add(int from, int to)
        {
            if (network.LeadsOntoMesh(from) && network.LeadsOffMesh(to))
            {
                lines.Add((from, to));
            }
        }
    }

    private static Buckets<int> WithoutRepeats(Buckets<int> lists)
    {
        int[] starts = new int[lists.Count + 1];
        int count = 0;
        for (int node = 0; node < lists.Count; node++)
        {
            var list = lists.Items.AsSpan(lists.Starts[node]..lists.Starts[node + 1]);
            list.Sort();
            foreach (int other in list)
            {
                if (count == starts[node] || lists.Items[count - 1] != other)
                {
                    lists.Items[count++] = other;
                }
            }

            starts[node + 1] = count;
        }

        return new(starts, lists.Items[..count]);
    }
}

/// <summary>A node sees the part of a cell between two rays, which are indices into <see cref="Corners.Points"/>.</summary>
internal readonly record struct Sight(int Node, int Right, int Left);

/// <summary>The sizes beyond which a table is left out, which bounds the memory and makes queries slower but no less exact.</summary>
internal sealed record ProcessingLimits(int Sights = 4_000_000, int LabelEntries = 6_000_000);
