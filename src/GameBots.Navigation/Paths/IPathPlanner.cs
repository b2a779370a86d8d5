namespace GameBots.Navigation;

/// <summary>Plans paths. A planner keeps scratch memory, so each bot has its own, and uses it from one thread at a time.</summary>
/// <remarks>An end may be a point on the floor or a body's centre. Costs are in Unreal units of running.</remarks>
public interface IPathPlanner
{
    /// <summary>Replaces the contents of <paramref name="path"/> with the cheapest path, and returns its status.</summary>
    PathStatus FindPath(Vector3 start, Vector3 goal, NavPath path, PathOptions? options = null);

    /// <summary>The cost of the cheapest path, or infinity if there is none.</summary>
    float Distance(Vector3 start, Vector3 goal, PathOptions? options = null);

    /// <summary>The index of the goal that is cheapest to reach, and its cost; -1 and infinity if none can be reached.</summary>
    int FindNearest(Vector3 start, IReadOnlyList<Vector3> goals, out float distance, PathOptions? options = null) =>
        FindNearestOneByOne(this, start, goals, out distance, options);

    /// <summary>Makes a search that is run a slice at a time. The planner can answer other questions between the slices.</summary>
    PathSearch StartSearch(Vector3 start, Vector3 goal, PathOptions? options = null) => new((path, _) => FindPath(start, goal, path, options));

    /// <summary>A random point that there is a path to, or null if the planner knows of none.</summary>
    Vector3? RandomReachablePoint(Vector3 start, Random random) => null;

    internal static int FindNearestOneByOne(IPathPlanner planner, Vector3 start, IReadOnlyList<Vector3> goals, out float distance, PathOptions? options)
    {
        ArgumentNullException.ThrowIfNull(goals);
        int nearest = -1;
        distance = float.PositiveInfinity;
        for (int i = 0; i < goals.Count; i++)
        {
            float cost = planner.Distance(start, goals[i], options);
            if (cost < distance)
            {
                (nearest, distance) = (i, cost);
            }
        }

        return nearest;
    }
}
