using GameBots.Maps;
using GameBots.Navigation;
using GameBots.Protocol.Commands;
using Microsoft.Extensions.DependencyInjection;
using NSubstitute;

namespace GameBots.Testing.Tests.Navigating;

public sealed class TripTests
{
    private static readonly GameMap Field = Playground.Field().Point("Corner", 2000, 600).Link("Goal", "Corner").Link("Corner", "Goal").Point("Island", 0, -700).Build();

    [Fact]
    public void A_bot_arrives_stands_still_and_is_told_once()
    {
        using var outing = new Outing(Field);
        double seconds = outing.Arrive(outing.Bot["Goal"]);
        outing.Run(1);

        Assert.InRange(seconds, 4.4, 4.9);
        Assert.Equal(Vector3.Zero, outing.Bot.Self.Velocity);
        Assert.Equal(outing.Bot["Goal"].Location, Assert.Single(outing.Bot.Outcomes).Goal);
        Assert.Empty(outing.Navigator.Path);
    }

    [Theory]
    [InlineData(5, 0)]
    [InlineData(50, 0)]
    [InlineData(5, 150)]
    [InlineData(50, 150)]
    public void It_ends_within_the_arrival_radius_whatever_the_servers_is(float serverRadius, double latency)
    {
        using var outing = new Outing(Field, new() { ArrivalRadius = serverRadius, Latency = latency });
        outing.Arrive(outing.Bot["Goal"]);
        outing.Run(1);

        Assert.InRange(outing.Bot.Self.DistanceTo(outing.Bot["Goal"].Location), 0, outing.Navigator.ArrivalRadius);
    }

