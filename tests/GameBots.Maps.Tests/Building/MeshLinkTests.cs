using GameBots.Navigation;

namespace GameBots.Maps.Tests;

public class MeshLinkTests
{
    [Theory]
    [InlineData(0, 40, "Jump", "Drop")]
    [InlineData(0, 100, "DoubleJump", "Drop")]
    [InlineData(0, 128, "DoubleJump", "Drop")]
    [InlineData(0, 200, null, "Drop")]
    [InlineData(0, 800, null, null)]
    [InlineData(128, 0, "Jump", "Jump")]
    [InlineData(320, 0, "DoubleJump", "DoubleJump")]
    [InlineData(700, 0, null, null)]
    public void Two_platforms_are_linked_by_the_easiest_way_that_has_a_margin(float gap, float rise, string? there, string? back)
    {
        var level = Platforms(gap, rise).Point("Far", gap + 800, 128, rise);
        var links = level.Build().Links;

        Assert.Equal((there, back), (WayOf(links, eastwards: true), WayOf(links, eastwards: false)));
    }

    [Fact]
    public void A_jump_carries_its_take_off_and_both_ends_stand_over_the_mesh()
    {
        var built = Platforms(128, 0).Build();
        var link = built.Links.ToNavGraph(LevelFacts.None).Links.Single(link => link.To.Location.X > link.From.Location.X);

        Assert.Equal(NavLinkFlags.Walk | NavLinkFlags.Jump, link.Flags);
        Assert.InRange(Vector3.Distance(new(440, 0, 340), link.NeededJump.Value), 0, 20);
        Assert.Equal(-950, link.CalculatedGravityZ);
        Assert.All(built.Links.Points, end => Assert.NotNull(new MeshSamples(built.Mesh).IslandAt(end.Location - new Vector3(0, 0, 44), 1)));
    }

    [Fact]
    public void A_low_roof_rules_a_jump_out() => Assert.Empty(Platforms(200, 0).Block(0, -64, 1300, 320, 400, 90).Build().Links.Links);

    [Fact]
    public void A_pit_with_no_way_back_is_left_out_where_the_mapper_laid_paths()
    {
        var level = Platforms(0, -300);
        Assert.NotNull(level.Mesh().IslandAt(new(800, 128, -300)));

        var built = level.Point("Node", 300, 128, 0, "PathNode").Build();
        Assert.Null(new MeshSamples(built.Mesh).IslandAt(new(800, 128, -300)));
        Assert.Empty(built.Links.Links);
    }

    [Fact]
    public void A_small_island_stays_only_as_a_stepping_stone()
    {
        var level = new BlockLevel().Block(0, 0, 512, 256, 0).Block(400, 72, 512, 184, 100).Block(512, 0, 1024, 256, 600).Point("Start", 100, 128, 0);
        Assert.Equal(1, level.Mesh().IslandCount);
        Assert.Equal(3, level.Block(256, 184, 512, 700, 200).Mesh().IslandCount);
    }

    [Theory]
    [InlineData(48, 0, false)]
    [InlineData(56, 0, true)]
    [InlineData(60, 3, true)]
    [InlineData(64, 0, true)]
    [InlineData(64, 5, true)]
    [InlineData(72, 2, true)]
    public void A_doorway_that_the_pawn_just_fits_is_not_lost_to_the_grid(float width, float offset, bool passes)
    {
        foreach (float turn in new[] { 0, 0.3f, MathF.PI / 4 })
        {
            var level = new BlockLevel { Turn = Matrix4x4.CreateRotationZ(turn) }.Block(0, 0, 1024, 512, 0).Point("Start", 100, 256, 0)
                .Block(496, -64, 528, 200 + offset, 400).Block(496, 200 + offset + width, 528, 576, 400);

            Assert.Equal((turn, passes), (turn, level.Mesh().IslandAt(Vector3.Transform(new Vector3(800, 256, 0), level.Turn)) is not null));
        }
    }

    private static BlockLevel Platforms(float gap, float rise) =>
        new BlockLevel().Block(0, 0, 512, 256, 0, -400).Block(512 + gap, 0, 1024 + gap, 256, rise, -400).Point("Start", 100, 128, 0);

    private static string WayOf(LevelGraph links, bool eastwards) => links.ToNavGraph(LevelFacts.None).Links
        .Where(link => link.To.Location.X > link.From.Location.X == eastwards)
        .Select(link => link.ForceDoubleJump ? "DoubleJump" : link.NeededJump is null ? "Drop" : "Jump").Distinct().SingleOrDefault();
}
