using GameBots.Arena;
using GameBots.Navigation;

namespace GameBots.Testing.Tests.Navigating;

public sealed class JumpTests
{
    private const NavLinkFlags Jump = NavLinkFlags.Walk | NavLinkFlags.Jump;

    private static readonly Dictionary<string, ArenaOptions> Servers = new()
    {
        ["shipped"] = new(),
        ["slow network"] = new() { Latency = 100, Jitter = 50 },
        ["weak body"] = new() { SpeedFactor = 0.9f, AccelerationFactor = 0.9f, JumpFactor = 0.9f },
        ["fast server"] = new() { TickRate = 60, ArrivalRadius = 50 },
        ["slow reader"] = new() { ReadBytesPerTick = 999 },
    };

    // Each link runs from x = 0 to x = 900, and says only that it needs a jump somewhere.
    private static readonly Dictionary<string, Func<Playground>> Obstacles = new()
    {
        ["gap"] = () => Course(0).Block(-300, 400, 0).Block(620, 1200, 0),
        ["wide gap"] = () => Course(0).Block(-300, 300, 0).Block(720, 1200, 0),
        ["step"] = () => Course(45).Block(-300, 600, 0).Block(600, 1200, 45),
        ["high ledge"] = () => Course(105).Block(-300, 600, 0).Block(600, 1200, 105),
        ["rail"] = () => Course(0).Block(-300, 1200, 0).Block(400, 430, 44),
        ["two gaps"] = () => Course(0).Block(-300, 100, 0).Block(250, 650, 0).Block(820, 1200, 0),
        ["drop onto a pillar"] = () => Course(-300).Block(-300, 720, 0, bottom: -30).Block(850, 950, -300, halfWidth: 50),
        ["drop over a gap"] = () => Course(-150).Block(-300, 400, 0).Block(740, 1200, -150),
    };

    public static MatrixTheoryData<string, string, bool> Cases => new(Obstacles.Keys, Servers.Keys, [true, false]);

    [Theory]
    [MemberData(nameof(Cases))]
    public void It_finds_the_take_off_with_geometry_and_without(string obstacle, string server, bool hasGeometry)
    {
        using var outing = new Outing(Obstacles[obstacle]().Build(), Servers[server]);
        outing.Navigator.Terrain.IgnoresFiles = !hasGeometry;

        Assert.InRange(outing.Arrive(outing.Bot["Goal"]), 2, 6);
        Assert.Equal(hasGeometry, !outing.Sent.Exists(line => line.StartsWith("TRACE", StringComparison.Ordinal)));
    }

    [Fact]
    public void It_does_not_jump_where_running_will_do()
    {
        using var outing = new Outing(Course(-200).Block(-300, 400, 0).Block(400, 1200, -200).Build());
        outing.Arrive(outing.Bot["Goal"]);

        Assert.DoesNotContain(outing.Sent, line => line.StartsWith("JUMP", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(true, Jump)]
    [InlineData(false, Jump)]
    [InlineData(false, NavLinkFlags.Forced)]
    public void It_goes_round_a_jump_that_cannot_be_made_instead_of_dying(bool hasGeometry, NavLinkFlags flags)
    {
        var level = Course(0).Link("Start", "Goal", flags)
            .Block(-300, 30, 0, halfWidth: 1200).Block(870, 1200, 0, halfWidth: 1200).Block(0, 900, 0, halfWidth: 100, y: 400)
            .Point("A", 0, 400).Point("B", 900, 400).Link("Start", "A").Link("A", "B").Link("B", "Goal");
        using var outing = new Outing(level.Build());
        outing.Navigator.Terrain.IgnoresFiles = !hasGeometry;

        outing.Arrive(outing.Bot["Goal"]);

        Assert.Equal("no way to make the jump was found", outing.Navigator.LastSetback.Problem);
    }

    [Fact]
    public void A_new_goal_in_mid_air_waits_for_the_landing()
    {
        using var outing = new Outing(Obstacles["wide gap"]().Link("Goal", "Start", Jump).Build());
        outing.Navigator.GoTo(outing.Bot["Goal"]);
        outing.Until(() => outing.Bot.Self.Location.X > 400, 5);
        float furthest = 0;

        outing.Arrive(outing.Bot["Start"], () => furthest = MathF.Max(furthest, outing.Bot.Self.Location.X));

        Assert.InRange(furthest, 720, 1000);
    }

    [Fact]
    public void It_asks_the_server_where_its_own_geometry_has_lost_the_floor()
    {
        using var outing = new Outing(Obstacles["gap"]().Build());
        var context = outing.Bot.Context;
        context.Use(new MapStage(Course(0).Block(-300, 400, 0).Build(), context.Navigation, PlannerKind.Graph));

        Assert.InRange(outing.Arrive(outing.Bot["Goal"]), 2, 4);
        Assert.Null(outing.Navigator.LastSetback);
    }

    [Theory]
    [InlineData(0.9f, 0)]
    [InlineData(1.1f, 100)]
    public void It_measures_a_body_that_is_not_as_the_server_says(float factor, int latency)
    {
        var arena = new ArenaOptions { SpeedFactor = factor, JumpFactor = factor, AirControl = 0, Latency = latency };
        using var outing = new Outing(Obstacles["step"]().Point("Below", 1260, floor: -400).Block(1200, 2200, -400, bottom: -500).Link("Goal", "Below", Jump).Build(), arena);
        outing.Bot.Self.Body = outing.Bot.Self.Body with { AirControl = 0.35f };
        outing.Arrive(outing.Bot["Below"]);
        var gauge = outing.Navigator.Pilot.Gauge;

        Assert.Equal(440 * factor, gauge.Physics.RunSpeed, 5f);
        Assert.Equal(factor, gauge.JumpFactor, 0.01f);
        Assert.InRange(gauge.Physics.AirControl, 0, 0.15f);
    }

    private static Playground Course(float rise) => new Playground().Point("Start", 0).Point("Goal", 900, floor: rise).Link("Start", "Goal", Jump);
}
