using GameBots.Geometry;

namespace GameBots.Arena;

/// <summary>What the movement commands make a body want: it is idle, on a leg of a MOVE, or running on without end.</summary>
internal sealed class Legs(ArenaPlayer player)
{
    private const double IdleInterval = 0.5;
    private const double SecondDodgeDelay = 0.4;
    private const float WallReach = 32;

    private Mode _mode;
    private Vector3 _destination;
    private Vector3 _second;
    private Vector3 _heading;

    /// <summary>It outlasts a leg that ends in the air, as the engine's acceleration does.</summary>
    private Vector3 _direction;
    private Vector3? _lastStrideStart;

    /// <summary>When the leg is given up, or when an idle body is next brought to rest.</summary>
    private double _deadline;
    private bool? _keepsFocus;
    private bool _fearsLedges;
    private double _nextDodge;
    private Impulse _impulse;

    private enum Mode
    {
        Idle,
        Stopping,
        FirstLeg,
        SecondLeg,
        Continuous,
    }

    public bool IsWalking { get; set; }

    public bool WantsToCrouch { get; set; }

    public bool IsIdle => _mode is Mode.Idle or Mode.Stopping;

    private ArenaGame Game => player.Game;

    private float SpeedMultiplier => player.Settings.SpeedMultiplier * player.Vitals.SpeedFactor;

    public void Reset()
    {
        (_mode, _direction, _impulse) = (Mode.Stopping, default, default);
        IsWalking = WantsToCrouch = _fearsLedges = false;
    }

    public void Move(Vector3 first, Vector3 second)
    {
        (_second, _keepsFocus) = (second, null);
        BeginLeg(Mode.FirstLeg, first);
    }

    public void MoveContinuously()
    {
        player.Gaze.DropFocus();
        _heading = player.Gaze.Ahead;
        BeginContinuousLeg();
    }

    /// <summary>TURNTO and ROTATE steer a continuous move.</summary>
    public void FollowGaze()
    {
        if (_mode == Mode.Continuous)
        {
            _heading = (player.Gaze.RestingPoint - player.Location).Flat().Unit() is var heading && heading != default ? heading : Vector3.UnitX;
            BeginContinuousLeg();
        }
        else if (!IsIdle && Game.Options.TurnOutlastsLeg && !player.Gaze.HasFocus)
        {
            player.Gaze.Follow(player.Gaze.RestingPoint);
            _keepsFocus = true;
        }
    }

    public void Stop() => _mode = Mode.Stopping;

    public void Jump(bool isDouble, float delay, float force)
    {
        var physics = Game.Motion.Physics;
        if (!player.Pawn.IsOnGround)
        {
            return;
        }

        force = force != 0 ? MathF.Max(force, -physics.JumpSpeed) : isDouble ? physics.JumpSpeed + physics.SecondJumpSpeed : physics.JumpSpeed;
        player.Pawn.Velocity *= Game.Options.AirSpeedFactor;
        Leap(MathF.Min(force, physics.JumpSpeed));
        player.News.Jumped(isDouble);
        if (isDouble && force >= physics.JumpSpeed)
        {
            // The engine never fires a timer that is set to a negative time.
            double due = delay < 0 ? double.PositiveInfinity : Game.Time + (delay == 0 ? 0.5 : delay);
            _impulse = new Impulse(due, MathF.Min(force - physics.JumpSpeed, physics.SecondJumpSpeed), null);
        }
    }

    public void Dodge(Vector3 relative, bool isDouble, bool offWall, Vector3? focus)
    {
        if (!Game.IsDue(_nextDodge))
        {
            return;
        }

        _nextDodge = Game.Time + 1;
        var direction = player.Gaze.FromBody(Rotation.FromDirection(relative));
        if (offWall)
        {
            var behind = player.Location - (direction * (player.Size.Radius + WallReach));
            if (Game.Scenery.Cast(player.Location, behind) is not { Normal.Z: >= -0.7f and <= 0.7f } wall)
            {
                return;
            }

            direction = wall.Normal;
        }
        else if (!player.Pawn.IsOnGround && !Game.Options.DodgeInAir)
        {
            return;
        }
        else if (isDouble)
        {
            _impulse = new Impulse(Game.Time + SecondDodgeDelay, null, direction);
        }

        Game.Motion.Mover.Dodge(ref player.Pawn, direction, SpeedMultiplier);
        player.Gaze.FocalPoint = player.Gaze.RestingPoint = focus ?? player.Location + (player.Gaze.Ahead * 1200);
    }

