using GameBots.Navigating;
using GameBots.Navigation;
using GameBots.Protocol;
using GameBots.Protocol.Messages;

namespace GameBots.Hosting.Evaluating;

/// <summary>
/// Walks each pair twice with the ordinary Navigator: as a bot with no map files, and as one with them. It judges arrival
/// itself, and each walk starts with no memory of failed links, so that every one counts as a first try.
/// </summary>
internal sealed class EvaluationBot(Evaluation evaluation) : Bot
{
    /// <summary>How near, across and in height, counts as reached.</summary>
    public const float Reach = 70;

    private const float SpareSeconds = 30;
    private const float SlowestShare = 0.25f;

    private Placer _placer = null!;
    private IPathPlanner? _graphPlanner;
    private Stage _stage;
    private Walk? _graphWalk;
    private float _length;
    private float _allowedSeconds;
    private GameTime _startedAt;
    private Vector3 _strideEnd;
    private Walk? _result;

    private enum Stage
    {
        Idle,
        Placing,
        Walking,
    }

    /// <summary>The planner whose bot is being walked.</summary>
    public PlannerKind Side => _graphWalk is null ? PlannerKind.Graph : PlannerKind.Mesh;

    public bool IsWalking => _stage == Stage.Walking && _result is null;

    protected override void OnStart()
    {
        _placer = new Placer(Context);
        Context.Listen<PositionUpdateMessage>(_ => JudgeArrival());
        if (World.Graph.Find(evaluation.Pair.From.Id) is null)
        {
            evaluation.Fail(new CommandFailedException(
                $"The server plays {World.Game.MapName}, whose navpoints are not those of {evaluation.MapName}. Name that map, or change the server's."));
        }
    }

    protected override void OnTick()
    {
        if (_stage == Stage.Placing)
        {
            _placer.RetryIfDue();
            _result = _placer.HasGivenUp ? new Walk(Planned: false, Failure: "NotPlaced: no body fits at the start") : null;
        }
        else if (IsWalking && Context.Now - _startedAt > _allowedSeconds)
        {
            Fail($"TimedOut: {Navigator.LastSetback?.Problem ?? "the bot was still on its way"}");
        }

        while (!evaluation.IsOver && Context.Map is not null && Context.Navigation.IsProcessed && (_stage == Stage.Idle || _result is not null))
        {
            if (_result is { } walk)
            {
                Conclude(walk);
            }
            else
            {
                Prepare();
            }
        }
    }

    protected override void OnSpawned()
    {
        if (_stage == Stage.Placing && _placer.IsAt(evaluation.Pair.From))
        {
            (_stage, _startedAt, _strideEnd) = (Stage.Walking, Context.Now, Self.Location);
            Navigator.GoTo(evaluation.Pair.To.Location);
            JudgeArrival();
        }
    }

    protected override void OnNavigationEnded(NavigationOutcome outcome)
    {
        if (IsWalking && outcome.Result != NavigationResult.Cancelled)
        {
            Fail(outcome.Result == NavigationResult.Arrived ? "StoppedShort: the path ends too far from the navpoint" : $"{outcome.Result}: {outcome.Reason}");
        }
    }

    private void Prepare()
    {
        bool isGraph = Side == PlannerKind.Graph;
        _graphPlanner ??= Context.Navigation.CreatePlanner(PlannerKind.Graph);
        Navigator.Terrain.IgnoresFiles = isGraph || evaluation.IgnoresGeometry;
        Navigator.Memory.Forget();
        var router = Navigator.Router;
        router.Planner = isGraph ? _graphPlanner : null;
        router.ForgetTroubleSpots();
        var (from, to) = evaluation.Pair;
        if (!router.Plan(from.Location, to.Location, Navigator.PathOptions))
        {
            _result = new Walk(Planned: false, Failure: $"NotPlanned: {router.Path.Status}");
            return;
        }

        (_stage, _length) = (Stage.Placing, router.Path.Length2D);
        _allowedSeconds = SpareSeconds + (_length / (SlowestShare * Body.RunSpeed));
        _placer.Begin(from);
    }

    private void JudgeArrival()
    {
        if (!IsWalking || !Self.IsAlive)
        {
            return;
        }

        // A pad or a teleporter takes the body away between two reports, so it is then judged by where its last stride was taking it.
        var goal = evaluation.Pair.To;
        bool IsNear(Vector3 place) => Flat.Distance(place, goal.Location) <= Reach && MathF.Abs(place.Z - goal.Location.Z) <= Reach;
        bool wasTaken = goal.Kind == NavPointKind.Teleporter
            ? Self.DistanceTo(_strideEnd) > 2 * Reach
            : goal.Kind == NavPointKind.JumpPad && Self.IsInAir && Self.Velocity.Length() > 1.25f * Self.RunSpeed;
        if (IsNear(Self.Location) || (wasTaken && IsNear(_strideEnd)))
        {
            _result = new Walk(Planned: true, Rounded(_length), Reached: true, Rounded(Context.Now - _startedAt));
        }

        _strideEnd = Self.Location + (Self.Velocity * Context.Clock.UpdateInterval);
    }

    private void Fail(string why)
    {
        var place = Navigator.Outcome is { Result: NavigationResult.Died } death && death.Time >= _startedAt ? Navigator.LastFooting : Self.Location;
        _result = new Walk(Planned: true, Rounded(_length), Reached: false, Rounded(Context.Now - _startedAt), why, Vector3.Round(place));
    }

    private void Conclude(Walk walk)
    {
        (_stage, _result) = (Stage.Idle, null);
        Navigator.Stop();
        if (_graphWalk is { } graph)
        {
            _graphWalk = null;
            evaluation.Record(graph, walk);
        }
        else
        {
            _graphWalk = walk;
        }
    }

    private static float Rounded(double value) => (float)Math.Round(value, 2);
}
