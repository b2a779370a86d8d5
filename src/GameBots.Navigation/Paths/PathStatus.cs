namespace GameBots.Navigation;

/// <summary>How a search for a path ended.</summary>
public enum PathStatus
{
    /// <summary>Nothing has been planned yet, or a sliced search is still running.</summary>
    Pending,

    /// <summary>The path reaches the goal.</summary>
    Complete,

    /// <summary>The goal cannot be reached; as asked, the path ends at the nearest place that can.</summary>
    Partial,

    /// <summary>There is no floor or navpoint near the start.</summary>
    StartOffMesh,

    /// <summary>There is no floor or navpoint near the goal.</summary>
    GoalOffMesh,

    /// <summary>Nothing that a bot can use leads from the start to the goal.</summary>
    Unreachable,
}
