using GameBots.Geometry;

namespace GameBots.Navigating;

/// <summary>
/// The body's true numbers. They start as the server reports them, and follow what the body is seen to do, since a mutator or a
/// figure that is wrong in the report would else spoil every jump.
/// </summary>
internal sealed class BodyGauge
{
    // A sample further from the report than this was a push, a slope or a wall.
    private const float Plausible = 0.3f;

    private readonly Self _self;
    private float _speedFactor = 1;
    private float _accelerationFactor = 1;
    private float? _airControl;
    private float _gravity = PawnPhysics.Default.Gravity;
    private float _lastGravitySeen;
    private PawnState _last;
    private bool _wasOnLevelFloor;

    public BodyGauge(BotContext context)
    {
        _self = context.World.Self;
        context.Listen<VolumeChangedMessage>(volume => _gravity = volume.ZoneGravity.Z is < -50 and > -10_000 ? -volume.ZoneGravity.Z : _gravity);
    }

    public PawnPhysics Physics { get; private set; } = PawnPhysics.Default;

    /// <summary>The upward speed of a jump over the one asked for.</summary>
    public float JumpFactor { get; private set; } = 1;

    /// <summary>Whether <see cref="JumpFactor"/> has been measured, or the attempt has been made.</summary>
    public bool KnowsJump { get; set; }

    /// <summary>Takes in one position update.</summary>
    /// <param name="body">The body as reported.</param>
    /// <param name="seconds">The time since the update before.</param>
    /// <param name="heading">Where the server was running it meanwhile; zero if nowhere.</param>
    /// <param name="isSteady">Whether that has been so for long enough that no doubt about the latency matters.</param>
    /// <param name="jumpSpeed">The upward speed asked of a jump that is about due; else 0.</param>
    public void Observe(in PawnState body, float seconds, Vector2 heading, bool isSteady, float jumpSpeed)
    {
        var (now, before) = (body.Velocity.AsVector2(), _last.Velocity.AsVector2());
        bool isOnGround = body.IsOnGround && _last.IsOnGround;
        if (isOnGround && seconds > 0 && IsAlong(now, heading) && IsAlong(before, heading) && !_self.IsWalking && !_self.IsCrouched)
        {
            float gain = now.Length() - before.Length();
            if (MathF.Abs(gain) < 0.1f)
            {
                _speedFactor = Blend(_speedFactor, now.Length() / _self.RunSpeed, weight: 0.8f);
            }
            else if (now.Length() < 0.85f * Physics.RunSpeed)
            {
                _accelerationFactor = Blend(_accelerationFactor, gain / seconds / ReportedAcceleration);
            }
        }
        else if (_wasOnLevelFloor && jumpSpeed > 0 && body.Velocity.Z > 0)
        {
            // The energy of the jump does not depend on when it began.
            float square = (body.Velocity.Z * body.Velocity.Z) + (2 * _gravity * (body.Location.Z - _last.Location.Z));
            JumpFactor = Blend(JumpFactor, MathF.Sqrt(square) / jumpSpeed, KnowsJump ? 0.3f : 1);
            KnowsJump = true;
        }
        else if (!body.IsOnGround && !_last.IsOnGround && isSteady && seconds > 0 && before.Length() > 100 && Vector2.Dot(Flat.Unit(before), heading) < -0.5f)
        {
            // Only braking shows it, as a push forward is lost to the top speed. More than any push can do was a wall.
            float share = Vector2.Dot(now - before, heading) / seconds / Physics.Acceleration;
            _airControl = share is > -0.1f and <= 1.05f ? float.Lerp(_airControl ?? ReportedAirControl, Math.Clamp(share, 0, 1), 0.15f) : _airControl;
        }

        ObserveFall(body);
        _wasOnLevelFloor = isOnGround && MathF.Abs(body.Location.Z - _last.Location.Z) < 0.5f;
        _last = body;
        Refresh();
    }

    private float ReportedAcceleration => Positive(_self.Body?.AccelRate, PawnPhysics.Default.Acceleration);

    private float ReportedAirControl => _self.Body?.AirControl is >= 0 and <= 1 and float share ? share : PawnPhysics.Default.AirControl;

    private static bool IsAlong(Vector2 velocity, Vector2 heading) => Vector2.Dot(Flat.Unit(velocity), heading) > 0.9995f;

    private static float Blend(float value, float sample, float weight = 0.3f) =>
        MathF.Abs(sample - 1) <= Plausible ? value + ((sample - value) * weight) : value;

    private static float Positive(float? reported, float otherwise) => reported is > 0 and < 1e5f ? reported.Value : otherwise;

    private static bool Differs(float left, float right) => MathF.Abs(left - right) > 0.01f * right;

    /// <summary>The server tells the gravity only when the body enters another volume, so a whole map's is found from a fall's energy.</summary>
    private void ObserveFall(in PawnState body)
    {
        float rise = body.Location.Z - _last.Location.Z, seen = 0;
        if (!body.IsOnGround && !_last.IsOnGround && MathF.Abs(rise) > 4 && body.Velocity.Z < _last.Velocity.Z
            && Vector2.Distance(body.Velocity.AsVector2(), _last.Velocity.AsVector2()) < 1)
        {
            seen = ((_last.Velocity.Z * _last.Velocity.Z) - (body.Velocity.Z * body.Velocity.Z)) / (2 * rise);
        }

        // Sliding down a steep face also looks like less gravity, but changes the speed across too.
        bool isConfirmed = seen is > 50 and < 10_000 && MathF.Abs(seen - _lastGravitySeen) < 0.02f * seen;
        (_gravity, _lastGravitySeen) = (isConfirmed && MathF.Abs(seen - _gravity) > 0.1f * _gravity ? seen : _gravity, seen);
    }

    private void Refresh()
    {
        var usual = PawnPhysics.Default;
        float speed = Positive(_self.RunSpeed, usual.RunSpeed) * _speedFactor, acceleration = ReportedAcceleration * _accelerationFactor;
        float airControl = _airControl is { } seen && MathF.Abs(seen - ReportedAirControl) > 0.1f ? MathF.Round(seen * 20) / 20 : ReportedAirControl;
        float maxFallSpeed = Positive(_self.Body?.MaxFallSpeed, usual.MaxFallSpeed);
        if (Differs(speed, Physics.RunSpeed) || Differs(acceleration, Physics.Acceleration)
            || (_gravity, airControl, maxFallSpeed) != (Physics.Gravity, Physics.AirControl, Physics.MaxFallSpeed))
        {
            Physics = usual with
            {
                RunSpeed = speed,
                Acceleration = acceleration,
                Gravity = _gravity,
                AirControl = airControl,
                MaxFallSpeed = maxFallSpeed,
            };
        }
    }
}
