namespace GameBots.Maps;

/// <summary>Finds the islands that the starts and navpoints stand on.</summary>
internal static class Seeds
{
    // Far enough to reach past the hole round a jump pad.
    private const float Reach = 128;
    private const float MaxDrop = 300;

    /// <summary>With no navpoint on any floor, every island is a seed.</summary>
    public static SortedSet<int> Islands(BuildSite site, FloorGrid grid, FloorPlan plan)
    {
        SortedSet<int> islands = [];
        foreach (var point in site.Points)
        {
            int polygon = PolygonNear(point.Location, 1.5f * site.Options.Height, site, grid, plan);
            polygon = polygon == FloorPlan.None ? PolygonNear(point.Location, MaxDrop, site, grid, plan) : polygon;
            if (polygon != FloorPlan.None)
            {
                islands.Add(plan.IslandOf[polygon]);
            }
        }

        return islands.Count > 0 ? islands : [.. Enumerable.Range(0, plan.IslandCount)];
    }

    private static int PolygonNear(Vector3 point, float maxDrop, BuildSite site, FloorGrid grid, FloorPlan plan)
    {
        var (centreX, centreY) = grid.CellAt(point);
        for (int ring = 0; ring <= (Reach + site.Options.Radius) / grid.CellSize; ring++)
        {
            for (int y = -ring; y <= ring; y++)
            {
                for (int x = -ring; x <= ring; x += Math.Abs(y) == ring ? 1 : 2 * ring)
                {
                    var (first, end) = grid.Column(centreX + x, centreY + y);
                    for (int spot = end - 1; spot >= first; spot--)
                    {
                        float drop = point.Z - grid.Spots[spot].Floor;
                        if (drop >= -site.Options.StepHeight && drop <= maxDrop && plan.PolygonAt(grid.Spots[spot]) is var polygon and not FloorPlan.None
                            && !site.Geometry.IsBlocked(point + Vector3.UnitZ, grid.ToWorld(spot) + new Vector3(0, 0, site.Options.Height / 2)))
                        {
                            return polygon;
                        }
                    }
                }
            }
        }

        return FloorPlan.None;
    }
}
