namespace GameBots.Protocol.Tests;

public sealed class CommandReaderTests
{
    [Theory]
    [InlineData("move {firstlocation 1,2,3}", "MOVE {FirstLocation 1,2,3}")]
    [InlineData("MOVE {FirstLocation 1 2 3}", "MOVE {FirstLocation 1,2,3}")]
    [InlineData("MOVE {FirstLocation 1,x,3}", "MOVE {FirstLocation 1,0,3}")]
    [InlineData("JUMP {Force 1} {Force 2}", "JUMP {Force 1}")]
    [InlineData("JUMP {Force } {Delay 1}", "JUMP {Delay 1}")]
    [InlineData("JUMP { X 1} {Force 2}", "JUMP")]
    [InlineData("JUMP {DoubleJump truest}", "JUMP {DoubleJump True}")]
    [InlineData("JUMP {DoubleJump 2}", "JUMP {DoubleJump True}")]
    [InlineData("CONF {VisionTime 1} {VisionTime 2}", "CONF {VisionTime 2}")]
    public void A_line_is_read_with_the_real_servers_quirks(string line, string meaning) => Assert.Equal(meaning, Command.Parse(line).ToString());

    [Theory]
    [InlineData("MOVE{FirstLocation 1,2,3}")]
    [InlineData(" STOP")]
    public void A_name_runs_to_the_first_space(string line) => Assert.IsType<UnknownCommand>(Command.Parse(line));

    [Fact]
    public void Names_in_CONF_need_their_exact_case() => Assert.Null(((Configure)Command.Parse("CONF {visiontime 1}")).VisionTime);

    [Fact]
    public void A_command_ends_at_CR_and_a_message_only_at_CR_LF()
    {
        static List<string> Split(LineSplitter splitter)
        {
            var lines = new List<string>();
            foreach (byte one in "a\nb\r\nc\rd\r\n"u8)
            {
                splitter.Append([one]);
                while (splitter.TryRead(out var line))
                {
                    lines.Add(System.Text.Encoding.Latin1.GetString(line));
                }
            }

            return lines;
        }

        Assert.Equal(["a\nb", "c", "d"], Split(LineSplitter.ForCommands()));
        Assert.Equal(["a\nb", "c\rd"], Split(LineSplitter.ForMessages()));
    }
}
