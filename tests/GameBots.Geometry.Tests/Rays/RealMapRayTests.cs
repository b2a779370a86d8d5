using System.Text.Json;

namespace GameBots.Geometry.Tests;

public class RealMapRayTests
{
    // The limits are what Embree gets wrong on the same triangles, which carry no collision flags.
    [Theory]
    [InlineData("DM-TrainingDay", 0)]
    [InlineData("CTF-1on1-Joust", 0)]
    [InlineData("CTF-Lostfaith", 4625 + 12)]
    public void Lines_of_sight_agree_with_the_engine(string name, int mostWrong)
    {
        var level = RealMaps.Named(name).Geometry;
        using var file = JsonDocument.Parse(File.ReadAllText(SharedData.PathTo($"maps/{name}.rays.json")));
        Vector3[] places = [.. file.RootElement.GetProperty("locations").Deserialize<float[][]>().Select(place => new Vector3(place))];
        byte[][] rows = [.. file.RootElement.GetProperty("visible").Deserialize<string[]>().Select(Convert.FromHexString)];
        var raise = new Vector3(0, 0, 50);
        int wronglyBlocked = 0, wronglyClear = 0;
        for (int i = 0; i < places.Length; i++)
        {
            for (int j = i + 1; j < places.Length; j++)
            {
                bool engine = (rows[i][j / 8] >> (j % 8) & 1) == 1;
                bool ours = !level.IsBlocked(places[i], places[j]) || !level.IsBlocked(places[i] + raise, places[j] + raise);
                wronglyBlocked += engine && !ours ? 1 : 0;
                wronglyClear += ours && !engine ? 1 : 0;
            }
        }

        TestContext.Current.TestOutputHelper.WriteLine($"{name}: {wronglyBlocked} wrongly blocked, {wronglyClear} wrongly clear");
        Assert.InRange(wronglyBlocked + wronglyClear, 0, mostWrong);
    }

    [Theory]
    [InlineData("DM-TrainingDay")]
    [InlineData("CTF-Lostfaith")]
    public void Casts_between_navpoints_match_a_test_of_every_triangle(string name)
    {
        var map = RealMaps.Named(name);
        var random = new Random(4);
        Vector3 Place() => map.Graph.Points[random.Next(map.Graph.Points.Count)].Location + new Vector3(random.NextSingle(), random.NextSingle(), 0);
        for (int i = 0; i < 150; i++)
        {
            var (from, to) = (Place(), Place());
            Assert.Equal(RayTests.CastAgainstEveryTriangle(map.Geometry, from, to)?.Distance ?? -1, RayTests.CastOnBothWidths(map.Geometry, from, to)?.Distance ?? -1, 0.05f);
        }
    }
}
