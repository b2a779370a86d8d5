using GameBots.Maps;

namespace GameBots.Discovering;

/// <summary>Draws a survey as a mesh: the floor that a body fits on, where that is joined to a navpoint or to where a bot has walked.</summary>
internal static class KnownSpace
{
    // The lattice is coarse, so the border may do no more than straighten its steps.
    private static readonly MeshBuildOptions Drawing = new() { CellSize = Cell.Size, BorderTolerance = 0.75f };

    /// <summary>Null while there is no such floor. Sets each sample's <see cref="FloorSample.IsInMesh"/>.</summary>
    public static NavMeshFile? Draw(Survey survey, NavGraph graph)
    {
        var carriers = graph.Points.Where(Carries).ToArray();
        var waiting = new Queue<FloorSample>(graph.Points.SelectMany(point => SamplesNear(survey, point.Location, cells: 3)));
        foreach (var floor in survey.Floors)
        {
            floor.IsInMesh = false;
            if (floor.Has(FloorMarks.Walked))
            {
                waiting.Enqueue(floor);
            }
        }

        var kept = new List<FloorSample>();
        while (waiting.TryDequeue(out var floor))
        {
            if (!floor.IsInMesh && floor.IsStandable && !IsCarriedOff(floor, carriers))
            {
                floor.IsInMesh = true;
                kept.Add(floor);
                Array.ForEach(floor.Next, next => waiting.Enqueue(next!));
            }
        }

        if (kept.Count == 0)
        {
            return null;
        }

        var plan = FloorPlan.Draw(FloorGrid.Of(kept.ConvertAll(floor => (floor.Cell.X, floor.Cell.Y, floor.Z)), Drawing), Drawing, static _ => { });
        foreach (var floor in kept.FindAll(static floor => !IsCornerOfSquare(floor)))
        {
            floor.IsInMesh = false;
        }

        return plan.Polygons.Length > 0 ? plan.ToFile(Enumerable.Range(0, plan.IslandCount)) : null;
    }

    /// <summary>Whether a body that steps on this navpoint is taken elsewhere.</summary>
    public static bool Carries(NavPoint point) => point.Kind is NavPointKind.LiftCenter or NavPointKind.JumpPad or NavPointKind.Teleporter;

    /// <summary>The samples within some cells of a navpoint or a body's centre, on its floor.</summary>
    public static IEnumerable<FloorSample> SamplesNear(Survey survey, Vector3 centre, int cells)
    {
        var middle = Cell.Of(centre);
        for (int y = -cells; y <= cells; y++)
        {
            for (int x = -cells; x <= cells; x++)
            {
                if (survey.At(new(middle.X + x, middle.Y + y))?.FloorNear(centre.Z - 50, 60) is { } floor)
                {
                    yield return floor;
                }
            }
        }
    }

    private static bool IsCornerOfSquare(FloorSample floor)
    {
        for (int direction = 0; direction < 4; direction++)
        {
            int turned = (direction + 1) & 3;
            if (floor.Next[direction] is { IsInMesh: true } ahead && floor.Next[turned]!.IsInMesh && ahead.Next[turned]!.IsInMesh)
            {
                return true;
            }
        }

        return false;
    }

    // The server tells no sizes. A lift's shaft is left out at every height.
    private static bool IsCarriedOff(FloorSample floor, NavPoint[] carriers)
    {
        foreach (var point in carriers)
        {
            if (Vector2.DistanceSquared(point.Location.AsVector2(), floor.Cell.Place) < 75 * 75
                && (point.Kind == NavPointKind.LiftCenter || Math.Abs(point.Location.Z - Body.HalfHeight - floor.Z) < 100))
            {
                return true;
            }
        }

        return false;
    }
}
