using System.Text.RegularExpressions;
using GameBots.Hosting;

namespace GameBots.Cli.Tests;

/// <summary>`gamebots arena` in this process, on loopback.</summary>
internal sealed class ServedArena : StringWriter
{
    private readonly TaskCompletionSource<string> _firstLine = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly CancellationTokenSource _stop = new();
    private Task<int> _exitCode;

    private ServedArena()
        : base(System.Globalization.CultureInfo.InvariantCulture)
    {
    }

    public string Address { get; private set; }

    public static async Task<ServedArena> StartAsync(params string[] flags)
    {
        var arena = new ServedArena();
        string[] arguments = ["arena", .. flags.Contains("--port") ? flags : [.. flags, "--port", "0"]];
        arena._exitCode = Task.Run(() => CommandRunner.RunAsync(CommandList.Create(), arguments, new(arena, Null, []), arena._stop.Token));
        Assert.Same(arena._firstLine.Task, await Task.WhenAny(arena._firstLine.Task, arena._exitCode));
        arena.Address = Assert.Single(Regex.Matches(await arena._firstLine.Task, @"^listening on (127\.0\.0\.1:[1-9]\d*)\r?\n$")).Groups[1].Value;
        return arena;
    }

    public override void Flush() => _firstLine.TrySetResult(ToString());

    public override async ValueTask DisposeAsync()
    {
        await _stop.CancelAsync();
        Assert.Equal(0, await _exitCode);
        await base.DisposeAsync();
    }
}
