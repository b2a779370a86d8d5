namespace GameBots.Navigation;

/// <summary>Collects navpoints, links and movers in any order. Whatever is added twice keeps its place and takes the later value.</summary>
internal sealed class NavGraphBuilder
{
    private readonly OrderedDictionary<string, NavPointData> _points = new(NavGraph.IdComparer);
    private readonly List<NavLinkData> _links = [];
    private readonly Dictionary<string, MoverTiming> _movers = new(NavGraph.IdComparer);

    public int PointCount => _points.Count;

    public void AddPoint(NavPointData point) => _points[point.Id] = point;

    public void AddLink(NavLinkData link) => _links.Add(link);

    public void AddMover(string id, MoverTiming timing) => _movers[id] = timing;

    /// <summary>Links to a point that never came, and from a point to itself, are left out. Links are ordered by their start.</summary>
    public NavGraph Build()
    {
        NavPoint[] points = [.. _points.Values.Select((data, index) => new NavPoint(index, data))];
        var known = new OrderedDictionary<(int From, int To), NavLinkData>();
        foreach (var link in _links)
        {
            (int from, int to) = (_points.IndexOf(link.FromId), _points.IndexOf(link.ToId));
            if (from >= 0 && to >= 0 && from != to)
            {
                known[(from, to)] = link;
            }
        }

        NavLink[] links =
        [
            .. known.OrderBy(link => link.Key.From)
                .Select((link, index) => new NavLink(index, points[link.Key.From], points[link.Key.To], link.Value)),
        ];
        var (leaving, arriving) = (links.ToLookup(link => link.From), links.ToLookup(link => link.To));
        foreach (var point in points)
        {
            point.Links = leaving[point].ToArray();
            point.IncomingLinks = arriving[point].ToArray();
        }

        return new NavGraph(points, links, new Dictionary<string, MoverTiming>(_movers, NavGraph.IdComparer));
    }
}
