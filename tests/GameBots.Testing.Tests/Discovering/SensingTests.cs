using GameBots.Maps;
using GameBots.Navigation;
using GameBots.Protocol;
using GameBots.Protocol.Commands;
using GameBots.Testing.Tests.Navigating;

namespace GameBots.Testing.Tests.Discovering;

public class SensingTests
{
    [Fact]
    public void A_bot_learns_stairs_a_floor_over_another_a_thin_wall_a_low_roof_and_a_drop()
    {
        var level = new Playground().Block(-300, 1200, top: 0, halfWidth: 400).Point("Start", 0)
            .Block(800, 1200, top: 160, bottom: 140, halfWidth: 400)
            .Block(200, 204, top: 300, halfWidth: 150, y: -250)
            .Block(-300, -100, top: 80, bottom: 65, halfWidth: 100, y: 300);
        for (int step = 1; step < 8; step++)
        {
            level.Block(800 - (40 * (8 - step)), 800, top: 20 * step, halfWidth: 100, y: 300);
        }

        using var trip = new Expedition(level.Build(), arena: new() { Latency = 100 });
        trip.Until(() => trip.Bot.IsDone, 240);

        var discovery = trip.Bot.Discovery;
        Assert.All(new Vector3[] { new(1000, -200, 0), new(1000, -200, 160), new(660, 300, 80), new(300, -300, 0) }, place => Assert.True(discovery.IsKnown(place), $"{place}"));
        Assert.All(new Vector3[] { new(202, -250, 0), new(185, -250, 0), new(-200, 300, 0), new(0, 410, 0) }, place => Assert.False(discovery.IsKnown(place), $"{place}"));
        var onMeshAlone = new NavigationData(discovery.KnownMesh, null).CreatePlanner();
        Assert.InRange(onMeshAlone.Distance(new(1000, -200, 0), new(1000, -200, 160)), 1200, 1700);
        Assert.Equal(0, trip.Match.Runners[0].Totals.Deaths);
    }

    [Theory]
    [InlineData(16, 24)]
    [InlineData(32, 48)]
    [InlineData(4, 6)]
    public void A_bot_finds_its_way_up_stairs_that_no_navpoint_tells_of(int rise, int run)
    {
        int steps = 192 / rise, top = 150 + (steps * run);
        var level = new Playground().Block(-150, top, top: 0, halfWidth: 100).Point("Start", 0).Block(top, top + 300, top: 192, halfWidth: 100);
        for (int step = 1; step <= steps; step++)
        {
            level.Block(150 + ((step - 1) * run), top, top: step * rise, halfWidth: 100);
        }

        using var trip = new Expedition(level.Build());
        trip.Until(() => trip.Bot.Discovery.KnownMesh?.IsWalkable(new(0, 0, 44), new(top + 150, 0, 236)) == true, 40);
    }

    [Theory]
    [InlineData("a wall")]
    [InlineData("a pit")]
    public void A_path_through_assumed_space_is_planned_again_when_it_is_cut_by(string obstacle)
    {
        var level = new Playground().Block(-300, 1100, top: 0, halfWidth: 900).Block(1400, 2300, top: 0, halfWidth: 900).Point("Start", 0)
            .Block(1100, 1400, top: 0, halfWidth: 300, y: -600).Block(1100, 1400, top: 0, halfWidth: 300, y: 600);
        using var trip = new Expedition((obstacle == "a wall" ? level.Block(1100, 1400, top: 300) : level).Build());
        trip.Bot.Explores = false;

        Assert.True(trip.Bot.Navigator.GoTo(new Vector3(2000, 0, 44)));
        Assert.Equal(2, trip.Bot.Navigator.Path.Count);
        trip.Until(() => !trip.Bot.Navigator.IsNavigating, 30);

        Assert.Equal(NavigationResult.Arrived, trip.Bot.Navigator.Outcome.Result);
        Assert.InRange(trip.Bot.Self.DistanceTo(new Vector3(2000, 0, 44)), 0, 60);
    }

    [Fact]
    public void Teammates_feed_one_mesh_and_each_team_can_have_its_own()
    {
        using var trip = new Expedition(MapLoader.Load("CTF-Bridges"), new() { PerTeam = true }, teams: [Team.Red, Team.Red, Team.Blue]);
        trip[0].Explores = trip[1].Explores = trip[2].Explores = false;
        trip.Run(3);

        Assert.True(trip[0].Discovery.IsKnown(trip[1].Self.Location));
        Assert.True(trip[2].Discovery.IsKnown(trip[2].Self.Location));
        Assert.False(trip[0].Discovery.IsKnown(trip[2].Self.Location));
    }

    [Fact]
    public void Bots_that_start_together_go_to_different_parts_of_the_frontier()
    {
        var level = new Playground().Block(-3000, 3000, top: 0, halfWidth: 150).Point("Start", 0);
        using var trip = new Expedition(level.Build(), teams: [Team.None, Team.None]);
        trip.Run(12);

        Assert.InRange(trip[0].Self.Location.X * trip[1].Self.Location.X, float.MinValue, -500 * 500);
    }

    [Fact]
    public void A_scout_has_no_map_casts_at_most_64_rays_a_tick_from_its_body_and_replays_with_what_others_told_it()
    {
        using var folder = new TempFolder();
        using (var match = new ArenaMatch())
        {
            match.Set("GameBots:RecordFolder", folder.Path);
            var scout = match.Add<Scout>(name: "first");
            match.Add<Scout>(name: "second");
            match.Run(6);
            Assert.Null(scout.Bot.Map);
            Assert.Same(scout.Bot.Discovery.KnownMesh, scout.Bot.Draw.LearnedMesh);
        }

        using var replay = new Replay<Scout>(folder.PathTo("first.log"));
        var bodies = new List<Vector3>();
        while (replay.Tick())
        {
            bodies.Add(replay.Bot.Self.Location);
        }

        var rays = replay.Commands.OfType<TraceRay>().Where(ray => ray.Id.StartsWith('d')).ToList();
        Assert.InRange(rays.Count, 32 * bodies.Count, 64 * bodies.Count);
        Assert.All(rays, ray => Assert.Contains(bodies, body => Vector3.Distance(body, ray.From.Value) <= 44));
        Assert.Null(replay.FirstDifference);
        Assert.Contains(File.ReadLines(folder.PathTo("first.log")), line => line.Contains(" found floor ", StringComparison.Ordinal));
    }

    [Fact]
    public void A_scout_covers_nine_tenths_of_TrainingDay_within_70_seconds_with_floor_that_a_pawn_fits_on()
    {
        var map = MapLoader.Load(Path.ChangeExtension(SharedData.PathTo("maps/DM-TrainingDay.navmesh"), null));
        using var trip = new Expedition(map);
        trip.Run(70);

        var (random, known) = (new Random(1), trip.Bot.Discovery.KnownMesh);
        var mover = new Geometry.PawnMover(map.Geometry, new());
        bool Fits(Vector3 floor) => mover.TryPlace(floor + new Vector3(0, 0, 44), out var pawn, maxDrop: 35) && (pawn.Location - floor).AsVector2().Length() < 0.5f;
        var samples = Enumerable.Range(0, 2000);
        Assert.InRange(samples.Count(_ => trip.Bot.Discovery.IsKnown(map.Mesh.RandomPoint(random, map.Graph.Points[0].Location).Value)), 1800, 2000);
        Assert.InRange(samples.Count(_ => !Fits(known.RandomPoint(random))), 0, 39);
    }
}
