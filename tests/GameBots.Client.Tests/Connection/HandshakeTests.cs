using System.Net;
using System.Net.Sockets;
using Microsoft.Extensions.DependencyInjection;

namespace GameBots.Client.Tests;

public sealed class HandshakeTests
{
    [Fact]
    public async Task The_references_traps_sent_one_byte_at_a_time_build_the_right_world()
    {
        string[] lines = File.ReadAllText(SharedData.PathTo("protocol/traps.log"), System.Text.Encoding.Latin1).Split("\r\n")[..91];
        await using var host = new LiveHost();
        await host.StartAsync(options => options.RejoinAttempts = 0);
        var peer = await host.Server.AcceptAsync();
        foreach (byte one in Lines.ToBytes(lines))
        {
            await peer.SendAsync(new[] { one });
        }

        var world = (await host.WaitForAsync("stop")).World;
        Assert.Equal(("CTF-Sample", GameType.CaptureTheFlag, 13.75), (world.Game.MapName, world.Game.Type, world.Time.Seconds));
        Assert.Equal(("Test Bot", Team.Red, false, new Vector3(300, 0, 44)), (world.Self.Name, world.Self.Team, world.Self.IsAlive, world.Self.Location));
        Assert.Equal((4, 5), (world.NavPoints.Count, world.Graph.Links.Count));
        var jump = world.Graph.Find("CTF-Sample.xBlueFlagBase0").IncomingLinks.Single();
        Assert.Equal((NavLinkFlags.Forced, true, new Vector3(400, 0, 516.25f)), (jump.Flags, jump.ForceDoubleJump, jump.NeededJump));
        Assert.Equal([("{TAG}Bob", -1, new GameTime(12.5)), ("Eve:-}", 0, (GameTime?)null)], world.Players.Select(player => (player.Name, player.Score, player.LastSeen)));
        Assert.Equal([("XPickups.MiniHealthPack", ItemCategory.Health, false)], world.Items.Select(item => (item.PickupClass, item.Category, item.IsAvailable)));
        Assert.Equal((FlagState.Held, FlagState.Home, new Vector3(600, 0, 164)), (world.OwnFlag.State, world.EnemyFlag.State, world.EnemyFlag.Location));
        Assert.Equal((4f, 0, 0), (world.Movers.Single().OpenSeconds, world.Projectiles.Count, world.Game.ScoreOf(Team.Blue)));
        Assert.Equal((0, 1, 1), (host.Runners[0].Totals.Errors, host.Runners[0].Totals.Pickups, host.Runners[0].Totals.Deaths));
    }

    [Fact]
    public async Task A_password_is_sent_once_and_reaches_neither_log_nor_recording()
    {
        using var folder = new TempFolder();
        var host = new LiveHost();
        await using (host)
        {
            await host.StartAsync(options => (options.Password, options.RecordFolder) = ("s3cret", folder.Path));
            var peer = await host.Server.AcceptAsync();
            await peer.SendAsync("HELLO_BOT");
            Assert.Equal("READY", await peer.ReadAsync());
            await peer.SendAsync("PASSWORD {BlockedByIP 127.0.0.1:1}");
            Assert.Equal("PASSWORD {Password s3cret}", await peer.ReadAsync());
            await peer.SendAsync(["PASSWDOK", .. Lines.Lists()]);
            Assert.StartsWith("INIT {Name Probe}", await peer.ReadAsync());
            await peer.SendAsync(Lines.Initialized);
            await host.WaitForAsync("start");
        }

        Assert.Contains("> PASSWORD {Password ***}", File.ReadAllLines(folder.PathTo("Probe.log")));
        Assert.DoesNotContain("s3cret", File.ReadAllText(folder.PathTo("Probe.log")) + string.Concat(host.Log.Entries.Items.AsEnumerable()));
    }

    [Theory]
    [InlineData("wrong", "refused the password", "HELLO_BOT", "PASSWORD {BlockedByIP a}", "PASSWDWRONG")]
    [InlineData(null, "wants a password", "HELLO_BOT", "PASSWORD {BlockedByIP a}")]
    [InlineData(null, "control port", "HELLO_CONTROL_SERVER")]
    [InlineData(null, "observer port", "HELLO_OBSERVER")]
    public async Task A_refusal_that_cannot_pass_is_not_tried_again(string? password, string cause, params string[] lines)
    {
        await using var host = new LiveHost();
        await host.StartAsync(options => options.Password = password);
        await (await host.Server.AcceptAsync()).SendAsync(lines);

        Assert.Contains(cause, await host.FailureAsync());
        Assert.False(host.Server.HasWaitingClient);
    }

