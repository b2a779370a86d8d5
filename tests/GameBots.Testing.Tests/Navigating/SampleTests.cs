namespace GameBots.Testing.Tests.Navigating;

public sealed class SampleTests
{
    [Theory]
    [InlineData("DM-Workshop")]
    [InlineData("CTF-Bridges")]
    [InlineData("maps/DM-TrainingDay")]
    public void Runners_tour_the_map_while_a_collector_gathers(string map)
    {
        using var match = new ArenaMatch(map.Contains('/', StringComparison.Ordinal) ? SharedData.PathTo(map) : map, seed: 1);
        MatchPlayer<Runner>[] runners = [match.Add<Runner>(), match.Add<Runner>()];
        var collector = match.Add<Collector>();

        match.Run(120);

        Assert.All(runners, runner => Assert.InRange(runner.Distance, 40_000, 60_000));
        Assert.All(runners, runner => Assert.InRange(runner.NavPointsVisited, 10, 1000));
        Assert.InRange(collector.Pickups, 5, 1000);
    }
}
