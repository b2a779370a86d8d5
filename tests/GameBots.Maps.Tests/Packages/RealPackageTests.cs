using GameBots.Navigation;

namespace GameBots.Maps.Tests;

public class RealPackageTests
{
    [Theory]
    [InlineData("DM-1on1-Roughinery-FPS", 0)]
    [InlineData("DM-2PP", 134)]
    [InlineData("UWRM-Torpedo", 61 - 6)]
    public void Navpoints_and_links_equal_the_reference_and_each_missing_mesh_is_listed(string name, int actorsWithoutMesh)
    {
        var expected = GraphFile.Read(SharedData.PathTo($"maps/{name}.graph.json"));

        var map = MapLoader.Load(SharedData.PathTo($"maps/{name}.ut2"), new() { BuildMissing = false });

        var graph = map.Content.Graph;
        Assert.True(graph.IsComplete);
        Assert.Equal(expected.Links.OrderBy(link => (link.From, link.To)), graph.Links.OrderBy(link => (link.From, link.To)));
        Assert.Equal(expected.Points.Count, graph.Points.Count);
        Assert.All(expected.Points, theirs =>
        {
            var ours = graph.Points.Single(point => point.Id == theirs.Id);
            Assert.InRange(Vector3.Distance(theirs.Location, ours.Location), 0, 0.01);
            Assert.Equal(
                (theirs.Class, theirs.Rotation, theirs.Item?.Id, theirs.Item?.Gives, theirs.LiftTag, theirs.Mover?.Id, theirs.Mover?.MoveTime),
                (ours.Class, ours.Rotation, ours.Item?.Id, ours.Item?.Gives, ours.LiftTag, ours.Mover?.Id, ours.Mover?.MoveTime));
        });
        Assert.Equal(actorsWithoutMesh, map.Omissions.Sum(line => line.Split("StaticMeshActor").Length - 1));
    }

    [Fact]
    public void The_mesh_built_from_a_package_covers_the_real_one()
    {
        var real = new MeshSamples(NavMeshFile.Read(SharedData.PathTo("maps/DM-1on1-Roughinery-FPS.navmesh")));

        var map = MapLoader.Load(SharedData.PathTo("maps/DM-1on1-Roughinery-FPS.ut2"));

        // Only islands with a navpoint count: two fifths of the real mesh lie on the roof, outside the level.
        int missed = new MeshSamples(map.Content.Mesh).Misses(real, map.Content.Graph.Points, 20_000).Count;
        TestContext.Current.TestOutputHelper.WriteLine($"{missed} of 20000 samples are not covered");
        Assert.InRange(missed, 0, 1000);
        var lift = Assert.Single(map.Facts.Movers);
        var centre = map.Graph.Points.Single(point => point.Kind == NavPointKind.LiftCenter).Location;
        Assert.InRange(centre.Z - new Triangles(lift.Vertices, lift.Indices).FloorAt(centre.X, centre.Y, centre.Z).Value, 20, 70);
    }
}
