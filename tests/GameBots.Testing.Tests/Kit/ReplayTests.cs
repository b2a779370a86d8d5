using System.IO.Compression;
using System.Reflection;
using GameBots.Arena;
using GameBots.Hosting;
using GameBots.Maps;
using GameBots.Protocol.Commands;

namespace GameBots.Testing.Tests;

public sealed class ReplayTests : IDisposable
{
    private static readonly string Frozen = Checkout.PathTo("protocol-fixtures/version-1.log");

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_recorded_runner_sends_the_recorded_commands()
    {
        using var replay = new Replay<Runner>(Checkout.PathTo("protocol-fixtures/runner.log"));
        replay.RunToEnd();
        Assert.True(replay.FirstDifference is null, $"{replay.FirstDifference} If that was meant, run protocol-fixtures/record.");
        Assert.Contains(replay.Commands, command => command is Move);
    }

    [Fact]
    public void A_log_of_version_1_opens()
    {
        using var replay = new Replay<Idle>(Frozen);
        replay.RunToEnd();
        Assert.Equal(("DM-Yard", 12), (replay.World.Game.MapName, replay.Ticks));
    }

    [Theory]
    [InlineData("DM-Workshop")]
    [InlineData("CTF-Bridges")]
    public void Every_sample_replays_its_own_match_to_the_same_commands(string map)
    {
        var samples = SampleBots.Types.Concat(SampleBots.Types).Select(type => new BotEntry(type)).ToList();
        foreach (var (bot, log) in Record(map, seconds: 20, samples))
        {
            typeof(ReplayTests).GetMethod(nameof(Verify), BindingFlags.Static | BindingFlags.NonPublic).MakeGenericMethod(bot)
                .Invoke(null, BindingFlags.DoNotWrapExceptions, null, [log], null);
        }
    }

    [Fact]
    public void A_changed_bot_is_told_the_first_tick_that_differs()
    {
        string log = Record("DM-Yard", seconds: 3, [new(typeof(Hopper)) { Create = _ => new Hopper(atTick: 5) }])[0].Log;
        using var replay = new Replay<Hopper>(log, () => new Hopper(atTick: 7));
        replay.RunUntil(() => replay.Ticks == 4);
        Assert.Null(replay.FirstDifference);
        Assert.Equal("The commands first differ at tick 5. Recorded: JUMP. Replayed: nothing.", Assert.Throws<BotTestException>(replay.VerifyCommands).Message);
    }

    [Fact]
    public void Each_tick_gives_its_own_commands()
    {
        using var replay = new Replay<Hopper>(Frozen, () => new Hopper(atTick: 2));
        var jumps = new List<int>();
        while (replay.Tick())
        {
            jumps.Add(replay.LastCommands.OfType<Jump>().Count());
        }

        Assert.Equal([0, 1, 0], jumps[..3]);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_log_that_a_crash_cut_off_replays_up_to_the_cut(bool isGzipped)
    {
        byte[] bytes = File.ReadAllBytes(Record("DM-Yard", seconds: 30, [new(typeof(Runner))])[0].Log);
        if (isGzipped)
        {
            using var packed = new MemoryStream();
            using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
            {
                gzip.Write(bytes);
            }

            bytes = packed.ToArray();
        }

        File.WriteAllBytes(_folder.PathTo("cut.log"), bytes[..(bytes.Length * 4 / 5)]);
        using var replay = new Replay<Runner>(_folder.PathTo("cut.log"));
        replay.VerifyCommands();
        Assert.InRange(replay.Ticks, 30, 115);
    }

    [Fact]
    public void Bare_lines_cannot_pass_a_comparison()
    {
        using var replay = new Replay<Idle>(SharedData.PathTo("protocol/traps.log"));
        Assert.Contains("holds no commands", Assert.Throws<BotTestException>(replay.VerifyCommands).Message, StringComparison.Ordinal);
    }

    private static void Verify<TBot>(string log)
        where TBot : Bot
    {
        using var replay = new Replay<TBot>(log);
        replay.RunToEnd();
        Assert.True(replay.Ticks > 20 && replay.FirstDifference is null, $"{Path.GetFileName(log)}, {replay.Ticks} ticks: {replay.FirstDifference}");
    }

    private List<(Type Bot, string Log)> Record(string map, double seconds, List<BotEntry> bots)
    {
        var lineup = new Lineup();
        lineup.Bots.AddRange(bots);
        lineup.Configure(options => options.RecordFolder = _folder.Path);
        using var match = new EmbeddedMatch(MapLoader.Load(map), new ArenaOptions { Seconds = seconds, Latency = 40, Password = "sesame" }, lineup);
        match.RunUntil(() => false);
        return [.. match.Runners.Select(runner => (runner.Registration.BotType, _folder.PathTo($"{runner.Name}.log")))];
    }

    private sealed class Hopper(int atTick) : Bot
    {
        private int _ticks;

        protected override void OnTick()
        {
            if (++_ticks == atTick)
            {
                Movement.Jump();
            }
        }
    }
}
