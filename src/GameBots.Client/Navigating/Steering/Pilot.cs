using GameBots.Geometry;

namespace GameBots.Navigating;

/// <summary>
/// Turns headings into moves, and knows where the body will be when the next one takes effect: it plays the orders that are
/// still on their way over the last reported position.
/// </summary>
internal sealed class Pilot(BotContext context)
{
    // The server ends a leg somewhere within this of its point; nobody knows where.
    private const float WidestArrival = 50;

    private const float AimOnGround = 95;
    private const float AimInAir = 300;
    private const float SameHeading = 0.997f;

    // How much later than expected a command may still turn out to run.
    private const float Grace = 0.15f;

    private readonly Self _self = context.World.Self;
    private readonly (GameTime SentAt, Vector3? Aim)[] _orders = new (GameTime, Vector3?)[32];
    private int _orderCount;
    private Vector3? _then;
    private GameTime _observedAt;
    private PawnState _ahead;
    private float _latencyError;
    private (JumpStyle Style, GameTime DueAt)? _jump;
    private (float Speed, GameTime DueAt)? _secondJump;

    public BodyGauge Gauge { get; } = new(context);

    public PawnPhysics Physics => Gauge.Physics;

    public GameTime Now => context.Now;

    public float Interval => context.Clock.UpdateInterval;

    /// <summary>The game seconds from a reported position to the effect of an order given on it.</summary>
    public float Latency => MathF.Max(0, context.Latency + _latencyError);

    /// <summary>The body as last reported.</summary>
    public PawnState Reported { get; private set; }

    /// <summary>The body as it will be when an order given now is carried out.</summary>
    public ref readonly PawnState Ahead => ref _ahead;

    /// <summary>The second jump that will then still be to come.</summary>
    public SecondJump SecondJumpAhead { get; private set; }

    /// <summary>Whether the body is in the air, or has been told to be.</summary>
    public bool IsAirborne => !Reported.IsOnGround || _jump is not null || _secondJump is not null;

    /// <summary>Whether the body stands still, and no order that is on its way will change that.</summary>
    public bool IsAtRest => !IsAirborne && Reported.Velocity == Vector3.Zero && Aim is null && AimAt(Now - Latency - Interval) is null;

    private Vector3? Aim => _orderCount == 0 ? null : _orders[(_orderCount - 1) % _orders.Length].Aim;

    /// <summary>Forgets the orders given, when the body is new or somebody else has steered it.</summary>
    public void Reset()
    {
        (_orderCount, _then, _jump, _secondJump) = (0, null, null, null);
        if (_self.Velocity.AsVector2() != Vector2.Zero)
        {
            _orders[_orderCount++] = (Now - 10, Flat.Moved(_self.Location, Flat.Unit(_self.Velocity.AsVector2()) * 1000));
        }
    }

    /// <summary>Takes in the newest position.</summary>
    public void Observe()
    {
        var last = Reported;
        Reported = new PawnState { Location = _self.Location, Velocity = _self.Velocity, IsOnGround = !_self.IsInAir };
        if (Now != _observedAt)
        {
            var heading = AimAt(Now - Latency - (Interval / 2)) is { } aim ? Flat.Direction(last.Location, aim) : default;
            bool isSteady = IsTowards(AimAt(Now - Latency - (2 * Interval)), last.Location, heading)
                && IsTowards(AimAt(Now - Latency + Interval), last.Location, heading);
            Gauge.Observe(Reported, (float)(Now - _observedAt), heading, isSteady, _jump?.Style.FirstSpeed ?? 0);
            _observedAt = Now;
            NoticeJumps(last);
        }

        Predict(null);
    }

