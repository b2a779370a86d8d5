using System.Buffers;
using System.Globalization;

namespace GameBots.Protocol.Tests;

public sealed class CommandWriterTests
{
    [Fact]
    public void No_text_becomes_another_argument_or_command()
    {
        var random = new Random(3);
        string[] pieces = ["{", "}", "} {Global True}", "\r", "\n", "\r\nQUIT", " ", "a", "\u010d", "\u017d", "\u0085", "\U0001F600", "\0"];
        for (int i = 0; i < 2000; i++)
        {
            string text = "x" + string.Concat(random.GetItems(pieces, random.Next(12)));
            var bytes = new ArrayBufferWriter<byte>();
            new Say { Text = text, Id = new(text) }.WriteTo(bytes);
            var splitter = LineSplitter.ForCommands();
            splitter.Append(bytes.WrittenSpan);

            Assert.True(splitter.TryRead(out var line));
            var read = Assert.IsType<Say>(new CommandReader().Read(line));
            Assert.Equal((WireText.Clean(text), null, 0), (read.Text, read.Global, read.UnknownAttributes.Count));
            Assert.False(line.Contains((byte)'\n') || splitter.TryRead(out _));
        }
    }

    [Theory]
    [InlineData("cs-CZ")]
    [InlineData("tr-TR")]
    [InlineData("sv-SE")]
    public void Numbers_have_a_point_and_no_exponent_in_any_culture(string culture)
    {
        CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo(culture);

        Assert.Equal(
            "MOVE {FirstLocation -0.00001,1.5,123456792}",
            new Move { FirstLocation = new(-1e-5f, 1.5f, 123456789f) }.ToString());
        Assert.IsType<Init>(Command.Parse("init"));
    }

    [Fact]
    public void Any_finite_number_reads_back_as_it_was()
    {
        var random = new Random(4);
        for (int i = 0; i < 10_000; i++)
        {
            float number = (float)((random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-12, 30)));
            string line = new Jump { Force = number }.ToString();

            Assert.DoesNotContain('E', line);
            Assert.Equal(number, ((Jump)Command.Parse(line)).Force.Value, 1e-9);
        }
    }

    [Fact]
    public void A_number_that_is_not_finite_is_refused_and_nothing_is_written()
    {
        var bytes = new ArrayBufferWriter<byte>();

        Assert.Throws<ArgumentException>(() => new Move { FirstLocation = new(float.NaN) }.WriteTo(bytes));
        Assert.Equal(0, bytes.WrittenCount);
    }

    [Fact]
    public void Facing_along_x_is_not_sent_as_the_zero_rotation() =>
        Assert.Equal("TURNTO {Rotation 0,1,0}", new TurnTo { Rotation = new(0, 0, 0) }.ToString());

    [Fact]
    public void A_printed_command_hides_its_password()
    {
        Assert.Equal("PASSWORD {Password ***}", new SendPassword { Password = "secret" }.ToString());
        Assert.Equal("SETPASS {Password ***}", new SetPassword { Password = "secret" }.ToString());
    }
}
