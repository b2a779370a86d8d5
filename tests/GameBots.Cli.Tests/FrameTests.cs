using System.CommandLine;
using GameBots.Hosting;

namespace GameBots.Cli.Tests;

public sealed class FrameTests
{
    [Theory]
    [InlineData("--from", "-1.5,2,-3")]
    [InlineData("--from=-1.5,2,-3")]
    [InlineData("--from", "-1.5, 2, -3e0")]
    public async Task A_point_may_start_with_a_minus(params string[] point)
    {
        var result = await Run(["echo", "x", .. point, "--json"]);
        Assert.Contains("\"from\": [-1.5, 2, -3]", result.Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("", "Name a command")]
    [InlineData("ecko", "Did you mean echo?")]
    [InlineData("echo", "MAP is missing")]
    [InlineData("echo x y", "'y'")]
    [InlineData("echo --frm 1,2,3", "Did you mean --from?")]
    [InlineData("echo x --from", "--from")]
    [InlineData("echo x --from 1,2", "--from needs a point")]
    [InlineData("echo x --from 1,2,NaN", "--from needs a point")]
    [InlineData("echo x --from 1,2,3 --from 1,2,3", "--from")]
    [InlineData("echo x --repeat 0", "--repeat needs a whole number of 1 or more, not '0'")]
    [InlineData("echo x --set nonsense", "Section:Key=Value")]
    public async Task Wrong_usage_exits_with_2_and_names_the_cause(string line, string cause) =>
        (await Run(line.Split(' ', StringSplitOptions.RemoveEmptyEntries))).AssertRefused(2, cause);

    [Fact]
    public async Task A_failure_exits_with_1_and_shows_its_stack_only_when_verbose()
    {
        (await Run(["echo", "broken"])).AssertRefused(1, "error: broken:3: two lines");
        Assert.Contains(" at ", (await Run(["echo", "broken", "--verbose"])).Error, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Help_goes_to_standard_output()
    {
        var result = await Run(["echo", "--help"]);
        Assert.Equal((0, ""), (result.ExitCode, result.Error));
        Assert.Contains("gamebots echo <MAP>", result.Output, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_table_shows_markup_as_typed_and_drops_escape_sequences()
    {
        string[] lines = (await Run(["echo", "[red]a\u001b[2J"])).Output.Split('\n');
        Assert.Equal(["Map         Repeat", "[red]a [2J       1"], lines[..2].Select(line => line.TrimEnd()));
    }

    private static Task<ToolResult> Run(string[] arguments) => Tool.RunAsync(new Command("gamebots") { new EchoCommand() }, arguments);

    private sealed class EchoCommand : ToolCommand
    {
        private readonly Argument<string> _map;
        private readonly Option<Vector3?> _from;
        private readonly Option<int?> _repeat;

        public EchoCommand()
            : base("echo", "Prints its flags.")
        {
            _map = Declare(Flags.Map());
            _from = Declare(Flags.Point("--from", "Where to start."));
            _repeat = Declare(Flags.Integer("--repeat", "How often.", min: 1));
            DeclareJson();
        }

        public override Task RunAsync(Invocation run)
        {
            if (run.Get(_map) == "broken")
            {
                throw new InvalidDataException("broken:3: two\nlines");
            }

            if (run.WantsJson)
            {
                run.WriteJson(new { From = run.Get(_from) });
            }
            else
            {
                run.WriteTable(["Map", "Repeat"], [[run.Get(_map), $"{run.Get(_repeat) ?? 1}"]]);
            }

            return Task.CompletedTask;
        }
    }
}
