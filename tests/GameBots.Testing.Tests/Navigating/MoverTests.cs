using GameBots.Maps;
using GameBots.Navigation;

namespace GameBots.Testing.Tests.Navigating;

public sealed class MoverTests
{
    private static readonly GameMap Workshop = MapLoader.Load("DM-Workshop");

    public static MatrixTheoryData<Travel, bool, int> Cases => new([Travel.Lift, Travel.JumpPad, Travel.Teleporter, Travel.Door], [true, false], [0, 100]);

    [Theory]
    [MemberData(nameof(Cases))]
    public void It_takes_each_kind_of_link_at_the_first_try(Travel travel, bool hasFiles, int latency)
    {
        using var outing = new Outing(Workshop, new() { Latency = latency, Jitter = latency / 2 });
        var planner = outing.Bot.Context.Navigation.CreatePlanner(PlannerKind.Graph);
        (outing.Navigator.Router.Planner, outing.Navigator.Terrain.IgnoresFiles) = (hasFiles ? null : planner, !hasFiles);

        // The shortest trip between two plain navpoints that needs this kind.
        var path = new NavPath();
        var plain = outing.Bot.World.NavPoints.Where(point => point.Kind is NavPointKind.PathNode or NavPointKind.InventorySpot).ToList();
        var (start, goal) = plain.SelectMany(from => plain.Select(to => (from, to)))
            .Where(pair => planner.FindPath(pair.from.Location, pair.to.Location, path) == PathStatus.Complete && path.Any(step => step.Travel == travel))
            .MinBy(pair => planner.Distance(pair.from.Location, pair.to.Location));
        outing.Place(outing.Bot, start.Location + (Vector3.UnitZ * 8));
        HashSet<Travel> seen = [];

        Assert.InRange(outing.Arrive(goal, () => seen.Add(outing.Navigator.Travel)), 0.3, 7);

        Assert.Null(outing.Navigator.LastSetback);
        Assert.True(seen.Contains(travel) || travel == Travel.Door);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void It_waits_clear_of_a_lift_that_is_away(bool startsUnderIt)
    {
        using var outing = new Outing(Workshop, bots: 2);
        var (bottom, top) = (outing.Bot["LiftExit0"], outing.Bot["LiftExit1"]);
        (bottom, top) = bottom.Location.Z < top.Location.Z ? (bottom, top) : (top, bottom);
        outing.Place(outing[1], bottom.Location + (Vector3.UnitZ * 8));
        outing[1].Navigator.GoTo(top);
        outing[1].Navigator.Then(top.Links.First(link => link.To.Kind != NavPointKind.LiftCenter).To);
        outing.Until(() => outing[1].Self.Location.Z > bottom.Location.Z + 200, 5);
        outing.Place(outing.Bot, (startsUnderIt ? outing.Bot["LiftCenter0"] : bottom).Location + Vector3.UnitZ);
        outing.Navigator.GoTo(top);
        outing.Run(1.2);

        Assert.InRange(outing.Bot.Self.DistanceTo(bottom.Location), 0, 60);
        Assert.Equal(NavigationResult.Arrived, outing.Finish(12).Result);
        Assert.Null(outing.Navigator.LastSetback);
    }

    [Theory]
    [InlineData("Teleporter0")]
    [InlineData("UTJumpPad0")]
    [InlineData("LiftCenter0")]
    public void A_goal_that_carries_the_bot_off_is_still_reached(string name)
    {
        using var outing = new Outing(Workshop);
        outing.Navigator.GoTo(outing.Bot[name]);

        Assert.Equal(NavigationResult.Arrived, outing.Finish(20).Result);
        Assert.Null(outing.Navigator.LastSetback);
    }

    [Fact]
    public void It_jumps_for_a_goal_that_hangs_above_the_floor()
    {
        using var outing = new Outing(Playground.Field().Point("High", 600, floor: 130).Link("Start", "High").Build());

        Assert.InRange(outing.Arrive(outing.Bot["High"]), 1.3, 4);
    }
}
