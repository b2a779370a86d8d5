using GameBots.Navigation;

namespace GameBots.Arena;

/// <summary>The map's navpoints as actors, and everything that a command can name.</summary>
internal sealed class Landmarks
{
    private readonly ArenaGame _game;
    private readonly Dictionary<string, Actor> _byId = new(StringComparer.OrdinalIgnoreCase);

    public Landmarks(ArenaGame game)
    {
        _game = game;
        Graph = game.Map.Graph ?? NavGraph.Empty;
        foreach (var actor in game.Scenery.Movers.Concat<Actor>(game.Pickups.Items))
        {
            _byId[actor.Id] = actor;
        }

        NavPoints =
        [
            .. Graph.Points.Select(point => new Landmark(LinePrinter.Printable(point.Id))
            {
                Home = point.Location,
                IsNavPoint = true,
                Lift = point.Kind == NavPointKind.LiftCenter ? MoverOf(point) : null,
            }),
        ];
        foreach (var point in NavPoints)
        {
            _byId[point.Id] = point;
        }

        LiftCenters = [.. Graph.Points.Where(point => point.Kind == NavPointKind.LiftCenter).Select(point => NavPoints[point.Index])];
        ItemSpots = [.. game.Pickups.Items.Select(item => (NavPoints[Graph.Find(item.NavPointId!)!.Index], item))];
    }

    public NavGraph Graph { get; }

    /// <summary>In the order of the graph's points.</summary>
    public Landmark[] NavPoints { get; }

    public Landmark[] LiftCenters { get; }

    /// <summary>In the order of the map's own items, which come first among all.</summary>
    public (Landmark Spot, ArenaItem Item)[] ItemSpots { get; }

    public ArenaMover? MoverOf(NavPoint point) => _byId.GetValueOrDefault(LinePrinter.Printable(point.MoverId ?? "")) as ArenaMover;

    /// <summary>A living player by its exact id, or a thing of the map by its id in any letter case.</summary>
    public Actor? Find(ReadOnlySpan<char> id)
    {
        if (_game.Roster.Find(id) is { } player)
        {
            return player.IsAlive ? player : null;
        }

        return _byId.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(id, out var actor) ? actor : _game.FlagRules.Find(id);
    }
}
