using GameBots.Geometry;

namespace GameBots.Maps.Tests;

public class VisibilityTests
{
    // A wall at x = 0, and 70 spots in a row through it.
    private static readonly LevelGeometry Wall = new([new(0, -900, -900), new(0, 900, -900), new(0, 0, 900)], [0, 1, 2]);
    private static readonly SightSpots Row = new(Enumerable.Range(-30, 70).Select(i => new Vector3(10 * i + 5, 0, 0)));

    [Fact]
    public void Spots_see_exactly_those_on_their_own_side_of_a_wall() => AssertSplitByTheWall(VisibilityMatrix.Build(Wall, Row));

    [Fact]
    public void A_location_is_stood_for_by_a_spot_on_its_own_side()
    {
        var spots = new SightSpots([new(-5, 0, 0), new(300, 0, 0)]);

        Assert.Equal(1, VisibilityMatrix.Build(Wall, spots).SpotFor(new(5, 0, 0)));
    }

    [Fact]
    public void The_nearest_spot_is_that_of_a_look_at_every_one()
    {
        var random = new Random(1);
        Vector3 Anywhere() => new(random.Next(50) * 20, random.NextSingle() * 1000, random.NextSingle() * 300);
        var spots = new SightSpots(Enumerable.Range(0, 500).Select(_ => Anywhere()));
        foreach (var place in Enumerable.Range(0, 500).Select(_ => Anywhere() * 1.2f))
        {
            Assert.Equal(spots.Locations.ToArray().MinBy(spot => Vector3.DistanceSquared(spot, place)), spots[spots.Nearest(place)]);
        }
    }

    [Theory]
    [InlineData("DM-TrainingDay", SightSpots.MaxCount, 150)]
    [InlineData("CTF-Lostfaith", 1000, 600)]
    public void Spots_keep_to_their_count_and_a_body_fits_on_each(string name, int most, int fewest)
    {
        var map = MapLoader.Load(SharedData.PathTo($"maps/{name}"), new() { BuildMissing = false });
        var spots = SightSpots.Sample(map.Geometry, map.Mesh, map.Graph, most);

        Assert.InRange(spots.Count, fewest, most);
        Assert.All(spots.Locations.ToArray(), spot => Assert.False(map.Geometry.Overlaps(spot, 25, 44)));
        Assert.All(map.Graph.Points, point => Assert.NotEqual(-1, spots.Nearest(point.Location, within: 300)));
    }

    [Fact]
    public void A_cached_matrix_is_read_back_and_a_damaged_one_is_rebuilt()
    {
        using var cache = new TempFolder();
        VisibilityCache.Load(Wall, Row, cache.Path);
        string file = Assert.Single(Directory.GetFiles(cache.PathTo("sight")));
        byte[] intact = File.ReadAllBytes(file);
        File.SetLastWriteTimeUtc(file, DateTime.UnixEpoch);

        AssertSplitByTheWall(VisibilityCache.Load(Wall, Row, cache.Path));
        Assert.Equal(DateTime.UnixEpoch, File.GetLastWriteTimeUtc(file));

        foreach (byte[] damaged in new byte[][] { [], intact[..^1], [.. intact, 0], [.. intact[..40], (byte)~intact[40], .. intact[41..]] })
        {
            File.WriteAllBytes(file, damaged);
            AssertSplitByTheWall(VisibilityCache.Load(Wall, Row, cache.Path));
            Assert.Equal(intact, File.ReadAllBytes(file));
        }
    }

    [Fact]
    public void A_cache_that_cannot_be_written_costs_nothing_else()
    {
        using var folder = new TempFolder();

        AssertSplitByTheWall(VisibilityCache.Load(Wall, Row, folder.Write("a file", "")));
    }

    [Fact]
    public void A_version_1_file_opens() => AssertSplitByTheWall(
        new VisibilityMatrix(Wall, Row, VisibilityCache.TryRead(Checkout.PathTo("tests/GameBots.Maps.Tests/Fixtures/wall-v1.gbsight"), Row.Count)));

    private static void AssertSplitByTheWall(VisibilityMatrix matrix)
    {
        for (int spot = 0; spot < Row.Count; spot++)
        {
            ulong[] expected = spot < 30 ? [(1UL << 30) - 1, 0] : [ulong.MaxValue << 30, (1UL << 6) - 1];
            Assert.Equal(expected, matrix.Row(spot).ToArray());
        }
    }
}
