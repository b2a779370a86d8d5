using GameBots.Navigation;
using GameBots.Protocol.Commands;
using Microsoft.Extensions.DependencyInjection;
using NSubstitute;

namespace GameBots.Testing.Tests;

/// <summary>The code of docs/testing.md, which tests the samples as an author would test a bot.</summary>
public sealed class TestingPage
{
    #region testing-situation
    [Fact]
    public void Greedy_shoots_at_the_nearer_enemy_and_stops_when_nobody_is_in_sight()
    {
        using var situation = new Situation<Greedy>();
        situation.Me.Health = 20;
        var near = situation.AddEnemy(new(500, 0, 44));
        var far = situation.AddEnemy(new(900, 200, 44));

        situation.Tick(4);
        Assert.Contains(situation.Commands, command => command is Shoot shot && shot.Target == near.Id);

        near.IsVisible = far.IsVisible = false;
        situation.Tick();
        Assert.Single(situation.LastCommands.OfType<StopShooting>());
    }
    #endregion

    #region testing-match
    [Fact]
    public void Hunter_finds_and_kills_a_bot_that_stands_still()
    {
        using var match = new ArenaMatch("DM-Yard", seed: 1);
        match.Set("Arena:Latency", 60);
        var hunter = match.Add<Hunter>();
        match.Add<Idle>();

        match.RunUntil(() => hunter.Kills > 0, seconds: 120);

        Assert.Equal(0, hunter.Deaths);
    }
    #endregion

    [Fact]
    public void A_replay_shows_the_world_tick_by_tick()
    {
        string log = Checkout.PathTo("protocol-fixtures/runner.log");

        #region testing-replay
        using var replay = new Replay<Runner>(log);

        replay.RunUntil(() => replay.World.Self.Velocity.Length() > 400);
        Assert.True(replay.Bot.Navigator.IsNavigating);
        Assert.Contains(replay.Commands, command => command is Move);
        #endregion
    }

    #region testing-planner
    [Fact]
    public void Runner_stays_where_it_is_when_the_planner_finds_no_path()
    {
        var planner = Substitute.For<IPathPlanner>();
        planner.FindPath(default, default, default).ReturnsForAnyArgs(PathStatus.Unreachable);
        using var situation = new Situation<Runner>();
        situation.Services.AddSingleton(planner);
        situation.AddItem("XPickups.HealthPack", new(800, 0, 30));

        situation.Tick(4);

        planner.ReceivedWithAnyArgs().FindPath(default, default, default);
        Assert.Empty(situation.Commands.OfType<Move>());
    }
    #endregion
}
