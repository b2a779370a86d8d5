namespace GameBots.Client.Tests;

public sealed class FootworkTests
{
    [Theory]
    [InlineData(200)]
    [InlineData(900)]
    public void Strafing_keeps_moving_and_never_heads_off_the_mesh(float halfWidth)
    {
        using var game = Strafing(halfWidth, distance: 500);
        var track = Run(game, Fights.Enemy(1000), ticks: 200);
        Assert.All(track, point => Assert.True(Math.Max(Math.Abs(point.X), Math.Abs(point.Y)) < halfWidth - 25));
        Assert.True(track.Zip(track.Skip(1), Vector3.Distance).Count(stride => stride < 20) < track.Count / 20);
    }

    [Theory]
    [InlineData(400)]
    [InlineData(1200)]
    public void Strafing_settles_at_the_distance_and_crosses_the_line_of_fire(float distance)
    {
        using var game = Strafing(5000, distance);
        var track = Run(game, Fights.Enemy(800), ticks: 120).Skip(100).Select(point => point - new Vector3(800, 0, 44)).ToList();
        Assert.InRange(track.Average(offset => offset.Length()), distance - 100, distance + 150);
        double along = track.Zip(track.Skip(1), (from, to) => Math.Abs(to.Length() - from.Length())).Average();
        Assert.InRange(along, 0, 22 / 2.0);
    }

    [Theory]
    [InlineData(5)]
    [InlineData(120)]
    public void A_bot_that_stands_beside_the_mesh_gets_back_on_with_steps_that_a_server_makes(float outside)
    {
        using var game = Strafing(500, distance: 300);
        game.Me.Location = new(500 + outside, 0, 44);
        var goal = game.Tick(Fights.Enemy(2000)).OfType<Move>().Single().FirstLocation;
        Assert.InRange(goal.X, 0, 500);
        Assert.True(Vector3.Distance(goal, game.Me.Location) > 60);
    }

    [Fact]
    public void Strafing_ends_when_the_legs_are_taken_or_the_target_is_lost()
    {
        using var game = Strafing(900, 500);
        game.Tick(Fights.Enemy(800));
        game.Bot.Ticked = null;
        game.Bot.Movement.MoveTo(new(0, 300, 44));
        Assert.False(game.Bot.Footwork.IsStrafing);

        game.Bot.Footwork.Strafe(game.World.Players[0]);
        Assert.IsType<Stop>(game.Ticks(1.5)[^1]);
        Assert.False(game.Bot.Footwork.IsStrafing);
    }

    [Fact]
    public void Without_a_mesh_the_bot_strafes_along_links_and_does_not_dodge()
    {
        using var game = Fights.Start(lists: [.. Lines.NavPoint("A", new(0, 0, 44), "B"), .. Lines.NavPoint("B", new(0, 400, 44), "A")]);
        game.Bot.Ticked = bot => bot.Footwork.Strafe(bot.World.Players[0]);
        var track = Run(game, Fights.Enemy(800), ticks: 40);
        Assert.All(track, point => Assert.True(point is { X: 0, Y: >= 0 and <= 400 }));
        Assert.Contains(track, point => point.Y > 150);
        Assert.False(game.Bot.Footwork.Dodge(Vector3.UnitY));
    }

    [Theory]
    [InlineData(800, -1)]
    [InlineData(-800, 1)]
    public void A_rocket_is_dodged_to_the_side_that_has_floor_and_only_once_a_second(float y, int side)
    {
        using var game = Fights.Start(map: Fights.Platform(900));
        game.Me = game.Me with { Location = new(0, y, 44), Rotation = Rotation.FromDegrees(0, 180) };
        game.Bot.Ticked = bot => bot.Footwork.Dodge(bot.Senses.Incoming);
        var dodge = Assert.Single(game.Ticks(1, Fights.Rocket(new(800, y, 44), new(-1350, 0, 0))).OfType<Dodge>());

        // The body faces -x, so its right is -y.
        Assert.InRange(-dodge.Direction.Y * side, 0.9f, 1);
    }

    [Fact]
    public void There_is_no_dodge_off_an_edge_or_in_the_air()
    {
        using var game = Fights.Start(map: Fights.Platform(500));
        game.Me.Location = new(300, 0, 44);
        game.Tick();
        Assert.False(game.Bot.Footwork.Dodge(Vector3.UnitX));
        game.Me.Velocity = new(0, 0, -200);
        game.Tick();
        Assert.False(game.Bot.Footwork.Dodge(-Vector3.UnitX));
        game.Me.Velocity = default;
        game.Tick();
        Assert.True(game.Bot.Footwork.Dodge(-Vector3.UnitX));
    }

    [Theory]
    [InlineData("RocketLauncher", true)]
    [InlineData("ShockRifle", false)]
    public void A_weaving_bot_zigzags_to_its_goal_only_under_projectile_fire_and_keeps_to_the_mesh(string weapon, bool zigzags)
    {
        using var game = Fights.Start(map: Fights.Platform(1500));
        game.Me.Location = new(-1400, 1450, 44);
        game.Bot.Footwork.Weaves = true;
        game.Bot.Ticked = bot => bot.Navigator.GoTo(new Vector3(1400, 1450, 44));
        var track = Run(game, Fights.Enemy(1400).Replace("AssaultRifle", weapon, StringComparison.Ordinal), ticks: 38);
        Assert.Equal(zigzags, track.Max(point => point.Y) - track.Min(point => point.Y) > 60);
        Assert.All(track, point => Assert.InRange(point.Y, 1200, 1500));
        Assert.Contains(track, point => point.X > 1350);
    }

    private static ScriptedGame<Puppet> Strafing(float halfWidth, float distance)
    {
        var game = Fights.Start(map: Fights.Platform(halfWidth));
        game.Bot.Ticked = bot => bot.Footwork.Strafe(bot.World.Players[0], distance);
        return game;
    }

    /// <summary>Moves the bot at running speed towards its last MOVE, and returns where it was at each update.</summary>
    private static List<Vector3> Run(ScriptedGame<Puppet> game, string enemy, int ticks)
    {
        var (track, goal) = (new List<Vector3>(), game.Me.Location);
        for (int update = 0; update < 5 * ticks; update++)
        {
            goal = (update % 5 == 0 ? game.Tick(enemy) : game.Update()).OfType<Move>().LastOrDefault()?.FirstLocation ?? goal;
            var way = goal - game.Me.Location;
            game.Me.Velocity = way.Length() > 22 ? Vector3.Normalize(way) * 440 : default;
            track.Add(game.Me.Location = way.Length() > 22 ? game.Me.Location + (game.Me.Velocity / 20) : goal);
        }

        return track;
    }
}