    [Theory]
    [InlineData("HELLO_BOT {ServerFull True}", "is full")]
    [InlineData("SSH-2.0-OpenSSH_9.2\u001b[2J", "not a GameBots2004 server: it greeted with \"SSH-2.0-OpenSSH_9.2?[2J\"")]
    public async Task A_refusal_that_may_pass_is_tried_again_and_then_is_one_error(string greeting, string cause)
    {
        await using var host = new LiveHost();
        await host.StartAsync(options => options.JoinAttempts = 3);
        for (int attempt = 0; attempt < 3; attempt++)
        {
            await (await host.Server.AcceptAsync()).SendAsync(greeting);
        }

        Assert.Contains(cause, await host.FailureAsync());
        Assert.Single(host.Log.Problems);
    }

    [Theory]
    [InlineData(0, "its greeting")]
    [InlineData(1, "its answer to READY")]
    [InlineData(2, "its answer to the password")]
    [InlineData(3, "its answer to INIT")]
    public async Task A_time_out_names_its_step(int steps, string awaited)
    {
        await using var host = new LiveHost();
        await host.StartAsync(options => (options.JoinAttempts, options.Password) = (1, "p"));
        var peer = await host.Server.AcceptAsync();
        await host.WaitForAsync("made");
        foreach (string[] lines in new string[][] { ["HELLO_BOT"], ["PASSWORD {BlockedByIP a}"], ["PASSWDOK", .. Lines.Lists()] }[..steps])
        {
            await peer.SendAsync(lines);
            await peer.ReadAsync();
        }

        host.Time.Run();

        Assert.Contains($"did not send {awaited}", await host.FailureAsync());
    }

    [Theory]
    [InlineData(Lines.DeathMatch, null)]
    [InlineData(Lines.CaptureTheFlag, Team.Blue)]
    public void A_lone_bot_with_no_team_joins_the_smaller_one(string game, Team? team)
    {
        using var lone = new ScriptedGame<Puppet>();

        Assert.Equal(team, lone.Join(game, "PLR {Id DM-Test.Eve} {Spectator False} {Name Eve} {Team 0}").OfType<Init>().Single().Team);
    }

    [Fact]
    public void Bots_with_no_team_are_dealt_so_that_the_teams_come_out_even()
    {
        using var services = new ServiceCollection().AddBot<Puppet>().AddBot<Puppet>().AddBot<Puppet>().AddBot<Puppet>(bot => bot.Team = Team.Red).BuildServiceProvider();

        Assert.Equal([Team.Blue, Team.Red, Team.Blue, Team.None], services.GetRequiredService<BotRoster>().Runners.Select(runner => runner.Settings.DealtTeam));
    }

    [Fact]
    public async Task Lists_that_the_servers_settings_leave_out_are_asked_for()
    {
        await using var host = new LiveHost();
        await host.StartAsync();
        var peer = await host.Server.AcceptAsync();
        await peer.SendAsync("HELLO_BOT", "SHS", Lines.DeathMatch, "EHS");
        Assert.Equal(["READY", "GETNAVS", "GETINVS"], [await peer.ReadAsync(), await peer.ReadAsync(), await peer.ReadAsync()]);

        await peer.SendAsync(["SNAV", .. Lines.NavPoint("A", Vector3.One), "ENAV", "SINV", "EINV", .. Lines.Initialized]);

        Assert.Single((await host.WaitForAsync("start")).World.NavPoints);
    }

    [Fact]
    public async Task Waits_between_attempts_grow_with_jitter_up_to_the_limit()
    {
        // Bound and not listening, so the port is ours and refuses.
        using var closed = new Socket(SocketType.Stream, ProtocolType.Tcp);
        closed.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        var time = new ImpatientTime();
        await using var host = new LiveHost();
        await host.StartAsync(
            options => (options.Port, options.JoinAttempts, options.RetryDelaySeconds, options.HandshakeTimeoutSeconds) = (((IPEndPoint)closed.LocalEndPoint).Port, 12, 0.25, 60),
            add: services => services.AddSingleton<TimeProvider>(time));

        Assert.Contains("Could not connect to 127.0.0.1:", await host.FailureAsync());
        double[] waits = time.Waits.Items;
        Assert.InRange(waits[0], 0, 1);
        Assert.Equal(5, waits.Max());
        Assert.Contains(waits, wait => wait % 0.25 != 0);
    }

    /// <summary>Notes each wait that is shorter than the handshake's limit, and ends it at once.</summary>
    private sealed class ImpatientTime : TimeProvider
    {
        public Journal<double> Waits { get; } = new();

        public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
        {
            if (dueTime.TotalSeconds < 60)
            {
                Waits.Add(dueTime.TotalSeconds);
                dueTime = TimeSpan.Zero;
            }

            return base.CreateTimer(callback, state, dueTime, period);
        }
    }
}
