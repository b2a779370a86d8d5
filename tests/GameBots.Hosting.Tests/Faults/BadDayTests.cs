using System.Drawing;
using GameBots.Arena;
using GameBots.Client.Tests.Support;
using GameBots.Maps;
using GameBots.Protocol.Messages;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace GameBots.Hosting.Tests;

/// <summary>The client and the arena together, over sockets, with a proxy between them that does harm.</summary>
public sealed class BadDayTests : IAsyncLifetime
{
    private readonly GameMap _map = MapLoader.Load("DM-Yard");
    private readonly LogSink _log = new();
    private readonly Journal<(string Name, World World)> _ticks = new();
    private readonly Journal<int> _drawnLines = new();
    private ArenaServer _arena;
    private FaultyProxy _proxy;
    private LiveMatch _match;
    private LiveMatch _bystander;

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    private BotTotals Totals => _match.Runners[0].Totals;

    public ValueTask InitializeAsync()
    {
        StartArena();
        _bystander = Start("bystander", options => options.Port = _arena.BotEndPoint.Port);
        return default;
    }

    public async ValueTask DisposeAsync()
    {
        await _arena.DisposeAsync();
        _proxy?.Dispose();
        await (_match?.DisposeAsync() ?? default);
        await _bystander.DisposeAsync();
    }

    [Theory]
    [InlineData(1, 3)]
    [InlineData(2, 5000)]
    public async Task Lines_cut_at_any_byte_or_glued_together_are_all_read(int seed, int largestPiece)
    {
        Play(new(() => _arena.BotEndPoint, seed, _ => null, largestPiece));

        var world = await TicksAsync("victim", 8);

        Assert.Equal((_map.Graph.Points.Count, _map.Graph.Links.Count), (world.NavPoints.Count, world.Graph.Links.Count));
        Assert.Equal((1, 0), (Totals.Connections, Totals.Errors));
    }

    [Fact]
    public async Task A_reset_in_each_step_of_the_handshake_and_in_a_batch_is_survived()
    {
        string[] places = ["HELLO_BOT", "PASSWORD", "PASSWDOK", "SHS", "ITC", "INGP", "EHS", "CONFCH", "INITED", "SPW", "SLF", "END"];
        Fault[] faults = [.. places.Select(place => new Fault(FaultKind.Reset, place))];
        Play(new(() => _arena.BotEndPoint, seed: 3, faults.ElementAtOrDefault));

        var world = await TicksAsync("victim", 4);

        Assert.All(faults, fault => Assert.True(fault.Struck.Task.IsCompleted, fault.At));
        Assert.Equal(_map.Graph.Points.Count, world.NavPoints.Count);
        await AssertNoOtherHarmAsync(errors: 0);
    }

    [Theory]
    [InlineData(nameof(FaultKind.HalfOpen), "does not answer PING")]
    [InlineData(nameof(FaultKind.EndlessLine), "over 64 KiB")]
    public async Task A_connection_that_cannot_go_on_is_named_and_replaced(string kind, string warning)
    {
        Play(new(() => _arena.BotEndPoint, seed: 4, number => number == 0 ? new(Enum.Parse<FaultKind>(kind), "BEG", 3) : null), silenceSeconds: 0.5);

        await _log.Entries.WaitForAsync(entry => entry.Level == LogLevel.Warning && entry.Text.Contains(warning, StringComparison.Ordinal));
        await TicksAsync("victim", 4);

        Assert.InRange(Totals.Connections, 2, int.MaxValue);
        await AssertNoOtherHarmAsync(errors: 0);
    }

    [Fact]
    public async Task After_a_stall_the_bot_skips_to_the_present_on_the_same_connection()
    {
        Play(new(() => _arena.BotEndPoint, seed: 5, _ => new(FaultKind.Stall, "BEG", 3) { StallEnds = () => TicksAsync("bystander", 30) }, largestPiece: 100_000));

        await _ticks.WaitForAsync(tick => tick.Name == "victim" && Totals.SkippedTicks >= 10);

        Assert.Equal(1, Totals.Connections);
        await AssertNoOtherHarmAsync(errors: 0);
    }

    [Fact]
    public async Task Garbage_costs_one_warning_and_not_the_connection()
    {
        Play(new(() => _arena.BotEndPoint, seed: 6, _ => new(FaultKind.Garbage, "SLF", 2)));

        await TicksAsync("victim", 4);

        Assert.Equal(1, Totals.Connections);
        Assert.Contains("Loc is malformed", Assert.Single(_log.Problems).Text);
        await AssertNoOtherHarmAsync(errors: 1);
    }

    [Fact]
    public async Task A_restart_and_a_map_change_each_bring_a_new_world()
    {
        Play(new(() => _arena.BotEndPoint, seed: 7, _ => null));
        var first = await TicksAsync("victim", 2);
        await _bystander.DisposeAsync();

        await _arena.DisposeAsync();
        StartArena();
        var second = (await _ticks.WaitForAsync(tick => tick.Name == "victim" && tick.World != first)).World;
        Assert.Empty(second.Players);

        await using var control = await ControlAsync();
        await control.ChangeMapAsync("dm-workshop", Token);
        var third = (await _ticks.WaitForAsync(tick => tick.World.Game.MapName == "DM-Workshop")).World;
        Assert.All(third.NavPoints, point => Assert.StartsWith("DM-Workshop.", point.Id));
        Assert.Equal(0, Totals.Errors);
    }

