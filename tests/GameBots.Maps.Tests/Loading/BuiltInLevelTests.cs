using GameBots.Navigation;

namespace GameBots.Maps.Tests;

public class BuiltInLevelTests
{
    private static readonly MapLoadOptions AsWritten = new() { BuildMissing = false };

    public static TheoryData<string> Names => [.. BuiltInLevels.Names];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_pawn_fits_at_every_navpoint(string name)
    {
        var map = MapLoader.Load(name.ToUpperInvariant(), AsWritten);

        Assert.Equal(name, map.Name);
        Assert.Empty(map.Omissions);
        Assert.True(map.Facts.Starts.Count >= 8);
        Assert.All(map.Facts.Items, item => Assert.NotNull(item.PickupClass));
        Assert.All(map.Graph.Points, point =>
        {
            Assert.False(map.Geometry.Overlaps(point.Location, 40, 44), point.Id);
            Assert.True(map.Geometry.Cast(point.Location, point.Location - new Vector3(0, 0, 64), out _), point.Id);
        });
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_navpoint_can_be_reached_from_a_start_and_left_again(string name)
    {
        var map = MapLoader.Load(name);
        var start = map.Graph.Points.First(point => point.Kind == NavPointKind.PlayerStart);

        Assert.All(new[] { PlannerKind.Graph, PlannerKind.Mesh }, kind =>
        {
            var planner = new NavigationData(map.Mesh, map.Graph, map.MeshLinks).CreatePlanner(kind);
            bool Joins(NavPoint from, NavPoint to) => planner.FindPath(from.Location, to.Location, new NavPath()) == PathStatus.Complete;
            Assert.All(map.Graph.Points, point => Assert.True(Joins(start, point) && Joins(point, start), $"{kind} {point.Id}"));
        });
    }

    [Fact]
    public void The_workshop_has_a_lift_a_door_a_pad_and_a_teleporter()
    {
        var map = MapLoader.Load("DM-Workshop", AsWritten);

        Assert.Equal(["StandOpenTimed", "TriggerOpenTimed"], map.Facts.Movers.Select(mover => mover.State));
        Assert.All(map.Facts.Movers, mover => Assert.Equal(12 * 3, mover.Indices.Length));
        Assert.Single(map.Facts.Movers[1].Triggers);
        Assert.Equal("DM-Workshop.StoreDoor", map.Graph.Points.Single(point => point.Kind == NavPointKind.Door).MoverId);
        Assert.Equal(2, map.Graph.Points.Single(point => point.Kind == NavPointKind.LiftCenter).Links.Count);
        Assert.Equal("DM-Workshop.FurnaceTop", Assert.Single(map.Facts.JumpPads).TargetId);
        Assert.Equal("DM-Workshop.Teleporter1", Assert.Single(map.Facts.Teleporters).DestinationId);
    }

    [Fact]
    public void The_halves_of_the_flag_level_mirror_each_other()
    {
        var map = MapLoader.Load("CTF-Bridges", AsWritten);
        var mirror = new Vector3(-1, 1, 1);

        Assert.Equal([(0, -1), (1, 1)], map.Facts.Flags.Select(flag => (flag.Team, MathF.Sign(flag.Location.X))));
        Assert.All(map.Facts.Starts, start => Assert.Equal(start.Location.X < 0 ? 0 : 1, start.Team));
        Assert.All(map.Graph.Points, point =>
            Assert.Contains(map.Graph.Points, twin => (twin.Location, twin.Kind, twin.ItemClass) == (point.Location * mirror, point.Kind, point.ItemClass)));
        Assert.All(map.Graph.Points, from => Assert.All(map.Graph.Points, to =>
        {
            var eye = from.Location + new Vector3(0.37f, 0.71f, 0.13f);
            Assert.Equal(map.Geometry.IsBlocked(eye, to.Location), map.Geometry.IsBlocked(eye * mirror, to.Location * mirror));
        }));
    }
}
