namespace GameBots;

/// <summary>
/// What the bot knows of the game. It never changes while the bot's code runs, and it ends with its connection.
/// The lists are live: copy one to keep it past the tick.
/// </summary>
public sealed partial class World
{
    internal World()
    {
        PlayerTable = new(id => new Player(id, this));
        ItemTable = new(id => new Item(id, this));
    }

    /// <summary>The game's clock at the newest tick.</summary>
    public GameTime Time { get; internal set; }

    /// <summary>The map's name, the rules and the teams' scores.</summary>
    public GameInfo Game { get; } = new();

    /// <summary>The bot itself.</summary>
    public Self Self { get; } = new();

    /// <summary>The navpoints and links that the server listed.</summary>
    public NavGraph Graph { get; internal set; } = NavGraph.Empty;

    /// <summary>Every navpoint; short for <c>Graph.Points</c>.</summary>
    public IReadOnlyList<NavPoint> NavPoints => Graph.Points;

    /// <summary>Everyone else in the game, seen or not.</summary>
    public IReadOnlyList<Player> Players => PlayerTable.All;

    /// <summary>The players in sight.</summary>
    public IReadOnlyList<Player> VisiblePlayers => PlayerTable.Visible;

    /// <summary>The enemies in sight.</summary>
    public IEnumerable<Player> VisibleEnemies => PlayerTable.Visible.Where(player => player.IsEnemy);

    /// <summary>The players who are known to be on the bot's team.</summary>
    public IEnumerable<Player> Teammates => PlayerTable.All.Where(player => !player.IsEnemy && !player.IsSpectator);

    /// <summary>The enemy in sight who is nearest in a straight line, if any.</summary>
    public Player? NearestVisibleEnemy => Nearest(PlayerTable.Visible, static player => player.IsEnemy);

    /// <summary>The map's items, there or not, and dropped weapons that were seen lately.</summary>
    public IReadOnlyList<Item> Items => ItemTable.All;

    /// <summary>The items in sight, which are certainly there.</summary>
    public IReadOnlyList<Item> VisibleItems => ItemTable.Visible;

    /// <summary>The map's lifts, doors and other moving parts.</summary>
    public IReadOnlyList<Mover> Movers => MoverTable.All;

    /// <summary>The projectiles in sight.</summary>
    public IReadOnlyList<Projectile> Projectiles => ProjectileTable.Visible;

    /// <summary>The flags of capture the flag, or the ball of a bombing run; known from the first tick.</summary>
    public IReadOnlyList<Flag> Flags => FlagTable.All;

    /// <summary>The flag that the bot's team defends, or null in other games.</summary>
    public Flag? OwnFlag => Nearest(FlagTable.All, flag => flag.Team != Team.None && flag.Team == Self.Team);

    /// <summary>The flag that the bot's team is after, or null in other games.</summary>
    public Flag? EnemyFlag => Nearest(FlagTable.All, flag => flag.Team != Team.None && flag.Team != Self.Team);

    /// <summary>The ball of a bombing run, or null in other games.</summary>
    public Flag? Ball => Nearest(FlagTable.All, static flag => flag.Team == Team.None);

    /// <summary>The control points of a domination game.</summary>
    public IReadOnlyList<DominationPoint> DominationPoints => DominationPointList;

    internal EntityTable<Player> PlayerTable { get; }

    internal EntityTable<Item> ItemTable { get; }

    internal EntityTable<Mover> MoverTable { get; } = new(id => new Mover(id));

    internal EntityTable<Projectile> ProjectileTable { get; } = new(id => new Projectile(id));

    internal EntityTable<Flag> FlagTable { get; } = new(id => new Flag(id));

    internal List<DominationPoint> DominationPointList { get; } = [];

    /// <summary>The server's description of each pickup class, by that class's name.</summary>
    internal Dictionary<string, ItemClassMessage> ItemClasses { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The other player with this id, or null.</summary>
    public Player? FindPlayer(ObjectId id) => PlayerTable.Find(id);

    /// <summary>The item with this id, or null.</summary>
    public Item? FindItem(ObjectId id) => ItemTable.Find(id);

    /// <summary>The mover with this id, or null.</summary>
    public Mover? FindMover(ObjectId id) => MoverTable.Find(id);

    private T? Nearest<T>(List<T> entities, Func<T, bool> qualifies)
        where T : Entity
    {
        T? nearest = null;
        foreach (var entity in entities)
        {
            if (qualifies(entity) && (nearest is null || Self.DistanceTo(entity) < Self.DistanceTo(nearest)))
            {
                nearest = entity;
            }
        }

        return nearest;
    }
}
