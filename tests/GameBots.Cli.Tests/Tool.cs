using System.Text.Json;
using GameBots.Hosting;

namespace GameBots.Cli.Tests;

/// <summary>Runs the tool in this process.</summary>
internal static class Tool
{
    public static Task<ToolResult> RunAsync(params string[] arguments) => RunAsync(CommandList.Create(), arguments);

    public static async Task<ToolResult> RunAsync(System.CommandLine.Command root, string[] arguments, string settingsFolder = null)
    {
        using StringWriter output = new(), error = new();
        var terminal = new Terminal(output, error, settingsFolder is null ? [] : [settingsFolder]);
        int exitCode = await CommandRunner.RunAsync(root, arguments, terminal, TestContext.Current.CancellationToken);
        return new(exitCode, output.ToString(), error.ToString());
    }

    /// <summary>Adds --json, expects success and parses standard output.</summary>
    public static async Task<JsonElement> JsonAsync(params string[] arguments)
    {
        var result = await RunAsync([.. arguments, "--json"]);
        Assert.True(result.ExitCode == 0, result.Error);
        return JsonElement.Parse(result.Output);
    }
}

internal sealed record ToolResult(int ExitCode, string Output, string Error)
{
    /// <summary>Asserts the exit code, an empty standard output, and an error of one or two lines that holds the text.</summary>
    public void AssertRefused(int exitCode, string text)
    {
        Assert.Contains(text, Error, StringComparison.Ordinal);
        Assert.Equal((exitCode, ""), (ExitCode, Output));
        Assert.InRange(Error.TrimEnd().Split('\n').Length, 1, 2);
    }
}
