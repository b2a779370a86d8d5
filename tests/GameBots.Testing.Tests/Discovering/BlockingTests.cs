using GameBots.Maps;
using GameBots.Navigation;
using GameBots.Testing.Tests.Navigating;

namespace GameBots.Testing.Tests.Discovering;

public class BlockingTests
{
    private static readonly Blockage Door = Blockage.Box(new(1000, -300, 0), new(1010, 300, 200));

    [Fact]
    public void A_trip_goes_round_what_is_blocked_on_a_loaded_mesh_and_the_map_is_itself_again_afterwards()
    {
        var field = Playground.Field().Build();
        var mesh = new NavMesh([new(-250, -750, 0), new(2250, -750, 0), new(2250, 750, 0), new(-250, 750, 0)], [[0, 1, 2, 3]]);
        using var outing = new Outing(new GameMap(field.Name, field.Geometry, mesh, field.Graph, field.Facts));
        var before = outing.Bot.Context.Navigation;
        outing.Navigator.GoTo(outing.Bot["Goal"]);
        outing.Run(0.5);

        Assert.True(outing.Bot.Discovery.Block(Door));
        Assert.False(outing.Bot.Discovery.Block(Door));
        var outcome = outing.Finish(eachStep: () => Assert.False(Math.Abs(outing.Bot.Self.Location.X - 1005) < 20 && Math.Abs(outing.Bot.Self.Location.Y) < 300));

        Assert.Equal(NavigationResult.Arrived, outcome.Result);
        Assert.True(outing.Bot.Discovery.Unblock(Door));
        Assert.False(outing.Bot.Discovery.Unblock(Door));
        Assert.Same(before, outing.Bot.Context.Navigation);
    }

    [Fact]
    public void Blocking_closes_the_links_through_it_but_not_those_on_another_storey()
    {
        using var outing = new Outing(Playground.Field().Build());
        var goal = outing.Bot["Goal"].Location;

        outing.Bot.Discovery.Block(Blockage.Box(new(1000, -300, 200), new(1010, 300, 400)));
        Assert.InRange(outing.Bot.PathDistanceTo(goal), 1900, 2100);

        outing.Bot.Discovery.Block(Door);
        Assert.Equal(float.PositiveInfinity, outing.Bot.PathDistanceTo(goal));
    }
}
