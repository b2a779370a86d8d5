namespace GameBots.Arena;

/// <summary>Where a player looks, and what it is turning to: an actor that it follows, or else a fixed point.</summary>
internal sealed class Gaze(ArenaPlayer player)
{
    /// <summary>A rotation to face becomes a point this far away.</summary>
    public const float FocalDistance = 500;

    private const float HalfTurn = Rotation.FullTurn / 2;
    private const float UnitsPerRadian = HalfTurn / MathF.PI;

    private readonly Landmark _marker = new("None");
    private Tracked _focus;

    // From minus to plus half a turn.
    private float _yaw;
    private float _pitch;

    public bool HasFocus => _focus.Current is not null;

    public Vector3 FocalPoint { get; set; }

    /// <summary>What it faces once a move has ended.</summary>
    public Vector3 RestingPoint { get; set; }

    /// <summary>The body stays upright; only the view has a pitch.</summary>
    public int Yaw => (ushort)(int)MathF.Round(_yaw);

    /// <summary>The game keeps a body's pitch in one byte.</summary>
    public Rotation Reported => new((((int)MathF.Round(_pitch) >> 8) & 255) * 257, Yaw, 0);

    public Vector3 Forward => new Rotation((int)_pitch, Yaw, 0).ToDirection();

    public Vector3 Ahead => new Rotation(0, Yaw, 0).ToDirection();

    /// <summary>A direction given relative to the body, in the world.</summary>
    public Vector3 FromBody(Rotation relative) => (relative with { Yaw = relative.Yaw + Yaw }).ToDirection();

    public void Reset(Rotation rotation)
    {
        Snap(rotation with { Pitch = 0 });
        LookAt(player.Location + (Ahead * FocalDistance));
    }

    public void Snap(Rotation rotation) => (_pitch, _yaw) = ((short)rotation.Pitch, (short)rotation.Yaw);

    public void LookAt(Vector3 point) => (_focus, FocalPoint, RestingPoint) = (default, point, point);

    public void Follow(Actor actor) => (_focus, FocalPoint, RestingPoint) = (new(actor), actor.Location, actor.Location);

    /// <summary>Faces a point as if an actor stood there, so that the legs of a move do not turn it away.</summary>
    public void Follow(Vector3 point)
    {
        _marker.Home = point;
        Follow(_marker);
    }

    public void DropFocus() => _focus = default;

    public void Turn(float seconds)
    {
        if (_focus.Current is { } focus)
        {
            FocalPoint = focus.Location;
        }

        var way = FocalPoint - player.Location;
        float across = way.AsVector2().Length();
        if (across > 0.01f)
        {
            var rate = player.Settings.RotationRate;
            _yaw = Approach(_yaw, MathF.Atan2(way.Y, way.X) * UnitsPerRadian, MathF.Abs(rate.Yaw) * seconds);
            _pitch = Approach(_pitch, MathF.Atan2(way.Z, across) * UnitsPerRadian, MathF.Abs(rate.Pitch) * seconds);
        }
    }

    private static float Approach(float angle, float wanted, float most) => Wrap(angle + Math.Clamp(Wrap(wanted - angle), -most, most));

    private static float Wrap(float angle) => angle > HalfTurn ? angle - Rotation.FullTurn : angle < -HalfTurn ? angle + Rotation.FullTurn : angle;
}
