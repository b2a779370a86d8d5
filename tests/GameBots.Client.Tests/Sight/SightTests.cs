using GameBots.Client.Tests.Support;
using static GameBots.Client.Tests.RaysTests;

namespace GameBots.Client.Tests;

public class SightTests
{
    private static readonly Vector3 West = new(-600, 0, 44);
    private static readonly Vector3 East = new(700, 0, 44);

    [Theory]
    [InlineData(0, 90, 1000, true)]
    [InlineData(50, 90, 1000, false)]
    [InlineData(100, 215, 1000, true)]
    [InlineData(180, 360, 1000, true)]
    [InlineData(0, 90, 500, false)]
    public void A_viewpoint_sees_within_its_cone_and_range(float yaw, float fieldOfView, float range, bool sees)
    {
        using var game = Playing(WalledYard.Map);
        var viewpoint = new Viewpoint(West, Rotation.FromDegrees(0, yaw), fieldOfView, range);

        Assert.Equal(sees, game.Bot.Sight.CanSee(viewpoint, new Vector3(0, 0, 44)));
        Assert.False(game.Bot.Sight.CanSee(viewpoint, East));
    }

    [Fact]
    public void The_bot_is_seen_by_a_player_who_faces_it_with_no_wall_between()
    {
        using var game = Playing(WalledYard.Map);
        game.Tick(Lines.Player("Facing", West), Lines.Player("Away", new(100, 0, 44)), Lines.Player("Walled", East).Replace("Rotation 0,0,0", "Rotation 0,32768,0"));

        Assert.Equal(["Facing"], game.World.Players.Where(game.Bot.Sight.IsSeenBy).Select(player => player.Name));
    }

    [Fact]
    public void Without_geometry_the_server_answers_a_line_of_sight_whose_end_moves()
    {
        using var game = Playing(null);
        List<bool?> answers = [];
        game.Bot.Ticked = bot => answers.Add(bot.Sight.HasLineOfSight(West, East + new Vector3(0, 110 * answers.Count, 0)));
        foreach (bool blocked in new[] { true, false, false })
        {
            var asked = Assert.IsType<FastTraceRay>(Assert.Single(game.Tick()));
            game.Feed($"FTR {{Id {asked.Id}}} {{From {Lines.Text(West)}}} {{To {Lines.Text(asked.To)}}} {{Result {blocked}}}");
        }

        Assert.Equal([null, false, true], answers);
        Assert.Null(game.Bot.Sight.FindCover(West));
    }

    [Fact]
    public void The_matrix_is_not_built_until_it_is_needed_and_arrives_with_the_next_tick()
    {
        using var game = Playing(WalledYard.Map);
        game.Tick();

        Assert.Equal((false, null), (game.Bot.Sight.IsReady, game.Bot.Sight.FindCover(West)));
        game.Tick();
        Assert.True(game.Bot.Sight.IsReady);
    }

    [Fact]
    public void In_a_live_game_the_matrix_is_built_in_the_background_and_handed_over_at_a_tick()
    {
        using var game = Playing(WalledYard.Map);
        game.Session.Context.IsLockstep = false;
        game.Bot.Sight.Prepare();

        Assert.False(game.Bot.Sight.IsReady);
        Assert.True(SpinWait.SpinUntil(() => game.Tick() is [] && game.Bot.Sight.IsReady, TimeSpan.FromMinutes(2)));
    }

    [Fact]
    public void Cover_is_hidden_and_the_nearest_by_path_though_the_straight_way_is_shorter_to_another()
    {
        using var game = Prepared();
        var cover = game.Bot.Sight.FindCover(West).Value;
        var all = game.Bot.Sight.CoverSpots(West);

        Assert.All(all, spot => Assert.False(game.Bot.Sight.HasLineOfSight(West, spot)));
        Assert.Equal(all.Min(game.Bot.PathDistanceTo), game.Bot.PathDistanceTo(cover));
        Assert.NotEqual(all.MinBy(game.Bot.Self.DistanceTo), cover);
    }

    [Fact]
    public void There_is_no_cover_from_enemies_on_both_sides()
    {
        using var game = Prepared();

        Assert.Null(game.Bot.Sight.FindCover(West, East));
    }

    [Fact]
    public void A_firing_spot_sees_the_target_and_is_hidden_from_the_others()
    {
        using var game = Prepared();
        var north = new Vector3(600, 900, 44);
        game.Tick(Lines.Player("Target", north), Lines.Player("Other", West));
        var spot = game.Bot.Sight.FindFiringSpot(game.World.Players.Single(player => player.Name == "Target"), game.World.Players).Value;

        Assert.Equal((true, false), (game.Bot.Sight.HasLineOfSight(spot, north), game.Bot.Sight.HasLineOfSight(spot, West)));
        Assert.Contains(spot, game.Bot.Sight.FiringSpots(north, West));
    }

    [Fact]
    public void Exposure_costs_more_in_sight_than_behind_the_wall()
    {
        using var game = Prepared();
        var cost = game.Bot.Sight.ExposureCost([West], exposedCost: 7);

        Assert.Equal((7, 1), (cost(new(0, 0, 0)), cost(new(500, 0, 0))));
    }

    [Fact]
    public void A_hidden_route_goes_behind_the_wall_where_the_shortest_goes_before_it()
    {
        using var game = Prepared();
        var (start, goal, path) = (new Vector3(100, -800, 44), new Vector3(100, 800, 44), new NavPath());

        game.Bot.Planner.FindPath(start, goal, path);
        Assert.DoesNotContain(path, step => step.Location.X > 200);

        game.Bot.Planner.FindPath(start, goal, path, new PathOptions { AreaCost = game.Bot.Sight.ExposureCost([West]) });
        Assert.Contains(path, step => step.Location.X > 200);
    }

    private static ScriptedGame<Puppet> Prepared()
    {
        var game = Playing(WalledYard.Map);
        game.Bot.Sight.Prepare();
        game.Tick();
        return game;
    }
}
