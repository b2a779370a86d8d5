using GameBots.Navigating;

namespace GameBots.Formations;

/// <summary>
/// The leader's side. A slot moves at the leader's speed plus the swing of its turn, and a follower can hold it only while that is
/// less than the top speed. So the leader runs slower, turns its face gradually, and slows further for whoever lags.
/// </summary>
internal sealed class Pacer(BotContext context, FormationRadio radio)
{
    // Shares of the top speed: on the straight, for the swing of the outermost slot, and at the slowest.
    private const float Cruise = 0.72f;
    private const float Swing = 0.55f;
    private const float Crawl = 0.25f;

    // In radians: the leader slows once this much of a turn is left to make, and crawls from this much on.
    private const float SlightTurn = 0.3f;
    private const float SharpTurn = 1.8f;

    // How far from its slot a follower may be before the leader slows, crawls and halts.
    private const float SlowAt = 50;
    private const float CrawlAt = 200;
    private const float HaltAt = 350;

    // A straggler who has come no nearer for this long is left behind, until it does.
    private const double PatienceSeconds = 10;

    private const float FastestTurn = 2;
    private const float SpeedStep = 25;
    private const float LandingRoom = 100;
    private const float Lookahead = 200;
    private const int CornersTold = 3;

    private readonly Navigator _navigator = context.Module<Navigator>();
    private readonly Lookout _lookout = new(context);
    private readonly Dictionary<Player, (int Lag, GameTime Time)> _best = [];
    private Vector3? _landing;
    private bool _isPacing;
    private GameTime _steeredAt;
    private float _yaw;
    private float _goal;
    private float _turnRate;

    private Self Self => context.World.Self;

    private bool TurnsGradually => _isPacing && context.Legs is { Aim.IsNone: true, Look.IsNone: true };

    public FormationCall Call()
    {
        var (path, next) = (_navigator.Path, _navigator.NextStep);
        var (count, leaps) = (0, false);
        while (count < CornersTold && next + count < path.Count && !leaps)
        {
            leaps = path[next + count++].Travel is not (Travel.Walk or Travel.Door);
        }

        var way = new Vector3[count];
        for (int i = 0; i < count; i++)
        {
            way[i] = Vector3.Round(path[next + i].BodyLocation);
        }

        var turn = TurnsGradually ? new Vector3(_yaw, _goal, MathF.Max(_turnRate, 0.01f)) : new Vector3(Angles.Of(Self.Rotation), 0, 0);
        return new(Math.Round(context.Now.Seconds, 2), Vector3.Round(Self.Location), Vector3.Round(Self.Velocity), Vector3.Round(turn * 100) / 100, way, leaps);
    }

    public void Rest()
    {
        if (_isPacing)
        {
            _isPacing = false;
            _navigator.Pace = context.Legs.Owner is Formation ? _navigator.Pace : null;
            _lookout.Release();
            _best.Clear();
        }
    }

    public void Steer(bool waits)
    {
        if (!waits || radio.Followers.Count == 0 || !_navigator.IsNavigating)
        {
            Rest();
            return;
        }

        float seconds = (float)(context.Now - _steeredAt);
        _yaw = TurnsGradually ? Angles.Toward(_yaw, _goal, _turnRate * seconds) : Angles.Of(Self.Rotation);
        (_isPacing, _steeredAt) = (true, context.Now);
        _goal = Course() ?? _yaw;

        var (lag, reach) = Review();
        float top = _navigator.TopSpeed, turn = TurnsGradually ? MathF.Abs(Angles.Between(_yaw, _goal)) : 0;
        float ease = Math.Clamp((CrawlAt - lag) / (CrawlAt - SlowAt), 0, 1);
        float share = float.Lerp(Crawl, Cruise, ease * Math.Clamp((SharpTurn - turn) / (SharpTurn - SlightTurn), 0, 1));
        _turnRate = MathF.Min(FastestTurn, top * Swing * (1 + ease) / 2 / reach);
        bool halts = lag > (_navigator.Pace == 0 ? CrawlAt : HaltAt);
        float speed = halts ? 0 : top * share;

        // Those who follow need room to land.
        _landing = _navigator.Travel is Travel.Walk or Travel.Door ? _landing : Self.Location;
        speed = _landing is { } landing && Vector3.Distance(landing, Self.Location) < LandingRoom ? MathF.Max(speed, top * Crawl) : speed;
        _navigator.Pace = speed == 0 || !(MathF.Abs(speed - (_navigator.Pace ?? top)) < SpeedStep) ? speed : _navigator.Pace ?? speed;
        _lookout.Face(_yaw, tolerance: 0.03f);
    }

    /// <summary>The yaw to a point a little way along the path.</summary>
    private float? Course()
    {
        var (path, point, left) = (_navigator.Path, Self.Location, Lookahead);
        for (int i = _navigator.NextStep; i < path.Count && left > 0 && path[i].Travel != Travel.Teleporter; i++)
        {
            float length = Flat.Distance(point, path[i].BodyLocation);
            (point, left) = (length > left ? Vector3.Lerp(point, path[i].BodyLocation, left / length) : path[i].BodyLocation, left - length);
        }

        return Flat.Distance(Self.Location, point) > Lookahead / 3 ? Angles.Of(Flat.Direction(Self.Location, point)) : null;
    }

    /// <summary>The greatest lag among the followers worth waiting for, and the distance of the furthest slot.</summary>
    private (float Lag, float Reach) Review()
    {
        float worst = 0, reach = 1;
        foreach (var (follower, report) in radio.Reports)
        {
            if (report.Leader != Self.Id)
            {
                continue;
            }

            int lag = report.Lag[0];
            if (lag >= 0 && (!_best.TryGetValue(follower, out var best) || lag < best.Lag - 50 || lag < CrawlAt))
            {
                _best[follower] = (lag < CrawlAt ? int.MaxValue : lag, context.Now);
            }

            worst = lag >= 0 && context.Now - _best[follower].Time < PatienceSeconds ? MathF.Max(worst, lag) : worst;
            reach = MathF.Max(reach, report.Offset.AsVector2().Length());
        }

        return (worst, reach);
    }
}
