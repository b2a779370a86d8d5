using System.Net;
using System.Net.Sockets;
using System.Text;
using Microsoft.Extensions.Time.Testing;

namespace GameBots.Arena.Tests;

public class ServerTests
{
    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Fact]
    public async Task Thirty_two_bots_play_on_loopback_and_the_next_is_told_that_it_is_full()
    {
        await using var server = ArenaServer.Start(Maps.MapLoader.Load("DM-Workshop"), new() { Port = 0 });
        var bots = await Task.WhenAll(Enumerable.Range(0, 32).Select(_ => Client.JoinAsync(server)));
        using var late = await Client.ConnectAsync(server.BotEndPoint);

        Assert.Equal(IPAddress.Loopback, server.BotEndPoint.Address);
        Assert.Equal(["HELLO_BOT {ServerFull True}"], await late.RestAsync());
        Assert.Equal(32, bots.Select(bot => bot.Id).Distinct().Count());
        await Task.WhenAll(bots.Select(bot => bot.UntilAsync("UPD")));
        Array.ForEach(bots, bot => bot.Dispose());
    }

    [Fact]
    public async Task A_wrong_password_is_answered_before_the_socket_closes()
    {
        await using var server = Start(new() { Password = "right" });
        using var client = await Client.ConnectAsync(server.BotEndPoint);

        foreach (byte one in Encoding.ASCII.GetBytes("READY\r\nPASSWORD {Password wrong}\r\nINIT\r\nPING\r\n"))
        {
            await client.Socket.SendAsync(new[] { one }, Cancellation);
        }

        Assert.Equal(["HELLO_BOT", "PASSWORD {BlockedByIP 127.0.0.1:7777}", "PASSWDWRONG"], await client.RestAsync());
    }

    [Theory]
    [InlineData("reset")]
    [InlineData("half closed")]
    [InlineData("endless line")]
    public async Task A_broken_client_leaves_the_game_and_the_others_play_on(string fault)
    {
        await using var server = Start();
        using var witness = await Client.JoinAsync(server);
        using var broken = await Client.JoinAsync(server);

        await broken.SendAsync("MOVE {First");
        switch (fault)
        {
            case "reset": broken.Socket.Close(timeout: 0); break;
            case "half closed": broken.Socket.Shutdown(SocketShutdown.Send); break;
            default: await broken.SendAsync(new string('x', 70_000)); break;
        }

        Assert.Equal(broken.Id, (await witness.UntilAsync("LEFT"))["Id"]);
        await witness.UntilAsync("END");
    }

    [Fact]
    public async Task Resets_in_every_step_of_the_handshake_leave_no_seat_taken()
    {
        await using var server = Start(new() { MaxPlayers = 1 });
        foreach (string sent in (string[])["", "REA", "READY\r\n", "READY\r\nINIT {Na", "READY\r\nINIT\r\n"])
        {
            using var client = await Client.ConnectAsync(server.BotEndPoint);
            await client.SendAsync(sent);
            client.Socket.Close(timeout: 0);
        }

        // The server notices each reset at a later tick.
        string greeting = null;
        for (int attempt = 0; attempt < 500 && greeting != "HELLO_BOT"; attempt++)
        {
            using var client = await Client.ConnectAsync(server.BotEndPoint);
            greeting = (await client.UntilAsync("HELLO_BOT")).Text;
        }

        Assert.Equal("HELLO_BOT", greeting);
    }

    [Fact]
    public async Task Garbage_and_a_flood_cost_the_sender_only_its_own_time()
    {
        await using var server = Start();
        using var witness = await Client.JoinAsync(server);
        using var noisy = await Client.JoinAsync(server);
        byte[] garbage = new byte[100_000];
        new Random(1).NextBytes(garbage);

        await noisy.Socket.SendAsync(garbage, Cancellation);
        await noisy.SendAsync($"\r\n{string.Concat(Enumerable.Repeat("STOP\r\n", 20_000))}PING\r\n");
        await witness.SendAsync("PING\r\n");

        await witness.UntilAsync("PONG");
        await noisy.UntilAsync("PONG");
    }

    [Fact]
    public async Task A_peer_that_never_reads_is_dropped_and_holds_nobody_up()
    {
        await using var server = Start();
        using var witness = await Client.JoinAsync(server);
        using var deaf = await Client.JoinAsync(server);
        server.Pace.Speed = 100;

        // Long ray names make its batches large, so that its buffers fill soon.
        await deaf.SendAsync(string.Concat(Enumerable.Range(0, 200).Select(i => $"ADDRAY {{Id {i}{new string('r', 240)}}}\r\n")) + "CONF {AutoTrace True} {VisionTime 0.05}\r\n");

        Assert.Equal(deaf.Id, (await witness.UntilAsync("LEFT"))["Id"]);
    }

    [Fact]
    public void A_flood_is_run_a_share_at_each_tick_and_past_the_limit_drops_its_sender()
    {
        var match = new Match();
        var (flooder, other) = (match.Join(), match.Join(200));

        Assert.Equal(1000, flooder.Ask([.. Enumerable.Repeat("PING", 1500)]).Count);
        Assert.Equal(500, flooder.Ask().Count);
        Assert.Equal(10, flooder.Ask([.. Enumerable.Repeat("GETINVS", 50)]).Count(line => line.Name == "SINV"));
        flooder.Connection.Receive(Encoding.ASCII.GetBytes(new string('\r', 1 << 20)));

        Assert.Equal("LEFT PONG", Peer.Names(other.Ask("PING")));
    }

    [Fact]
    public void Chat_under_an_endless_name_cannot_drown_the_listeners()
    {
        var match = new Match();
        var (talker, listener) = (match.Join(init: $"{{Name {new string('n', 60_000)}}}"), match.Join(200));

        talker.Ask([.. Enumerable.Repeat("MESSAGE {Text x} {Global True}", 1000)]);

        Assert.Equal((100, 255), (listener.All("VMS").Count, listener.Last("VMS")["Name"].Length));
    }

    [Fact]
    public async Task In_lockstep_the_clock_waits_for_each_answer_and_a_silent_bot_is_dropped()
    {
        await using var server = Start(new() { Lockstep = true, WaitForBots = 1 });
        using var bot = await Client.ConnectAsync(server.BotEndPoint);
        Assert.Equal("True", (await bot.UntilAsync("HELLO_BOT"))["Lockstep"]);
        await bot.SendAsync("INIT\r\n");

        for (int step = 1; step <= 200; step++)
        {
            Assert.Equal(step * 0.05, (await bot.UntilAsync("STEP")).Number("Time"), 0.001);
            await bot.SendAsync("PING\r\nDONE\r\n");
            Assert.Equal(step * 0.05, (await bot.UntilAsync("PONG")).Number("Time"), 0.001);
        }

        server.Game.Options.AnswerTimeout = 0.01;
        Assert.Equal("FIN", (await bot.RestAsync())[^1]);
    }

    [Fact]
    public async Task The_end_of_the_match_closes_the_server_and_frees_its_port()
    {
        await using var server = Start(new() { Seconds = 1, WaitForBots = 1 });
        using (var bot = await Client.JoinAsync(server))
        {
            Assert.Equal("FIN", (await bot.RestAsync())[^1]);
        }

        await server.Completion.WaitAsync(Cancellation);

        await Assert.ThrowsAsync<SocketException>(() => Client.ConnectAsync(server.BotEndPoint));
    }

    [Theory]
    [InlineData("Other", "Other")]
    [InlineData("Broken", "T")]
    public async Task After_a_map_change_the_same_ports_serve_the_new_map_or_the_old_if_it_is_broken(string wanted, string served)
    {
        var maps = new ArenaMaps(["Other", "Broken"], name => new Maps.GameMap(name, name == "Other" ? TestLevel.Hall.Geometry : null, null, TestLevel.Hall.Graph));
        await using var server = ArenaServer.Start(TestLevel.Hall, new() { Port = 0, Intermission = 0 }, maps: maps);
        var next = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        var first = server.Game;
        server.Stepped = game => _ = game != first && next.TrySetResult();
        using (var bot = await Client.JoinAsync(server))
        using (var control = await Client.ConnectAsync(server.ControlEndPoint))
        {
            await control.SendAsync($"CHANGEMAP {{MapName {wanted}}}\r\n");
            Assert.Equal([$"MAPCHANGE {{MapName {wanted}}}", "FIN"], (await bot.RestAsync())[^2..]);
        }

        await next.Task.WaitAsync(Cancellation);
        using var again = await Client.JoinAsync(server);

        Assert.Equal($"{served}.ObservedRemoteBot0", again.Id);
    }

    [Fact]
    public async Task A_taken_port_is_refused_with_the_remedy()
    {
        await using var server = Start();

        var error = Assert.Throws<IOException>(() => ArenaServer.Start(TestLevel.Hall, new() { Port = server.BotEndPoint.Port }));

        Assert.Matches($"cannot listen on 127.0.0.1:{server.BotEndPoint.Port}.*another port", error.Message);
    }

    [Fact]
    public void The_pace_is_22_steps_a_second_and_can_be_sped_up_held_and_stepped()
    {
        var (clock, match) = (new FakeTimeProvider(), new Match());
        var pace = new ArenaPace(clock);
        int StepsInTenSeconds() => Enumerable.Range(0, 10_000).Count(_ =>
        {
            clock.Advance(TimeSpan.FromMilliseconds(1));
            return pace.TryTakeStep(match.Game);
        });

        Assert.InRange(StepsInTenSeconds(), 219, 221);
        match.Control().Ask("SETGAMESPEED {Speed 2}", "SETGAMESPEED {Speed 51}");
        pace.Speed = 3;
        Assert.InRange(StepsInTenSeconds(), 1318, 1322);
        pace.IsHeld = true;
        Assert.Equal(0, StepsInTenSeconds());
        pace.StepOnce(5);
        Assert.Equal(5, StepsInTenSeconds());
        pace.IsHeld = false;
        pace.TryTakeStep(match.Game);
        clock.Advance(TimeSpan.FromHours(1));
        Assert.InRange(StepsInTenSeconds(), 1320, 1360);
    }

    private static ArenaServer Start(ArenaOptions options = null)
    {
        var server = ArenaServer.Start(TestLevel.Bases, (options ?? new()) with { Port = 0, Game = ArenaGameType.Deathmatch });
        server.Pace.Speed = 5;
        return server;
    }

    private sealed class Client(Socket socket) : IDisposable
    {
        private readonly StreamReader _reader = new(new NetworkStream(socket), Encoding.Latin1);
        private readonly CancellationTokenSource _patience = new(TimeSpan.FromMinutes(2));

        public Socket Socket => socket;

        public string Id { get; private set; }

        public static async Task<Client> ConnectAsync(IPEndPoint endPoint)
        {
            var socket = new Socket(endPoint.AddressFamily, SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
            await socket.ConnectAsync(endPoint, Cancellation);
            return new Client(socket);
        }

        public static async Task<Client> JoinAsync(ArenaServer server)
        {
            var client = await ConnectAsync(server.BotEndPoint);
            await client.SendAsync("READY\r\nINIT\r\n");
            client.Id = (await client.UntilAsync("INITED"))["BotId"];
            return client;
        }

        public async Task SendAsync(string text) => await socket.SendAsync(Encoding.Latin1.GetBytes(text), _patience.Token);

        public async Task<Line> UntilAsync(string name)
        {
            while (await _reader.ReadLineAsync(_patience.Token) is { } text)
            {
                if (text.Split(' ', 2)[0] == name)
                {
                    return new Line(text);
                }
            }

            throw new EndOfStreamException($"The socket closed before {name}.");
        }

        public async Task<string[]> RestAsync() => (await _reader.ReadToEndAsync(_patience.Token)).Split("\r\n")[..^1];

        public void Dispose()
        {
            socket.Dispose();
            _reader.Dispose();
            _patience.Dispose();
        }
    }
}
