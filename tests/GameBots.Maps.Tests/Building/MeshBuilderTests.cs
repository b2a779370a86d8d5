using GameBots.Geometry;

namespace GameBots.Maps.Tests;

public class MeshBuilderTests
{
    private static readonly MeshBuildOptions NoLinks = new() { FindLinks = false };

    [Theory]
    [InlineData(25)]
    [InlineData(48)]
    public void A_plain_floor_is_one_polygon_that_keeps_the_radius_from_its_edges(float radius)
    {
        var mesh = Floor().Build(new() { Radius = radius }).Mesh;

        Assert.Equal(4, Assert.Single(mesh.Polygons).Length);
        Assert.All(mesh.Vertices, corner => Assert.InRange(Math.Min(corner.X, 1024 - corner.X), radius - 4, radius + 12));
    }

    [Theory]
    [InlineData(35, 35, true)]
    [InlineData(36, 35, false)]
    [InlineData(20, 16, false)]
    public void A_step_joins_floors_up_to_the_step_height(float rise, float stepHeight, bool joins) =>
        Assert.Equal(joins, Floor().Block(512, 0, 1024, 512, rise).Mesh(NoLinks with { StepHeight = stepHeight }).IslandAt(new(800, 256, rise)) is not null);

    [Theory]
    [InlineData(44, 45.573f, true)]
    [InlineData(47, 45.573f, false)]
    [InlineData(35, 30, false)]
    public void A_ramp_is_floor_up_to_the_slope_limit(float degrees, float limit, bool isFloor)
    {
        float rise = 400 * MathF.Tan(float.DegreesToRadians(degrees));
        var mesh = Floor().Ramp(1024, 1424, 512, 0, rise).Mesh(NoLinks with { MaxSlopeDegrees = limit });

        Assert.Equal(isFloor, mesh.IslandAt(new(1224, 256, rise / 2)) is not null);
    }

    [Theory]
    [InlineData(88, 88, true)]
    [InlineData(87, 88, false)]
    [InlineData(72, 70, true)]
    public void A_ceiling_must_clear_the_pawn(float ceiling, float height, bool passes) =>
        Assert.Equal(passes, Floor().Block(400, 0, 600, 512, 400, ceiling).Mesh(NoLinks with { Height = height }).IslandAt(new(800, 256, 0)) is not null);

    [Fact]
    public void Stairs_join_two_storeys_that_lie_over_each_other()
    {
        var level = Floor().Block(0, 256, 1024, 512, 256, 240).Block(768, 0, 1024, 256, 256, 240);
        for (int step = 1; step <= 16; step++)
        {
            level.Block(256 + (32 * (step - 1)), 0, 256 + (32 * step), 160, 16 * step);
        }

        var mesh = level.Mesh(NoLinks);

        Assert.Equal(1, mesh.IslandCount);
        Assert.All(new Vector3[] { new(500, 400, 0), new(500, 400, 256), new(528, 80, 144) }, point => Assert.NotNull(mesh.IslandAt(point)));
    }

    [Theory]
    [InlineData(32, 0, true)]
    [InlineData(32, 30, true)]
    [InlineData(32, 45, true)]
    [InlineData(64, 45, true)]
    [InlineData(8, 0, false)]
    public void A_beam_narrower_than_the_pawn_is_a_floor_and_a_handrail_is_not(float width, float degrees, bool joins)
    {
        var level = new BlockLevel { Turn = Matrix4x4.CreateRotationZ(float.DegreesToRadians(degrees)) }
            .Block(0, 0, 256, 256, 0).Block(256, 128, 1280, 128 + width, 0).Block(1280, 0, 1536, 256, 0).Point("Start", 128, 128, 0);

        Assert.Equal(joins, level.Mesh(NoLinks).IslandAt(Vector3.Transform(new Vector3(1400, 128, 0), level.Turn)) is not null);
    }

    [Fact]
    public void What_no_navpoint_leads_to_is_kept_only_when_there_are_none()
    {
        var level = Floor().Block(400, 100, 700, 400, 516, 500);
        Assert.Null(level.Mesh().IslandAt(new(550, 250, 516)));

        level.Points.Clear();
        Assert.NotNull(level.Mesh().IslandAt(new(550, 250, 516)));
    }

    [Fact]
    public void The_top_of_a_carved_room_is_not_a_floor()
    {
        var mesh = MapLoader.Load(SharedData.PathTo("maps/t3d/DM-UT99-MoverTest.t3d")).Content.Mesh;

        Assert.All(mesh.Vertices, corner => Assert.InRange(corner.Z, -513, 500));
    }

