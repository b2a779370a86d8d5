namespace GameBots.Hosting.Tests;

public sealed class CsvWriterTests
{
    [Theory]
    [InlineData("Bob", "Bob")]
    [InlineData("=1+1", "'=1+1")]
    [InlineData(" @SUM(A1)", "' @SUM(A1)")]
    [InlineData("-Bob-", "'-Bob-")]
    [InlineData("a;=1+1", "\"a;=1+1\"")]
    [InlineData("say \"hi\",\nBob", "\"say \"\"hi\"\",\nBob\"")]
    [InlineData(-1.5, "-1.5")]
    [InlineData(double.NaN, "")]
    public void Text_stays_text_and_numbers_stay_numbers(object cell, string written)
    {
        var csv = new CsvWriter("cell");
        csv.Add(cell);
        Assert.Equal($"cell\r\n{written}\r\n", csv.ToString());
    }
}
