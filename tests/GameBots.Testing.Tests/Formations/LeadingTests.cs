namespace GameBots.Testing.Tests.Formations;

public sealed class LeadingTests
{
    [Theory]
    [InlineData(true, 250, 340)]
    [InlineData(false, 435, 445)]
    public void A_leader_slows_down_while_it_waits_for_followers(bool waits, float slowest, float fastest)
    {
        using var parade = new Parade(followers: 2);
        parade.Leader.Formation.WaitsForFollowers = waits;
        parade.Hold((formation, leader) => formation.Hold(leader, FormationShape.Wedge));
        parade.Outing.Run(4);

        parade.Leader.Navigator.GoTo(parade.Leader["East"]);
        parade.Outing.Until(() => parade.Leader.Self.Location.X > 900, 10);
        Assert.InRange(parade.Leader.Self.Velocity.Length(), slowest, fastest);

        // Alone again, everybody has its own speed back.
        parade.Hold((formation, _) => formation.Stop());
        parade.Outing.Run(3);
        Assert.Empty(parade.Leader.Formation.Followers);
        Assert.All(parade.Followers.Append(parade.Leader), bot => Assert.Equal(440, bot.Self.RunSpeed));
    }

    [Fact]
    public void A_leader_halts_for_a_straggler()
    {
        using var parade = new Parade(followers: 1);
        parade.Outing.Place(parade.Leader, new(3300, 0, 46));
        parade.Hold((formation, leader) => formation.Hold(leader, FormationShape.Column));
        parade.Outing.Run(1.5);

        parade.Leader.Navigator.GoTo(parade.Leader["East"]);
        parade.Outing.Until(() => parade.Leader.Self.Location.X > 3400, 20);

        Assert.InRange(parade.Followers[0].Self.DistanceTo(parade.Leader.Self.Location), 0, 500);
    }

    [Fact]
    public void A_leader_goes_on_without_a_follower_who_comes_no_nearer()
    {
        using var parade = new Parade(followers: 1);
        var follower = parade.Followers[0];
        parade.Hold((formation, leader) => formation.Hold(leader, FormationShape.Column));
        parade.Outing.Place(parade.Leader, new(3300, 0, 46));
        var body = parade.Outing.Match.Game.Players.First(player => player.Name == follower.Self.Name);
        void Pin() => body.Pawn.Location = new(-700, 0, 46);
        parade.Outing.Run(1.5, Pin);

        Assert.InRange(parade.Outing.Arrive(parade.Leader["East"], Pin), 8, 16);
        Assert.Single(parade.Leader.Formation.Followers);
    }

    [Fact]
    public void A_leader_who_is_only_seen_is_kept_in_view_from_a_slot_ahead_of_it()
    {
        using var parade = new Parade(followers: 1, leads: false);
        var follower = parade.Followers[0];
        parade.Hold((formation, leader) => formation.Hold(leader, new Vector2(1, 1), 283));
        parade.Outing.Run(5);

        parade.Leader.Navigator.SpeedLimit = 250;
        parade.Leader.Navigator.GoTo(new Vector3(1200, 0, 44));
        parade.Outing.Run(3.5, () => Assert.True(parade.LeaderTo(follower).IsVisible));

        Assert.Empty(follower.Formation.Leaders);
        parade.AssertAt(follower, 200, 200);
    }

    [Fact]
    public void A_follower_goes_to_where_the_leader_was_last_seen_and_gives_up_there()
    {
        using var parade = new Parade(followers: 1, leads: false);
        var (follower, lastSeen) = (parade.Followers[0], parade.Leader.Self.Location);
        Assert.True(follower.Formation.Hold(parade.LeaderTo(follower), FormationShape.Column, spacing: 600));
        parade.Outing.Run(2);

        // Under the floor, and so out of sight, without dying.
        var body = parade.Outing.Match.Game.Players.First(player => player.Name == parade.Leader.Self.Name);
        parade.Outing.Until(() => { (body.Pawn.Location, body.Pawn.Velocity) = (new(0, 0, -600), default); return !follower.Formation.IsHolding; }, 6);

        Assert.InRange(follower.Self.DistanceTo(lastSeen), 0, 60);
        Assert.False(follower.Formation.Hold(parade.LeaderTo(follower), FormationShape.Column));
        Assert.Null(follower.Formation.Slot);
    }

    [Fact]
    public void The_legs_pass_between_the_navigator_the_formation_and_a_direct_move()
    {
        using var parade = new Parade(followers: 1);
        var (bot, leader) = (parade.Followers[0], parade.LeaderTo(parade.Followers[0]));
        bot.Navigator.GoTo(bot["East"]);

        Assert.True(bot.Formation.Hold(leader, FormationShape.Column));
        Assert.Equal(NavigationResult.Cancelled, bot.Navigator.Outcome.Result);
        parade.Outing.Run(4);
        parade.AssertAt(bot, -200, 0);
        Assert.Single(bot.Outcomes);

        bot.Navigator.GoTo(bot["Start"]);
        Assert.False(bot.Formation.IsHolding);
        parade.Outing.Run(0.8);
        Assert.InRange(bot.Self.Velocity.Length(), 435, 445);

        bot.Formation.Hold(leader, FormationShape.Column);
        parade.Outing.Run(0.5);
        bot.Movement.MoveTo(new(500, 500, 44));
        Assert.Equal((null, null, null), (bot.Formation.Leader, bot.Formation.Slot, bot.Draw.Slot));
        parade.Outing.Run(4);
        Assert.InRange(bot.Self.DistanceTo(new Vector3(500, 500, 44)), 0, 60);
    }

    [Fact]
    public void The_slot_ends_with_the_life_of_either()
    {
        using var parade = new Parade(followers: 2, leads: false);
        Assert.All(parade.Followers, bot => Assert.True(bot.Formation.Hold(parade.LeaderTo(bot), FormationShape.Wedge)));

        parade.Outing.Place(parade.Followers[0], new(-900, 500, 46));
        Assert.Equal([false, true], parade.Followers.Select(bot => bot.Formation.IsHolding));

        parade.Outing.Place(parade.Leader, new(4000, 0, 46));
        parade.Outing.Run(0.5);
        Assert.False(parade.Followers[1].Formation.IsHolding);
    }
}
