using GameBots.Maps;
using GameBots.Navigation.Planning;

namespace GameBots.Navigation.Tests;

internal static class Routes
{
    public static NavPath Plan(this IPathPlanner planner, Vector3 start, Vector3 goal, PathOptions options = null)
    {
        var path = new NavPath();
        Assert.Equal(planner.FindPath(start, goal, path, options), path.Status);
        return path;
    }

    public static IPathPlanner Planner(this NavMesh mesh, PlannerKind kind = PlannerKind.Mesh, NavGraph graph = null) =>
        new NavigationData(mesh, graph).CreatePlanner(kind);

    /// <summary>The exact planner as it is on a map that is too large for its tables.</summary>
    public static IPathPlanner PlannerWithoutTables(this NavMesh mesh, NavGraph graph = null) =>
        new MeshPlanner(ProcessedMesh.Build(new NavigationData(mesh, graph).Network, new ProcessingLimits(0, 0), default));

    /// <summary>To two decimals.</summary>
    public static Vector3[] Points(this NavPath path) => [.. path.Select(step => Vector3.Round(step.Location * 100) / 100)];

    public static void AssertLength(double expected, double actual, string what = null) =>
        Assert.True(expected == actual || (double.IsFinite(expected) && Math.Abs(expected - actual) <= 0.01 + (1e-4 * expected)), $"{what}: {actual} is not {expected}.");

    /// <summary>Samples every segment, so it does not rest on the planner's own tracing.</summary>
    public static void AssertOverFloor(this NavPath path, NavMesh mesh)
    {
        for (int i = 1; i < path.Count; i++)
        {
            for (float share = 0; share <= 1 && path[i].Link is null; share += 0.125f)
            {
                var point = Vector3.Lerp(path[i - 1].Location, path[i].Location, share) with { Z = 1e5f };
                Assert.True(mesh.TryFindFloor(point, out _), $"{point} is off the mesh, on the way from {path[0].Location} to {path[^1].Location}.");
            }
        }
    }

    public static NavMesh RealMesh(string name) => MapLoader.Load(SharedData.PathTo($"maps/{name}.navmesh")).Mesh;

    public static NavGraph Graph(NavPointData[] points, params NavLinkData[] links)
    {
        var builder = new NavGraphBuilder();
        Array.ForEach(points, builder.AddPoint);
        Array.ForEach(links, builder.AddLink);
        return builder.Build();
    }
}
