using GameBots.Maps;
using Microsoft.Extensions.DependencyInjection;

namespace GameBots;

/// <summary>What a bot and its modules share during one connection.</summary>
internal sealed class BotContext
{
    private readonly CommandQueue _commands;
    private readonly Dictionary<Type, Action<object>> _listeners = [];
    private Action<ServerMessage>? _listenerToAll;

    public BotContext(BotRunner runner, IServiceProvider services, CommandQueue commands, SessionStart start)
    {
        (Runner, Services, _commands, Settings, IsReplay) = (runner, services, commands, start.Settings, start.IsReplay);
        Random = new Random(start.Seed);
        Inputs = new RecordedInputs(start.IsReplay);
        Clock = new GameClock(this);
        Legs = new Legs(this);
        DefaultPlanner = services.GetRequiredService<SessionPlanner>();
        Planner = services.GetRequiredService<IPathPlanner>();
        Shared = services.GetRequiredService<SharedState>();
    }

    /// <summary>Raised on the bot's thread when <see cref="Map"/> or <see cref="Navigation"/> has become better.</summary>
    public event Action? MapChanged;

    public BotRunner Runner { get; }

    /// <summary>The services of this connection's scope.</summary>
    public IServiceProvider Services { get; }

    /// <summary>What the host's bots have in common. What a bot takes from there must pass through <see cref="Inputs"/>.</summary>
    public SharedState Shared { get; }

    public BotOptions Settings { get; }

    public bool IsReplay { get; }

    /// <summary>Whether the server waits for the bot. Slow preparation is then waited for, so that the same seed gives the same match.</summary>
    public bool IsLockstep { get; set; }

    public World World { get; } = new();

    public ILogger Log => Runner.Log;

    public Random Random { get; }

    public RecordedInputs Inputs { get; }

    public Legs Legs { get; }

    public GameClock Clock { get; }

    /// <summary>The game time of the newest position, which between batches is estimated.</summary>
    public GameTime Now => Clock.Now;

    /// <summary>The game seconds from the server's reporting a position to its running a command sent in answer.</summary>
    public float Latency => Clock.Latency;

    /// <summary>The map's files; null until they are loaded, and if there are none.</summary>
    public GameMap? Map { get; private set; }

    /// <summary>The graph and, once loaded, the mesh that <see cref="DefaultPlanner"/> plans on.</summary>
    public NavigationData Navigation { get; private set; } = MapStage.Nothing.Navigation;

    /// <summary>The planner to use: the user's, or else <see cref="DefaultPlanner"/>.</summary>
    public IPathPlanner Planner { get; }

    public SessionPlanner DefaultPlanner { get; }

    public IBotModule[] Modules { get; set; } = [];

    /// <summary>Events that wait for their handlers, oldest first.</summary>
    public Queue<object> Happenings { get; } = new();

    /// <summary>Whether a query given to <see cref="SendQuery"/> now would go out within about a third of a second.</summary>
    public bool HasRoomForQuery => _commands.HasRoomForQuery;

    public string? Status
    {
        get;
        set
        {
            if (field != value && value is not null)
            {
                Raise(new StatusChanged(value));
            }

            field = value;
        }
    }

    public T Module<T>()
        where T : class, IBotModule
    {
        foreach (var module in Modules)
        {
            if (module is T wanted)
            {
                return wanted;
            }
        }

        throw new InvalidOperationException($"{typeof(T).Name} is not among the modules, or was asked for while they were being made.");
    }

    /// <summary>Queues a command for the next write. Moves and facing go through <see cref="Legs"/>.</summary>
    public void Send(Command command) => _commands.Add(command);

    /// <summary>
    /// Queues one of many questions, such as rays. The server reads only so much a tick, so these go after all other commands, about ten
    /// with each position update. The command is kept until then, and must not be reused.
    /// </summary>
    public void SendQuery(Command query) => _commands.AddQuery(query);

    public void ReleaseQueries() => _commands.ReleaseQueries();

    public void OnUpdate()
    {
        Clock.OnUpdate();
        _commands.OnServerTick();
    }

    /// <summary>
    /// Calls a listener with each message of a type, right after the world has taken it in. The message is reused: keep it as
    /// <c>message with { }</c>. The world may be in mid-batch, so a listener must not call the bot's code; it can <see cref="Defer"/>.
    /// </summary>
    public void Listen<TMessage>(Action<TMessage> listener)
        where TMessage : ServerMessage
    {
        if (typeof(TMessage) == typeof(ServerMessage))
        {
            _listenerToAll += (Action<ServerMessage>)(object)listener;
        }
        else
        {
            Watch(listener);
        }
    }

    /// <summary>Calls a watcher with each event of a type (<see cref="Damage"/>, <see cref="PickedUp"/>), just before the bot's handler.</summary>
    public void Watch<T>(Action<T> watcher)
        where T : class => _listeners[typeof(T)] = _listeners.GetValueOrDefault(typeof(T)) + (happening => watcher((T)happening));

    /// <summary>Queues an event for the watchers, the bot's handler and the observers.</summary>
    public void Raise(object happening) => Happenings.Enqueue(happening);

    /// <summary>Runs the bot's code among the event handlers, where an exception is caught and counted.</summary>
    public void Defer(Action action) => Raise(action);

    public void NotifyListeners(ServerMessage message)
    {
        NotifyWatchers(message);
        _listenerToAll?.Invoke(message);
    }

    public void NotifyWatchers(object happening)
    {
        if (_listeners.TryGetValue(happening.GetType(), out var listeners))
        {
            listeners(happening);
        }
    }

    public void Use(MapStage stage)
    {
        (Map, Navigation) = (stage.Map, stage.Navigation);
        DefaultPlanner.PlanOn(stage);
        MapChanged?.Invoke();
    }
}
