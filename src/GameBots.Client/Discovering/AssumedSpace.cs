using GameBots.Navigation.Planning;

namespace GameBots.Discovering;

/// <summary>
/// The hopeful view of one storey: open floor everywhere but round the walls that have been seen. It serves goals of which neither the
/// known space nor the navpoints tell, and is made only when there is such a goal.
/// </summary>
internal sealed class AssumedSpace(BotContext context, Survey survey)
{
    private const float Margin = 4096;

    // Walls are points, and their boxes must overlap to make one.
    private const float Spacing = 16;
    private const float HalfWidth = Body.Radius + (Spacing / 2);

    private readonly HashSet<Vector2> _walled = [];
    private readonly HashSet<Blockage> _blocked = [];
    private ChangingMesh? _mesh;
    private IPathPlanner? _planner;
    private (Vector3 Min, Vector3 Max) _bounds;
    private int _solidsSeen;

    /// <summary>Whether the way to a goal is a matter of hope.</summary>
    public bool Holds(Vector3 start, Vector3 goal) =>
        NavMesh.IsInWorld(start * 2) && NavMesh.IsInWorld(goal * 2) && Math.Abs(goal.Z - start.Z) <= 2 * Body.HalfHeight
        && !(context.World.Graph.Nearest(goal) is { } point && Vector3.Distance(point.Location, goal) <= Surface.SnapRadius)
        && !(context.Navigation.Mesh is { } known && known.TryFindNearest(goal, out var floor, Body.Radius) && goal.Z - floor.Z <= 2 * Body.HalfHeight);

    public IPathPlanner PlannerFor(Vector3 start, Vector3 goal, IReadOnlyCollection<Blockage> blocked)
    {
        float floor = start.Z - Body.HalfHeight;
        var (min, max) = (Vector3.Min(start, goal) with { Z = floor }, Vector3.Max(start, goal) with { Z = floor });
        if (_mesh is null || Math.Abs(floor - _bounds.Min.Z) > Body.StepHeight || !Encloses(min) || !Encloses(max) || !_blocked.SetEquals(blocked))
        {
            _bounds = (min - new Vector3(Margin, Margin, 0), max + new Vector3(Margin, Margin, 0));
            (_mesh, _solidsSeen) = (new ChangingMesh(_bounds.Min, _bounds.Max), 0);
            _planner = _mesh.CreatePlanner();
            _walled.Clear();
            _blocked.Clear();
            _blocked.UnionWith(blocked.Where(_mesh.Insert));
        }

        CutWalls(path: null);
        return _planner!;
    }

    /// <summary>Cuts out the walls that are new, or merges regions if none are. Tells whether the path has been cut.</summary>
    public bool Update(NavPath path)
    {
        if (_mesh is not null && _solidsSeen == survey.Solids.Count)
        {
            _mesh.Merge();
        }

        return _mesh is not null && CutWalls(path);
    }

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

    private bool Encloses(Vector3 point) => Vector2.Clamp(point.AsVector2(), _bounds.Min.AsVector2(), _bounds.Max.AsVector2()) == point.AsVector2();
}
