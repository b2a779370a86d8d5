#nullable enable

using GameBots.Arena;
using GameBots.Hosting;
using GameBots.Maps;
using GameBots.Navigation;
using GameBots.Navigation.Planning;
using GameBots.Protocol;

namespace GameBots.Testing.Tests.Formations;

/// <summary>How a march is set up.</summary>
/// <param name="Name">For the table.</param>
/// <param name="Arena">The server.</param>
/// <param name="SeenAtSpeed">If set, the leader tells nothing and waits for nobody, and runs at this speed.</param>
/// <param name="Width">How much further out each rank of the wedge is; the ready shape has 100.</param>
internal sealed record MarchOrders(string Name, ArenaOptions Arena, float? SeenAtSpeed = null, float Width = 100);

/// <summary>
/// A leader and four wingmen in a wedge walk from one seeded navpoint to the next. It is judged from the arena's own positions
/// and the leader's true facing, four times a second while the leader is under way, and never from what the bots believe.
/// </summary>
internal sealed class March : IDisposable
{
    public const int Wingmen = 4;
    public const float Near = 150;
    public const float Far = 1000;

    private const float Rank = 200;

    // How long after the leader the wingmen may arrive.
    private const float ArrivalSeconds = 10;

    private readonly GameMap _map;
    private readonly MarchOrders _orders;
    private readonly EmbeddedMatch _match;
    private readonly IPathPlanner _planner;
    private readonly NavPath _path = new();
    private readonly Random _random;
    private readonly ArenaPlayer[] _bodies;
    private readonly Marcher[] _bots;
    private readonly Vector3?[] _takeOff = new Vector3?[Wingmen + 1];
    private readonly Vector3[] _footing = new Vector3[Wingmen + 1];
    private readonly List<(Vector3 Location, bool IsOnGround)> _trail = [];
    private double _sampledAt;

    public March(GameMap map, MarchOrders orders, int seed)
    {
        (_map, _orders, _random) = (map, orders, new Random(seed));
        var lineup = new Lineup();
        lineup.Bots.AddRange(Enumerable.Repeat(new BotEntry(typeof(Marcher)) { Team = Team.Red }, Wingmen + 1));
        _match = new EmbeddedMatch(map, orders.Arena with { Seed = seed }, lineup);
        _match.RunUntil(() => _match.Game.Time > 2, 10);
        _planner = _match.Sessions[0].Context.Navigation.CreatePlanner();

        // Places are dealt by id.
        _bots = [.. _match.Sessions.Select(session => (Marcher)session.Bot).OrderBy(bot => bot.Self.Id.Value, StringComparer.Ordinal)];
        _bodies = [.. _bots.Select(bot => _match.Game.Players.First(player => player.Name == bot.Self.Name))];
        _bots[0].Formation.Leads = orders.SeenAtSpeed is null;
        _bots[0].Navigator.SpeedLimit = orders.SeenAtSpeed;
        for (int place = 0; place < Wingmen; place++)
        {
            var (bot, offset) = (_bots[place + 1], OffsetOf(place));
            var leader = bot.World.FindPlayer(_bots[0].Self.Id)!;
            bot.Ticked = orders.Width == Rank / 2 ? () => bot.Formation.Hold(leader, FormationShape.Wedge, Rank) : () => bot.Formation.Hold(leader, offset, offset.Length());
        }
    }

    public List<Walk> Walks { get; } = [];

    public void Dispose() => _match.Dispose();

    public void Run(int routes)
    {
        while (Walks.Count < routes)
        {
            if (Walks is [] or [.., { HasArrived: false }])
            {
                Assemble();
            }

            Walks.Add(WalkTo(DrawGoal()));
        }

        if (_match.Runners.Select(runner => runner.Errors.LastException).FirstOrDefault(error => error is not null) is { } thrown)
        {
            throw new InvalidOperationException("A bot threw.", thrown);
        }
    }

