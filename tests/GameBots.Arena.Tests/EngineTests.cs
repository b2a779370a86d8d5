namespace GameBots.Arena.Tests;

/// <summary>What comes from the engine or the script's details, and not from the reference.</summary>
public class EngineTests
{
    [Fact]
    public void A_limited_read_spreads_commands_over_ticks_and_saves_nothing_up()
    {
        var match = new Match(new() { ReadBytesPerTick = 100 });
        var control = match.Control();
        match.Run(1);

        // Six bytes each, with the line end.
        control.Send([.. Enumerable.Repeat("PING", 60)]);

        Assert.Equal([16, 17, 17, 10], Enumerable.Range(0, 4).Select(_ => control.Ask().Count));
    }

    [Theory]
    [InlineData(180, 90)]
    [InlineData(45, 45)]
    public void A_shot_leaves_within_the_limit_of_the_facing(float limit, double degrees)
    {
        var match = new Match(new() { ShotTurnLimit = limit, AimErrorFactor = 0 });
        var bot = match.Join();
        bot.Ask("CONF {RotationRate 1,1,1}", "SHOOT {Location 0,500,44}");

        Assert.Equal(degrees, bot.Yaw * 360.0 / 65536, 1.0);
    }

    [Theory]
    [InlineData("1,2", 1, 0, 2)]
    [InlineData("5", 0, 0, 5)]
    [InlineData("1, 2, 3, 4", 1, 2, 3)]
    public void A_vector_with_too_few_parts_ends_in_z(string text, float x, float y, float z)
    {
        var control = new Match().Control();

        Assert.Equal(new Vector3(x, y, z), control.Ask($"FTRACE {{From 0,0,44}} {{To {text}}}").Single().Vector("To"));
    }
}
