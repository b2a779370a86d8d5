using GameBots.Maps;

namespace GameBots.Viewer;

/// <summary>What stands still during a match. It takes the best that any bot has, so a replay shows the map from its first frame.</summary>
internal sealed class Level(string name, NavigationData navigation)
{
    private static int _lastId;

    private readonly Lock _planning = new();
    private volatile GameMap? _map;
    private volatile NavigationData _navigation = navigation;

    /// <summary>Changes whenever the page should load the level again.</summary>
    public int Id { get; private set; } = Interlocked.Increment(ref _lastId);

    public string Name => name;

    public GameMap? Map => _map;

    public NavGraph Graph { get; } = navigation.Graph;

    public void Improve(GameMap? map, NavigationData navigation)
    {
        if (navigation.Mesh is not null && (navigation.IsProcessed || _navigation.Mesh is null))
        {
            _navigation = navigation;
        }

        if (_map is null && map is not null)
        {
            _map = map;
            Id = Interlocked.Increment(ref _lastId);
        }
    }

    public NavPath Plan(Vector3 from, Vector3 to)
    {
        // One at a time, so that a page cannot take both cores from the bots.
        lock (_planning)
        {
            var (navigation, path) = (_navigation, new NavPath());
            var kind = navigation.Mesh is null ? PlannerKind.Graph : navigation.IsProcessed ? PlannerKind.Mesh : PlannerKind.Plain;
            navigation.CreatePlanner(kind).FindPath(from, to, path, new PathOptions { FollowSurface = true });
            return path;
        }
    }
}
