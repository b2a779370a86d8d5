namespace GameBots;

/// <summary>A module that moves the bot.</summary>
internal interface ILegsOwner
{
    /// <summary>Another module has taken the legs. The old owner stops asking for moves, and tells whoever waits for it.</summary>
    void OnLegsTaken();
}

/// <summary>
/// The one way out for MOVE, CMOVE, STOP and facing. It holds what is wished, and sends a command only when that differs from what
/// the server is doing, so a module may repeat a wish at every update.
/// </summary>
internal sealed class Legs(BotContext context)
{
    // Wider than any arrival radius that the server is thought to have.
    private const float ArrivalRadius = 60;

    // A leg ends by itself when the engine's move timer runs out, and nothing says so.
    private const double StalledSeconds = 0.75;

    private Order _wish;
    private Order _sent;
    private Focus _sentFocus;
    private GameTime _sentAt;
    private bool _hasPassedFirst;
    private bool _hasHalted;
    private Command? _turn;

    private enum Mode
    {
        Idle,
        Moving,

        /// <summary>Moving, for an owner that corrects the order at every update and so judges arrival itself.</summary>
        Steered,
        Continuous,

        /// <summary>The bot's own code sent a command, so what the server does is not ours to correct.</summary>
        Unmanaged,
    }

    public ILegsOwner? Owner { get; private set; }

    /// <summary>What the weapon is aimed at. It wins over <see cref="Look"/>, and goes with every MOVE, which would else cancel it.</summary>
    public Focus Aim { get; set; }

    /// <summary>What the bot's code has asked to face.</summary>
    public Focus Look { get; set; }

    /// <summary>What the owner would face, such as the lift that it waits for. It counts if there is nothing else to face.</summary>
    public Focus Glance { get; set; }

    /// <summary>Bends the heading of a run over open floor, given the heading, the body's place and the end of the straight.</summary>
    public Func<Vector2, Vector3, Vector3, Vector2>? Swerve { get; set; }

    /// <summary>The point that is to be faced, which a DODGE must repeat. A player is tracked by the server through a dodge.</summary>
    public Vector3? FacedPoint => Faced.Location;

    private Focus Faced => !Aim.IsNone ? Aim : Look.IsNone ? Glance : Look;

    /// <summary>Makes a module the owner, and tells the last one.</summary>
    public void Take(ILegsOwner owner)
    {
        var last = Owner;
        Owner = owner;
        if (last != owner)
        {
            last?.OnLegsTaken();
        }
    }

    /// <summary>Gives the legs up, if <paramref name="owner"/> has them. The last wish stands.</summary>
    public void Release(ILegsOwner owner) => Owner = Owner == owner ? null : Owner;

    public void Move(Vector3 first, Vector3? second = null) => _wish = new(Mode.Moving, first, second);

    /// <summary>As <see cref="Move"/>, but sent however near the points are.</summary>
    public void Steer(Vector3 first, Vector3? second) => _wish = new(Mode.Steered, first, second);

    public void RunForward() => _wish = new(Mode.Continuous);

    public void Stop() => _wish = default;

    public void LeaveToCommands() => _wish = _sent = new(Mode.Unmanaged);

    /// <summary>Turns once. The command waits for the flush, because a MOVE or a CMOVE after it would cancel it.</summary>
    public void Turn(Command turn) => _turn = turn;

    /// <summary>The server has stopped a walking bot at a ledge, and no longer runs it on.</summary>
    public void OnHalted() => _hasHalted = true;

    /// <summary>A new body stands still and faces nothing.</summary>
    public void Reset()
    {
        // The server brings a bot back in its next tick, so a move that is still on its way would drive the new body.
        if (_sent.Mode != Mode.Idle && context.Latency > 0)
        {
            context.Send(new Stop());
        }

        (_wish, _sent, _sentFocus, _turn, Aim, Look, Glance) = (default, default, default, null, default, default, default);
    }

    public void Flush()
    {
        var focus = Faced;
        bool isNew = _wish != _sent || (_wish.Mode == Mode.Continuous && _hasHalted && (_turn is not null || focus != _sentFocus || HasStalled()));
        _hasPassedFirst = !isNew && _wish.Mode == Mode.Moving && (_hasPassedFirst || IsAt(_wish.First));
        bool isUnderWay = _wish.Mode == Mode.Steered || (_wish.Mode == Mode.Moving && !(_hasPassedFirst && IsAt(_wish.Second ?? _wish.First)));
        if (isUnderWay && (isNew || focus != _sentFocus || HasStalled()))
        {
            SendMove(focus);
        }
        else
        {
            if (isNew)
            {
                context.Send(_wish.Mode == Mode.Continuous ? new MoveContinuously() : new Stop());
                (_sentAt, _hasHalted) = (context.Now, false);
            }

            if (!focus.IsNone && (focus != _sentFocus || isNew))
            {
                context.Send(new TurnTo { Target = focus.Target, Location = focus.Location });
            }
        }

        if (_turn is not null && Look.IsNone)
        {
            context.Send(_turn);
        }

        (_sent, _sentFocus, _turn) = (_wish, focus, null);
    }

    private void SendMove(Focus focus)
    {
        // Repeating a first point that lies behind would turn the bot round.
        var (first, second) = _hasPassedFirst && _wish.Second is { } next ? (next, null) : (_wish.First, _wish.Second);
        context.Send(new Move { FirstLocation = first, SecondLocation = second, FocusTarget = focus.Target, FocusLocation = focus.Location });
        _sentAt = context.Now;
    }

    private bool IsAt(Vector3 point) => Vector2.Distance(context.World.Self.Location.AsVector2(), point.AsVector2()) < ArrivalRadius;

    private bool HasStalled() => context.World.Self.Velocity == Vector3.Zero && context.Now - _sentAt > StalledSeconds + context.Latency;

    private readonly record struct Order(Mode Mode, Vector3 First = default, Vector3? Second = null);
}
