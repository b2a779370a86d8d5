using GameBots.Geometry;
using GameBots.Maps;

namespace GameBots.Arena;

/// <summary>A lift or a door: set off, it runs through its keys, waits, and comes back.</summary>
internal sealed class ArenaMover : Actor
{
    private readonly ArenaGame _game;
    private readonly string _id;
    private readonly Style _style;
    private Phase _phase;
    private double _phaseEnds;
    private double _restartsAt;

    /// <summary>From 0 at the first key to the number of the last.</summary>
    private float _progress;
    private bool _wasStoodOn;
    private bool _wasTriggered;
    private bool _isBumped;

    public ArenaMover(ArenaGame game, LevelMover facts, int obstacleId)
    {
        (_game, Facts, ObstacleId, _id) = (game, facts, obstacleId, LinePrinter.Printable(facts.Id));
        Shape = facts.Indices.Length > 0 ? new LevelGeometry(facts.Vertices, facts.Indices) : null;
        Class = LinePrinter.Printable(facts.Class.Contains('.') ? facts.Class : "Engine." + facts.Class);
        State = LinePrinter.Printable(facts.State);
        bool Is(string part) => GameClasses.Has(facts.State, part);
        _style = Is("Stand") ? Style.Stand
            : Is("Loop") ? Style.Loop
            : Is("Bump") ? Style.Bump
            : !Is("Trigger") ? Style.Still
            : facts.Triggers.Count == 0 ? Style.Bump // The map's files do not say where its trigger is.
            : Is("Toggle") ? Style.Toggle
            : Is("Control") ? Style.Control
            : Style.Trigger;
    }

    private enum Style
    {
        Still,
        Stand,
        Bump,
        Trigger,

        /// <summary>Open for as long as somebody is in its trigger.</summary>
        Control,
        Toggle,
        Loop,
    }

    private enum Phase
    {
        Closed,
        Delayed,
        Opening,
        Open,
        Closing,
    }

    public override ActorName WireName => new(_id);

    public LevelMover Facts { get; }

    public string Class { get; }

    public string State { get; }

    public int ObstacleId { get; }

    /// <summary>At the first key. Null if the map's files give it no triangles.</summary>
    public LevelGeometry? Shape { get; }

    /// <summary>From the first key.</summary>
    public Vector3 Offset { get; private set; }

    public Vector3 Velocity { get; private set; }

    public override Vector3 Location => Facts.Location + Offset;

    public bool IsMoving => _phase is Phase.Opening or Phase.Closing;

    private int LastKey => Facts.KeyOffsets.Count - 1;

    public LevelGeometry? ShapeNear(Vector3 from, Vector3 to) =>
        Shape?.Bounds.Moved(Offset).Touches(new Box(Vector3.Min(from, to), Vector3.Max(from, to))) == true ? Shape : null;

    public void Bump() => _isBumped = true;

    public void Reset() => (_phase, _progress, Offset, Velocity) = (Phase.Closed, 0, default, default);

    public void Update()
    {
        if (_style == Style.Still || LastKey < 1)
        {
            return;
        }

        bool isSetOff = Sense();
        if (_phase == Phase.Closed && isSetOff)
        {
            (_phase, _phaseEnds) = (Phase.Delayed, _game.Time + Facts.DelayTime);
        }

        if ((_phase == Phase.Delayed && _game.IsDue(_phaseEnds)) || (_phase == Phase.Closing && _style == Style.Control && isSetOff))
        {
            _phase = Phase.Opening;
        }
        else if (_phase == Phase.Open && _style switch { Style.Toggle => isSetOff, Style.Control => !isSetOff, _ => _game.IsDue(_phaseEnds) })
        {
            _phase = Phase.Closing;
        }

        Velocity = default;
        if (IsMoving)
        {
            Travel();
        }
    }

    private bool Sense()
    {
        bool isStoodOn = false, isTriggered = false;
        foreach (var player in _game.Roster.Players)
        {
            isStoodOn |= player.IsAlive && player.Pawn.IsOnGround && player.Pawn.StandingOn == ObstacleId;
            for (int i = 0; i < Facts.Triggers.Count && player.IsAlive; i++)
            {
                var trigger = Facts.Triggers[i];
                isTriggered |= player.Touches(trigger.Location, new(trigger.Radius, trigger.HalfHeight));
            }
        }

        // Whoever rode it down has as long to step off as there was at the top.
        bool stands = isStoodOn && (!_wasStoodOn || _game.IsDue(_restartsAt));
        bool isSetOff = _style switch
        {
            Style.Stand => stands,
            Style.Bump => _isBumped || stands,
            Style.Toggle => isTriggered && !_wasTriggered,
            Style.Trigger => isTriggered && (!_wasTriggered || !isStoodOn || stands),
            Style.Control => isTriggered,
            _ => true,
        };
        (_wasStoodOn, _wasTriggered, _isBumped) = (isStoodOn, isTriggered, false);
        return isSetOff;
    }

    private void Travel()
    {
        float stride = _game.TickSeconds / MathF.Max(Facts.MoveTime, 0.005f) * 1.00001f;
        float progress = Math.Clamp(_progress + (_phase == Phase.Opening ? stride : -stride), 0, LastKey);
        var offset = OffsetAt(progress);
        if (_phase == Phase.Closing && WouldCrush(offset))
        {
            _phase = Phase.Opening;
            return;
        }

        (Velocity, Offset, _progress) = ((offset - Offset) / _game.TickSeconds, offset, progress);
        if (progress == LastKey)
        {
            (_phase, _phaseEnds, Velocity) = (Phase.Open, _game.Time + (_style == Style.Loop ? 0 : Facts.StayOpenTime), default);
        }
        else if (progress == 0)
        {
            (_phase, _restartsAt, Velocity) = (Phase.Closed, _game.Time + Facts.StayOpenTime, default);
        }
    }

    private Vector3 OffsetAt(float progress)
    {
        int key = Math.Min((int)progress, LastKey - 1);
        float part = progress - key;
        return Vector3.Lerp(Facts.KeyOffsets[key], Facts.KeyOffsets[key + 1], _game.Options.MoversGlide ? part * part * (3 - (2 * part)) : part);
    }

    private bool WouldCrush(Vector3 offset)
    {
        foreach (var player in _game.Roster.Players)
        {
            // A little smaller than the body, so that one who leans on its side is not in its way.
            if (player.IsAlive && player.Pawn.StandingOn != ObstacleId
                && Shape?.Overlaps(player.Location - offset, player.Size.Radius - 1, player.HalfHeight - 1) == true)
            {
                return true;
            }
        }

        return false;
    }
}
