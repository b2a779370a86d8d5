using GameBots.Testing.Tests.Snippets;

namespace GameBots.Testing.Tests;

public class CoverTests
{
    [Fact]
    public void A_bot_in_plain_sight_runs_to_where_the_arena_no_longer_shows_it()
    {
        using var match = new ArenaMatch(SharedData.PathTo("maps/DM-TrainingDay"), seed: 1);
        var (coward, watcher) = (match.Add<Coward>(), match.Add<Idle>());
        match.Start();
        foreach (var link in match.Map.Graph.Links.Where(link => Vector3.Distance(link.From.Location, link.To.Location) > 300).Take(6))
        {
            coward.PlaceAt(link.From.Location, Rotation.FromDirection(link.To.Location - link.From.Location));
            watcher.PlaceAt(link.To.Location, Rotation.FromDirection(link.From.Location - link.To.Location));
            match.Run(0.75);

            // It may have set off from where it last knew the watcher to be.
            coward.Bot.Navigator.Stop();
            var cover = coward.Bot.Sight.FindCover(coward.Bot.World.Players);
            Assert.True(coward.Bot.Navigator.GoTo(cover.Value));
            match.RunUntil(() => !coward.Bot.Navigator.IsNavigating, seconds: 15);
            match.Run(0.5);

            Assert.False(watcher.Bot.World.Players.Single().IsVisible);
            Assert.False(watcher.Bot.Sight.HasLineOfSight(Viewpoint.Of(watcher.Bot.Self).Eye, coward.Bot.Self.Location));
        }
    }

    [Fact]
    public void A_match_in_which_cover_was_taken_replays_to_the_same_commands()
    {
        using var logs = new TempFolder();
        using (var match = new ArenaMatch(SharedData.PathTo("maps/DM-TrainingDay"), seed: 1))
        {
            match.Set("GameBots:RecordFolder", logs.Path);
            var coward = match.Add<Coward>(name: "coward");
            match.Add<RayWalker>();
            match.RunUntil(() => coward.Distance > 200, seconds: 120);
        }

        using var replay = new Replay<Coward>(logs.PathTo("coward.log"));
        replay.RunToEnd();

        Assert.Null(replay.FirstDifference);
        Assert.Contains(replay.Commands, command => command is Protocol.Commands.Move);
    }

    [Fact]
    public void The_manual_s_wall_feeler_keeps_moving()
    {
        using var match = new ArenaMatch("DM-Yard", seed: 1);
        var feeler = match.Add<WallFeeler>();
        match.Run(30);

        Assert.InRange(feeler.Distance, 30 * 220, 30 * 500);
    }
}
