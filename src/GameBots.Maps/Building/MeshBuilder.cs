namespace GameBots.Maps;

/// <summary>A built mesh, which has no polygons if the level has no floor.</summary>
/// <param name="Mesh">In the conventions of Pogamut's files.</param>
/// <param name="Links">Its drops and jumps. Each has two points of its own, at the height of a body's centre; a jump takes off at the first.</param>
/// <param name="CellSize">The one asked for, unless the level was too large for it.</param>
/// <param name="IsCropped">The level was too large, and floor that can be reached far from the navpoints was left out.</param>
internal sealed record BuiltMesh(NavMeshFile Mesh, LevelGraph Links, float CellSize, bool IsCropped);

/// <summary>Builds a navmesh from a level's triangles. The same input gives the same mesh on any number of cores.</summary>
internal static class MeshBuilder
{
    // Seen from above. Smaller islands are the tops of lamps and posts, unless they hold a navpoint or lead on.
    private const float SmallIsland = 80 * 80;

    /// <param name="site">The level and the options.</param>
    /// <param name="progress">Told the share done, which only grows, by one thread at a time.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InvalidDataException">The level is too large.</exception>
    public static BuiltMesh Build(BuildSite site, Action<float>? progress = null, CancellationToken cancellation = default)
    {
        var meter = new ProgressMeter(progress, cancellation);
        var grid = ScanWhileIndexing(site, meter.Stage(0, 0.4f));
        Clearance.Mark(grid, site);
        var plan = FloorPlan.Draw(grid, site.Options, meter.Stage(0.45f, 0.7f));
        var seeds = Seeds.Islands(site, grid, plan);
        var kept = new SortedSet<int>(seeds);
        var links = site.Options.FindLinks ? new MeshLinker(site, grid, plan).Spread(kept, meter.Stage(0.7f, 1), cancellation) : [];
        var ways = links.Select(link => (From: plan.IslandOf[link.Leap.FromPolygon], To: plan.IslandOf[link.Leap.ToPolygon]));
        var islands = new IslandPruner(kept, seeds, [.. ways]);

        // A floor that the mapper left unmarked, with no way back, is a pit.
        if (site.HasPaths)
        {
            islands.RemoveTraps();
        }

        islands.RemoveDeadEnds(island => plan.AreaOf(island) < SmallIsland);
        links.RemoveAll(link => !kept.Contains(plan.IslandOf[link.Leap.FromPolygon]) || !kept.Contains(plan.IslandOf[link.Leap.ToPolygon]));
        var mesh = plan.ToFile(kept);
        var rim = new Vector2(site.Options.Radius + (4 * grid.CellSize));
        bool isCropped = grid.Window is { } window && mesh.Vertices.Any(corner =>
            Vector2.Clamp(corner.AsVector2(), window.Min.AsVector2() + rim, window.Max.AsVector2() - rim) != corner.AsVector2());
        meter.Report(1);
        return new BuiltMesh(mesh, ToGraph(links, site.Options), grid.CellSize, isCropped);
    }

    // Later steps cast rays. Parts of the scan and of building their tree use one core, so the two run side by side.
    private static FloorGrid ScanWhileIndexing(BuildSite site, Action<float> progress)
    {
        FloorGrid? grid = null;
        Action[] jobs = [() => grid = FloorGrid.Scan(site, progress), () => _ = site.Geometry];
        Workers.Run(jobs.Length, () => job => jobs[job]());
        return grid!;
    }

    private static LevelGraph ToGraph(List<(Leap Leap, Crossing Crossing)> found, MeshBuildOptions options)
    {
        List<LevelPoint> points = [];
        List<LevelLink> links = [];
        LevelPoint Add(string end, Vector3 floor, string className)
        {
            var centre = Vector3.Round((floor + new Vector3(0, 0, options.Height / 2)) * 8) / 8;
            points.Add(new LevelPoint(FormattableString.Invariant($"MeshLink{links.Count}.{end}"), centre, className));
            return points[^1];
        }

        foreach (var (leap, crossing) in found)
        {
            links.Add(crossing.ToLink(Add("Start", leap.From, "PathNode"), Add("End", leap.To, "JumpDest"), options.Physics));
        }

        return new LevelGraph(points, links, IsComplete: true);
    }
}
