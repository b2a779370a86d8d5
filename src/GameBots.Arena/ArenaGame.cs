using GameBots.Maps;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace GameBots.Arena;

/// <summary>
/// One match on one map, with no sockets and no clock: connections take and give the protocol's bytes, and <see cref="Step"/> runs
/// a server tick. The same seed, and the same bytes between the same steps, give the same match. It is for one thread.
/// </summary>
internal sealed class ArenaGame
{
    /// <summary>Game seconds in a wall second, at normal speed.</summary>
    public const double ClockRate = 1.1;

    /// <summary>Times are sums of tick lengths, so one that is due may fall short by a rounding error.</summary>
    private const double TimeTolerance = 1e-6;

    private long _ticks;

    /// <exception cref="InvalidDataException">The options are out of range, or the map cannot hold this game.</exception>
    public ArenaGame(GameMap map, ArenaOptions options, ILogger? logger = null)
    {
        if (options.Problems().FirstOrDefault() is { } problem)
        {
            throw new InvalidDataException(problem);
        }

        (Map, Options, Logger) = (map, options with { }, logger ?? NullLogger.Instance);
        Level = LinePrinter.Printable(map.Name);
        TickSeconds = 1f / options.TickRate;
        Random = new Random(options.Seed);
        Rules = new MatchRules(this);
        Scenery = new Scenery(this);
        Arsenal = new Arsenal(options);
        Catalog = new PickupCatalog(Arsenal);
        Pickups = new Pickups(this);
        Landmarks = new Landmarks(this);
        FlagRules = new FlagRules(this);
        Roster = new Roster(this);
        Spawner = new Spawner(this);
        Motion = new Motion(this);
        Projectiles = new Projectiles(this);
        Harm = new Harm(this);
        Routes = new Routes(this);
        Lists = new Lists(this);
        Switchboard = new Switchboard(this);
    }

    public event Action<ArenaEvent>? Happened;

    public GameMap Map { get; }

    public ArenaOptions Options { get; }

    public ArenaGameType Type => Rules.Type;

    /// <summary>Game seconds. It stands still in a pause, and until the awaited bots have joined.</summary>
    public double Time { get; private set; }

    /// <summary>The wall seconds that the steps so far stand for. Latency is measured on this clock.</summary>
    public double WallTime { get; private set; }

    public float TickSeconds { get; }

    /// <summary>What SETGAMESPEED asked for. A tick stays as long in game time, and comes sooner.</summary>
    public double Speed { get; set; } = 1;

    public double WallSecondsPerStep => 1 / (Options.TickRate * ClockRate * Speed);

    public bool HasStarted { get; private set; }

    public bool IsOver => Rules.IsOver;

    public bool IsPaused => Rules.IsPaused;

    /// <summary>The map that CHANGEMAP ended the match for.</summary>
    public string? NextMap => Rules.NextMap;

    /// <summary>The maps that GETMAPS lists and CHANGEMAP accepts, besides this one.</summary>
    public IReadOnlyList<string> OtherMaps { get; init; } = BuiltInLevels.Names;

    /// <summary>In lockstep, whether a bot has yet to end its answer to the last step.</summary>
    public bool IsAwaitingAnswers => Switchboard.IsAwaitingAnswers;

    public IReadOnlyList<ArenaPlayer> Players => Roster.Players;

    /// <summary>The latest players to have left, with their final scores.</summary>
    public IReadOnlyList<ArenaPlayer> Departed => Roster.Departed;

    public IReadOnlyList<ArenaItem> Items => Pickups.Items;

    public IReadOnlyList<ArenaShot> Shots => Projectiles.Shots;

    public IReadOnlyList<ArenaFlag> Flags => FlagRules.Flags;

    public IReadOnlyList<ArenaMover> Movers => Scenery.Movers;

    public List<DebugLine> DebugLines { get; } = [];

    // The parts of the game, for each other.

    /// <summary>The map's name as ids begin with it.</summary>
    public string Level { get; }

    public ILogger Logger { get; }

    public Random Random { get; }

    public MatchRules Rules { get; }

    public Scenery Scenery { get; }

    public Arsenal Arsenal { get; }

    public PickupCatalog Catalog { get; }

    public Pickups Pickups { get; }

    public Landmarks Landmarks { get; }

    public FlagRules FlagRules { get; }

    public Roster Roster { get; }

    public Spawner Spawner { get; }

    public Motion Motion { get; }

    public Projectiles Projectiles { get; }

    public Harm Harm { get; }

    public Routes Routes { get; }

    public Lists Lists { get; }

    public Switchboard Switchboard { get; }

    public int TeamScore(int team) => Rules.TeamScores[team];

    /// <summary>Opens a connection. One that the server would refuse is closed from the start.</summary>
    public ArenaConnection Connect(ArenaPort port) => Switchboard.Open(port);

    /// <summary>Runs the commands that have arrived, moves the world by a tick unless it is paused, and prints.</summary>
    public void Step()
    {
        WallTime += WallSecondsPerStep;
        Switchboard.RunCommands();
        HasStarted |= Roster.Players.Count >= Options.WaitForBots;
        if (HasStarted && !IsPaused && !IsOver)
        {
            Simulate();
        }

        Switchboard.Report();
        Rules.CheckLimits();
        Switchboard.Send();
    }

    public bool IsDue(double time) => Time >= time - TimeTolerance;

    /// <summary>The whole ticks that a sleep of the script takes.</summary>
    public int TicksIn(double seconds) => (int)Math.Clamp(Math.Ceiling((seconds * Options.TickRate) - 1e-4), 1, int.MaxValue);

    public void Announce(ArenaEventKind kind, ArenaPlayer player, ArenaPlayer? other = null, string? detail = null) =>
        Happened?.Invoke(new ArenaEvent(kind, Time, player, other, detail));

    private void Simulate()
    {
        var players = Roster.Players;
        foreach (var player in players)
        {
            if (player.IsAlive)
            {
                player.Brain?.Think();
                player.Legs.RunTimers();
            }
        }

        Time = ++_ticks / (double)Options.TickRate;
        Spawner.SpawnThoseDue();
        Scenery.MoveMovers();
        foreach (var player in players)
        {
            if (player.IsAlive)
            {
                Motion.Move(player);
            }
        }

        Projectiles.Fly();
        Pickups.Update();

        // Whoever fires first may kill the other, so nobody is always first.
        int first = players.Count > 1 ? Random.Next(players.Count) : 0;
        for (int i = 0; i < players.Count; i++)
        {
            if (players[(first + i) % players.Count] is { IsAlive: true } player)
            {
                Pickups.TakeTouched(player);
                FlagRules.Touch(player);
                player.Vitals.Update();
                player.Hands.Update();
            }
        }

        FlagRules.Update();
    }
}
