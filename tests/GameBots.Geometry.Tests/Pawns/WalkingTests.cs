namespace GameBots.Geometry.Tests;

public class WalkingTests
{
    private static readonly Vector3 East = Vector3.UnitX;

    [Theory]
    [InlineData(35, true)]
    [InlineData(36, false)]
    public void A_step_of_up_to_35_is_climbed(float height, bool climbs)
    {
        var pawn = new TestPawn(Shapes.OnFloor().Block(100, 2000, 0, height)).Run(East, 1);

        Assert.Equal(climbs ? height : 0, pawn.Feet.Z, 0.01f);
        Assert.Equal(climbs, pawn.Feet.X > 75);
    }

    [Theory]
    [InlineData(0.01f)]
    [InlineData(0.05f)]
    [InlineData(0.25f)]
    public void Stairs_cost_no_speed_up_or_down(float tick)
    {
        var stairs = Shapes.OnFloor();
        for (int i = 0; i < 10; i++)
        {
            stairs.Block(100 + 32 * i, 900 - 32 * i, 0, 20 * (i + 1));
        }

        var pawn = new TestPawn(stairs) { Tick = tick }.Run(East, 3);

        Assert.Equal(200, pawn.HighestFeet, 0.01f);
        Assert.Equal(new TestPawn(Shapes.OnFloor()) { Tick = tick }.Run(East, 3).Feet.X, pawn.Feet.X, 0.1f);
        Assert.DoesNotContain(pawn.Results, result => result.LeftLedge || result.HitWall);
    }

    [Theory]
    [InlineData(20, true)]
    [InlineData(45, true)]
    [InlineData(47, false)]
    [InlineData(70, false)]
    public void A_slope_is_walked_up_only_to_45_degrees(float degrees, bool climbs)
    {
        float top = 400 * MathF.Tan(float.DegreesToRadians(degrees));
        var pawn = new TestPawn(Shapes.OnFloor().Ramp(100, 0, 500, top).Ramp(500, top, 5000, top)).Run(East, 4);

        Assert.Equal(climbs ? top : 0, pawn.HighestFeet, 0.5f);
    }

    [Fact]
    public void A_pawn_keeps_to_the_ground_down_a_ramp_and_slides_off_a_steep_one()
    {
        var gentle = new TestPawn(Shapes.OnFloor().Block(-100, 100, 0, 400).Ramp(100, 400, 500, 0), new(0, 0, 400)).Run(East, 2);
        var steep = new TestPawn(Shapes.OnFloor().Block(-100, 100, 0, 400).Ramp(100, 400, 300, 0), new(0, 0, 400)).Run(East, 0.5f).Run(Vector3.Zero, 3);

        Assert.DoesNotContain(gentle.Results, result => result.LeftLedge);
        Assert.Equal(0, gentle.Feet.Z, 0.01f);
        Assert.Equal(0, steep.Feet.Z, 0.1f);
    }

    [Fact]
    public void A_step_with_a_bevelled_front_is_climbed() =>
        Assert.Equal(30, new TestPawn(Shapes.OnFloor().Ramp(100, 0, 115, 30).Ramp(115, 30, 900, 30)) { Tick = 0.01f }.Run(East, 1).Feet.Z, 0.01f);

    [Fact]
    public void A_wall_stops_a_pawn_at_its_radius_and_lets_it_slide()
    {
        var pawn = new TestPawn(Shapes.OnFloor().Block(100, 101, 0, 200)).Run(new Vector3(1, 1, 0), 2);

        Assert.Equal(75, pawn.Feet.X, 0.5f);
        Assert.InRange(pawn.Feet.Y, 450, 880);
        Assert.Equal(-East, pawn.Results[^1].WallNormal);
    }

    [Theory]
    [InlineData(51, true)]
    [InlineData(49, false)]
    public void A_gap_must_be_wider_than_the_body(float width, bool passes)
    {
        var level = Shapes.OnFloor().Box(new(100, width / 2, 0), new(200, 900, 200)).Box(new(100, -900, 0), new(200, -width / 2, 200));

        Assert.Equal(passes, new TestPawn(level).Run(East, 1).Feet.X > 200);
    }

    [Fact]
    public void A_low_roof_admits_only_a_crouched_pawn_which_stays_down_under_it()
    {
        var pawn = new TestPawn(Shapes.OnFloor().Block(100, 500, 70, 200));

        Assert.Equal(75, pawn.Run(East, 1).Feet.X, 0.1f);
        Assert.Equal(176, pawn.Run(new PawnInput(East, Crouch: true), 1).State.Velocity.X, 0.1f);
        Assert.True(pawn.Run(East, 0.5f).State.IsCrouched);
        Assert.False(pawn.Run(East, 2).State.IsCrouched);
    }

    [Fact]
    public void A_runner_falls_off_a_ledge_and_a_walker_stops_at_it()
    {
        var level = Shapes.OnFloor().Block(-100, 100, 0, 1000);
        var runner = new TestPawn(level, new(0, 0, 1000)).Run(East, 3);
        var walker = new TestPawn(level, new(0, 0, 1000)).Run(new PawnInput(East, Walk: true), 3);

        Assert.Equal(MathF.Sqrt(2 * 950 * 1000), Assert.Single(runner.Results, result => result.Landed).LandingSpeed, 1f);
        Assert.True(walker.Results[^1].StoppedAtLedge);
        Assert.Equal(1000, walker.Feet.Z);
    }

    [Fact]
    public void Another_pawn_blocks_the_way_and_is_slid_round()
    {
        var headOn = new TestPawn(Shapes.OnFloor(), default, Obstacle.Cylinder(7, new(200, 0, 44), 25, 44)).Run(East, 2);
        var glancing = new TestPawn(Shapes.OnFloor(), default, Obstacle.Cylinder(7, new(200, 20, 44), 25, 44)).Run(East, 2);

        Assert.Equal(150, headOn.Feet.X, 0.1f);
        Assert.Equal(7, headOn.Results[^1].BumpedId);
        Assert.True(glancing.Feet.X > 400);
    }

    [Theory]
    [InlineData(0, 25)]
    [InlineData(0, -25)]
    [InlineData(10, 0)]
    [InlineData(10, 60)]
    public void A_moving_platform_carries_a_pawn(float across, float up)
    {
        var platform = new Shapes().Box(new(-60, -60, 980), new(60, 60, 1000)).Build();
        var pawn = new TestPawn(Shapes.OnFloor(), new(0, 0, 1000), Obstacle.Brush(3, platform, default));
        for (int i = 1; i <= 20; i++)
        {
            pawn.Obstacles[0] = Obstacle.Brush(3, platform, new Vector3(across, 0, up) * i);
            pawn.Step(default, 0.05f);
        }

        Assert.Equal(0, Vector3.Distance(new Vector3(across * 20, 0, 1000 + up * 20), pawn.Feet), 0.01f);
        Assert.Equal(3, pawn.State.StandingOn);
    }

    [Fact]
    public void A_pawn_placed_in_a_wall_is_nudged_out_on_its_own_side()
    {
        var pawn = new TestPawn(Shapes.OnFloor().Block(5, 6, 0, 200), new(0, 0, -20));

        Assert.InRange(pawn.Feet.X, -30, -19.8f);
        Assert.Equal(0, pawn.Feet.Z, 0.01f);
    }
}
