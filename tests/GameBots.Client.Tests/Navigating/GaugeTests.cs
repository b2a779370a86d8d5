namespace GameBots.Client.Tests.Navigating;

public sealed class GaugeTests
{
    [Theory]
    [InlineData(300, 0, 300)]
    [InlineData(950, 0, 950)]
    [InlineData(600, 400, 950)]
    public void Gravity_is_read_from_a_free_fall_and_not_from_a_slide(float downwards, float sideways, float expected)
    {
        using var game = new ScriptedGame<Puppet>();
        game.Join([.. Lines.NavPoint("A", new(0, 0, 44), "B"), .. Lines.NavPoint("B", new(900, 0, 44))]);
        game.Tick();
        game.Bot.Navigator.GoTo(game.World.NavPoints[1]);
        var pull = new Vector3(sideways, 0, -downwards);

        for (float time = 0.3f; time < 0.6f; time += 0.05f)
        {
            game.Me = game.Me with { Location = new Vector3(0, 0, 300) + (pull * time * time / 2), Velocity = pull * time };
            game.Update();
        }

        Assert.Equal(expected, game.Bot.Navigator.Pilot.Physics.Gravity, 5f);
    }
}
