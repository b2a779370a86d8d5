using GameBots.Maps;

namespace GameBots;

/// <summary>How much of the map a bot has at some moment: the graph alone, then the files, then the processed mesh.</summary>
internal sealed record MapStage(GameMap? Map, NavigationData Navigation, PlannerKind PlannerKind)
{
    public static MapStage Nothing { get; } = new(null, new NavigationData(null, NavGraph.Empty), PlannerKind.Graph);

    /// <summary>Makes the planner, in place of one of <see cref="PlannerKind"/>.</summary>
    public Func<IPathPlanner>? MakePlanner { get; init; }
}
