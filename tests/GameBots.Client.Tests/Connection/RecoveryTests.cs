using System.Diagnostics.Metrics;
using Microsoft.Extensions.DependencyInjection;

namespace GameBots.Client.Tests;

public sealed class RecoveryTests
{
    public static TheoryData<string> Endings => ["close", "reset", "reset in mid-batch", "match end", "map change", "endless line", "endless batch"];

    [Theory]
    [MemberData(nameof(Endings))]
    public async Task A_bot_comes_back_to_a_fresh_world(string ending)
    {
        await using var host = new LiveHost();
        await host.StartAsync();
        var peer = await host.Server.JoinAsync(Lines.NavPoint("Old", Vector3.One));
        await peer.TickAsync(Lines.Player("Eve", Vector3.One));
        var before = await host.WaitForAsync("tick");

        await (ending switch
        {
            "reset in mid-batch" => peer.SendAsync("BEG {Time 11.00}", Lines.Player("Half", Vector3.One)),
            "match end" => peer.SendAsync("FIN"),
            "map change" => peer.SendAsync("MAPCHANGE {MapName DM-Next}"),
            "endless line" => peer.SendAsync(new byte[66_000]),
            "endless batch" => Task.WhenAny(peer.SendAsync(["BEG {Time 11.00}", .. Enumerable.Repeat(Lines.Player("Half", Vector3.One), 8000)])),
            _ => Task.CompletedTask,
        });
        (ending.StartsWith("reset", StringComparison.Ordinal) ? peer.Reset : ending == "close" ? peer.Close : (Action)null)?.Invoke();
        await (await host.Server.JoinAsync(Lines.NavPoint("New", Vector3.One))).TickAsync();

        var after = await host.WaitForAsync("tick", 2);
        Assert.NotSame(before, after);
        Assert.Equal(["Eve"], before.World.Players.Select(player => player.Name));
        Assert.Equal((0, "DM-Test.New"), (after.World.Players.Count, after.World.NavPoints.Single().Id));
        Assert.Equal(ending is "match end" or "map change" ? 0 : 1, host.Log.Problems.Count(entry => entry.Category == "GameBots.Bot.Probe"));
    }

    [Fact]
    public async Task A_silent_server_is_pinged_and_is_lost_only_if_it_does_not_answer()
    {
        await using var host = new LiveHost();
        await host.StartAsync(options => options.RejoinAttempts = 0);
        var peer = await host.Server.JoinAsync();
        await host.WaitForAsync("start");
        for (int silences = 1; silences <= 3; silences++)
        {
            await peer.SendAsync("PONG {Time 1.00}", Lines.Died);
            await host.WaitForAsync("died", silences);
            host.Time.Advance(TimeSpan.FromSeconds(6));
            Assert.Equal("PING", await peer.ReadAsync());
        }

        Assert.DoesNotContain(host.Events.Items, entry => entry.What == "stop");
        host.Time.Run();
        Assert.Contains("does not answer PING", await host.FailureAsync());
    }

    [Fact]
    public async Task A_server_that_never_reads_is_given_up()
    {
        await using var host = new LiveHost();
        host.Ticked = bot => Enumerable.Range(0, 100).ToList().ForEach(_ => bot.Say(new string('x', 255)));
        await host.StartAsync(options => (options.RejoinAttempts, options.HandshakeTimeoutSeconds) = (0, 0.1));
        var peer = await host.Server.JoinAsync();
        var failure = host.FailureAsync();
        for (int ticks = 1; !failure.IsCompleted; ticks++)
        {
            await Task.WhenAny(peer.TickAsync());
            await Task.WhenAny(failure, host.WaitForAsync("tick", ticks));
        }

        Assert.Contains("stopped reading", await failure);
    }

    [Theory]
    [InlineData("throws", "The bot threw InvalidOperationException")]
    [InlineData("floods", "KiB of commands")]
    [InlineData("blocks", null)]
    public async Task A_bot_that_misbehaves_disturbs_no_other(string fault, string? logged)
    {
        using var blocker = new ManualResetEventSlim();
        await using var host = new LiveHost();
        host.Ticked = bot =>
        {
            bool isBad = bot.Context.Runner.Name == "Probe";
            for (int i = isBad && fault == "floods" ? 10_000 : 1; i > 0; i--)
            {
                bot.Say(isBad && fault == "throws" ? throw new InvalidOperationException("oops") : "hello");
            }

            _ = isBad && fault == "blocks" && blocker.Wait(Timeout.Infinite);
        };
        await host.StartAsync(bots: 2);
        var peers = new[] { await host.Server.JoinAsync(), await host.Server.JoinAsync() }.ToDictionary(peer => peer.Name);
        await peers["Probe"].TickAsync();
        await host.WaitForAsync("tick");

        for (int ticks = 0; ticks < 5; ticks++)
        {
            await peers["Probe2"].TickAsync();
            await peers["Probe2"].ExpectAsync("MESSAGE");
        }

        blocker.Set();
        await peers["Probe"].TickAsync();
        await host.WaitForAsync("tick", 7);
        Assert.Equal(0, host.Runners[1].Totals.Errors);
        var complaints = host.Log.Problems.Where(entry => entry.Category == "GameBots.Bot.Probe").Select(entry => entry.Text).ToList();
        Assert.Equal(logged is null ? 0 : 1, complaints.Count);
        Assert.All(complaints, text => Assert.Contains(logged, text));
    }

    [Fact]
    public async Task Stopping_the_host_leaves_the_game()
    {
        await using var host = new LiveHost();
        await host.StartAsync();
        var peer = await host.Server.JoinAsync();
        await host.WaitForAsync("start");

        var stopping = host.StopAsync();
        Assert.Equal("DISCONNECT", await peer.ReadAsync());
        peer.Close();
        await stopping;

        await host.WaitForAsync("stop");
        Assert.DoesNotContain(host.Log.Problems, entry => entry.Category == "GameBots.Bot.Probe");
    }

    [Fact]
    public async Task Ticks_and_reconnections_are_published_as_metrics()
    {
        await using var host = new LiveHost();
        await host.StartAsync();
        var measured = new Journal<string>();
        using var listener = new MeterListener();
        listener.InstrumentPublished = (instrument, _) =>
        {
            if (instrument.Meter.Scope == host.Services.GetRequiredService<IMeterFactory>())
            {
                listener.EnableMeasurementEvents(instrument);
            }
        };
        listener.SetMeasurementEventCallback<long>((instrument, value, tags, _) => measured.Add($"{instrument.Name} {tags[0].Value} {value}"));
        listener.SetMeasurementEventCallback<double>((instrument, _, _, _) => measured.Add(instrument.Name));
        listener.Start();

        await (await host.Server.JoinAsync()).SendAsync("FIN");
        await (await host.Server.JoinAsync()).SendAsync([.. Lines.Batch(1, Lines.Self()), .. Lines.Batch(1.25, Lines.Self())]);

        await measured.WaitForAsync(name => name == "gamebots.tick.duration");
        Assert.Equal(["gamebots.reconnections Probe 1", "gamebots.ticks Probe 1", "gamebots.ticks.skipped Probe 1", "gamebots.tick.duration"], measured.Items);
    }
}
