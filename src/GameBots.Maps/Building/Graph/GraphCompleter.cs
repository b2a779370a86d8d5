using GameBots.Navigation;

namespace GameBots.Maps;

/// <summary>
/// Finds a graph's missing links by running a pawn between its navpoints. The safest kind of link is tried first, and a
/// riskier one is added only where it saves a longer detour, so that planned routes seldom hold one.
/// </summary>
internal sealed class GraphCompleter
{
    // The game's own limit on a link, and the further reach allowed for joining what is otherwise apart.
    private const float UsualReach = 1200;
    private const float LongestReach = 4000;
    private const int NeighboursTried = 48;
    private const float NoDetourTooLong = 30_000;

    private static readonly Round[] Rounds =
    [
        new((pair, crew) => pair.WalkWithRoom(crew), UsualReach, Stretch: 1.15f, Slack: 0, TakesListed: true),
        new((pair, crew) => pair.Walk(crew), UsualReach, Stretch: 1.5f, Slack: 200, TakesListed: true),
        new((pair, crew) => pair.DropWithMargin(crew), UsualReach, Stretch: 2, Slack: 600, TakesListed: true),
        new((pair, crew) => pair.Walk(crew), LongestReach, Stretch: 2, Slack: 1000, TakesListed: false),
        new((pair, crew) => pair.JumpWithMargin(crew), UsualReach, Stretch: 3, Slack: 2500, TakesListed: true),
        new((pair, crew) => pair.DropWithMargin(crew) ?? pair.JumpWithMargin(crew), LongestReach, Stretch: 1, NoDetourTooLong, TakesListed: false),
        new((pair, crew) => pair.Drop(crew) ?? pair.Jump(crew), LongestReach, Stretch: 1, NoDetourTooLong, TakesListed: false),
    ];

    private readonly BuildSite _site;
    private readonly IReadOnlyList<LevelPoint> _points;
    private readonly Dictionary<string, int> _indexOf;
    private readonly SortedDictionary<(int From, int To), LevelLink> _links = [];
    private readonly RouteMap _routes;

    // A pawn that walks into a pad or a teleporter cannot walk on. Routes leave such a point from a second node.
    private readonly bool[] _carriesOff;

    private GraphCompleter(BuildSite site)
    {
        (_site, _points) = (site, site.Points);
        _indexOf = _points.Index().ToDictionary(point => point.Item.Id, point => point.Index, LevelGraph.IdComparer);
        _routes = new RouteMap(2 * _points.Count);
        _carriesOff = new bool[_points.Count];
        foreach (string id in site.Facts.JumpPads.Select(pad => pad.NavPointId).Concat(site.Facts.Teleporters.Select(entry => entry.NavPointId)))
        {
            _carriesOff[_indexOf[id]] = true;
        }
    }

    /// <summary>Every link that the graph had is kept. One that has no flags, and that no pawn could make, is marked as proscribed.</summary>
    public static LevelGraph Complete(LevelGraph graph, BuildSite site, Action<float>? progress = null, CancellationToken cancellation = default)
    {
        var completer = new GraphCompleter(site);
        foreach (var link in graph.Links.Where(link => link.Flags is not null).Concat(SpecialLinks.Find(graph, site.Facts)))
        {
            completer.Add(link);
        }

        var pairs = completer.ListPairs(graph);
        var trials = new LinkTrials(site, completer._routes, cancellation);
        foreach (var (index, round) in Rounds.Index())
        {
            completer.Play(round, pairs, trials);
            progress?.Invoke((index + 1f) / Rounds.Length);
        }

        foreach (var link in graph.Links)
        {
            completer.Add(link with { Flags = NavLinkFlags.Proscribed });
        }

        return new LevelGraph(graph.Points, [.. completer._links.Values], IsComplete: true);
    }

    private int Departure(int point) => _carriesOff[point] ? _points.Count + point : point;

    private void Play(Round round, List<PointPair> pairs, LinkTrials trials)
    {
        bool IsOwed(PointPair pair) => pair.IsListed && round.TakesListed;
        trials.Run(
            pairs.FindAll(pair => !pair.IsLinked && (pair.IsListed || pair.Length <= round.Reach)),
            (pair, search) => IsOwed(pair) || !search.HasRoute(
                Departure(pair.From), _points[pair.From].Location, pair.To, _points[pair.To].Location, (pair.Length * round.Stretch) + round.Slack),
            round.Cross,
            (pair, crossing) =>
            {
                pair.IsLinked = true;
                Add(crossing.ToLink(_points[pair.From], _points[pair.To], _site.Options.Physics));
            });
    }

    private void Add(LevelLink link)
    {
        int from = _indexOf[link.From], to = _indexOf[link.To];
        Vector3 start = _points[from].Location, end = _points[to].Location;
        var flags = link.Flags.GetValueOrDefault();
        if (from == to || !_links.TryAdd((from, to), link with { Distance = link.Distance ?? (int)Vector3.Distance(start, end) })
            || (flags & (NavLinkFlags.Proscribed | NavLinkFlags.Fly | NavLinkFlags.Swim | NavLinkFlags.Ladder)) != 0)
        {
            return;
        }

        // Rides count as long, so that a way on foot beside one is still found.
        bool isRide = (flags & (NavLinkFlags.Special | NavLinkFlags.Forced)) != 0;
        bool teleports = isRide && _points[from].Kind == NavPointKind.Teleporter;
        _routes.AddLink(isRide ? from : Departure(from), teleports ? Departure(to) : to, start, end, Vector3.Distance(start, end) + (isRide ? UsualReach : 0));
    }

    private List<PointPair> ListPairs(LevelGraph graph)
    {
        var footings = new Footing?[_points.Count];
        Workers.Run(footings.Length, () =>
        {
            var crew = new TestCrew(_site);
            return i => footings[i] = _points[i].Kind == NavPointKind.LiftCenter ? null : Footing.At(_points[i].Location, crew);
        });

        var listed = graph.Links.ToLookup(link => _indexOf[link.From], link => _indexOf[link.To]);
        var listedBack = graph.Links.ToLookup(link => _indexOf[link.To], link => _indexOf[link.From]);
        var arrivals = _site.Facts.Teleporters.Select(entry => _indexOf[entry.DestinationId]).ToHashSet();
        var near = new NearbyPoints([.. _points.Select(point => point.Location)]);
        var pairs = new List<PointPair>();
        for (int from = 0; from < footings.Length; from++)
        {
            if (footings[from] is not { } start || (_carriesOff[from] && !arrivals.Contains(from)))
            {
                continue;
            }

            foreach (int to in near.To(from, NeighboursTried, LongestReach).Union(listed[from]).Union(listedBack[from]))
            {
                if (to != from && footings[to] is { } end && !_links.ContainsKey((from, to)))
                {
                    pairs.Add(new PointPair(from, to, start, end, listed[from].Contains(to)));
                }
            }
        }

        return [.. pairs.OrderBy(pair => pair.Length)];
    }

    /// <summary>A kind of link. It is added where the best route so far is over <c>Stretch</c> times its length plus <c>Slack</c>.</summary>
    private sealed record Round(Func<PointPair, TestCrew, Crossing?> Cross, float Reach, float Stretch, float Slack, bool TakesListed);
}
