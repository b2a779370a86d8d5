using GameBots.Geometry;

namespace GameBots.Maps;

/// <summary>The game's pawn, and the variants that a link must also suit to have a margin. One crew serves one thread.</summary>
internal sealed class TestCrew
{
    private const float Less = 0.9f;
    private const float More = 1.1f;

    public TestCrew(BuildSite site)
    {
        var exact = site.Options.Physics;
        Exact = new TestPawn(site, exact);
        Wide = new TestPawn(site, exact with { Radius = exact.Radius * 1.3f, StepHeight = exact.StepHeight * Less });
        Narrow = new TestPawn(site, exact with { Radius = exact.Radius * 0.4f });
        Weak = new TestPawn(site, Scaled(exact, Less, More));
        Heavy = new TestPawn(site, exact with { RunSpeed = exact.RunSpeed * Less, Gravity = exact.Gravity * More });
        Strong = new TestPawn(site, Scaled(exact, More, Less));
    }

    public TestPawn Exact { get; }

    /// <summary>Catches on what a bot that is a little off the line would catch on.</summary>
    public TestPawn Wide { get; }

    /// <summary>Falls where a bot that is a little off the line would fall.</summary>
    public TestPawn Narrow { get; }

    /// <summary>Slower and heavier by a tenth, and jumps a tenth less hard.</summary>
    public TestPawn Weak { get; }

    /// <summary>Slower and heavier by a tenth, with the game's jump. It still gets onto the common ledge of 128.</summary>
    public TestPawn Heavy { get; }

    /// <summary>The opposite of the weak one, which overshoots and hits its head.</summary>
    public TestPawn Strong { get; }

    private static PawnPhysics Scaled(PawnPhysics exact, float strength, float weight) => exact with
    {
        RunSpeed = exact.RunSpeed * strength,
        JumpSpeed = exact.JumpSpeed * strength,
        SecondJumpSpeed = exact.SecondJumpSpeed * strength,
        AirControl = exact.AirControl * strength,
        Gravity = exact.Gravity * weight,
    };
}
