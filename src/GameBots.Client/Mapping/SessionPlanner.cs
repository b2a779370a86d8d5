namespace GameBots;

/// <summary>The <see cref="IPathPlanner"/> that a bot is given by default. It stays the same object while the map gets better.</summary>
internal sealed class SessionPlanner : IPathPlanner
{
    private IPathPlanner? _planner;

    public MapStage Stage { get; private set; } = MapStage.Nothing;

    /// <summary>The planner of the present stage, made when first needed: its scratch memory grows with the map.</summary>
    public IPathPlanner Current => _planner ??= Stage.MakePlanner?.Invoke() ?? Stage.Navigation.CreatePlanner(Stage.PlannerKind);

    public void PlanOn(MapStage stage) => (Stage, _planner) = (stage, null);

    public PathStatus FindPath(Vector3 start, Vector3 goal, NavPath path, PathOptions? options = null) =>
        Current.FindPath(start, goal, path, options);

    public float Distance(Vector3 start, Vector3 goal, PathOptions? options = null) => Current.Distance(start, goal, options);

    public int FindNearest(Vector3 start, IReadOnlyList<Vector3> goals, out float distance, PathOptions? options = null) =>
        Current.FindNearest(start, goals, out distance, options);
}
