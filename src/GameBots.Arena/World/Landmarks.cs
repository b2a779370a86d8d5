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
        ItemSpots = [.. game.Pickups.Items.Select(item => new ItemPlace(NavPoints[Graph.Find(item.NavPointId!)!.Index], item))];
    }

    public NavGraph Graph { get; }

    /// <summary>In the order of the graph's points.</summary>
    public Landmark[] NavPoints { get; }

    public Landmark[] LiftCenters { get; }

    public ItemPlace[] ItemSpots { get; }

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

/// <summary>An item's navpoint, with the two lines that a batch can have for it.</summary>
internal sealed class ItemPlace(Landmark spot, ArenaItem item)
{
    private readonly byte[] _full = Prepare(spot, isSpawned: true);
    private readonly byte[] _empty = Prepare(spot, isSpawned: false);

    public Landmark Spot { get; } = spot;

    public ArenaItem Item => item;

    public byte[] SeenLine => item.IsAvailable ? _full : _empty;

    private static byte[] Prepare(Landmark spot, bool isSpawned) =>
        LinePrinter.Prepare(output => output.Begin("NAV"u8).Add("Id"u8, spot.Id).Add("Visible"u8, true).Add("ItemSpawned"u8, isSpawned).End());
}
