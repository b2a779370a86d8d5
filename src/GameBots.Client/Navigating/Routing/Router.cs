namespace GameBots.Navigating;

/// <summary>Asks the planner for paths, with what the bot has learned added to the author's costs.</summary>
internal sealed class Router(BotContext context, LinkMemory memory)
{
    private const float TroubleRadius = 70;
    private const float TroubleCost = 12;

    private readonly List<Vector3> _troubleSpots = [];

    /// <summary>Plans in place of the bot's own planner, as the evaluator needs.</summary>
    public IPathPlanner? Planner { get; set; }

    /// <summary>The result of the last <see cref="Plan"/>.</summary>
    public NavPath Path { get; } = new();

    /// <summary>Makes open floor round a place dear for the rest of the trip, as no link can be blamed there.</summary>
    public void Avoid(Vector3 centre) => _troubleSpots.Add(centre with { Z = centre.Z - Body.HalfHeight });

    public void ForgetTroubleSpots() => _troubleSpots.Clear();

    public bool Plan(Vector3 start, Vector3 goal, PathOptions options)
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
