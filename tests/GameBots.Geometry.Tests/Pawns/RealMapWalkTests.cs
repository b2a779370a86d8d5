namespace GameBots.Geometry.Tests;

public class RealMapWalkTests
{
    [Theory]
    [InlineData("DM-TrainingDay", 1000)]
    [InlineData("CTF-1on1-Joust", 2000)]
    [InlineData("CTF-Lostfaith", 200)]
    public void Random_walks_from_every_navpoint_never_stick_or_enter_the_level(string name, int steps)
    {
        var map = RealMaps.Named(name);
        var walk = new RandomWalk(map.Geometry, tick: 0.05f);
        var random = new Random(1);
        foreach (var point in map.Graph.Points)
        {
            walk.From(point.Location, steps, random);
        }

        Assert.Empty(walk.Faults);
    }

    [Fact]
    public void A_step_allocates_nothing_and_does_not_depend_on_the_steps_of_other_pawns()
    {
        var map = RealMaps.Named("DM-TrainingDay");
        var walk = new RandomWalk(map.Geometry, tick: 0.05f);
        walk.From(map.Graph.Points[0].Location, 2000, new Random(2));
        var mover = new PawnMover(map.Geometry, PawnPhysics.Default);
        var ends = new Vector3[walk.Steps.Count];
        for (int i = 0; i < ends.Length; i++)
        {
            ends[i] = EndOf(i);
        }

        int differences = 0;
        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int i = ends.Length - 1; i >= 0; i--)
        {
            differences += ends[i] == EndOf(i) ? 0 : 1;
        }

        Assert.Equal((before, 0), (GC.GetAllocatedBytesForCurrentThread(), differences));

        Vector3 EndOf(int step)
        {
            var (pawn, input) = walk.Steps[step];
            mover.Step(ref pawn, input, 0.05f);
            return pawn.Location;
        }
    }
}
