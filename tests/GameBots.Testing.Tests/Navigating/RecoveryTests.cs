using System.Diagnostics.Metrics;
using GameBots.Hosting;
using GameBots.Maps;
using GameBots.Protocol;
using Microsoft.Extensions.DependencyInjection;

namespace GameBots.Testing.Tests.Navigating;

public sealed class RecoveryTests
{
    [Theory]
    [InlineData(50, 800, true)]
    [InlineData(50, 800, false)]
    [InlineData(400, 40, true)]
    [InlineData(400, 40, false)]
    public void It_gets_over_or_round_what_the_graph_does_not_mention(float height, float halfWidth, bool hasGeometry)
    {
        using var outing = new Outing(Playground.Field().Block(900, 960, height, halfWidth: halfWidth).Build());
        outing.Navigator.Terrain.IgnoresFiles = !hasGeometry;

        Assert.InRange(outing.Arrive(outing.Bot["Goal"]), 4.5, 12);
    }

    [Fact]
    public void It_runs_round_a_player_without_slowing()
    {
        using var outing = new Outing(Playground.Field().Build(), bots: 2);
        outing.Place(outing[1], new(1000, 0, 44));
        outing.Place(outing.Bot, new(0, 0, 44));

        Assert.InRange(outing.Arrive(outing.Bot["Goal"]), 4.4, 5);
    }

    [Fact]
    public void Two_that_meet_head_on_in_a_corridor_pass_each_other()
    {
        var corridor = Playground.Field().Block(-300, 2300, 300, halfWidth: 50, y: 130).Block(-300, 2300, 300, halfWidth: 50, y: -130);
        using var outing = new Outing(corridor.Build(), bots: 2);
        outing.Place(outing[1], new(2000, 0, 44));
        outing.Place(outing.Bot, new(0, 0, 44));
        outing[1].Navigator.GoTo(outing[1]["Start"]);

        Assert.InRange(outing.Arrive(outing.Bot["Goal"]), 4.4, 7);
        outing.Until(() => outing[1].Outcomes.Exists(outcome => outcome.Result == NavigationResult.Arrived), 2);
    }

    [Fact]
    public void A_player_who_stands_on_the_goal_is_as_near_as_it_gets()
    {
        using var outing = new Outing(Playground.Field().Build(), bots: 2);
        outing.Place(outing[1], new(2000, 0, 44));

        Assert.InRange(outing.Arrive(outing.Bot["Goal"]), 4.2, 6);
    }

    [Fact]
    public void Knocked_off_its_path_it_plans_again_from_where_it_lands()
    {
        var level = Playground.Field().Point("Side", 1000, 600).Link("Side", "Goal");
        using var outing = new Outing(level.Build());
        outing.Navigator.GoTo(outing.Bot["Goal"]);
        outing.Until(() => outing.Bot.Self.Location.X > 700, 5);
        outing.Match.Game.Players[0].Pawn.Launch(new Vector3(200, 900, 350));

        Assert.Equal(NavigationResult.Arrived, outing.Finish().Result);
        Assert.Equal("the bot was thrown off its path", outing.Navigator.LastSetback.Problem);
    }

    [Fact]
    public void With_no_way_through_it_ends_stuck_and_the_metric_counts_it()
    {
        using var outing = new Outing(Playground.Field().Block(900, 960, 600, halfWidth: 900).Build());
        long events = 0;
        using var listener = new MeterListener();
        listener.SetMeasurementEventCallback<long>((_, count, _, _) => events += count);
        listener.EnableMeasurementEvents(outing.Match.Services.GetRequiredService<BotMetrics>().StuckEvents);
        outing.Navigator.GoTo(outing.Bot["Goal"]);

        var outcome = outing.Finish(seconds: 45);

        Assert.Equal(NavigationResult.Stuck, outcome.Result);
        Assert.InRange(outcome.Location.X, 600, 900);
        Assert.InRange(events, 3, 100);
    }

    [Theory]
    [InlineData(Team.Red, false)]
    [InlineData(Team.Blue, true)]
    public void A_link_that_failed_is_avoided_by_teammates_alone_and_only_for_a_time(Team otherTeam, bool usesLink)
    {
        using var outing = new Outing(Walled(), new() { Game = Arena.ArenaGameType.TeamDeathmatch }, bots: 0, lineup =>
            lineup.Bots.AddRange([new BotEntry(typeof(Traveller)) { Team = Team.Red }, new BotEntry(typeof(Traveller)) { Team = otherTeam }]));
        bool PlansThroughWall()
        {
            outing.Place(outing[1], new(0, 0, 44));
            Assert.True(outing[1].Navigator.GoTo(outing[1]["Goal"]));
            bool isDirect = outing[1].Navigator.Path.All(step => step.Location.Y < 100);
            outing[1].Navigator.Stop();
            return isDirect;
        }

        outing.Arrive(outing.Bot["Goal"]);
        Assert.Equal(usesLink, PlansThroughWall());

        outing.Run(300);
        Assert.True(PlansThroughWall());
    }

    [Fact]
    public void What_was_learned_is_saved_and_spares_the_next_match_the_attempt()
    {
        using var folder = new TempFolder();
        folder.Write("dm-playground.LINKS.txt", "# mine\r\nban Goal Start");
        void UseFolder(Lineup lineup) => lineup.MapSource = folder.PathTo("DM-Playground");
        using (var first = new Outing(Walled(), prepare: UseFolder))
        {
            for (int trip = 0; trip < 2; trip++)
            {
                first.Place(first.Bot, new(0, 0, 44));
                first.Arrive(first.Bot["Goal"]);
                first.Run(130);
            }

            Assert.Equal((1, 0), (first.Navigator.SaveFailingLinks(), first.Navigator.SaveFailingLinks()));
        }

        Assert.Equal("# mine\r\nban Goal Start\r\navoid Start Goal\r\n", File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Path))));
        using var second = new Outing(Walled(), prepare: UseFolder);
        Assert.InRange(second.Arrive(second.Bot["Goal"]), 4.5, 6);
        Assert.False(second.Navigator.GoTo(second.Bot["Start"]));
    }

    /// <summary>The direct link runs through a wall, and a longer way leads round its end.</summary>
    private static GameMap Walled() =>
        Playground.Field().Block(900, 960, 600, halfWidth: 650, y: -200).Point("Round", 930, 620).Link("Start", "Round").Link("Round", "Goal").Build();
}