    /// <summary>Works <see cref="Ahead"/> out anew, against the level if a mover is given, and else as if on an endless floor.</summary>
    public void Predict(PawnMover? mover)
    {
        _ahead = Reported;
        var jump = _jump;
        var second = _jump is null && _secondJump is { } due ? new SecondJump((float)(due.DueAt - Now), due.Speed) : default;
        int steps = Latency < 0.008f ? 0 : Math.Max(1, (int)MathF.Round(Latency / MathF.Min(Interval, 0.06f)));
        for (int i = 0; i < steps; i++)
        {
            float seconds = Latency / steps;
            var middle = Now + ((i + 0.5f) * seconds);
            if (jump is { } first && first.DueAt <= middle)
            {
                (second, jump) = (_ahead.IsOnGround ? first.Style.Launch(ref _ahead, Gauge.JumpFactor) : default, null);
            }

            second = second.Advance(ref _ahead, seconds);
            var heading = AimAt(middle - Latency) is { } aim ? Flat.Direction(_ahead.Location, aim) : default;
            if (mover is null)
            {
                MoveFreely(ref _ahead, heading, seconds);
            }
            else
            {
                mover.Step(ref _ahead, new PawnInput(new Vector3(heading, 0)), seconds);
            }
        }

        SecondJumpAhead = jump is { } late && _ahead.IsOnGround ? late.Style.Launch(ref _ahead, Gauge.JumpFactor) : second;
    }

    /// <summary>Runs in a direction.</summary>
    /// <param name="heading">A unit vector.</param>
    /// <param name="end">The end of the track, which the server is left to run to while it lies that way.</param>
    /// <param name="then">Where to go on to, should no further order come in time.</param>
    public void Run(Vector2 heading, Vector3 end, Vector3? then = null)
    {
        context.Legs.Glance = default;
        if (IsFarAlong(end, heading))
        {
            Order(end, then);
        }
        else if (!(Aim is { } aim && IsFarAlong(aim, heading) && Flat.Distance(_ahead.Location, aim) <= AimOnGround + 1))
        {
            float reach = MathF.Max(AimOnGround, WidestArrival + (Physics.RunSpeed * Interval * 1.5f));
            Order(Flat.Moved(_ahead.Location, heading * reach), Flat.Distance(_ahead.Location, end) > 2 * reach ? end : then);
        }
    }

    /// <summary>Pushes one way in the air, while facing the place to land.</summary>
    public void Glide(Vector2 heading, Vector3 landing)
    {
        context.Legs.Glance = Vector2.Dot(heading, Flat.Unit(_ahead.Velocity.AsVector2())) < 0.7f ? FocusBeyond(landing) : default;
        if (!(Aim is { } aim && IsFarAlong(aim, heading)))
        {
            Order(Flat.Moved(_ahead.Location, heading * AimInAir) with { Z = landing.Z }, null);
        }
    }

    /// <summary>Runs to a point and stops as near to it as the timing allows.</summary>
    /// <returns>Whether the stop has been ordered.</returns>
    public bool RunTo(Vector3 point, float tolerance)
    {
        float distance = Flat.Distance(_ahead.Location, point);
        var toward = Flat.Direction(_ahead.Location, point);
        float closing = Vector2.Dot(_ahead.Velocity.AsVector2(), toward);
        if (distance <= tolerance && (closing <= 0 || distance <= MathF.Max(tolerance / 3, closing * Interval)))
        {
            Halt();
            return true;
        }

        // The aim lies just beyond, so that the server itself stops the body near the point if our order comes late.
        var aim = Flat.Moved(_ahead.Location, toward * MathF.Max(distance + 20, WidestArrival + 15)) with { Z = point.Z };
        context.Legs.Glance = default;
        Order(Aim is { } old && Flat.Distance(old, aim) < 6 ? old : aim, null);
        return false;
    }

    public void Halt()
    {
        if (Aim is not null)
        {
            _orders[_orderCount++ % _orders.Length] = (Now, null);
        }

        context.Legs.Stop();
    }

    /// <summary>Faces a point, unless the bot aims or looks elsewhere, until the next move.</summary>
    public void Watch(Vector3 point) => context.Legs.Glance = Focus.On(point);

