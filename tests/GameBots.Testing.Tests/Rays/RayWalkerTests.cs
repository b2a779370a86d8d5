namespace GameBots.Testing.Tests;

public class RayWalkerTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_ray_walker_roams_TrainingDay_for_ten_minutes_without_being_stuck(bool useServer)
    {
        using var match = new ArenaMatch(SharedData.PathTo("maps/DM-TrainingDay"), seed: 1);
        var walker = match.Add<RayWalker>();
        match.Start();
        walker.Bot.Rays.UseServer = useServer;
        List<Vector3> track = [];
        for (int tick = 0; tick < 2400; tick++)
        {
            match.Run(0.25);
            track.Add(walker.Bot.Self.Location);
        }

        // Stuck is three seconds within two bodies' widths of one place.
        float leastProgress = Enumerable.Range(0, track.Count - 12).Min(start => track.GetRange(start, 13).Max(place => Vector3.Distance(place, track[start])));
        TestContext.Current.TestOutputHelper.WriteLine($"{walker.Distance:F0} units, {walker.NavPointsVisited} navpoints, at least {leastProgress:F0} in 3 s");
        Assert.InRange(leastProgress, 100, 2000);
        Assert.InRange(walker.NavPointsVisited, 20, 33);
        Assert.Equal((0, useServer), (walker.Deaths, walker.Commands.OfType<Protocol.Commands.AddRay>().Any()));
    }

    [Fact]
    public void Local_rays_and_the_arena_s_give_the_same_answers_along_a_walk()
    {
        using var match = new ArenaMatch(SharedData.PathTo("maps/DM-TrainingDay"), seed: 2);
        var walker = match.Add<RayWalker>();
        match.Start();
        var rays = walker.Bot.Rays;
        rays.UseServer = true;
        match.Run(1);
        for (int tick = 0; tick < 200; tick++)
        {
            long ticks = walker.Ticks;
            match.RunUntil(() => walker.Ticks > ticks, seconds: 10);
            var reported = rays.All.Select(ray => ray.Result.Value).ToList();
            rays.UseServer = false;
            Assert.All(reported.Zip(rays.All, (theirs, ray) => (Theirs: theirs, Ours: ray.Result.Value)), pair =>
            {
                Assert.Equal(0, Vector3.Distance(pair.Ours.To, pair.Theirs.To), 1f);
                Assert.Equal(pair.Theirs.ClearDistance, pair.Ours.ClearDistance, 1f);
            });
            rays.UseServer = true;
        }
    }
}
