namespace GameBots.Navigating;

/// <summary>Asks the planner for paths, with what the bot has learned added to the author's costs.</summary>
internal sealed class Router(BotContext context, LinkMemory memory, Terrain terrain)
{
    private const float TroubleRadius = 70;
    private const float TroubleCost = 12;

    private const int OtherEntries = 8;

    private readonly List<Vector3> _troubleSpots = [];
    private readonly List<(Vector3 From, Vector3 To)> _failedRuns = [];
    private readonly NavPath _onward = new();
    private NavPoint? _retreat;

    /// <summary>Plans in place of the bot's own planner, as the evaluator needs.</summary>
    public IPathPlanner? Planner { get; set; }

    /// <summary>The result of the last <see cref="Plan"/>.</summary>
    public NavPath Path { get; } = new();

    /// <summary>Makes open floor round a place dear for the rest of the trip, as no link can be blamed there.</summary>
    public void Avoid(Vector3 centre) => _troubleSpots.Add(centre with { Z = centre.Z - Body.HalfHeight });

    /// <summary>Notes that the straight run from here to a navpoint does not work, and the navpoint that the bot came from, if any.</summary>
    public void AvoidRun(Vector3 from, Vector3 to, NavPoint? cameFrom)
    {
        _failedRuns.Add((from, to));
        _retreat = cameFrom;
    }

    public void ForgetTroubleSpots()
    {
        _troubleSpots.Clear();
        _failedRuns.Clear();
        _retreat = null;
    }

    public bool Plan(Vector3 start, Vector3 goal, PathOptions options)
    {
        if (!PlanWithCosts(start, goal, options) || Path.Count < 2 || Path[1] is not { Link: null, IsOnMesh: false } first || !HasFailed(start, first.Location))
        {
            return IsFound;
        }

        // Off the mesh, the way to the first navpoint is the planner's guess, and no cost can put it off that.
        var nearest = context.World.NavPoints.OrderBy(point => ((point.Location - start) * new Vector3(1, 1, 3)).LengthSquared()).Take(OtherEntries);
        foreach (var entry in _retreat is null ? nearest : nearest.Prepend(_retreat))
        {
            if (!HasFailed(start, entry.Location) && terrain.Geometry?.IsBlocked(start, entry.Location) != true && PlanWithCosts(entry.Location, goal, options))
            {
                _onward.CopyFrom(Path);
                Path.Truncate(0);
                Path.Add(new PathStep(start));
                foreach (var step in _onward)
                {
                    Path.Add(step);
                }

                Path.Cost += Flat.Distance(start, entry.Location);
                return true;
            }
        }

        return PlanWithCosts(start, goal, options);
    }

    private bool HasFailed(Vector3 start, Vector3 end)
    {
        foreach (var run in _failedRuns)
        {
            if (Vector3.Distance(run.To, end) < 1 && Vector3.Distance(run.From, start) < 250)
            {
                return true;
            }
        }

        return false;
    }

    private bool PlanWithCosts(Vector3 start, Vector3 goal, PathOptions options)
    {
        // Added costs make the planner search instead of looking up, so they are left out unless they matter.
        if (_troubleSpots.Count == 0 && !(Find(start, goal, options) && UsesFailedLink()))
        {
            return IsFound;
        }

        var (linkPenalty, areaCost) = (options.LinkPenalty, options.AreaCost);
        return Find(start, goal, options with
        {
            LinkPenalty = link => memory.PenaltyOf(link) + MathF.Max(0, linkPenalty?.Invoke(link) ?? 0),
            AreaCost = _troubleSpots.Count == 0 ? areaCost : floor => MathF.Max(CostAt(floor), areaCost?.Invoke(floor) ?? 1),
        });
    }

    private bool IsFound => Path.Status is PathStatus.Complete or PathStatus.Partial && Path.Count > 0;

    private bool Find(Vector3 start, Vector3 goal, PathOptions options)
    {
        Path.Clear();
        Path.Status = (Planner ?? context.Planner).FindPath(start, goal, Path, options);
        return IsFound;
    }

    private bool UsesFailedLink()
    {
        foreach (ref readonly var step in Path.Steps)
        {
            if (step.Link is { } link && memory.PenaltyOf(link) > 0)
            {
                return true;
            }
        }

        return false;
    }

    private float CostAt(Vector3 floor)
    {
        float cost = 1;
        foreach (var spot in _troubleSpots)
        {
            cost += Vector3.Distance(spot, floor) < TroubleRadius ? TroubleCost : 0;
        }

        return cost;
    }
}