    [Fact]
    public async Task A_pause_longer_than_the_silence_limit_is_sat_out()
    {
        var pings = new Journal<string>();
        await TicksAsync("bystander", 1);
        _match = Start("victim", options => (options.Port, options.SilenceSeconds) = (_arena.BotEndPoint.Port, 1), new PongCounter(pings));
        await TicksAsync("victim", 2);
        await using var control = await ControlAsync();

        await control.PauseAsync(Token);
        await pings.WaitForAsync(_ => true, count: 3);
        await control.ResumeAsync(Token);

        await TicksAsync("victim", 4);
        Assert.Equal(1, Totals.Connections);
        Assert.Empty(_log.Problems);
    }

    [Fact]
    public async Task A_bot_is_placed_watched_and_kicked_from_outside()
    {
        await TicksAsync("bystander", 1);
        var (host, controlPort, observerPort) = ("127.0.0.1", _arena.ControlEndPoint.Port, _arena.ObserverEndPoint.Port);
        var location = _map.Graph.Points[3].Location;
        await using (var opening = await ControlAsync())
        {
            await opening.SendAsync(new Protocol.Commands.SetPassword(), Token);
        }

#pragma warning disable xUnit1051 // The page shows the short form.
        #region control-connection
        await using var control = await ControlConnection.ConnectAsync(host, controlPort);
        var player = (await control.GetPlayersAsync())[0];
        await control.RespawnAsync(player.Id, location);
        await control.SetGameSpeedAsync(2);

        await using var observer = await ObserverConnection.ConnectAsync(host, observerPort);
        var messages = observer.WatchAsync();
        await observer.ObserveAsync(player.Id);
        var self = await messages.OfType<SelfMessage>().FirstAsync();
        #endregion
#pragma warning restore xUnit1051

        Assert.Equal(("bystander", location.AsVector2()), (self.Name, self.Location.AsVector2()));
        var news = control.WatchAsync(Token);
        await control.KickAsync(player.Id, Token);
        Assert.Equal(player.Id, (await news.OfType<PlayerLeftMessage>().FirstAsync(Token)).Id);
    }

    [Fact]
    public async Task The_mesh_and_a_bots_own_lines_are_drawn_in_the_game()
    {
        _match = Start("victim", options =>
            (options.Port, options.ControlPort, options.DrawInGame) = (_arena.BotEndPoint.Port, _arena.ControlEndPoint.Port, DrawingLayers.Mesh | DrawingLayers.Own));

        await _drawnLines.WaitForAsync(count => count == Sketches.Mesh(_map.Mesh).Count() + 1);

        Assert.Empty(_log.Problems);
    }

    private void StartArena()
    {
        _arena = ArenaServer.Start(_map, new() { Port = 0, Password = "open sesame", Intermission = 0 });
        _arena.Pace.Speed = 10;
        int drawn = 0;
        _arena.Stepped = game => (drawn != (drawn = game.DebugLines.Count) ? _drawnLines : null)?.Add(drawn);
    }

    private Task<ControlConnection> ControlAsync() => ControlConnection.ConnectAsync("127.0.0.1", _arena.ControlEndPoint.Port, "open sesame", Token);

    private void Play(FaultyProxy proxy, double silenceSeconds = 60)
    {
        _proxy = proxy;
        _match = Start("victim", options => (options.Port, options.SilenceSeconds, options.RejoinAttempts) = (proxy.Port, silenceSeconds, null));
    }

    private LiveMatch Start(string name, Action<GameBotsOptions> configure, ISessionObserver? observer = null)
    {
        var lineup = new Lineup(loggers: new LoggerFactory([_log])) { Bots = { new(typeof(Reporter)) { Name = name, Create = _ => new Reporter(_ticks) } } };
        lineup.Configure(options =>
        {
            (options.Password, options.JoinAttempts, options.RejoinAttempts) = ("open sesame", 20, 0);
            (options.RetryDelaySeconds, options.MaxRetryDelaySeconds, options.HandshakeTimeoutSeconds, options.SilenceSeconds) = (0.01, 0.02, 60, 60);
            configure(options);
        });
        _ = observer is null ? null : lineup.Services.AddSingleton(observer);
        return LiveMatch.Start(lineup, seconds: null);
    }

    /// <summary>Waits for some more ticks of a bot.</summary>
    private async Task<World> TicksAsync(string name, int count) =>
        (await _ticks.WaitForAsync(tick => tick.Name == name, _ticks.Items.Count(tick => tick.Name == name) + count)).World;

    private async Task AssertNoOtherHarmAsync(int errors)
    {
        await TicksAsync("bystander", 2);
        var bystander = _bystander.Runners[0].Totals;
        Assert.Equal((1, 0, errors), (bystander.Connections, bystander.Errors, Totals.Errors));
        Assert.DoesNotContain(_log.Entries.Items, entry => entry.Level >= LogLevel.Error || entry.Text.Contains("sesame", StringComparison.Ordinal));
    }

    private sealed class Reporter(Journal<(string Name, World World)> ticks) : Bot
    {
        protected override void OnTick()
        {
            Draw.Line(Vector3.Zero, Vector3.One, Color.Red);
            ticks.Add((Context.Runner.Name, World));
        }
    }

    private sealed class PongCounter(Journal<string> pongs) : ISessionObserver
    {
        public void OnReceived(BotSession session, ReadOnlySpan<byte> line)
        {
            if (session.World.Game.IsPaused && line.StartsWith("PONG"u8))
            {
                pongs.Add("PONG");
            }
        }
    }
}
