using GameBots.Maps;
using GameBots.Testing.Tests.Snippets;

namespace GameBots.Testing.Tests.Formations;

public sealed class WedgeTests
{
    [Theory]
    [InlineData("maps/DM-TrainingDay", 10)]
    [InlineData("DM-Workshop", 8)]
    public void A_wedge_holds_together_on_seeded_routes(string map, int routes)
    {
        using var march = new March(MapLoader.Load(map.Contains('/', StringComparison.Ordinal) ? SharedData.PathTo(map) : map), new("shipped", new()), seed: 1);

        march.Run(routes);

        var open = march.Walks.SelectMany(walk => walk.Standings).Where(standing => standing.Slot is not null).ToList();
        Assert.InRange(open.Count, 200, int.MaxValue);
        Assert.InRange(open.Count(standing => standing.IsNear), 0.9 * open.Count, open.Count);
        Assert.All(march.Walks, walk => Assert.True(walk is { HasArrived: true, Deaths: 0, Falls: [], FurthestBehind: < March.Far }, walk.Outcome));
    }

    [Theory]
    [InlineData("DM-Workshop")]
    [InlineData("CTF-Bridges")]
    public void The_samples_find_each_other_and_tour_the_map_whatever_teams_they_are_dealt(string map)
    {
        using var match = new ArenaMatch(map, seed: 1);
        var leader = match.Add<Leader>();
        var wingmen = Enumerable.Range(0, 4).Select(_ => match.Add<Wingman>()).ToList();

        match.RunUntil(() => leader.Bot.Formation.Followers.Count == 4, seconds: 90);
        double before = leader.Distance;
        match.Run(40);

        Assert.InRange(leader.Distance - before, 4000, 14_000);
        Assert.All(wingmen, wingman => Assert.InRange(wingman.Bot.PathDistanceTo(leader.Bot.Self.Location), 50, 1500));
    }

    [Fact]
    public void A_wingman_follows_a_leader_that_knows_nothing_of_formations()
    {
        using var match = new ArenaMatch("DM-Yard", seed: 1);
        var leader = match.Add<Idle>(name: "Leader of men");
        var wingman = match.Add<Wingman>();

        match.RunUntil(() => wingman.Bot.Formation.Slot is { } slot && wingman.Bot.Self.DistanceTo(slot) < 60, seconds: 90);

        Assert.InRange(wingman.Bot.Self.DistanceTo(leader.Bot.Self.Location), 50, 300);
    }

    [Fact]
    public void The_bots_of_the_manual_keep_together()
    {
        using var match = new ArenaMatch("DM-Yard", seed: 1);
        var captain = match.Add<Captain>();
        var guard = match.Add<Bodyguard>();

        match.Run(30);

        Assert.InRange(captain.Distance, 3000, 14_000);
        Assert.InRange(guard.Bot.Self.DistanceTo(captain.Bot.Self.Location), 50, 600);
    }
}
