using GameBots.Arena;
using GameBots.Maps;
using Microsoft.Extensions.DependencyInjection;

namespace GameBots.Hosting;

/// <summary>
/// Fast mode: the arena and its bots on the calling thread, passing each other the bytes that a socket would carry.
/// The same map, options and lineup give the same match.
/// </summary>
internal sealed class EmbeddedMatch : IDisposable
{
    // Nobody outside can resume a game here, so a clock that has stood for this many steps will stand for ever.
    private const int MostStandingSteps = 100_000;

    private readonly ServiceProvider _services;
    private readonly List<BotSession> _sessions = [];
    private readonly List<ArenaConnection> _connections = [];
    private readonly HashSet<BotSession> _ended = [];
    private EmbeddedControl? _control;
    private int _standingSteps;

    /// <param name="map">The level.</param>
    /// <param name="options">The match. Its seed also seeds the bots.</param>
    /// <param name="lineup">Who plays.</param>
    /// <param name="onTurn">Told a bot's index before that bot's code may run, and -1 before the arena's does.</param>
    public EmbeddedMatch(GameMap map, ArenaOptions options, Lineup lineup, Action<int>? onTurn = null)
    {
        OnTurn = onTurn;
        Game = new ArenaGame(map, Seating(options, lineup) with { Lockstep = true }, lineup.Loggers.CreateLogger(LogCategory));
        _services = lineup.Build(bots => (bots.Seed, bots.Password) = (bots.Seed ?? options.Seed, options.Password));
        try
        {
            _services.GetRequiredService<MapLibrary>().Provide(map, lineup.MapSource ?? map.Name);
            Runners = _services.GetRequiredService<BotRoster>().Runners;
            foreach (var runner in Runners)
            {
                onTurn?.Invoke(_sessions.Count);
                _sessions.Add(runner.StartSession());
                _connections.Add(Game.Connect(ArenaPort.Bot));
            }

            onTurn?.Invoke(-1);
        }
        catch
        {
            // The last turn that was told stays the one that failed.
            OnTurn = null;
            Dispose();
            throw;
        }
    }

    public static string LogCategory => "GameBots.Arena";

    public ArenaGame Game { get; }

    /// <summary>In the lineup's order, as are <see cref="Sessions"/> and <see cref="Connections"/>.</summary>
    public IReadOnlyList<BotRunner> Runners { get; }

    public IReadOnlyList<BotSession> Sessions => _sessions;

    public IReadOnlyList<ArenaConnection> Connections => _connections;

    public IServiceProvider Services => _services;

    /// <summary>A control connection, opened on first use.</summary>
    public EmbeddedControl Control => _control ??= new(Game.Connect(ArenaPort.Control), Runners[0].Options.Password);

    /// <summary>Whether every bot is through its handshake.</summary>
    public bool HasStarted => _sessions.TrueForAll(static session => session.HasJoined || session.EndReason is not null);

    /// <summary>Whether the match has reached its limit, or has lost all its bots.</summary>
    public bool IsOver => Game.IsOver || _ended.Count == _sessions.Count;

    private Action<int>? OnTurn { get; set; }

    /// <summary>Makes room for the whole lineup, and holds the clock until it has joined.</summary>
    public static ArenaOptions Seating(ArenaOptions options, Lineup lineup)
    {
        const int MostBots = 256;
        int count = lineup.Bots.Count <= MostBots
            ? lineup.Bots.Count
            : throw new UsageException($"The arena takes {MostBots} bots at most, not {lineup.Bots.Count}.");
        return options with { WaitForBots = Math.Max(options.WaitForBots, count), MaxPlayers = Math.Max(options.MaxPlayers, count), Repeat = false };
    }

    /// <summary>One tick of the server, and every bot's answer to it.</summary>
    public void Step()
    {
        double before = Game.Time;
        Game.Step();
        for (int i = 0; i < _sessions.Count; i++)
        {
            Exchange(i);
        }

        OnTurn?.Invoke(-1);
        _control?.Exchange();
        _standingSteps = Game.Time > before ? 0 : _standingSteps + 1;
        if (_standingSteps > MostStandingSteps)
        {
            throw new CommandFailedException(Game.IsPaused
                ? "The game was paused and never resumed. Send PAUSE again with False, or set Arena:AllowPause to false."
                : "The match never began, as the arena waits for more bots. Lower Arena:WaitForBots.");
        }
    }

    /// <summary>Steps until a condition holds. False if the game seconds pass, the match ends or it is cancelled first.</summary>
    public bool RunUntil(Func<bool> condition, double seconds = double.PositiveInfinity, CancellationToken cancellation = default)
    {
        // Time is a sum of steps, so it can fall a rounding error short.
        double end = Game.Time + seconds - 1e-6;
        while (!condition())
        {
            if (Game.Time >= end || IsOver || cancellation.IsCancellationRequested)
            {
                return false;
            }

            Step();
        }

        return true;
    }

    public void Dispose()
    {
        for (int i = 0; i < _sessions.Count; i++)
        {
            OnTurn?.Invoke(i);
            _sessions[i].Dispose();
        }

        OnTurn?.Invoke(-1);
        _services.DisposeAsync().AsTask().GetAwaiter().GetResult();
    }

    private void Exchange(int index)
    {
        var (session, connection) = (_sessions[index], _connections[index]);
        if (_ended.Count > 0 && _ended.Contains(session))
        {
            return;
        }

        if (connection.Output is { IsEmpty: false } output)
        {
            OnTurn?.Invoke(index);
            session.Receive(output);
            connection.Consume(output.Length);
            session.Act();
            connection.Receive(session.Output);
            session.ClearOutput();
        }

        if (session.EndReason is not null || connection.IsClosed)
        {
            _ended.Add(session);
            session.Dispose();

            // After the final whistle the player stays, so that its score can be read.
            if (!Game.IsOver)
            {
                connection.Close();
            }
        }
    }
}
