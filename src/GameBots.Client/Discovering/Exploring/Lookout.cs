namespace GameBots.Discovering;

/// <summary>A place from which more can be learned: known floor beside a stretch of the frontier, or a navpoint in assumed space.</summary>
/// <param name="Location">Where a body's centre would be.</param>
/// <param name="Frontier">The samples that it is for; none for a navpoint.</param>
internal sealed record Lookout(Vector3 Location, FloorSample[] Frontier)
{
    // Frontier further than this many cells from the mesh is a scrap of floor seen from afar.
    private const int FurthestFromMesh = 6;

    /// <summary>Names its neighbourhood, which stays the same while the frontier shifts.</summary>
    public (int, int, int, bool) Key => KeyOf(Location, Frontier.Length == 0);

    /// <summary>Lists the lookouts of a survey whose mesh has just been drawn.</summary>
    public static List<Lookout> All(Survey survey, NavGraph graph)
    {
        var nearestKnown = new Dictionary<FloorSample, FloorSample>();
        var ring = survey.Floors.Where(floor => floor.IsInMesh).ToList();
        for (int distance = 0; distance < FurthestFromMesh; distance++)
        {
            var outer = new List<FloorSample>();
            foreach (var floor in ring)
            {
                foreach (var next in floor.Next)
                {
                    if (next is { IsInMesh: false } && nearestKnown.TryAdd(next, floor.IsInMesh ? floor : nearestKnown[floor]))
                    {
                        outer.Add(next);
                    }
                }
            }

            ring = outer;
        }

        var onFrontier =
            from pair in nearestKnown
            where survey.IsOpen(pair.Key)
            group (Open: pair.Key, Known: pair.Value) by KeyOf(pair.Value.Point, false) into stretch
            let middle = stretch.Aggregate(Vector3.Zero, (sum, one) => sum + one.Open.Point) / stretch.Count()
            let nearest = stretch.MinBy(one => Vector3.DistanceSquared(one.Known.Point, middle)).Known
            select new Lookout(AwayFromEdge(nearest).Point + new Vector3(0, 0, Body.HalfHeight), [.. stretch.Select(one => one.Open)]);
        var atNavPoints = graph.Points.Where(point => !KnownSpace.Carries(point)).Select(point => new Lookout(point.Location, []));
        return [.. onFrontier, .. atNavPoints.Where(lookout => lookout.Promise(survey) > 0)];
    }

    /// <summary>About how many samples' worth there is still to learn here.</summary>
    public int Promise(Survey survey) => Frontier.Length > 0 ? Frontier.Count(survey.IsOpen)
        : KnownSpace.SamplesNear(survey, Location, cells: 2).Any(floor => floor.IsStandable || floor.Has(FloorMarks.Walked)) ? 0 : 20;

    /// <summary>What lies beyond the edge may be a drop, and a running bot overshoots. But stairs are seen only from near their top.</summary>
    private static FloorSample AwayFromEdge(FloorSample floor)
    {
        const int Room = 3;
        float lowest = floor.Z - 15;
        int RoomTowards(int direction)
        {
            int cells = 0;
            for (var next = floor.Next[direction]; cells < 2 * Room && next is { IsInMesh: true }; next = next.Next[direction])
            {
                cells++;
            }

            return cells;
        }

        for (int direction = 0; direction < 4; direction++)
        {
            while (RoomTowards(direction) is < Room and int near && RoomTowards(direction ^ 2) > near + 1 && floor.Next[direction ^ 2]!.Z > lowest)
            {
                floor = floor.Next[direction ^ 2]!;
            }
        }

        return floor;
    }

    private static (int, int, int, bool) KeyOf(Vector3 location, bool isNavPoint) =>
        ((int)MathF.Floor(location.X / 200), (int)MathF.Floor(location.Y / 200), (int)MathF.Floor(location.Z / 128), isNavPoint);
}
