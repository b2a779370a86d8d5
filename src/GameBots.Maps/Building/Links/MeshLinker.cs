namespace GameBots.Maps;

/// <summary>Spreads from island to island by the drops and jumps that a pawn makes, keeping those that save a real detour.</summary>
internal sealed class MeshLinker
{
    // Seen from above. A smaller island is a crumb of a ledge, which no bot could be sure to land on.
    private const float SmallestTarget = 24 * 24;

    // As a round of graph completion: a link is added where the best route is over Stretch times its length plus Slack.
    private static readonly (Func<Leap, TestCrew, Crossing?> Cross, bool Squeezes, float Stretch, float Slack)[] Rounds =
    [
        ((leap, crew) => leap.WalkOrDrop(crew), false, 1.5f, 700),
        ((leap, crew) => leap.Jump(crew, crew.Weak), false, 2, 1500),
        ((leap, crew) => leap.WalkOrDrop(crew), true, 1, 4000),
        ((leap, crew) => leap.Jump(crew, crew.Heavy), false, 1, 8000),
    ];

    private readonly BuildSite _site;
    private readonly FloorGrid _grid;
    private readonly FloorPlan _plan;
    private readonly RouteMap _routes;

    public MeshLinker(BuildSite site, FloorGrid grid, FloorPlan plan)
    {
        (_site, _grid, _plan, _routes) = (site, grid, plan, new RouteMap(plan.Polygons.Length));
        for (int polygon = 0; polygon < plan.Polygons.Length; polygon++)
        {
            for (int side = 0; side < plan.Polygons[polygon].Length; side++)
            {
                if (plan.Neighbours[polygon][side] is var neighbour and not FloorPlan.None)
                {
                    var (one, other) = plan.Side(polygon, side);
                    _routes.AddPortal(polygon, neighbour, one, other);
                }
            }
        }
    }

    /// <param name="reached">The islands to start from. Those that links lead to are added.</param>
    /// <param name="progress">Told the share done.</param>
    /// <param name="cancellation">Stops the work.</param>
    public List<(Leap Leap, Crossing Crossing)> Spread(SortedSet<int> reached, Action<float> progress, CancellationToken cancellation)
    {
        var links = new List<(Leap, Crossing)>();
        var trials = new LinkTrials(_site, _routes, cancellation);
        bool[] isTarget = [.. Enumerable.Range(0, _plan.IslandCount).Select(island => reached.Contains(island) || _plan.AreaOf(island) >= SmallestTarget)];
        bool HasTarget(Leap leap) => isTarget[_plan.IslandOf[leap.ToPolygon]];
        var allSqueezes = SqueezeScout.Find(_site, _grid, _plan).FindAll(HasTarget);
        float left = 1;
        for (SortedSet<int> wave = [.. reached]; wave.Count > 0;)
        {
            var leaps = Scout([.. wave.SelectMany(_plan.PolygonsOf)]).FindAll(HasTarget);
            var squeezes = allSqueezes.FindAll(leap => wave.Contains(_plan.IslandOf[leap.FromPolygon]));
            wave = [];
            foreach (var (cross, trySqueezes, stretch, slack) in Rounds)
            {
                trials.Run(
                    trySqueezes ? squeezes : leaps.FindAll(leap => !leap.IsLinked),
                    (leap, search) => !search.HasRoute(leap.FromPolygon, leap.From, leap.ToPolygon, leap.To, (leap.Length * stretch) + slack),
                    cross,
                    (leap, crossing) =>
                    {
                        leap.IsLinked = true;
                        links.Add((leap, crossing));
                        _routes.AddLink(leap.FromPolygon, leap.ToPolygon, leap.From, leap.To, leap.Length);
                        if (reached.Add(_plan.IslandOf[leap.ToPolygon]))
                        {
                            wave.Add(_plan.IslandOf[leap.ToPolygon]);
                        }
                    });

                // How many waves there will be is not known, but each is far smaller than the last.
                progress(1 - (left *= 0.6f));
            }
        }

        return links;
    }

    private List<Leap> Scout(int[] polygons)
    {
        var found = new List<Leap>[polygons.Length];
        Workers.Run(polygons.Length, () =>
        {
            var scout = new LeapScout(_site, _grid, _plan);
            return i => found[i] = scout.From(polygons[i]);
        });
        return [.. found.SelectMany(leaps => leaps).OrderBy(leap => leap.Length + leap.Awkwardness)];
    }
}
