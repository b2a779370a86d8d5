using System.Globalization;

namespace GameBots.Geometry.Tests;

/// <summary>Against a recording of a player in the real game.</summary>
public class RecordedMovementTests
{
    [Theory]
    [InlineData(0.01f)]
    [InlineData(0.02f)]
    public void A_standing_start_and_the_top_speed_match_the_recording(float tick)
    {
        var start = Samples(10.02f, 10.24f);
        var run = Samples(10.02f, 10.4f);
        var pawn = new TestPawn(Shapes.OnFloor()) { Tick = tick };

        AssertWithin3Percent(start.Single(sample => sample.Time == 10.18f).Speed, pawn.Run(Vector3.UnitX, 0.16f).State.Velocity.X);
        AssertWithin3Percent(start[^1].Speed, pawn.Run(Vector3.UnitX, 0.06f).State.Velocity.X);
        AssertWithin3Percent(Vector3.Distance(run[0].Location, run[^1].Location), pawn.Run(Vector3.UnitX, 0.16f).Feet.X);
        AssertWithin3Percent(Samples(10.24f, 11.12f).Max(sample => sample.Speed), pawn.Run(Vector3.UnitX, 2).State.Velocity.X);
    }

    [Fact]
    public void A_turn_at_full_speed_follows_the_recording()
    {
        var turn = Samples(10.4f, 10.86f);
        var pawn = new TestPawn(Shapes.OnFloor());
        pawn.State.Velocity = turn[0].Velocity;
        foreach (var (before, after) in turn.Zip(turn.Skip(1)))
        {
            // The recorded times are rounded, but distance over speed is not.
            pawn.Step(new PawnInput(before.Acceleration), Vector3.Distance(before.Location, after.Location) / after.Speed);
            Assert.InRange(Vector3.Distance(after.Velocity, pawn.State.Velocity), 0, 0.03f * 440);
        }
    }

    [Theory]
    [InlineData(0.01f)]
    [InlineData(0.025f)]
    public void A_jump_matches_the_recording_in_height_time_and_length(float tick)
    {
        // To where it is back at the height of its take-off. The real pawn hovers over the floor, and sinks 3 more before it lands.
        var jump = Samples(12.47f, 13.19f);
        var pawn = new TestPawn(Shapes.OnFloor()) { Tick = tick }.Run(Vector3.UnitX, 1);
        float takeOff = pawn.Feet.X;
        pawn.State.Jump(PawnPhysics.Default.JumpSpeed);
        float seconds = pawn.Fly(Vector3.UnitX);

        AssertWithin3Percent(jump.Max(sample => sample.Location.Z) - jump[0].Location.Z, pawn.HighestFeet);
        AssertWithin3Percent(jump[^1].Time - jump[0].Time, seconds);
        AssertWithin3Percent(Vector2.Distance(jump[0].Location.AsVector2(), jump[^1].Location.AsVector2()), pawn.Feet.X - takeOff);
    }

    private static void AssertWithin3Percent(float recorded, float ours)
    {
        TestContext.Current.TestOutputHelper.WriteLine(FormattableString.Invariant($"recorded {recorded}, ours {ours}"));
        Assert.InRange(ours, recorded * 0.97f, recorded * 1.03f);
    }

    private static Sample[] Samples(float from, float to) =>
    [
        .. File.ReadLines(SharedData.PathTo("maps/movement/DM-Curse4.csv")).Skip(1)
            .Select(line => Array.ConvertAll(line.Split(',')[..13], cell => float.Parse(cell, CultureInfo.InvariantCulture)))
            .Select(cells => new Sample(cells[0], new(cells.AsSpan(1)), new(cells.AsSpan(7)), new(cells.AsSpan(10))))
            .Where(sample => sample.Time >= from && sample.Time <= to),
    ];

    private sealed record Sample(float Time, Vector3 Location, Vector3 Velocity, Vector3 Acceleration)
    {
        public float Speed => Velocity.AsVector2().Length();
    }
}
