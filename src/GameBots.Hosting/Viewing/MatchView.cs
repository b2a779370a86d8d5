using System.Net;
using System.Net.Sockets;
using GameBots.Arena;
using GameBots.Viewer;
using Microsoft.Extensions.DependencyInjection;

namespace GameBots.Hosting;

/// <summary>The settings section <c>Viewer</c>.</summary>
internal sealed class ViewerOptions
{
    public const string Section = "Viewer";

    /// <summary>The page's port on 127.0.0.1. Defaults to 0, which picks a free one.</summary>
    public int Port { get; set; }
}

/// <summary>The viewer of one command. It sees the bots as an <see cref="ISessionObserver"/> among the lineup's services.</summary>
internal sealed class MatchView(Invocation run, MatchCapture capture, ViewerServer server) : IAsyncDisposable
{
    public static async Task<MatchView> StartAsync(Invocation run, Lineup lineup)
    {
        if (!ViewerServer.HasPage)
        {
            throw new CommandFailedException("This build has no viewer page. Install Node.js 20 or later and build again, or leave out --view.");
        }

        int port = run.Settings.Bind<ViewerOptions>(ViewerOptions.Section).Port;
        if (port is < IPEndPoint.MinPort or > IPEndPoint.MaxPort)
        {
            throw run.Settings.Refuse($"The setting Viewer:Port is {port}; it must be from 0 to 65535.");
        }

        try
        {
            var capture = new MatchCapture(Narrator.Describe);
            var server = await ViewerServer.StartAsync(capture, port);
            lineup.Services.AddSingleton<ISessionObserver>(capture);
            run.Note($"The viewer is at {server.Address}");
            return new(run, capture, server);
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            throw new CommandFailedException($"The viewer cannot listen on port {port}. Set Viewer:Port to a free one, or to 0.", error);
        }
    }

    /// <summary>The match is in the embedded arena, whose true state can be read and whose pace can be changed.</summary>
    public void ShowArena(ArenaGame game, ArenaPace pace) => capture.ShowArena(game, pace);

    /// <summary>Called on the arena's thread after each of its steps.</summary>
    public void OnStepped(ArenaGame game) => capture.OnStepped(game);

    /// <summary>The match or the log has ended and its result is printed. The page stays, with a timeline, until Ctrl+C.</summary>
    public async Task LingerAsync(CancellationToken cancellation)
    {
        capture.IsOver = true;
        if (!cancellation.IsCancellationRequested)
        {
            run.Note($"The viewer stays at {server.Address} until Ctrl+C.");
            await Task.Delay(Timeout.Infinite, cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    public ValueTask DisposeAsync() => server.DisposeAsync();
}
