using GameBots.Navigation;
using GameBots.Protocol.Commands;
using GameBots.Protocol.Messages;

namespace GameBots.Cli;

/// <summary>The bot of `check`. It runs, jumps, walks and dodges along the server's own links by direct moves, which rest on no assumption.</summary>
internal sealed class Probe : Bot
{
    private const int RaysPerTick = 2;
    private const float Near = 40;

    private static readonly TrialKind[] Routine =
        [TrialKind.Jump, TrialKind.Run, TrialKind.DoubleJump, TrialKind.Run, TrialKind.Walk, TrialKind.Dodge, TrialKind.Run];

    private IEnumerator<int>? _script;
    private Trial? _trial;
    private int _nextExercise;

    public List<Trial> Trials { get; } = [];

    public RayComparison RayChecks { get; } = new();

    public InitializedMessage? Body { get; private set; }

    protected override void OnStart()
    {
        Body = Self.Body;
        Context.Listen<PositionUpdateMessage>(update => _trial?.Updates.Add((update.Location, update.Velocity)));
        Context.Listen<BatchEndMessage>(batch => _trial?.Batches.Add((batch.Time, Self.Location, _trial.Updates.Count)));
        Context.Listen<TraceMessage>(answer => RayChecks.Compare(answer, Map?.Geometry));
    }

    protected override void OnSpawned() => _script = Exercises().GetEnumerator();

    protected override void OnDamaged(Damage damage) => _trial?.IsSpoilt = true;

    protected override void OnDied(Death death) => _trial = null;

    protected override void OnTick()
    {
        _script?.MoveNext();
        for (int i = 0; i < RaysPerTick; i++)
        {
            Send(RayChecks.Next(Self.Location, Random));
        }
    }

    private static bool IsPlain(NavPoint point) => point.Kind is not (NavPointKind.JumpPad or NavPointKind.Teleporter or NavPointKind.LiftCenter);

    /// <summary>Each value that it yields is one tick of waiting.</summary>
    private IEnumerable<int> Exercises()
    {
        while (true)
        {
            var kind = Routine[_nextExercise++ % Routine.Length];
            Movement.Stop();
            Movement.Walk = kind == TrialKind.Walk;
            foreach (int tick in WaitFor(() => Self.Velocity == Vector3.Zero, leastSeconds: 0.2, mostSeconds: 3))
            {
                yield return tick;
            }

            var trial = _trial = new Trial(kind) { Updates = { (Self.Location, Self.Velocity) } };
            foreach (int tick in Perform(kind))
            {
                yield return tick;
            }

            Trials.Add(trial);
            _trial = null;
        }
    }

    private IEnumerable<int> Perform(TrialKind kind)
    {
        var goal = ChooseGoal();
        switch (kind)
        {
            case TrialKind.Run or TrialKind.Walk:
                Movement.MoveTo(goal);
                return WaitFor(() => Self.Velocity == Vector3.Zero, leastSeconds: 0.7, mostSeconds: kind == TrialKind.Run ? 4 : 1.5);
            case TrialKind.Dodge:
                Movement.Dodge(goal - Self.Location);
                break;
            case TrialKind.DoubleJump:
                Movement.DoubleJump();
                break;
            default:
                Movement.Jump();
                break;
        }

        return WaitFor(() => Self.Velocity.Z == 0, leastSeconds: 0.9, mostSeconds: 3);
    }

    /// <summary>The far end of a long, level link from the navpoint that the bot stands on, or else that navpoint.</summary>
    private Vector3 ChooseGoal()
    {
        var here = World.NavPoints.Where(IsPlain).MinBy(point => Self.DistanceTo(point.Location));
        var links = here?.Links.Where(link => link.Flags == NavLinkFlags.Walk && IsPlain(link.To))
            .OrderByDescending(link => link.Length / (Math.Abs(link.To.Location.Z - link.From.Location.Z) < Near ? 1 : 4)).Take(3).ToList();
        bool isLost = Trials is [.., { Kind: TrialKind.Run, Updates: [var first, .., var last] }, _] && Vector3.Distance(first.Location, last.Location) < Near;
        return here is null || isLost ? Self.Location + (500 * Rotation.FromDegrees(0, Random.NextSingle() * 360).ToDirection())
            : links is { Count: > 0 } && Self.DistanceTo(here.Location) < 3 * Near ? links[Random.Next(links.Count)].To.Location
            : here.Location;
    }

    private IEnumerable<int> WaitFor(Func<bool> isDone, double leastSeconds, double mostSeconds)
    {
        var start = World.Time;
        while (World.Time - start < mostSeconds && (World.Time - start < leastSeconds + Context.Latency || !isDone()))
        {
            yield return 0;
        }
    }
}