    /// <summary>Gives the second half of a double jump or dodge, wherever the body is by then.</summary>
    public void RunTimers()
    {
        if (_impulse == default || !Game.IsDue(_impulse.Due))
        {
            return;
        }

        if (_impulse.JumpSpeed is { } speed)
        {
            Leap(speed);
        }
        else if (_impulse.DodgeDirection is { } direction && (player.Pawn.IsOnGround || Game.Options.DodgeInAir))
        {
            Game.Motion.Mover.Dodge(ref player.Pawn, direction, SpeedMultiplier);
        }

        _impulse = default;
    }

    public PawnInput Steer()
    {
        _keepsFocus ??= player.Gaze.HasFocus;

        // Both legs of a MOVE can end in one tick.
        for (int i = 0; i < 2 && !IsIdle && (HasArrived() || Game.Time > _deadline); i++)
        {
            EndLeg();
        }

        if (!IsIdle)
        {
            (_direction, _lastStrideStart) = (_destination - player.Location, player.Location);
        }
        else if (_mode == Mode.Stopping ? player.Pawn.IsOnGround : Game.IsDue(_deadline))
        {
            Rest();
        }

        // The mover stops at ledges only for one who walks, so a fearful runner is a very fast walker.
        bool runsInFear = _fearsLedges && !IsWalking && !player.Pawn.IsCrouched && !WantsToCrouch && player.Pawn.IsOnGround;
        return new PawnInput(_direction, IsWalking || runsInFear, WantsToCrouch, runsInFear ? SpeedMultiplier / Game.Options.WalkFactor : SpeedMultiplier);
    }

    public void HaltAtLedge()
    {
        _fearsLedges = Game.Options.LedgeFearLasts;
        Rest();
    }

    public void Landed()
    {
        if (_mode == Mode.Continuous)
        {
            BeginContinuousLeg();
        }
        else if (_mode == Mode.Stopping)
        {
            Rest();
        }
    }

    /// <summary>The body was moved by a jump in space, and passed nothing on the way.</summary>
    public void ForgetLastStride() => _lastStrideStart = null;

    private void Leap(float upwardSpeed)
    {
        player.Pawn.Jump(upwardSpeed * Game.Options.JumpFactor);
        Ears.Spread(Game, player, Sound.Jump);
    }

    private void Rest()
    {
        (_mode, _deadline) = (Mode.Idle, Game.Time + IdleInterval);
        if (player.Pawn.IsOnGround)
        {
            _direction = player.Pawn.Velocity = default;
        }
    }

    // A tick's stride can be longer than the arrival radius, so all of the last one counts.
    private bool HasArrived()
    {
        Vector2 here = player.Location.AsVector2(), back = (_lastStrideStart?.AsVector2() ?? here) - here, goal = _destination.AsVector2() - here;
        float along = back == Vector2.Zero ? 0 : Math.Clamp(Vector2.Dot(goal, back) / back.LengthSquared(), 0, 1);
        return (player.Pawn.IsOnGround || Game.Options.ArriveInAir) && (goal - (back * along)).Length() <= Game.Options.ArrivalRadius;
    }

    private void EndLeg()
    {
        if (_mode == Mode.Continuous)
        {
            BeginContinuousLeg();
        }
        else if (_mode == Mode.FirstLeg)
        {
            if (_keepsFocus == false)
            {
                player.Gaze.DropFocus();
            }

            var stride = _lastStrideStart;
            bool isSamePoint = _second == _destination;
            BeginLeg(Mode.SecondLeg, _second);
            _lastStrideStart = isSamePoint ? stride : null;
        }
        else
        {
            player.Gaze.FocalPoint = player.Gaze.RestingPoint;
            Rest();
        }
    }

    private void BeginContinuousLeg()
    {
        player.Gaze.LookAt(player.Location + (_heading * Gaze.FocalDistance));
        BeginLeg(Mode.Continuous, player.Gaze.FocalPoint);
    }

    private void BeginLeg(Mode mode, Vector3 destination)
    {
        float speed = Game.Motion.Physics.RunSpeed * SpeedMultiplier * (IsWalking || WantsToCrouch ? Game.Options.WalkFactor : 1);
        (_mode, _destination, _lastStrideStart) = (mode, destination, null);
        _deadline = Game.Time + 1 + (Game.Options.MoveTimeFactor * Vector3.Distance(player.Location, destination) / speed);
        if (!player.Gaze.HasFocus)
        {
            player.Gaze.FocalPoint = destination;
        }
    }

    /// <summary>The script has one timer, so a second jump and a second dodge replace each other.</summary>
    private readonly record struct Impulse(double Due, float? JumpSpeed, Vector3? DodgeDirection);
}