    [Fact]
    public void Asking_for_the_same_goal_at_every_tick_changes_no_command()
    {
        using Outing once = new(Field), often = new(Field);
        often.Bot.Ticked = () => often.Navigator.GoTo(often.Bot["Corner"]);
        once.Arrive(once.Bot["Corner"]);
        often.Arrive(often.Bot["Corner"]);

        Assert.Equal(once.Sent, often.Sent);
        Assert.InRange(once.Sent.Count(line => line.StartsWith("MOVE", StringComparison.Ordinal)), 2, 20);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(100, 50)]
    public void It_takes_a_right_angle_at_speed_and_stays_on_a_narrow_ledge(double latency, double jitter)
    {
        var ledge = new Playground().Block(-100, 1030, top: 0, halfWidth: 30).Block(970, 1030, top: 0, halfWidth: 500, y: 500)
            .Point("Start", 0).Point("Bend", 1000).Point("Goal", 1000, 900).Link("Start", "Bend").Link("Bend", "Goal");
        using var outing = new Outing(ledge.Build(), new() { Latency = latency, Jitter = jitter });
        float slowest = float.MaxValue;

        outing.Arrive(outing.Bot["Goal"], () => slowest = outing.Bot.Self.Location is { X: > 300, Y: < 700 } ? MathF.Min(slowest, outing.Bot.Self.Velocity.Length()) : slowest);

        Assert.InRange(slowest, 300, 441);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_next_goal_is_taken_up_without_a_halt(bool isChained)
    {
        using var outing = new Outing(Field);
        outing.Navigator.GoTo(outing.Bot["Goal"]);
        if (isChained)
        {
            outing.Navigator.Then(outing.Bot["Corner"]);
        }
        else
        {
            outing.Bot.Ended = _ => outing.Navigator.GoTo(outing.Bot["Corner"]);
        }

        outing.Until(() => outing.Bot.Self.Location.Y > 400, 10);

        Assert.Equal(NavigationResult.Arrived, Assert.Single(outing.Bot.Outcomes).Result);
        Assert.DoesNotContain("STOP", outing.Sent);
    }

    [Fact]
    public void It_faces_one_way_while_it_runs_another()
    {
        using var outing = new Outing(Field);
        outing.Bot.Movement.Face(new Vector3(-50_000, 0, 44));
        outing.Navigator.GoTo(outing.Bot["Goal"]);
        outing.Run(2);

        Assert.InRange(outing.Bot.Self.Velocity.X, 439, 441);
        Assert.InRange(outing.Bot.Self.Rotation.ToDirection().X, -1, -0.99f);
    }

    [Fact]
    public void A_speed_limit_holds_until_it_is_lifted()
    {
        using var outing = new Outing(Field);
        outing.Navigator.SpeedLimit = 220;
        outing.Navigator.GoTo(outing.Bot["Goal"]);
        outing.Run(2);
        Assert.Equal(220, outing.Bot.Self.Velocity.Length(), 1f);

        outing.Navigator.SpeedLimit = null;
        outing.Run(1);
        Assert.Equal(440, outing.Bot.Self.Velocity.Length(), 1f);
    }

    [Fact]
    public void A_limit_that_changes_faster_than_the_server_answers_leaves_the_speed_as_it_was()
    {
        using var outing = new Outing(Field, new() { Latency = 200 });
        outing.Navigator.GoTo(outing.Bot["Goal"]);
        foreach (var (limit, seconds) in new (float?, double)[] { (220, 0.05), (null, 0.2), (220, 0.05), (null, 2) })
        {
            outing.Navigator.SpeedLimit = limit;
            outing.Run(seconds);
        }

        Assert.Equal(440, outing.Bot.Self.Velocity.Length(), 1f);
    }

    [Fact]
    public void A_goal_with_no_path_is_refused_with_the_reason()
    {
        using var outing = new Outing(Field);

        Assert.False(outing.Navigator.GoTo(outing.Bot["Island"]));
        Assert.Equal((NavigationResult.NoPath, "nothing that a bot can use leads there"), (outing.Navigator.Outcome.Result, outing.Navigator.Outcome.Reason));
        Assert.False(outing.Navigator.IsNavigating);
    }

    [Theory]
    [InlineData("stop", NavigationResult.Cancelled)]
    [InlineData("direct move", NavigationResult.Cancelled)]
    [InlineData("other goal", NavigationResult.Cancelled)]
    [InlineData("death", NavigationResult.Died)]
    public void An_interrupted_trip_ends_in_an_outcome_with_the_place(string interruption, NavigationResult expected)
    {
        using var outing = new Outing(Field);
        outing.Navigator.GoTo(outing.Bot["Goal"]);
        outing.Until(() => outing.Bot.Self.Location.X > 500, 5);
        Action interrupt = interruption switch
        {
            "stop" => outing.Navigator.Stop,
            "direct move" => () => outing.Bot.Movement.MoveTo(new(500, 700, 44)),
            "other goal" => () => outing.Navigator.GoTo(outing.Bot["Start"]),
            _ => () => outing.Bot.Send(new Respawn()),
        };
        interrupt();
        outing.Run(0.5);

        var outcome = Assert.Single(outing.Bot.Outcomes);
        Assert.Equal(expected, outcome.Result);
        Assert.InRange(outcome.Location.X, 500, 580);
        Assert.InRange(outing.Bot.Self.Velocity.X, -441, 100);
    }

    [Fact]
    public void It_follows_a_player_and_waits_at_the_distance()
    {
        using var outing = new Outing(Field, bots: 2);
        outing.Place(outing[1], new(400, 0, 44));
        outing.Place(outing.Bot, new(0, 0, 44));
        outing.Until(() => outing.Bot.World.VisiblePlayers.Count > 0, 2);
        outing.Navigator.Follow(outing.Bot.World.VisiblePlayers[0], distance: 200);
        outing[1].Navigator.GoTo(outing[1]["Corner"]);
        outing.Run(9);

        Assert.InRange(outing.Bot.Self.DistanceTo(outing[1].Self.Location), 100, 240);
        Assert.Equal((true, Vector3.Zero), (outing.Navigator.IsNavigating, outing.Bot.Self.Velocity));

        outing[1].Send(new Respawn());
        Assert.Equal("the player died", outing.Finish(2).Reason);
    }

    [Fact]
    public void A_substituted_planner_decides_the_way()
    {
        var planner = Substitute.For<IPathPlanner>();
        planner.FindPath(default, default, null).ReturnsForAnyArgs(call =>
        {
            Array.ForEach([call.ArgAt<Vector3>(0), new Vector3(1000, -600, 44), call.ArgAt<Vector3>(1)], point => call.Arg<NavPath>().Add(new PathStep(point)));
            return PathStatus.Complete;
        });
        using var outing = new Outing(Field, prepare: lineup => lineup.Services.AddSingleton(planner));
        float furthest = 0;

        outing.Arrive(outing.Bot["Goal"], () => furthest = MathF.Min(furthest, outing.Bot.Self.Location.Y));

        Assert.InRange(furthest, -620, -560);
    }

    [Fact]
    public void New_costs_change_the_trip_that_is_under_way()
    {
        using var outing = new Outing(Field);
        outing.Navigator.GoTo(outing.Bot["Corner"]);
        outing.Run(1);
        outing.Navigator.PathOptions = outing.Navigator.PathOptions with { BannedLinks = outing.Bot["Corner"].IncomingLinks.ToHashSet() };

        Assert.Equal(NavigationResult.NoPath, outing.Finish(1).Result);
    }

    [Fact]
    public void Values_that_make_no_sense_are_refused()
    {
        using var outing = new Outing(Field);

        Assert.Throws<ArgumentOutOfRangeException>(() => outing.Navigator.GoTo(new Vector3(float.NaN)));
        Assert.Throws<ArgumentNullException>(() => outing.Navigator.GoTo((NavPoint)null));
        Assert.Throws<ArgumentOutOfRangeException>(() => outing.Navigator.SpeedLimit = 0);
        Assert.Throws<ArgumentOutOfRangeException>(() => outing.Navigator.ArrivalRadius = float.NaN);
    }
}
