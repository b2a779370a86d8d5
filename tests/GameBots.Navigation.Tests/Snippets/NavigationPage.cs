using static GameBots.Navigation.Tests.Floors;

namespace GameBots.Navigation.Tests;

/// <summary>The code in docs/navigation.md.</summary>
public sealed class NavigationPage
{
    private readonly Vector3 here = At(0, 1), goal = At(8, 1), enemy = At(4, 0);

    private IPathPlanner Planner { get; } = Of([.. Enumerable.Repeat("#########", 8)]).Planner();

    [Fact]
    public void The_planner_answers_as_the_page_shows()
    {
        Vector3[] healthPacks = [At(8, 7), At(2, 1)];

        #region plan-a-path
        var path = new NavPath(); // Keep it: planning into it again allocates nothing.
        var status = Planner.FindPath(here, goal, path, new PathOptions { Clearance = 20 });
        float cost = Planner.Distance(here, goal);
        int nearest = Planner.FindNearest(here, healthPacks, out float distance);
        #endregion

        Assert.Equal((PathStatus.Complete, 800, 1, 200), (status, cost, nearest, distance));
    }

    [Fact]
    public void The_wary_route_keeps_away_from_the_enemy()
    {
        #region plan-in-slices
        var wary = new PathOptions { AreaCost = floor => Vector3.Distance(floor, enemy) < 300 ? 10 : 1 };
        var search = Planner.StartSearch(here, goal, wary);

        // On each tick, until it is no longer Pending; then search.Path holds the result.
        var status = search.Advance(budget: 500);
        #endregion

        while (status == PathStatus.Pending)
        {
            status = search.Advance(500);
        }

        Assert.InRange(search.Path.Max(step => step.Location.Y), 340, 450);
    }
}
