using GameBots.Navigation;

namespace GameBots.Maps.Tests;

public class GraphCompleterTests
{
    private const NavLinkFlags Leap = NavLinkFlags.Walk | NavLinkFlags.Jump;

    [Fact]
    public void Points_in_a_row_are_linked_to_their_neighbours_both_ways()
    {
        var graph = Hall().Point("C", 500, 256, 0).Complete();

        Assert.True(graph.IsComplete);
        Assert.Equal(["AC", "BC", "CA", "CB"], graph.Links.Select(link => link.From + link.To));
        Assert.All(graph.Links, link => Assert.Equal((NavLinkFlags.Walk, 400), (link.Flags, link.Distance)));
    }

    [Theory]
    [InlineData(0, 40, 340f, true)]
    [InlineData(0, 128, 536f, true)]
    [InlineData(0, 200, null, true)]
    [InlineData(128, 0, 340f, false)]
    [InlineData(400, 0, 536f, false)]
    public void A_jump_has_its_take_off_and_a_drop_has_none(float gap, float rise, float? upwards, bool dropsBack)
    {
        var graph = new BlockLevel().Block(0, 0, 400, 256, 0).Block(400 + gap, 0, 900 + gap, 256, rise)
            .Point("A", 100, 128, 0).Point("B", 700 + gap, 128, rise).Complete();

        Assert.Equal(upwards, Link(graph, "A", "B")?.NeededJump.Value.Z);
        Assert.Equal(upwards > 340, Link(graph, "A", "B")?.ForceDoubleJump == true);
        Assert.Equal((Leap, dropsBack), (Link(graph, "B", "A").Flags, Link(graph, "B", "A").NeededJump is null));
    }

    [Fact]
    public void A_jump_is_left_out_where_a_short_walk_does_as_well()
    {
        var level = Hall().Block(480, 150, 520, 360, 50);
        Assert.Equal(Leap, Link(level.Complete(), "A", "B").Flags);
        Assert.Null(Link(level.Point("C", 500, 60, 0).Complete(), "A", "B"));
    }

    [Fact]
    public void A_listed_link_that_no_pawn_can_make_is_kept_as_proscribed()
    {
        var level = Hall().Block(480, 0, 520, 512, 400);
        level.Links.Add(new("A", "B"));

        Assert.Equal(NavLinkFlags.Proscribed, Assert.Single(level.Complete().Links).Flags);
    }

    [Fact]
    public void A_link_that_the_mapper_forbade_stays_forbidden()
    {
        var level = Hall();
        level.Links.Add(new("A", "B") { Flags = NavLinkFlags.Proscribed });

        Assert.Equal([NavLinkFlags.Proscribed, NavLinkFlags.Walk], level.Complete().Links.Select(link => link.Flags));
    }

    [Fact]
    public void No_link_wades_through_lava()
    {
        var level = Hall();
        level.Facts = new() { Hazards = [Hazard.Box("Lava", HazardKind.Lava, 50, new(140, 0, -8), new(860, 512, 8))] };

        Assert.Empty(level.Complete().Links);
    }

    [Fact]
    public void A_link_through_a_door_says_so()
    {
        var level = Hall();
        level.Facts = new() { Movers = [BlockLevel.Mover("BumpOpenTimed", new(500, 0, 0), new(504, 512, 300), new(0, 0, 300))] };

        Assert.Equal(NavLinkFlags.Walk | NavLinkFlags.Door, Link(level.Complete(), "A", "B").Flags);
    }

    [Fact]
    public void A_pad_is_walked_onto_and_never_across_or_off()
    {
        var level = Hall().Block(0, 900, 256, 1156, 600, 584).Point("Pad", 500, 256, 0, "UTJumpPad").Point("Top", 128, 1028, 600);
        level.Links.Add(new("Pad", "Top"));
        var graph = level.Complete();

        Assert.Equal(["Top"], graph.Links.Where(link => link.From == "Pad").Select(link => link.To));
        Assert.True(Link(graph, "Pad", "Top").IsForced);
        Assert.Equal(NavLinkFlags.Walk, Link(graph, "A", "Pad").Flags);
        Assert.NotEqual(NavLinkFlags.Walk, Link(graph, "A", "B")?.Flags);
    }

    [Fact]
    public void A_lift_is_linked_to_its_exits_both_ways_and_to_nothing_else()
    {
        var graph = Hall().Block(600, 0, 1024, 512, 400, 384)
            .Point("Lift", 500, 256, 0, "LiftCenter").Point("Low", 350, 256, 0, "LiftExit").Point("High", 680, 256, 400, "LiftExit").Complete();

        Assert.Equal(
            [("Lift", "Low"), ("Lift", "High"), ("Low", "Lift"), ("High", "Lift")],
            graph.Links.Where(link => link.From == "Lift" || link.To == "Lift").Select(link => (link.From, link.To)));
        Assert.Equal(NavLinkFlags.Special, Link(graph, "Lift", "High").Flags);
    }

    [Fact]
    public void The_nearest_points_are_those_that_sorting_finds()
    {
        var random = new Random(1);
        Vector3[] points = [.. Enumerable.Range(0, 200).Select(_ => new Vector3(random.Next(20), 20 * random.NextSingle(), random.NextSingle()))];
        var near = new NearbyPoints(points);

        Assert.All(points.Index(), point => Assert.Equal(
            points.Index().Select(other => (other.Index, Distance: Vector3.Distance(other.Item, point.Item)))
                .Where(other => other.Index != point.Index && other.Distance < 3).OrderBy(other => other.Distance).Take(10).Select(other => other.Index).Order(),
            near.To(point.Index, 10, 3)));
    }

    [Theory]
    [InlineData("DM-Workshop")]
    [InlineData("CTF-Bridges")]
    [InlineData("DM-Yard")]
    public void Every_navpoint_of_a_built_in_level_reaches_every_other(string name) =>
        Assert.Equal(1, GraphReach.ShareOfPairs(MapLoader.Load(name).Content.Graph));

    [Theory]
    [InlineData("CTF-1on1-Joust")]
    [InlineData("CTF-Lostfaith")]
    public void A_real_graph_is_completed_and_nearly_all_its_links_are_confirmed(string name)
    {
        string path = SharedData.PathTo($"maps/{name}");
        var listed = GraphFile.Read($"{path}.graph.json").Links;
        var graph = MapLoader.Load(path).Content.Graph;

        Assert.InRange(GraphReach.ShareOfPairs(graph), 0.99, 1);
        Assert.InRange(listed.Count(link => Link(graph, link.From, link.To).Flags == NavLinkFlags.Proscribed), 0, listed.Count / 40);
    }

    private static BlockLevel Hall() => new BlockLevel().Block(0, 0, 1024, 512, 0).Point("A", 100, 256, 0).Point("B", 900, 256, 0);

    private static LevelLink Link(LevelGraph graph, string from, string to) => graph.Links.SingleOrDefault(link => link.From == from && link.To == to);
}
