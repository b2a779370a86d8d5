using System.Runtime.CompilerServices;
using GameBots.Arena;
using GameBots.Maps;
using Microsoft.Extensions.Configuration;

namespace GameBots.Testing;

/// <summary>A match in the arena, as fast as the bots can think. The same map, seed and bots give the same match.</summary>
public sealed class ArenaMatch : TestRig
{
    // A handshake takes a few round trips, and the arena's clock stands still until all have joined.
    private const double MostSecondsToSpawn = 30;

    private readonly List<BotEntry> _entries = [];
    private readonly CommandRecorder _commands = new();
    private readonly string _mapSource;
    private readonly int _seed;
    private EmbeddedMatch? _match;

    /// <summary>Loads the map, which is shared with every other test that names it.</summary>
    /// <param name="map">A built-in level's name, or a path as on the command line.</param>
    /// <param name="seed">Seeds the arena and the bots.</param>
    public ArenaMatch(string map = BuiltInLevels.Default, int seed = 0)
    {
        ArgumentException.ThrowIfNullOrEmpty(map);
        (_mapSource, _seed) = (map, seed);
        Map = MapLoader.Load(map);
    }

    /// <summary>The level that is played.</summary>
    public GameMap Map { get; }

    /// <summary>The game seconds that have been played.</summary>
    public double Seconds => _match?.Game.Time ?? 0;

    internal ArenaGame Game => Embedded.Game;

    internal EmbeddedMatch Embedded
    {
        get
        {
            Start();
            return _match!;
        }
    }

    /// <summary>Adds a bot, whose constructor may take <see cref="TestRig.Services"/>. Naming a team makes a deathmatch a team game.</summary>
    public MatchPlayer<TBot> Add<TBot>(Team team = Team.None, string? name = null)
        where TBot : Bot => Add<TBot>(team, name, create: null);

    /// <summary>Adds a bot that the test has made itself.</summary>
    public MatchPlayer<TBot> Add<TBot>(TBot bot, Team team = Team.None, string? name = null)
        where TBot : Bot
    {
        ArgumentNullException.ThrowIfNull(bot);
        return Add<TBot>(team, name, _ => bot);
    }

    /// <summary>Runs until every bot has had its first tick. Anything that needs a running match calls this by itself.</summary>
    public void Start()
    {
        if (_match is not null)
        {
            return;
        }

        if (_entries.Count == 0)
        {
            throw new InvalidOperationException("The match has no bots. Call Add first.");
        }

        var options = Configuration().GetSection(ArenaOptions.Section).Get<ArenaOptions>() ?? new();
        options.Seed = _seed;
        var lineup = CloseLineup(_entries);
        lineup.MapSource = _mapSource;
        lineup.Services.AddSingleton<ISessionObserver>(_commands);
        _match = new EmbeddedMatch(Map, MatchFlags.WithTeamsOf(lineup, Map, options), lineup);
        RunUntil(() => _match.Runners.All(runner => runner.Totals.Ticks > 0), MostSecondsToSpawn, "every bot has spawned");
    }

    /// <summary>Plays for some game seconds, or until the match ends at a limit of its settings.</summary>
    public void Run(double seconds) => TryRunUntil(static () => false, seconds);

    /// <summary>Plays until a condition holds. It is asked after each tick of the server, twenty times a game second.</summary>
    /// <param name="condition">What to wait for.</param>
    /// <param name="seconds">The most game seconds to play from now.</param>
    /// <param name="description">The condition in words, for the failure. Defaults to its source text.</param>
    /// <exception cref="BotTestException">It did not hold in time.</exception>
    public void RunUntil(Func<bool> condition, double seconds, [CallerArgumentExpression(nameof(condition))] string? description = null)
    {
        if (!TryRunUntil(condition, seconds))
        {
            var bots = _match!.Sessions.Select(session => FormattableString.Invariant(
                $"{session.Runner.Name} is at {session.World.Self.Location:F0} with {session.World.Self.Health} health, status '{session.Bot.Status}'."));
            throw new BotTestException(FormattableString.Invariant(
                $"After {Seconds:0.##} game seconds on {Map.Name} with seed {_seed}, this is still not true: {description}. {string.Join(' ', bots)}"));
        }
    }

    /// <summary>Plays until a condition holds or some game seconds have passed, and tells whether it held.</summary>
    public bool TryRunUntil(Func<bool> condition, double seconds)
    {
        ArgumentNullException.ThrowIfNull(condition);
        ArgumentOutOfRangeException.ThrowIfNegative(seconds);
        var match = Embedded;
        return match.RunUntil(
            () =>
            {
                for (int i = 0; i < match.Runners.Count; i++)
                {
                    BotTestException.ThrowIfBotThrew(match.Runners[i]);
                }

                return condition();
            },
            seconds);
    }

    /// <summary>A team's score, as the arena counts it.</summary>
    public int ScoreOf(Team team) => team is Team.Red or Team.Blue ? Game.TeamScore((int)team) : 0;

    /// <summary>Sends a command over the server's control port. It takes effect as the match runs on.</summary>
    public void Send(Command command)
    {
        ArgumentNullException.ThrowIfNull(command);
        Embedded.Control.Send(command);
    }

    internal IReadOnlyList<Command> CommandsOf(int index) => _commands.Of(Embedded.Sessions[index]);

    private protected override void Stop() => _match?.Dispose();

    private MatchPlayer<TBot> Add<TBot>(Team team, string? name, Func<IServiceProvider, Bot>? create)
        where TBot : Bot
    {
        RequireUnstarted();
        _entries.Add(new(typeof(TBot)) { Team = team == Team.None ? null : team, Name = name, Create = create });
        return new(this, _entries.Count - 1);
    }
}