    private Vector2 OffsetOf(int place) => new Vector2(-Rank, place % 2 == 0 ? -_orders.Width : _orders.Width) * ((place / 2) + 1);

    private NavPoint DrawGoal()
    {
        var (here, points) = (_bodies[0].Location, _bots[0].World.NavPoints);
        for (int draw = 0; draw < 10_000; draw++)
        {
            // A pad or a lift is no place to end, and a pit would end the march.
            var goal = points[_random.Next(points.Count)];
            if (goal.Kind is not (NavPointKind.JumpPad or NavPointKind.Teleporter or NavPointKind.LiftCenter)
                && _planner.Distance(here, goal.Location) is > 500 and < float.PositiveInfinity && float.IsFinite(_planner.Distance(goal.Location, here)))
            {
                return goal;
            }
        }

        throw new InvalidOperationException($"No route leads from {here} and back.");
    }

    /// <summary>Brings the wingmen to the leader from wherever they spawned. This is not judged.</summary>
    private void Assemble()
    {
        _bots[0].Navigator.Stop();
        _match.RunUntil(() =>
        {
            foreach (var bot in _bots.Skip(1).Where(bot => bot.Self.IsAlive && !bot.Formation.IsHolding && !bot.Navigator.IsNavigating))
            {
                bot.Navigator.GoTo(_bodies[0].Location);
            }

            return HaveArrived() && _bots.Skip(1).All(bot => bot.Formation.IsHolding);
        }, 120);
        _match.RunUntil(() => false, 3);
        _trail.Clear();
        Array.Clear(_takeOff);
    }

    /// <summary>Whether all are no further behind by path than the last slot, and what counts as near it.</summary>
    private bool HaveArrived() => _bodies.Skip(1).All(body => body.IsAlive && Behind(body) <= OffsetOf(Wingmen - 1).Length() + Near);

    private float Planned(Vector3 from, Vector3 to) => _planner.FindPath(from, to, _path) == PathStatus.Complete ? _path.Length2D : float.PositiveInfinity;

    /// <summary>No path starts in mid-air, so a body in flight is no further behind than where it took off.</summary>
    private float Behind(ArenaPlayer body) => body.Pawn.IsOnGround ? Behind(body.Location, isInAir: false)
        : MathF.Min(Behind(body.Location, isInAir: true), Behind(_footing[Array.IndexOf(_bodies, body)], isInAir: false));

    /// <summary>
    /// The planner knows a link by its ends only, and sends a body that is half-way across it the long way round. So the track that
    /// the leader has just made counts as a path too.
    /// </summary>
    private float Behind(Vector3 from, bool isInAir)
    {
        var last = _bodies[0].Location;
        float least = Planned(from, last), along = 0;
        for (int i = _trail.Count - 1; i >= 0 && least > Far / 2 && along < least; i--)
        {
            var (point, isOnGround) = _trail[i];
            (along, last) = (along + (last - point).AsVector2().Length(), point);
            float gap = Vector3.Distance(from, point);
            bool isBeside = gap < Rank && _map.Geometry?.IsBlocked(from, point) != true && (isInAir || point.Z - from.Z < Body.HalfHeight);
            least = MathF.Min(least, along + (isBeside ? gap : isOnGround ? Planned(from, point) : float.PositiveInfinity));
        }

        return least;
    }

    private Walk WalkTo(NavPoint goal)
    {
        var (walk, navigator, start) = (new Walk(goal), _bots[0].Navigator, _match.Game.Time);
        int deaths = _bodies.Sum(body => body.Deaths);
        navigator.GoTo(goal);
        _match.RunUntil(() => { Watch(walk, isUnderWay: true); return !navigator.IsNavigating; }, 400);
        walk.Seconds = _match.Game.Time - start;
        walk.Outcome = navigator.IsNavigating ? "still under way" : navigator.Outcome?.ToString();
        walk.HasArrived = navigator is { IsNavigating: false, Outcome.Result: NavigationResult.Arrived }
            && _match.RunUntil(() => Watch(walk, isUnderWay: false) && HaveArrived(), ArrivalSeconds);
        walk.Deaths = _bodies.Sum(body => body.Deaths) - deaths;
        return walk;
    }

