using System.Globalization;
using System.Text;

namespace GameBots.Arena.Tests;

public class WireTests
{
    [Fact]
    public void Numbers_are_printed_as_the_plain_formatter_prints_them()
    {
        var random = new Random(1);
        double[] edges = [0, -0.0, -0.004, 0.996, 9.999, 10, 99999.999, 3.9e7, 4e7, -1e20];

        foreach (double value in edges.Concat(Enumerable.Range(0, 5000).Select(_ => (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-3, 11)))))
        {
            byte[] line = LinePrinter.Prepare(output => output.Add("A"u8, value));

            Assert.Equal($" {{A {value.ToString("F2", CultureInfo.InvariantCulture)}}}", Encoding.ASCII.GetString(line));
        }
    }

    [Fact]
    public void A_ray_enters_a_cylinder_where_walking_along_it_first_finds_the_inside()
    {
        var (random, size, hits) = (new Random(2), new Cylinder(25, 44), 0);
        Vector3 Point() => new Vector3(random.NextSigned(), random.NextSigned(), random.NextSigned()) * 80;

        for (int i = 0; i < 1000; i++)
        {
            var (start, direction) = (Point(), Vector3.Normalize(i % 10 == 0 ? Vector3.UnitZ : i % 10 == 1 ? Point().Flat() : Point()));
            int inside = Enumerable.Range(0, 2001).FirstOrDefault(step => size.Touches(default, start + (direction * step * 0.05f)), -1);

            Assert.Equal(inside >= 0, size.Cast(start, direction, 100, out float distance, out _));
            Assert.True(inside < 0 || Math.Abs(distance - (inside * 0.05f)) < 0.06f);
            hits += inside > 0 ? 1 : 0;
        }

        Assert.InRange(hits, 50, 500);
    }

    [Fact]
    public void A_maps_name_cannot_break_a_line_and_its_ids_still_work()
    {
        var match = new Match(map: new Maps.GameMap("\u010Cer} {v\r\n", TestLevel.Hall.Geometry, null, TestLevel.Hall.Graph));
        var (bot, other) = (match.Join(), match.Join(200));

        bot.Send($"SHOOT {{Target {bot.NextBatch().Single(line => line.Name == "PLR")["Id"]}}}");
        match.Run(1);

        Assert.Equal("_er_ _v__.ObservedRemoteBot1", bot.Last("HIT")["Id"]);
        Assert.True(other.Got("DAM"));
    }
}
