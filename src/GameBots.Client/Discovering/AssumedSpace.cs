using GameBots.Navigation.Planning;

namespace GameBots.Discovering;

/// <summary>
/// The hopeful view of one storey: open floor everywhere but round the walls and drops that have been seen. It serves goals of which neither the
/// known space nor the navpoints tell, and is made only when there is such a goal.
/// </summary>
internal sealed class AssumedSpace(BotContext context, Survey survey)
{
    private const float Margin = 4096;
    private const float NavPointReach = 1200;

    // Walls are points, and their boxes must overlap to make one.
    private const float Spacing = 16;
    private const float HalfWidth = Body.Radius + (Spacing / 2);

    private readonly HashSet<Vector2> _walled = [];
    private readonly HashSet<Blockage> _blocked = [];
    private readonly Dictionary<Cell, Blockage> _drops = [];
    private ChangingMesh? _mesh;
    private IPathPlanner? _planner;
    private (Vector3 Min, Vector3 Max) _bounds;
    private int _solidsSeen, _dropsSeen;

    /// <summary>The goal of the last path through assumed space, until one through known space replaces it.</summary>
    public Vector3? HopedFor { get; set; }

    /// <summary>How far a path runs on from a body's centre over floor that has been seen, up to a limit.</summary>
    public float SeenAhead(Vector3 from, ReadOnlySpan<PathStep> steps, float limit)
    {
        float seen = 0, floor = from.Z - Body.HalfHeight;
        foreach (var step in steps)
        {
            float length = Point2.Distance(from, step.Location);
            for (float along = 0; along < length; along += Cell.Size / 2)
            {
                var sample = survey.At(Cell.Of(Vector3.Lerp(from, step.Location, along / length)))?.FloorNear(floor, Body.StepHeight);
                if (sample is null || seen + along >= limit)
                {
                    return seen + along;
                }

                floor = sample.Z;
            }

            (seen, from) = (seen + length, step.Location);
        }

        return limit;
    }

    /// <summary>Whether the way to a goal is a matter of hope.</summary>
    public bool Holds(Vector3 start, Vector3 goal) =>
        NavMesh.IsInWorld(start * 2) && NavMesh.IsInWorld(goal * 2) && Math.Abs(goal.Z - start.Z) <= 2 * Body.HalfHeight
        && !(context.World.Graph.Nearest(goal) is { } point && LeadsThere(Vector3.Distance(point.Location, goal), Vector3.Distance(start, goal)))
        && !(context.Navigation.Mesh is { } known && known.TryFindNearest(goal, out var floor, Body.Radius) && goal.Z - floor.Z <= 2 * Body.HalfHeight);

    public IPathPlanner PlannerFor(Vector3 start, Vector3 goal, IReadOnlyCollection<Blockage> blocked)
    {
        float floor = start.Z - Body.HalfHeight;
        var (min, max) = (Vector3.Min(start, goal) with { Z = floor }, Vector3.Max(start, goal) with { Z = floor });
        if (_mesh is null || Math.Abs(floor - _bounds.Min.Z) > Body.StepHeight || !Encloses(min) || !Encloses(max) || !_blocked.SetEquals(blocked))
        {
            _bounds = (min - new Vector3(Margin, Margin, 0), max + new Vector3(Margin, Margin, 0));
            (_mesh, _solidsSeen, _dropsSeen) = (new ChangingMesh(_bounds.Min, _bounds.Max), 0, 0);
            _planner = _mesh.CreatePlanner();
            _walled.Clear();
            _drops.Clear();
            _blocked.Clear();
            _blocked.UnionWith(blocked.Where(_mesh.Insert));
        }

        _ = CutWalls(path: null) | CutDrops(path: null);
        return _planner!;
    }

    /// <summary>Cuts out what is new, and merges regions if no wall is. Tells whether the path has been cut.</summary>
    public bool Update(NavPath path)
    {
        if (_mesh is not null && _solidsSeen == survey.Solids.Count)
        {
            _mesh.Merge();
        }

        return _mesh is not null && (CutWalls(path) | CutDrops(path));
    }

    // The navpoints know the level's storeys and passages, so they bring the bot near first.
    private static bool LeadsThere(float fromNavPoint, float fromStart) =>
        fromNavPoint <= Surface.SnapRadius || (fromNavPoint < NavPointReach && fromStart > fromNavPoint + (NavPointReach / 2));

    private bool CutWalls(NavPath? path)
    {
        bool isCut = false;
        for (; _solidsSeen < survey.Solids.Count; _solidsSeen++)
        {
            var solid = survey.Solids[_solidsSeen];
            var place = Vector2.Round(solid.AsVector2() / Spacing) * Spacing;
            var centre = new Vector3(place, _bounds.Min.Z);
            if (Column.IsInTheWay(solid.Z - centre.Z) && Encloses(centre) && _walled.Add(place))
            {
                var wall = Blockage.Box(centre - new Vector3(HalfWidth), centre + new Vector3(HalfWidth));
                _mesh!.Insert(wall);
                isCut |= path is not null && wall.Touches(path);
            }
        }

        return isCut;
    }

    private bool CutDrops(NavPath? path)
    {
        bool isCut = false;
        for (; _dropsSeen < survey.Drops.Count; _dropsSeen++)
        {
            var drop = survey.Drops[_dropsSeen];
            if (Math.Abs(drop.Z - _bounds.Min.Z) <= Body.StepHeight && Encloses(drop) && !HasFloor(Cell.Of(drop)) && !_drops.ContainsKey(Cell.Of(drop)))
            {
                var pit = _drops[Cell.Of(drop)] = Blockage.Box(drop - new Vector3(2 * Cell.Size), drop + new Vector3(2 * Cell.Size));
                _mesh!.Insert(pit);
                isCut |= path is not null && pit.Touches(path);
            }
        }

        // From afar, a ramp that goes down looks like a drop.
        foreach (var (cell, pit) in _drops)
        {
            if (HasFloor(cell))
            {
                _mesh!.Remove(pit);
                _drops.Remove(cell);
            }
        }

        return isCut;
    }

    private bool HasFloor(Cell cell) => survey.At(cell)?.FloorNear(_bounds.Min.Z, 2 * Body.HalfHeight) is { IsStandable: true };

    private bool Encloses(Vector3 point) => Vector2.Clamp(point.AsVector2(), _bounds.Min.AsVector2(), _bounds.Max.AsVector2()) == point.AsVector2();
}
