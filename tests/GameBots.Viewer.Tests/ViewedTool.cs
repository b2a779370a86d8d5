using System.Text;
using System.Text.RegularExpressions;
using GameBots.Cli;
using GameBots.Hosting;

namespace GameBots.Viewer.Tests;

/// <summary>A command of the tool with --view, running until it is disposed, as a user ends it with Ctrl+C.</summary>
internal sealed partial class ViewedTool : TextWriter
{
    private readonly StringBuilder _printed = new();
    private readonly TaskCompletionSource<Uri> _address = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly CancellationTokenSource _interrupt = new();
    private Task<int> _running;

    public override Encoding Encoding => Encoding.UTF8;

    public Uri Address => _address.Task.Result;

    public static Task<int> RunAsync(string[] arguments, TextWriter output, CancellationToken cancellation) =>
        Task.Run(() => CommandRunner.RunAsync(CommandList.Create(), arguments, new Terminal(output, output, []), cancellation), CancellationToken.None);

    public static async Task<ViewedTool> StartAsync(params string[] arguments)
    {
        Assert.SkipUnless(ViewerServer.HasPage, "Needs Node.js to build the page.");
        var tool = new ViewedTool();
        tool._running = RunAsync([.. arguments, "--view"], Synchronized(tool), tool._interrupt.Token);
        await Task.WhenAny(tool._address.Task, tool._running);
        Assert.False(tool._running.IsCompleted, tool._running.IsCompleted ? tool._printed.ToString() : null);
        return tool;
    }

    public override void Write(char value)
    {
        _printed.Append(value);
        if (value == '\n' && !_address.Task.IsCompleted && PrintedAddress().Match(_printed.ToString()) is { Success: true } match)
        {
            _address.SetResult(new(match.Value));
        }
    }

    public override async ValueTask DisposeAsync()
    {
        await _interrupt.CancelAsync();
        Assert.True(await _running == 0, _printed.ToString());
        _interrupt.Dispose();
        await base.DisposeAsync();
    }

    [GeneratedRegex(@"http://127\.0\.0\.1:\d+/")]
    private static partial Regex PrintedAddress();
}
