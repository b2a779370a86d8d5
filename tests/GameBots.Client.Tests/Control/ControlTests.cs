using System.Drawing;
using GameBots.Geometry;

namespace GameBots.Client.Tests;

public sealed class ControlTests : IDisposable
{
    private const string Listed = "PLR {Id DM-Test.Eve} {Spectator False} {Name Eve} {Team 1} {Location 1.00,2.00,3.00} {Rotation 0,0,0} {Velocity 0.00,0.00,0.00}";

    private readonly ScriptedServer _server = new();

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    public void Dispose() => _server.Dispose();

    [Fact]
    public async Task An_answer_is_told_from_the_batches_around_it()
    {
        var (control, peer) = await OpenAsync();
        await using var _ = control;
        var watching = control.WatchAsync(Token);

        var listing = control.GetPlayersAsync(Token);
        Assert.Equal(["GETPLRS", "PING"], [await peer.ReadAsync(), await peer.ReadAsync()]);
        await peer.SendAsync("ALIVE {Time 1.00}", "BEG {Time 1.00}", Listed, "END {Time 1.00}", "SPLR", Listed, "EPLR", "PONG");
        peer.Close();

        Assert.Equal(new Vector3(1, 2, 3), Assert.Single(await listing).Location);
        Assert.Equal("ALIVE BEG PLR END SPLR PLR EPLR", string.Join(' ', (await watching.ToListAsync(Token)).Select(message => message.WireName)));
        Assert.Contains("closed the connection", (await Assert.ThrowsAsync<ServerConnectionException>(() => control.PauseAsync(Token))).Message);
    }

    [Fact]
    public async Task Each_call_sends_the_references_command()
    {
        var (control, peer) = await OpenAsync();
        await using var _ = control;
        var bot = new ObjectId("DM-Test.Eve");
        (Func<Task> Call, string Line)[] calls =
        [
            (() => control.RespawnAsync(bot, new(1, 2, 44), new(0, 16384, 0), Token), "RESPAWN {StartLocation 1,2,44} {StartRotation 0,16384,0} {Id DM-Test.Eve}"),
            (() => control.PauseAsync(Token), "PAUSE {PauseAll True}"),
            (() => control.ResumeAsync(Token), "PAUSE {PauseBots False} {PauseAll False}"),
            (() => control.SetGameSpeedAsync(2.5f, Token), "SETGAMESPEED {Speed 2.5}"),
            (() => control.KickAsync(bot, Token), "KICK {Id DM-Test.Eve}"),
            (() => control.DrawAsync([new Segment(new(0.6f, 2, -3), new(4, 5, 6))], Color.Red, Token), "DRAWLINES {Vectors 1,2,-3;4,5,6} {Color 255,0,0}"),
            (() => control.ClearDrawingAsync(Token), "DRAWLINES {ClearAll True}"),
        ];
        foreach (var (call, line) in calls)
        {
            var done = call();
            Assert.Equal([line, "PING"], [await peer.ReadAsync(), await peer.ReadAsync()]);
            Assert.False(done.IsCompleted);
            await peer.SendAsync("PONG");
            await done;
        }
    }

    [Fact]
    public async Task A_map_is_named_in_the_servers_own_letter_case()
    {
        var (control, peer) = await OpenAsync();
        await using var _ = control;

        var changing = control.ChangeMapAsync("dm-flux2", Token);
        await peer.ExpectAsync("PING");
        await peer.SendAsync("SMAP", "IMAP {Name DM-Flux2}", "EMAP", "PONG");
        Assert.Equal("CHANGEMAP {MapName DM-Flux2}", await peer.ReadAsync());
        peer.Reset();

        await changing;
    }

    [Theory]
    [InlineData("normally 3001", "HELLO_BOT")]
    [InlineData("wants a password", "HELLO_CONTROL_SERVER", "PASSWORD {BlockedByIP a}")]
    public async Task A_refusal_names_its_cause(string cause, params string[] lines)
    {
        var connecting = ControlConnection.ConnectAsync("127.0.0.1", _server.Port, cancellationToken: Token);
        var peer = await _server.AcceptAsync();
        await peer.SendAsync(lines[0]);
        if (await peer.ReadAsync() is not null)
        {
            await peer.SendAsync(lines[1]);
        }

        Assert.Contains(cause, (await Assert.ThrowsAsync<ServerConnectionException>(() => connecting)).Message);
    }

    [Theory]
    [InlineData("UNKNOWN PLAYER", false)]
    [InlineData("ERROR", false)]
    [InlineData("SLF {Id SELF_DM-Test.Eve} {BotId DM-Test.Eve}", true)]
    public async Task An_observer_learns_whether_it_has_its_player(string answer, bool isObserving)
    {
        var connecting = ObserverConnection.ConnectAsync("127.0.0.1", _server.Port, cancellationToken: Token);
        var peer = await GreetAsync("HELLO_OBSERVER");
        await using var observer = await connecting;

        var observing = observer.ObserveAsync(new("DM-Test.Eve"), Token);
        Assert.Equal("INIT {Id DM-Test.Eve}", await peer.ReadAsync());
        await peer.SendAsync(answer, "PONG");

        Assert.Equal((isObserving, "DM-Test"), (await observing, observer.Game.Level));
    }

    private async Task<(ControlConnection, Peer)> OpenAsync()
    {
        var connecting = ControlConnection.ConnectAsync("127.0.0.1", _server.Port, cancellationToken: Token);
        var peer = await GreetAsync("HELLO_CONTROL_SERVER");
        return (await connecting, peer);
    }

    private async Task<Peer> GreetAsync(string greeting)
    {
        var peer = await _server.AcceptAsync();
        await peer.SendAsync(greeting);
        await peer.ExpectAsync("READY");
        await peer.SendAsync("SHS", Lines.DeathMatch, "SPLR", "EPLR", "EHS");
        return peer;
    }
}
