using GameBots.Navigating;
using GameBots.Navigation.Planning;

namespace GameBots.Formations;

/// <summary>The newest news of a leader, seen or told, and from it where the leader is and will be.</summary>
internal sealed class LeaderTrack(BotContext context, FormationRadio radio)
{
    // In radians a second. A glance over the shoulder should not send the followers running round.
    private const float FollowedTurn = 1.5f;

    // Beyond this the leader may have turned anywhere.
    private const float LongestGuess = 1.2f;

    // Out of sight for this long, a leader is pursued before it gets round a second corner.
    private const float MissedSeconds = 0.3f;

    // A pad or a teleporter this near to where a leader vanished is taken to be the reason.
    private const float Triggering = 120;

    private const double ToldSeconds = 1.5;
    private const double RememberedSeconds = 10;

    private FormationCall? _call;
    private GameTime _time;
    private Vector3 _location;
    private (Vector3 Place, GameTime NewsTime)? _whereabouts;
    private Vector3? _footing;
    private int _nextCorner;
    private GameTime _yawTime;
    private float _yaw;
    private float _yawGoal;
    private float _turnRate;
    private bool _hasYaw;
    private (Player Leader, GameTime Time)? _searched;

    public Vector2 Velocity { get; private set; }

    /// <summary>Whether the leader is telling where it is, so that there is no need to watch it.</summary>
    public bool IsTold => _call is not null && context.Now.Seconds - _call.Time < ToldSeconds;

    /// <summary>Whether the news is too old to say where a slot is.</summary>
    public bool IsStale => !IsTold && context.Now - _time > MissedSeconds + (context.World.Self.Settings?.VisionTime ?? 0.25f);

    /// <summary>Whether the leader moves, or only waits for its followers.</summary>
    public bool IsUnderWay => Velocity != Vector2.Zero || (IsTold && _call!.Way.Length > 0);

    public void Reset() => (_call, _footing, _whereabouts, _hasYaw, _time) = (null, null, null, false, new GameTime(double.NegativeInfinity));

    public bool Knows(Player leader)
    {
        double news = Math.Max(leader.LastSeen?.Seconds ?? double.NegativeInfinity, radio.CallOf(leader)?.Time ?? double.NegativeInfinity);
        return leader.IsVisible || (!leader.HasLeft && context.Now.Seconds - news < RememberedSeconds && !(leader.LastDied?.Seconds >= news)
            && !(_searched is var (sought, time) && sought == leader && time.Seconds >= news));
    }

    /// <summary>The leader is not where the news led to, so that is of no more use.</summary>
    public void GiveUp(Player leader) => _searched = (leader, _time);

    public void Update(Player leader, FormationFrame frame)
    {
        if (radio.CallOf(leader) is { } call && !ReferenceEquals(call, _call))
        {
            _call = call;
            var time = new GameTime(call.Time);
            Take(time, call.At, call.Velocity, call.Turn.X, frame);
            if (frame == FormationFrame.Facing && call.Turn.Z > 0)
            {
                (_yawTime, _yaw, _yawGoal, _turnRate) = (time, call.Turn.X, call.Turn.Y, call.Turn.Z);
            }

            FindNextCorner();
        }

        if (leader.LastSeen is { } seen && seen > _time)
        {
            Take(seen, leader.Location, leader.Velocity, Angles.Of(leader.Rotation), frame);
            FindNextCorner();
        }

        if (frame == FormationFrame.World)
        {
            (_yaw, _yawGoal) = (0, 0);
        }
    }

    public float YawAt(GameTime time) => Angles.Toward(_yaw, _yawGoal, _turnRate * (float)Math.Max(0, time - _yawTime));

    /// <summary>The leader's centre: along the way that it told, or else straight on as far as the mesh goes.</summary>
    public Vector3 LocationAt(GameTime time, Ground ground) => LocationAt(time, ground, out _);

    /// <param name="time">When.</param>
    /// <param name="ground">The mesh.</param>
    /// <param name="landing">The far end of the link that the leader is then on, if it is on one.</param>
    public Vector3 LocationAt(GameTime time, Ground ground, out Vector3? landing)
    {
        float seconds = (float)Math.Clamp(time - _time, 0, LongestGuess + (IsTold ? 1 : 0)), left = Velocity.Length() * seconds;
        var location = _location;
        landing = null;
        if (IsTold && _call!.Way is { Length: > 0 } way)
        {
            for (int i = _nextCorner; i < way.Length && left >= 0; i++)
            {
                float length = Flat.Distance(location, way[i]);
                (location, left) = (length > left ? Vector3.Lerp(location, way[i], left / length) : way[i], left - length);
                landing = _call.Leaps && i == way.Length - 1 ? way[i] : null;
            }

            return location;
        }

        if (ground.Under(location) is { IsOnMesh: true } floor)
        {
            return left > 0 ? Ground.CentreOver(ground.RunShort(floor, Velocity * seconds, 1)) : location;
        }

        // The floor under a body in flight says nothing of where it will land.
        return _footing ?? location;
    }

    /// <summary>Where to look for a leader who is out of sight: where it was heading, or beyond the teleporter or pad that lies there.</summary>
    public Vector3 Whereabouts(Ground ground)
    {
        if (_whereabouts is var (known, newsTime) && newsTime == _time)
        {
            return known;
        }

        var place = ground.Under(_location).IsOnMesh ? LocationAt(_time + LongestGuess, ground) : _location;
        var way = new Track(_location, place);
        foreach (var point in context.World.NavPoints)
        {
            if (point.Kind is NavPointKind.Teleporter or NavPointKind.JumpPad
                && Vector3.Distance(way.At(way.Along(point.Location)), point.Location) < Triggering)
            {
                var rules = new LinkRules(context.World.Graph);
                place = point.Links.FirstOrDefault(link => rules.TravelOf(link) is Travel.JumpPad or Travel.Teleporter)?.To.Location ?? place;
            }
        }

        _whereabouts = (place, _time);
        return place;
    }

    private void Take(GameTime time, Vector3 location, Vector3 velocity, float facing, FormationFrame frame)
    {
        if (time < _time)
        {
            return;
        }

        (_time, _location, Velocity) = (time, location, velocity.AsVector2());
        _footing = velocity.Z == 0 ? location : _footing;
        if (_hasYaw && frame == FormationFrame.Facing && IsTold && _call!.Turn.Z > 0)
        {
            return;
        }

        float goal = frame != FormationFrame.Course ? facing : Velocity.Length() > 50 ? Angles.Of(Velocity) : _hasYaw ? _yawGoal : facing;
        (_yaw, _yawTime, _yawGoal, _turnRate, _hasYaw) = (_hasYaw ? YawAt(time) : goal, time, goal, FollowedTurn, true);
    }

    /// <summary>A sighting can be newer than the call, and past its first corners.</summary>
    private void FindNextCorner()
    {
        _nextCorner = 0;
        float nearest = float.PositiveInfinity;
        for (int i = 0; i < _call?.Way.Length; i++)
        {
            float distance = new Track(i == 0 ? _call.At : _call.Way[i - 1], _call.Way[i]).DistanceTo(_location);
            (_nextCorner, nearest) = distance < nearest ? (i, distance) : (_nextCorner, nearest);
        }
    }
}