    [Theory]
    [InlineData("Lava", 8, false)]
    [InlineData("Water", 20, true)]
    [InlineData("Water", 100, false)]
    public void Hazards_are_left_out_but_shallow_water_is_not(string kind, float depth, bool isFloor)
    {
        var level = Floor();
        level.Facts = new() { Hazards = [Hazard.Box("Pool", Enum.Parse<HazardKind>(kind), 10, new(400, 150, -8), new(600, 350, depth))] };
        var mesh = level.Mesh();

        Assert.Equal(isFloor, mesh.IslandAt(new(500, 250, 0)) is not null);
        Assert.NotNull(mesh.IslandAt(new(800, 250, 0)));
    }

    [Fact]
    public void A_floor_below_the_kill_height_is_left_out()
    {
        var level = Floor().Block(1024, 0, 2048, 512, -300, -316);
        Assert.NotNull(level.Mesh().IslandAt(new(1500, 250, -300)));

        level.Facts = new() { KillZ = -200 };
        Assert.Null(level.Mesh().IslandAt(new(1500, 250, -300)));
    }

    [Theory]
    [InlineData("BumpOpenTimed", true)]
    [InlineData("TriggerToggle", false)]
    public void The_mesh_passes_a_door_that_opens_for_a_passing_pawn(string state, bool passes)
    {
        var level = Floor();
        level.Facts = new() { Movers = [BlockLevel.Mover(state, new(500, 0, 0), new(516, 512, 300), new(0, 0, 300))] };

        Assert.Equal(passes, level.Mesh().IslandAt(new(800, 256, 0)) is not null);
    }

    [Fact]
    public void The_mesh_goes_round_lifts_pads_and_teleporters()
    {
        var level = Floor().Point("Pad", 600, 256, 0, "UTJumpPad").Point("Gate", 850, 256, 0, "Teleporter");
        level.Facts = new()
        {
            Movers = [BlockLevel.Mover("StandOpenTimed", new(256, 192, 0), new(384, 320, 16), new(0, 0, 300))],
            JumpPads = [new("Pad", level.Points[1].Location, "Start", Vector3.UnitZ)],
            Teleporters = [new("Gate", level.Points[2].Location, "Start", level.Points[0].Location, 0)],
        };
        var mesh = level.Mesh();

        Assert.All(new Vector3[] { new(320, 256, 0), new(600, 320, 0), new(850, 320, 0) }, point => Assert.Null(mesh.IslandAt(point)));
        Assert.NotNull(mesh.IslandAt(new(980, 256, 0)));
    }

    [Fact]
    public void Cluttered_levels_give_convex_clockwise_polygons_that_a_pawn_stands_on()
    {
        for (int seed = 0; seed < 12; seed++)
        {
            var random = new Random(seed);
            var level = new BlockLevel { Turn = Matrix4x4.CreateRotationZ(random.NextSingle()) }.Block(0, 0, 1200, 1200, 0);
            for (int i = 0; i < 25; i++)
            {
                float x = random.Next(1100), y = random.Next(1100), top = random.Next(8, 300);
                level.Block(x, y, x + random.Next(16, 300), y + random.Next(16, 300), top, top - random.Next(8, 200));
            }

            var mesh = level.Build(NoLinks).Mesh;
            var sides = mesh.Polygons.SelectMany(corners => corners.Zip([.. corners[1..], corners[0]])).ToList();
            var geometry = new LevelGeometry(level.Content.Geometry.Vertices, level.Content.Geometry.Indices);

            Assert.Equal(sides.Count, sides.Distinct().Count());
            Assert.All(mesh.Polygons, corners => Assert.InRange(corners.Length, 3, 6));
            Assert.All(mesh.Polygons, corners => Assert.All(corners.Index(), corner =>
            {
                Vector3 From(int ahead) => mesh.Vertices[corners[(corner.Index + ahead) % corners.Length]] - mesh.Vertices[corner.Item];
                Assert.True(Vector3.Cross(From(1), From(2)).Z < 0);
            }));
            Assert.InRange(new MeshSamples(mesh).Unstandable(geometry, PawnPhysics.Default, 2000).Count, 0, 10);
        }
    }

