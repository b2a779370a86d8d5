namespace GameBots.Geometry.Tests;

public class FlyingTests
{
    private static readonly Vector3 East = Vector3.UnitX;

    [Theory]
    [InlineData(58, true)]
    [InlineData(64, false)]
    public void A_jump_gains_a_ledge_below_its_apex(float height, bool gains)
    {
        var pawn = new TestPawn(Shapes.OnFloor().Block(100, 900, 0, height)).Run(East, 1);
        pawn.State.Jump(340);
        pawn.Fly(East);

        Assert.Equal(gains ? height : 0, pawn.Feet.Z, 0.01f);
    }

    [Fact]
    public void A_double_jump_rises_151_and_carries_612()
    {
        var pawn = new TestPawn(Shapes.OnFloor()) { Tick = 0.01f }.Run(East, 1);
        float takeOff = pawn.Feet.X;
        pawn.State.Jump(340);
        pawn.Run(East, 0.39f).State.Jump(415);
        pawn.Fly(East);

        Assert.Equal(151, pawn.HighestFeet, 1f);
        Assert.Equal(612, pawn.Feet.X - takeOff, 6f);
    }

    [Fact]
    public void A_dodge_rises_23_and_carries_292()
    {
        var pawn = new TestPawn(Shapes.OnFloor()) { Tick = 0.005f };
        pawn.Mover.Dodge(ref pawn.State, East);
        pawn.Fly();

        Assert.Equal(23.2f, pawn.HighestFeet, 0.1f);
        Assert.Equal(292, pawn.Feet.X, 3f);
    }

    [Fact]
    public void Air_control_is_a_share_of_the_acceleration_and_never_passes_run_speed()
    {
        var pawn = new TestPawn(Shapes.OnFloor());
        pawn.State.Jump(1000);

        Assert.Equal(0.35f * 2048 * 0.5f, pawn.Run(East, 0.5f).State.Velocity.X, 0.1f);
        Assert.Equal(440, pawn.Run(East, 1).State.Velocity.X, 0.1f);
    }

    [Fact]
    public void A_ceiling_ends_the_rise()
    {
        var pawn = new TestPawn(Shapes.OnFloor().Ramp(-500, 108, 500, 108));
        pawn.State.Jump(340);

        Assert.InRange(pawn.Fly(), 0.2f, 0.35f);
        Assert.InRange(pawn.HighestFeet, 18, 20.01f);
    }

    [Fact]
    public void No_speed_carries_a_pawn_through_a_thin_wall_or_floor()
    {
        var pawn = new TestPawn(Shapes.OnFloor().Ramp(300, 0, 300, 5000).Ramp(-5000, 900, 5000, 900));
        pawn.State.Launch(new Vector3(90_000, 0, 90_000));
        pawn.Step(default, 0.25f);
        pawn.State.Launch(new Vector3(0, 0, -90_000));
        pawn.Fly();

        Assert.InRange(pawn.Feet.X, 270, 275);
        Assert.Equal(0, pawn.Feet.Z, 0.01f);
    }

    [Fact]
    public void A_pawn_slips_off_the_head_of_another()
    {
        var pawn = new TestPawn(Shapes.OnFloor()) { State = new PawnState { Location = new(5, 0, 300) } };
        Obstacle[] other = [Obstacle.Cylinder(2, new(0, 0, 44), 25, 44)];
        for (int i = 0; i < 60; i++)
        {
            pawn.Mover.Step(ref pawn.State, default, 0.05f, other);
        }

        Assert.Equal(0, pawn.Feet.Z, 0.01f);
        Assert.True(pawn.Feet.X >= 49.8f);
    }

    [Fact]
    public void A_pawn_comes_to_stand_in_a_ditch_between_steep_slopes()
    {
        var pawn = new TestPawn(Shapes.OnFloor().Ramp(400, 500, 600, 100).Ramp(600, 100, 800, 500)) { State = new PawnState { Location = new(550, 0, 600) } };
        pawn.Fly();

        Assert.Equal(600, pawn.Feet.X, 1f);
        Assert.True(pawn.Run(Vector3.Zero, 1).State.IsOnGround);
    }
}
