using System.Text;
using Microsoft.Extensions.DependencyInjection;

namespace GameBots.Client.Tests;

/// <summary>What a real server may do that the arena, as it ships, does not.</summary>
public sealed class UnusualServerTests
{
    [Theory]
    [InlineData("SynchronousOff False", "SynchronousOff True")]
    [InlineData("AutoPickupOff False", "AutoPickupOff True")]
    [InlineData("SyncNavpoints True", "SyncNavpoints False")]
    public void What_the_servers_ini_has_switched_off_is_switched_on(string usual, string told)
    {
        using var game = new ScriptedGame<Puppet>();
        game.Feed(["HELLO_BOT", .. Lines.Lists()]);

        Assert.Equal(
            [new Configure { SynchronousOff = false, SyncNavPointsOff = false, AutoPickupOff = false }],
            game.Feed([.. Lines.Initialized.Select(line => line.Replace(usual, told, StringComparison.Ordinal))]));
    }

    [Fact]
    public void Without_game_info_the_map_and_the_teammates_are_still_known()
    {
        using var game = new ScriptedGame<Puppet>();
        game.Feed(["HELLO_BOT {Lockstep True}", .. Lines.Lists().Where(line => line != Lines.DeathMatch), .. Lines.Initialized]);
        game.Me.Team = Team.Blue;
        game.Tick(Lines.Player("Mate", new(200, 0, 44), team: Team.Blue));

        Assert.Equal(("DM-Test", false), (game.World.Game.MapName, game.World.Players[0].IsEnemy));
    }

    [Fact]
    public void The_bots_own_footsteps_are_no_noise()
    {
        using var game = Fights.Start();
        game.Tick($"HRN {{Source {Lines.BotId}}} {{Type GameBots2004.GBxPawn}} {{Rotation 0,32768,0}} {{Distance 60.00}}");
        Assert.Null(game.Bot.Senses.Noise);

        game.Tick("HRN {Source DM-Test.Eve} {Type GameBots2004.GBxPawn} {Rotation 0,32768,0} {Distance 60.00}");
        Assert.NotNull(game.Bot.Senses.Noise);
    }

    [Fact]
    public void Time_between_batches_follows_updates_that_come_faster_than_usual()
    {
        using var game = Fights.Start();
        for (int batch = 0; batch < 10; batch++)
        {
            game.Feed([.. Lines.Batch(game.Time += 0.1, game.Me), .. Enumerable.Repeat(Lines.Update(game.Me), 4)]);
        }

        Assert.Equal(game.Time + 0.08, game.Session.Context.Now.Seconds, tolerance: 0.002);
    }

    [Fact]
    public void A_line_that_is_malformed_in_every_batch_does_not_flood_the_log()
    {
        using var game = Fights.Start();
        int before = game.Log.Problems.Length;
        game.Tick([.. Enumerable.Repeat("PRJ {Id DM-Test.BioGlobProID1} {ImpactTime 1.#J}", 1500)]);

        Assert.Equal((1500, 12), (game.Session.Runner.Totals.Errors, game.Log.Problems.Length - before));
        Assert.StartsWith("1000 lines", game.Log.Problems[^1].Text);
    }

    [Fact]
    public void Talk_during_a_long_death_does_not_push_out_the_news_of_the_map()
    {
        var inputs = new RecordedInputs(isReplay: false);
        inputs.Post("map", "processed");
        for (int i = 0; i < 2000; i++)
        {
            inputs.Post("team", $"{i}");
        }

        var taken = inputs.TakeWaiting();
        Assert.Equal((1024, "processed", "1999"), (taken.Length, taken[0].Text, taken[^1].Text));
    }

    [Fact]
    public async Task Lists_that_take_longer_than_the_time_limit_are_waited_for_while_navpoints_come()
    {
        var received = new Received();
        await using var host = new LiveHost();
        await host.StartAsync(options => options.JoinAttempts = 1, add: services => services.AddSingleton<ISessionObserver>(received));
        var peer = await host.Server.AcceptAsync();
        await peer.SendAsync("HELLO_BOT", "SHS", Lines.DeathMatch, "SNAV");
        for (int point = 1; point <= 8; point++)
        {
            await peer.SendAsync(Lines.NavPoint($"Node{point}", new(point * 100, 0, 44)));
            await received.Lines.WaitForAsync(line => line == "ENGP", point);
            host.Time.Advance(TimeSpan.FromSeconds(3));
        }

        await peer.SendAsync(["ENAV", "SINV", "EINV", "EHS", .. Lines.Initialized]);

        Assert.Equal(8, (await host.WaitForAsync("start")).World.NavPoints.Count);
    }

    [Fact]
    public async Task A_picture_that_has_not_changed_is_drawn_again_for_a_newcomer()
    {
        using var controlPort = new ScriptedServer();
        await using var host = new LiveHost { Ticked = bot => bot.Draw.Line(Vector3.Zero, Vector3.One) };
        await host.StartAsync(
            options => (options.ControlPort, options.DrawInGame, options.SilenceSeconds) = (controlPort.Port, DrawingLayers.Own, 600),
            add: services => services.AddSingleton(TimeProvider.System));
        var peer = await host.Server.JoinAsync();
        await peer.TickAsync();
        var control = await controlPort.AcceptAsync();
        await control.SendAsync("HELLO_CONTROL_SERVER");
        await control.ExpectAsync("READY");
        await control.SendAsync("SHS", "EHS");
        foreach (string command in (string[])["ENDPLRS", "DRAWLINES {ClearAll", "DRAWLINES {Vectors"])
        {
            await control.ExpectAsync(command);
            await control.SendAsync("PONG");
        }

        await peer.SendAsync("JOIN {Id DM-Test.ObservedPlayer2} {Name Eve}");
        for (int tick = 2; tick < 26; tick++)
        {
            await peer.TickAsync();
            await host.WaitForAsync("tick", tick);
        }

        Assert.Equal("DRAWLINES {ClearAll True}", await control.ExpectAsync("DRAWLINES"));
    }

    private sealed class Received : ISessionObserver
    {
        public Journal<string> Lines { get; } = new();

        public void OnReceived(BotSession session, ReadOnlySpan<byte> line) => Lines.Add(Encoding.Latin1.GetString(line));
    }
}
