using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace GameBots.Client.Tests;

public sealed class ReplayTests
{
    [Fact]
    public void A_replay_repeats_the_seed_the_skipped_batches_and_the_inputs_of_each_connection()
    {
        var log = new MemoryStream();
        using (var services = Services())
        {
            var runner = services.GetRequiredService<BotRoster>().Runners[0];
            runner.RecordTo(log);
            var random = new Random(5);
            for (int connection = 0; connection < 2; connection++)
            {
                using var session = runner.StartSession();
                session.Receive(Lines.ToBytes(["HELLO_BOT", .. Lines.Lists(), .. Lines.Initialized]));
                for (int batch = 0; batch < 50; batch++)
                {
                    session.Context.Inputs.Post("mood", $"{random.Next()} \u017e\n");
                    session.Receive(Lines.ToBytes([.. Lines.Batch(batch * 0.25, Lines.Self()), $"PONG {{Time {new GameTime((batch * 0.25) + random.NextDouble())}}}"]));
                    (random.Next(3) > 0 ? session.Act : (Action)null)?.Invoke();
                }
            }
        }

        using var replaying = Services();
        using var player = Play(replaying, log.ToArray());

        Assert.InRange(player.Ticks, 50, 90);
        Assert.InRange(player.Recorded.Count(command => command.Line.StartsWith("MESSAGE", StringComparison.Ordinal)), 50, 90);
        Assert.Equal(player.Recorded, player.Replayed);
    }

    [Fact]
    public void Bare_lines_may_begin_anywhere_and_give_a_tick_for_each_batch()
    {
        using var services = Services();
        using var player = Play(services, Lines.ToBytes([.. Lines.Batch(1, Lines.Self()), .. Lines.Batch(1.25, Lines.Self()), "HELLO_BOT {ServerFull True}", "BEG {Ti"]));

        Assert.Equal((2, 1.25), (player.Ticks, player.Session.World.Time.Seconds));
    }

    [Fact]
    public void A_full_disk_is_one_error_and_the_bot_plays_on()
    {
        var sink = new LogSink();
        using var services = Services(sink);
        var runner = services.GetRequiredService<BotRoster>().Runners[0];
        runner.RecordTo(new FullDisk());
        using (var session = runner.StartSession())
        {
            session.Receive(Lines.ToBytes(["HELLO_BOT", .. Lines.Lists(), .. Lines.Initialized]));
            for (int batch = 0; batch < 200; batch++)
            {
                session.Receive(Lines.ToBytes(Lines.Batch(batch * 0.25, Lines.Self())));
                session.Act();
            }
        }

        Assert.Equal(200, runner.Totals.Ticks);
        Assert.Contains("No space left", Assert.Single(sink.Entries.Items, entry => entry.Level == LogLevel.Error).Text);
    }

    [Theory]
    [InlineData("Hunter2", "Hunter2.log")]
    [InlineData("../../up", "______up~3.log")]
    [InlineData("nul", "nul~3.log")]
    public void A_bots_name_cannot_lead_its_log_out_of_the_folder(string name, string file) => Assert.Equal(file, Recorder.FileNameFor(name, index: 2));

    private static ServiceProvider Services(LogSink? sink = null) =>
        new ServiceCollection().AddBot<Moody>().AddLogging(logging => logging.AddProvider(sink ?? new())).BuildServiceProvider();

    private static LogPlayer Play(ServiceProvider services, byte[] log)
    {
        var player = new LogPlayer(services.GetRequiredService<BotRoster>().Runners[0], new LogReader(new MemoryStream(log), "test.log"));
        player.PlayToEnd();
        return player;
    }

    private sealed class Moody : Bot
    {
        private string _moods = "";

        protected override void OnStart() => Context.Inputs.On("mood", text => _moods += text);

        protected override void OnTick()
        {
            Say($"{Random.Next()} {World.Time} {Context.Latency} {_moods}");
            _moods = "";
        }
    }

    private sealed class FullDisk : MemoryStream
    {
        public override void Write(ReadOnlySpan<byte> buffer) =>
            base.Write(Length + buffer.Length < 20_000 ? buffer : throw new IOException("No space left on device"));
    }
}
