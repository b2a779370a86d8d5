namespace GameBots;

/// <summary>
/// Decides by state. Describe the states and the ways between them once, and call <see cref="Run"/> in <c>OnTick</c>.
/// The state's name becomes the bot's <see cref="Bot.Status"/>, which is logged.
/// </summary>
/// <typeparam name="TState">An enum of the states.</typeparam>
/// <param name="bot">The bot whose clock and status to use. Its constructor may pass <c>this</c>.</param>
/// <param name="initial">The state to start in.</param>
public sealed class StateMachine<TState>(Bot bot, TState initial)
    where TState : struct, Enum
{
    private readonly Bot _bot = bot ?? throw new ArgumentNullException(nameof(bot));
    private readonly Dictionary<TState, (Action? Tick, Action? Enter, Action? Exit)> _actions = [];
    private readonly List<(TState? From, TState To, Func<bool> Condition)> _ways = [];
    private GameTime? _enteredAt;

    /// <summary>The present state.</summary>
    public TState State { get; private set; } = initial;

    /// <summary>The game seconds since the present state was entered.</summary>
    public double Seconds => _enteredAt is { } entered ? _bot.World.Time - entered : 0;

    /// <summary>Says what to do in a state: in every tick, on entering it and on leaving it.</summary>
    public StateMachine<TState> In(TState state, Action? tick = null, Action? enter = null, Action? exit = null) =>
        _actions.TryAdd(state, (tick, enter, exit)) ? this : throw new ArgumentException($"The state {state} is described already.", nameof(state));

    /// <summary>Adds a way from one state to another. Of the ways whose condition holds, the one added first is taken.</summary>
    public StateMachine<TState> When(TState from, Func<bool> condition, TState to) => AddWay(from, condition, to);

    /// <summary>Adds a way from any state. While its condition holds, it also keeps the machine from the ways added after it.</summary>
    public StateMachine<TState> When(Func<bool> condition, TState to) => AddWay(null, condition, to);

    /// <summary>Takes at most one way, and then does what the state does in a tick.</summary>
    public void Run()
    {
        GoTo(State);
        foreach (var (from, to, condition) in _ways)
        {
            if (IsIn(from ?? State) && condition())
            {
                GoTo(to);
                break;
            }
        }

        _actions.GetValueOrDefault(State).Tick?.Invoke();
    }

    /// <summary>Enters a state at once, as from an event handler. Does nothing if the machine is in it.</summary>
    public void GoTo(TState state)
    {
        if (_enteredAt is not null)
        {
            if (IsIn(state))
            {
                return;
            }

            // Out of any state meanwhile, so that an exit action which calls this is not run again.
            _enteredAt = null;
            _actions.GetValueOrDefault(State).Exit?.Invoke();
        }

        (State, _enteredAt, _bot.Context.Status) = (state, _bot.World.Time, state.ToString());
        _actions.GetValueOrDefault(state).Enter?.Invoke();
    }

    private bool IsIn(TState state) => EqualityComparer<TState>.Default.Equals(State, state);

    private StateMachine<TState> AddWay(TState? from, Func<bool> condition, TState to)
    {
        ArgumentNullException.ThrowIfNull(condition);
        _ways.Add((from, to, condition));
        return this;
    }
}
