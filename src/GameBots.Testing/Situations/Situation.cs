using System.Text;

namespace GameBots.Testing;

/// <summary>
/// A scene that the test composes and the bot reacts to, with no log and no physics. It lies on an open floor at a height of 0,
/// where the bot starts at the origin with the usual weapons. Nothing moves unless the test moves it.
/// </summary>
/// <typeparam name="TBot">The bot's class. Its constructor may take <see cref="TestRig.Services"/>.</typeparam>
/// <param name="bot">A bot that the test has made itself. Defaults to a new one.</param>
public sealed class Situation<TBot>(TBot? bot = null) : TestRig
    where TBot : Bot
{
    private readonly Scene _scene = new();
    private readonly List<Command> _commands = [];
    private ServiceProvider? _services;
    private BotSession? _session;

    /// <summary>The bot's body.</summary>
    public StagedPlayer Me => _scene.Me;

    /// <summary>The bot itself, from the first tick on.</summary>
    public TBot Bot => (TBot)(_session?.Bot ?? throw new InvalidOperationException("Nothing has been played. Call Tick first."));

    /// <summary>What the bot knows; short for <c>Bot.World</c>.</summary>
    public World World => Bot.World;

    /// <summary>Every command that the bot has sent since its handshake, oldest first.</summary>
    public IReadOnlyList<Command> Commands => _commands;

    /// <summary>The commands that the last <see cref="Tick"/> added.</summary>
    public IReadOnlyList<Command> LastCommands { get; private set; } = [];

    /// <summary>Adds an enemy in sight, with its body's centre at a location.</summary>
    public StagedPlayer AddEnemy(Vector3 location) => AddPlayer("Enemy", Team.Blue, location);

    /// <summary>Adds a teammate in sight, which makes it a team deathmatch. The first one must come before the first tick.</summary>
    public StagedPlayer AddTeammate(Vector3 location)
    {
        if (!_scene.IsTeamGame)
        {
            RequireUnstarted();
        }

        return AddPlayer("Teammate", Me.Team, location);
    }

    /// <summary>Puts a pickup such as <c>XPickups.HealthPack</c> on the map, with a navpoint, before the first tick.</summary>
    public StagedItem AddItem(string pickupClass, Vector3 location)
    {
        ArgumentException.ThrowIfNullOrEmpty(pickupClass);
        RequireUnstarted();
        var item = new StagedItem(new(FormattableString.Invariant($"{OpenFloor.Name}.Item{_scene.Items.Count}")), KnownPickups.Find(pickupClass), location);
        _scene.Items.Add(item);
        return item;
    }

    /// <summary>Has the bot pick up something such as <c>XWeapons.MinigunPickup</c>. Health and armour are set on <see cref="Me"/> instead.</summary>
    public void Give(string pickupClass)
    {
        ArgumentException.ThrowIfNullOrEmpty(pickupClass);
        _scene.Give(KnownPickups.Find(pickupClass));
    }

    /// <summary>Takes some of the bot's health with a bullet, from a player that it faces or else from an unseen one.</summary>
    public void Hurt(int amount, StagedPlayer? attacker = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(amount);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(amount, Me.Health);
        Me.Health -= amount;
        _scene.Add(FormattableString.Invariant($"DAM {{Damage {amount}}} {{DamageType XWeapons.DamTypeAssaultBullet}} {{Flaming False}} ")
            + "{CausedByWorld False} {DirectDamage False} {BulletHit True} {VehicleHit False}" + (attacker is null ? "" : $" {{Instigator {attacker.Id}}}"));
    }

    /// <summary>Has the server send any line of the protocol once, with the next tick: within its batch if it belongs there, as PRJ does.</summary>
    /// <exception cref="FormatException">The line cannot be read.</exception>
    public void Receive(string line)
    {
        ArgumentNullException.ThrowIfNull(line);
        _ = ServerMessage.Parse(line);
        _scene.Add(line);
    }

    /// <summary>Shows the bot the scene for some ticks, a quarter of a game second each.</summary>
    public void Tick(int count = 1)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count);
        int before = _commands.Count;
        var session = _session ??= Join();
        for (int tick = 0; tick < count; tick++)
        {
            foreach (string line in _scene.Tick(session.Runner.Name).Split("\r\n", StringSplitOptions.RemoveEmptyEntries))
            {
                session.Receive(Encoding.Latin1.GetBytes($"{line}\r\n"));
                Act(session);
            }
        }

        LastCommands = _commands[before..];
    }

    private protected override void Stop()
    {
        _session?.Dispose();
        _services?.DisposeAsync().AsTask().GetAwaiter().GetResult();
    }

    private StagedPlayer AddPlayer(string kind, Team team, Vector3 location)
    {
        string number = FormattableString.Invariant($"{_scene.Others.Count + 1}");
        var player = new StagedPlayer(new($"{OpenFloor.Name}.ObservedRemoteBot{number}"), kind + number, team, location);
        _scene.Others.Add(player);
        if (_session is not null)
        {
            _scene.Add($"JOIN {{Id {player.Id}}} {{Name {player.Name}}}");
        }

        return player;
    }

    private BotSession Join()
    {
        _services = CloseLineup([new(typeof(TBot)) { Create = bot is null ? null : _ => bot }]).Build(options => options.Seed ??= 0);
        _services.GetRequiredService<MapLibrary>().Provide(OpenFloor.Map, OpenFloor.Name);
        var runner = _services.GetRequiredService<BotRoster>().Runners[0];
        var session = runner.StartReplay(runner.NextStart() with { IsBareLog = true });
        session.Receive(Encoding.Latin1.GetBytes(_scene.Handshake(runner.Name)));
        session.ClearOutput();
        return session;
    }

    private void Act(BotSession session)
    {
        session.Act();
        var output = session.Output;
        while (LineSplitter.TryTakeMessage(ref output, out var line))
        {
            _commands.Add(Command.Parse(Encoding.Latin1.GetString(line)));
            _scene.Obey(_commands[^1]);
        }

        session.ClearOutput();
        BotTestException.ThrowIfBotThrew(session.Runner);
    }
}