    /// <returns>Whether a tick has come.</returns>
    private bool Watch(Walk walk, bool isUnderWay)
    {
        for (int i = 1; i <= Wingmen; i++)
        {
            // To fall off is to come down 100 lower, other than by a link of a path or down a slope of the mesh.
            var body = _bodies[i];
            if (body.Pawn.IsOnGround && _takeOff[i] is { } from && from.Z - body.Location.Z > 100 && !_map.Mesh!.IsWalkable(from, body.Location))
            {
                walk.Falls.Add(body.Location);
            }

            _footing[i] = body.Pawn.IsOnGround ? body.Location : _footing[i];
            _takeOff[i] = _bots[i].Formation.IsOnLink || !body.IsAlive ? null : body.Pawn.IsOnGround ? body.Location : _takeOff[i];
        }

        if (_match.Game.Time - _sampledAt < 0.25 - 1e-4 || !_bodies[0].IsAlive)
        {
            return false;
        }

        _sampledAt = _match.Game.Time;
        if (_trail is not [.., var (last, _)] || Vector3.Distance(last, _bodies[0].Location) > 50)
        {
            _trail.Add((_bodies[0].Location, _bodies[0].Pawn.IsOnGround));
            _trail.RemoveRange(0, Math.Max(0, _trail.Count - 30));
        }

        walk.Ticks.Add(new(_sampledAt, _bodies[0].Location, _bodies[0].Rotation.YawDegrees, [.. Enumerable.Range(0, Wingmen).Select(place => Judge(place, isUnderWay))]));
        return true;
    }

    private Standing Judge(int place, bool isUnderWay)
    {
        var (leader, body, surface) = (_bodies[0], _bodies[place + 1], _map.Mesh!.Surface);
        var offset = Vector2.Transform(OffsetOf(place), Matrix3x2.CreateRotation(float.DegreesToRadians(leader.Rotation.YawDegrees)));
        Vector3? slot = surface.Locate(leader.Location) is { IsOnMesh: true } floor && surface.Trace(floor, new Point2(leader.Location + new Vector3(offset, 0)), out var end)
            ? end.Point + new Vector3(0, 0, Body.HalfHeight)
            : null;
        return new(body.Location, isUnderWay ? slot : null, Behind(body), Planned(body.Location, leader.Location));
    }

    /// <param name="Location">The wingman's centre.</param>
    /// <param name="Slot">Its slot, if that is in a straight walk from the leader.</param>
    /// <param name="Behind">The length of its path to the leader; infinite if there is none.</param>
    /// <param name="Planned">The same by the planner alone.</param>
    internal readonly record struct Standing(Vector3 Location, Vector3? Slot, float Behind, float Planned)
    {
        public bool IsNear => Slot is { } slot && Vector3.Distance(Location, slot) <= Near;
    }

    internal sealed record Tick(double Time, Vector3 Leader, float Yaw, Standing[] Wingmen);

    internal sealed class Walk(NavPoint goal)
    {
        public NavPoint Goal => goal;

        public List<Tick> Ticks { get; } = [];

        public List<Vector3> Falls { get; } = [];

        public double Seconds { get; set; }

        public string? Outcome { get; set; }

        public bool HasArrived { get; set; }

        public int Deaths { get; set; }

        public IEnumerable<Standing> Standings => Ticks.SelectMany(tick => tick.Wingmen);

        public float FurthestBehind => Standings.Select(standing => standing.Behind).DefaultIfEmpty().Max();

        public float Length => Ticks.Zip(Ticks.Skip(1), (one, next) => MathF.Min(250, (next.Leader - one.Leader).AsVector2().Length())).Sum();
    }

    private sealed class Marcher : Bot
    {
        public Action? Ticked { get; set; }

        protected override void OnTick() => Ticked?.Invoke();
    }
}