    public void Jump(JumpStyle style)
    {
        context.Send(style.ToCommand());
        _jump = (style, Now + Latency);
        _secondJump = style.SecondSpeed > 0 ? (style.SecondSpeed * Gauge.JumpFactor, Now + Latency + style.Delay) : null;
        SecondJumpAhead = _ahead.IsOnGround ? style.Launch(ref _ahead, Gauge.JumpFactor) : default;
    }

    private static bool IsTowards(Vector3? aim, Vector3 from, Vector2 heading) => aim is { } point && Vector2.Dot(Flat.Direction(from, point), heading) > 0.9f;

    private Focus FocusBeyond(Vector3 landing) =>
        context.Legs.Glance.IsNone ? Focus.On(Flat.Moved(landing, Flat.Unit(_ahead.Velocity.AsVector2()) * 1000)) : context.Legs.Glance;

    private bool IsFarAlong(Vector3 point, Vector2 heading) =>
        Flat.Distance(_ahead.Location, point) > WidestArrival + (Physics.RunSpeed * Interval * 1.25f)
        && Vector2.Dot(Flat.Direction(_ahead.Location, point), heading) > SameHeading;

    private void Order(Vector3 aim, Vector3? then)
    {
        if (aim != Aim)
        {
            _orders[_orderCount++ % _orders.Length] = (Now, aim);
            _then = then;
        }

        context.Legs.Steer(aim, _then);
    }

    private Vector3? AimAt(GameTime sentBy)
    {
        for (int i = _orderCount - 1; i >= Math.Max(0, _orderCount - _orders.Length); i--)
        {
            if (_orders[i % _orders.Length].SentAt <= sentBy)
            {
                return _orders[i % _orders.Length].Aim;
            }
        }

        return null;
    }

    private void NoticeJumps(in PawnState last)
    {
        float upward = Reported.Velocity.Z;
        if (_jump is { } jump)
        {
            if (upward > 0)
            {
                // The speed that is left tells when it really began, and so when its second half is due.
                float flown = Math.Clamp(((jump.Style.FirstSpeed * Gauge.JumpFactor) - upward) / Physics.Gravity, 0, 2 * Interval);

                // PING tells when a command ran, which may be a server tick away from when the body began to obey it.
                float late = (float)(Now - flown - jump.DueAt);
                _latencyError = MathF.Abs(late) < Grace ? Math.Clamp(_latencyError + (late / 4), -Interval, Interval) : _latencyError;
                (_jump, _secondJump) = (null, _secondJump is { } second ? (second.Speed, Now - flown + jump.Style.Delay) : null);
            }
            else if (Now - jump.DueAt > Grace + Interval)
            {
                (_jump, _secondJump) = (null, null);
            }
        }
        else if (_secondJump is { } second && (upward > MathF.Max(0, last.Velocity.Z) || Now - second.DueAt > Grace))
        {
            _secondJump = null;
        }
    }

    private void MoveFreely(ref PawnState body, Vector2 heading, float seconds)
    {
        var velocity = body.Velocity.AsVector2();
        float speed = velocity.Length(), top = Physics.RunSpeed, upward = 0;
        if (!body.IsOnGround)
        {
            velocity += heading * (Physics.Acceleration * Physics.AirControl * seconds);
            (top, upward) = (MathF.Max(top, speed), body.Velocity.Z - (Physics.Gravity * seconds));
        }
        else if (heading == Vector2.Zero)
        {
            velocity = Vector2.Zero;
        }
        else
        {
            velocity += (((heading * speed) - velocity) * MathF.Min(1, Physics.Friction * seconds)) + (heading * (Physics.Acceleration * seconds));
            top *= _self.IsWalking || _self.IsCrouched ? Physics.WalkFactor : 1;
        }

        velocity = velocity.Length() > top ? Flat.Unit(velocity) * top : velocity;
        body.Location += new Vector3(velocity, (body.Velocity.Z + upward) / 2) * seconds;
        body.Velocity = new Vector3(velocity, upward);
    }
}
