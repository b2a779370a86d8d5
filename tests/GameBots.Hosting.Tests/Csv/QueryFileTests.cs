using System.Text;

namespace GameBots.Hosting.Tests;

public sealed class QueryFileTests
{
    private static readonly (Vector3, Vector3)[] Expected = [(new(1234.5f, -2, 3), new(4, 5, 6))];

    [Theory]
    [InlineData("sx,sy,sz,gx,gy,gz\n1234.5,-2,3,4,5,6")]
    [InlineData("sx,sy,sz,gx,gy,gz\r1234.5,-2,3,4,5,6\r")]
    [InlineData("note,GZ,GY,GX,SZ,SY,SX\r\n\"two\r\nlines, too\",6,5,4,3,-2,1234.5\r\n")]
    [InlineData("sep=;\nsx;sy;sz;gx;gy;gz\n1234,5;-2;3;4;5;6\n;;;;;\n")]
    [InlineData("My \"queries\n\n \"sx\" , sy, sz, gx, gy, gz,\n\n1.2345E+03, \u22122, +3, 4, 5, 6,\n")]
    [InlineData("sx\tsy\tsz\tgx\tgy\tgz\n1\u00a0234,5\t-2\t3\t4\t5\t6\n")]
    [InlineData("sx;sy;sz;gx;gy;gz\n1.234,5;-2;3;4;5;6\n")]
    [InlineData("sx,sy,sz,gx,gy,gz,optimal2d\n# by hand\n\"1,234.5\",-2,3,4,5,6\nsx,sy,sz,gx,gy,gz,optimal2d\n")]
    public void A_file_reads_the_same_however_it_was_saved(string text) => Assert.Equal(Expected, QueryFile.Parse(text, "q.csv"));

    [Fact]
    public void Unicode_text_from_a_spreadsheet_is_read()
    {
        using var folder = new TempFolder();
        File.WriteAllText(folder.PathTo("q.csv"), "sx\tsy\tsz\tgx\tgy\tgz\r\n1234.5\t-2\t3\t4\t5\t6\r\n", Encoding.Unicode);
        Assert.Equal(Expected, QueryFile.Read(folder.PathTo("q.csv")));
    }

    [Theory]
    [InlineData("", "q.csv:1: there is no header")]
    [InlineData("sx,sy,sz,gx,gy\n1,2,3,4,5", "q.csv:1: the header lacks gz")]
    [InlineData("sx,sy,sz,gx,gy,gz,sx\n", "q.csv:1: there are two columns named sx")]
    [InlineData("title\nsx,sy,sz,gx,gy,gz\n\n1,2,3,4,five,6", "q.csv:4: gy is 'five'")]
    [InlineData("sx,sy,sz,gx,gy,gz\n1,2,3,4,5,", "q.csv:2: gz is empty")]
    [InlineData("sx,sy,sz,gx,gy,gz\n#REF!,2,3,4,5,6", "q.csv:2: sx is '#REF!'")]
    [InlineData("sx,sy,sz,gx,gy,gz\n1,2,3,4,5,1e99", "q.csv:2: gz is '1e99'")]
    [InlineData("sx,sy,sz,gx,gy,gz\n1,2,3", "q.csv:2: the row has 3 cells")]
    [InlineData("sx,sy,sz,gx,gy,gz\n1,5,2,3,4,5,6", "q.csv:2: the row has 7 cells")]
    [InlineData("sx,sy,sz,gx,gy,gz,note\n1,2,3,4,5,6,\"open\n1,2,3,4,5,6,\n", "q.csv:2: a quote")]
    [InlineData("sx;sy;sz;gx;gy;gz\n1,234;2;3;4;5;6", "q.csv:2: sx is '1,234', which may have decimals or a thousands mark")]
    [InlineData("sx;sy;sz;gx;gy;gz\n1,5;2.5;3;4;5;6", "q.csv:2: sy is '2.5', but other cells have a decimal comma")]
    [InlineData("sx,sy,sz,gx,gy,gz\n\u001b[2J,2,3,4,5,6", "q.csv:2: sx is '?[2J'")]
    public void A_bad_or_ambiguous_file_is_refused_with_its_line(string text, string message) =>
        Assert.StartsWith(message, Assert.Throws<InvalidDataException>(() => QueryFile.Parse(text, "q.csv")).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("", "a", 17 << 20, "q.csv:1: the limit is 65536 characters in a row")]
    [InlineData("sx,sy,sz,gx,gy,gz\n", ",", 70_000, "q.csv:2: the limit is 65536 characters in a row")]
    [InlineData("sx,sy,sz,gx,gy,gz\n\"", "\n", 17 << 20, "q.csv:2: a quote is opened")]
    [InlineData("sx,sy,sz,gx,gy,gz\n", "\n", 1_000_001, "q.csv:1000002: the limit is 1000000 rows")]
    public void A_file_past_a_limit_is_refused(string start, string repeated, int count, string message) =>
        A_bad_or_ambiguous_file_is_refused_with_its_line(start + new string(repeated[0], count), message);
}
