namespace GameBots.Maps;

/// <summary>Takes out of the reached islands those that no bot should be sent to. Seeds always stay.</summary>
internal sealed class IslandPruner(SortedSet<int> kept, SortedSet<int> seeds, HashSet<(int From, int To)> links)
{
    private readonly ILookup<int, int> _onward = links.Where(link => link.From != link.To).ToLookup(link => link.From, link => link.To);
    private readonly ILookup<int, int> _back = links.Where(link => link.From != link.To).ToLookup(link => link.To, link => link.From);

    /// <summary>Those from which no seed can be reached again.</summary>
    public void RemoveTraps()
    {
        HashSet<int> returning = [.. seeds];
        for (Queue<int> open = new(seeds); open.TryDequeue(out int island);)
        {
            foreach (int from in _back[island].Where(returning.Add))
            {
                open.Enqueue(from);
            }
        }

        kept.IntersectWith(returning);
    }

    /// <summary>Small ones, unless they are stepping stones from one island to another.</summary>
    public void RemoveDeadEnds(Func<int, bool> isSmall)
    {
        var doubtful = kept.Where(island => !seeds.Contains(island) && isSmall(island)).ToList();
        HashSet<int> small = [.. doubtful], grouped = [];
        foreach (int first in doubtful.Where(grouped.Add))
        {
            // A heap of rocks leads from one rock to the next, and still nowhere.
            List<int> heap = [first];
            for (int i = 0; i < heap.Count; i++)
            {
                heap.AddRange(_onward[heap[i]].Concat(_back[heap[i]]).Where(small.Contains).Where(grouped.Add));
            }

            List<int> Shores(ILookup<int, int> ways) => [.. heap.SelectMany(island => ways[island]).Where(island => kept.Contains(island) && !small.Contains(island))];
            if (Shores(_onward) is var exits && !Shores(_back).Exists(from => exits.Exists(to => to != from)))
            {
                kept.ExceptWith(heap);
            }
        }

        bool LeadsOn(int island) => _back[island].Any(from => kept.Contains(from) && _onward[island].Any(to => to != from && kept.Contains(to)));
        int removed;
        do
        {
            removed = doubtful.RemoveAll(island => !LeadsOn(island) && kept.Remove(island));
        }
        while (removed > 0);
    }
}