    [Fact]
    public void Building_again_gives_the_same_mesh_and_links_with_rising_progress()
    {
        var site = BuildSite.Of(MapLoader.Load(BuiltInLevels.Default, new() { BuildMissing = false }).Content, new());
        var shares = new List<float>();
        BuiltMesh first = MeshBuilder.Build(site, shares.Add, TestContext.Current.CancellationToken),
            second = MeshBuilder.Build(site, null, TestContext.Current.CancellationToken);

        Assert.Equal(first.Mesh.Vertices, second.Mesh.Vertices);
        Assert.Equal(first.Mesh.Polygons, second.Mesh.Polygons);
        Assert.Equal(first.Links.Points, second.Links.Points);
        Assert.Equal(first.Links.Links, second.Links.Links);
        Assert.Equal(shares.Distinct().Order(), shares);
        Assert.Equal(1, shares[^1]);
    }

    [Fact]
    public void A_build_stops_when_it_is_cancelled()
    {
        using var stop = new CancellationTokenSource();
        Assert.Throws<OperationCanceledException>(() => MeshBuilder.Build(BuildSite.Of(Floor().Content, new()), _ => stop.Cancel(), stop.Token));
    }

    [Fact]
    public void A_level_too_large_for_the_cells_gets_larger_ones()
    {
        var built = new BlockLevel().Block(0, 0, 8000, 8000, 0).Point("Start", 500, 500, 0).Build(new() { MaxCells = 100_000 });

        Assert.InRange(built.CellSize, 25, 64);
        Assert.NotNull(new MeshSamples(built.Mesh).IslandAt(new(7800, 7800, 0)));
    }

    [Fact]
    public void A_sea_round_a_level_with_paths_does_not_coarsen_it()
    {
        var built = Floor().Point("Node", 500, 256, 0, "PathNode").Block(-200_000, -200_000, 200_000, 200_000, -900, -916).Build();

        Assert.Equal((8, false, 1), (built.CellSize, built.IsCropped, built.Mesh.Polygons.Length));
    }

    [Fact]
    public void Floor_that_is_cut_off_for_size_is_reported()
    {
        var level = new BlockLevel().Block(-200_000, -200_000, 200_000, 200_000, 0).Point("Node", 0, 0, 0, "PathNode");

        Assert.Contains("beyond about 2048 units", Assert.Single(MapBuilder.BuildMissing("Plain", level.Content, new()).Omissions));
    }

    [Fact]
    public void Rooms_far_apart_cost_nothing_for_the_space_between() =>
        Assert.Equal(8, Floor().Block(100_000, 100_000, 100_512, 100_512, 0).Build().CellSize);

    [Fact]
    public void A_level_too_large_for_any_cells_is_refused_by_name()
    {
        var level = new BlockLevel().Block(-500_000, -500_000, 500_000, 500_000, 0);

        Assert.StartsWith("Vast: The level has too much floor", Assert.Throws<InvalidDataException>(() => MapBuilder.BuildMissing("Vast", level.Content, new())).Message);
    }

    [Fact]
    public void A_level_with_no_floor_has_no_mesh_and_says_so()
    {
        var map = MapBuilder.BuildMissing("Wall", new BlockLevel().Ramp(0, 0, 512, 0, 512).Content, new());

        Assert.Null(map.Mesh);
        Assert.Contains("no floor", Assert.Single(map.Omissions));
    }

    [Fact]
    public void An_option_out_of_range_is_named() =>
        Assert.Contains("radius is NaN", Assert.Throws<ArgumentException>(() => Floor().Build(new() { Radius = float.NaN })).Message);

    [Theory]
    [InlineData("DM-TrainingDay")]
    [InlineData("CTF-1on1-Joust")]
    [InlineData("CTF-Lostfaith")]
    public void A_real_map_gets_a_mesh_as_good_as_the_real_one(string name)
    {
        var map = MapLoader.Load(SharedData.PathTo($"maps/{name}"), new() { BuildMissing = false });
        var found = MeshComparison.Of(map.Content, samples: 4000, maxPairs: 100);

        Assert.InRange(found.Covered, 0.98, 1);
        Assert.Equal(found.Pairs, found.Joined);
        Assert.InRange(found.LengthRatio, 0.8, 1);
        Assert.InRange(found.Polygons, 1, 1.5 * found.RealPolygons);
        Assert.InRange(found.Standable, 0.995, 1);
    }

    private static BlockLevel Floor() => new BlockLevel().Block(0, 0, 1024, 512, 0).Point("Start", 100, 256, 0);
}
