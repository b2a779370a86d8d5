using GameBots.Geometry;
using GameBots.Navigation;

namespace GameBots.Maps.Tests;

public class RealT3dTests
{
    [Theory]
    [InlineData("DM-Liandri", 186)]
    [InlineData("DM_Amos", 124)]
    public void The_level_is_closed_round_its_navpoints_and_the_mesh_covers_their_floors(string name, int navPoints)
    {
        var (map, level, mesh) = Build(name);
        var random = new Random(1);

        Assert.Equal(navPoints, map.Graph.Points.Count);
        int leaks = map.Graph.Points.Sum(point => Enumerable.Range(0, 200).Count(_ =>
        {
            var direction = Vector3.Normalize(new Vector3(random.NextSingle(), random.NextSingle(), random.NextSingle()) - new Vector3(0.5f));
            return !level.IsBlocked(point.Location, point.Location + (direction * 30_000));
        }));

        // Liandri has navpoints on a ledge that is narrower than our pawn, and Amos on static meshes that text does not hold.
        Vector3[] rim = [new(25, 0, 0), new(-25, 0, 0), new(0, 25, 0), new(0, -25, 0)];
        var standing = map.Graph.Points.Where(point => point.Kind is not (NavPointKind.Teleporter or NavPointKind.LiftCenter)
            && rim.All(side => level.IsBlocked(point.Location + side, point.Location + side - new Vector3(0, 0, 140)))).ToList();
        var uncovered = standing.FindAll(point => !mesh.TryFindNearest(point.Location, out var floor, 50) || MathF.Abs(point.Location.Z - floor.Z) > 160);
        TestContext.Current.TestOutputHelper.WriteLine($"{name}: {leaks} leaks; {standing.Count} navpoints on a floor; off the mesh: {string.Join(' ', uncovered.Select(point => point.Id))}");
        Assert.Equal(0, leaks);
        Assert.InRange(standing.Count, navPoints / 2, navPoints);
        Assert.InRange(uncovered.Count, 0, standing.Count / 50);
    }

    [Theory]
    [InlineData("U1-SimpleLevel")]
    [InlineData("DM-UT99-MoverTest")]
    public void A_level_without_navpoints_gets_a_mesh_over_its_floor(string name)
    {
        var (_, level, mesh) = Build(name);
        var (min, size) = (level.Bounds.Min, level.Bounds.Max - level.Bounds.Min);
        var samples = from x in Enumerable.Range(1, 9) from y in Enumerable.Range(1, 9) select min + new Vector3(size.X * x / 10, size.Y * y / 10, 50);

        Assert.All(samples, sample => Assert.True(mesh.TryFindFloor(sample, out _), $"{sample}"));
    }

    [Fact]
    public void The_file_with_no_brushes_is_refused_as_such() => Assert.Contains(
        "has no brushes", Assert.Throws<InvalidDataException>(() => MapLoader.Load(SharedData.PathTo("maps/t3d/DNF-UTF16.t3d"))).Message, StringComparison.Ordinal);

    private static (MapContent Map, LevelGeometry Level, NavMesh Mesh) Build(string name)
    {
        var map = MapLoader.Load(SharedData.PathTo($"maps/t3d/{name}.t3d"), new() { BuildMissing = false });

        // Finding the links between navpoints is slow, and not the subject here.
        var built = MapBuilder.BuildMissing(name, map.Content with { Graph = map.Content.Graph is { } graph ? graph with { IsComplete = true } : null }, new()).Mesh;
        return (map.Content, map.Geometry, new NavMesh(built.Vertices, built.Polygons));
    }
}
