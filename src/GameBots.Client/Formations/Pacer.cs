using GameBots.Navigating;

namespace GameBots.Formations;

/// <summary>
/// The leader's side. A slot moves at the leader's speed plus the swing of its turn, and a follower can hold it only while that is
/// less than the top speed. So the leader runs slower, turns its face gradually, and slows further for whoever lags.
/// </summary>
internal sealed class Pacer(BotContext context, FormationRadio radio)
{
    // Shares of the top speed.
    private static readonly float Cruise = Tune.Get("CRUISE", 0.72f);
    private static readonly float Swing = Tune.Get("SWING", 0.55f);
    private static readonly float Crawl = Tune.Get("CRAWL", 0.25f);

    // How far from its slot a follower may be before the leader slows, crawls and halts.
    private static readonly float SlowAt = Tune.Get("SLOWAT", 50);
    private static readonly float CrawlAt = Tune.Get("CRAWLAT", 200);
    private static readonly float HaltAt = Tune.Get("HALTAT", 350);

    // A straggler who has come no nearer for this long is left behind, until it does.
    private const double PatienceSeconds = 10;

    private const float Lookahead = 200;
    private const int CornersTold = 3;

    private readonly Navigator _navigator = context.Module<Navigator>();
    private readonly Lookout _lookout = new(context);
    private readonly Dictionary<Player, (int Lag, GameTime Time)> _best = [];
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
        int count = 0;
        while (count < CornersTold && next + count < path.Count && path[next + count].Travel is Travel.Walk or Travel.Door or Travel.Jump or Travel.DoubleJump or Travel.Drop)
        {
            count++;
        }

        var way = new Vector3[count];
        for (int i = 0; i < count; i++)
        {
            way[i] = Vector3.Round(path[next + i].BodyLocation);
        }

        var turn = TurnsGradually ? new Vector3(_yaw, _goal, MathF.Max(_turnRate, 0.01f)) : new Vector3(Angles.Of(Self.Rotation), 0, 0);
        return new(Math.Round(context.Now.Seconds, 2), Vector3.Round(Self.Location), Vector3.Round(Self.Velocity), Vector3.Round(turn * 100) / 100, way);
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
        float share = float.Lerp(Crawl, Cruise, ease * Math.Clamp(Tune.A - (turn / Tune.B), 0, 1));
        _turnRate = MathF.Min(2, top * Swing * float.Lerp(Tune.C, 1, ease) / reach);
        bool halts = lag > (_navigator.Pace == 0 ? CrawlAt : HaltAt);
        float speed = halts ? 0 : top * share;
        _navigator.Pace = speed == 0 || !(MathF.Abs(speed - (_navigator.Pace ?? top)) < 25) ? speed : _navigator.Pace ?? speed;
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

internal static class Tune
{
    public static readonly float A = Get("A", 1.2f), B = Get("B", 1.5f), C = Get("C", 0.5f);

    public static float Get(string name, float usual) => Environment.GetEnvironmentVariable("T_" + name) is { } text ? float.Parse(text, System.Globalization.CultureInfo.InvariantCulture) : usual;
}
