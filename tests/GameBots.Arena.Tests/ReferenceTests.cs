using System.Text;
using System.Text.RegularExpressions;
using GameBots.Maps;

namespace GameBots.Arena.Tests;

public class ReferenceTests
{
    private static string[] Recorded => File.ReadAllText(SharedData.PathTo("protocol/client-commands.log"), Encoding.Latin1).Split("\r\n");

    [Fact]
    public void The_check_of_lines_passes_the_references_own_and_fails_wrong_ones()
    {
        string[] lines = File.ReadAllText(SharedData.PathTo("protocol/traps.log"), Encoding.Latin1).Split("\r\n");
        string self = lines.First(line => line.StartsWith("SLF", StringComparison.Ordinal));

        Assert.All(lines[..19], line => Assert.Null(Reference.FaultOf(new(line), ArenaPort.Bot, inBatch: false)));
        Assert.All(lines[48..59], line => Assert.Null(Reference.FaultOf(new(line), ArenaPort.Bot, inBatch: true)));
        Assert.NotNull(Reference.FaultOf(new(self), ArenaPort.Bot, inBatch: false));
        Assert.NotNull(Reference.FaultOf(new(self), ArenaPort.Observer, inBatch: true));
        Assert.NotNull(Reference.FaultOf(new(self.Replace(" {Vehicle False}", "", StringComparison.Ordinal)), ArenaPort.Bot, inBatch: true));
        Assert.NotNull(Reference.FaultOf(new("PONG {Time 1.5}"), ArenaPort.Bot, inBatch: false));
    }

    [Theory]
    [InlineData("DM-Workshop", 1)]
    [InlineData("CTF-Bridges", 2)]
    public void Whatever_clients_send_every_line_has_the_references_shape_and_place(string map, int seed)
    {
        var brawl = new Brawl(MapLoader.Load(map), seed);

        brawl.Play(60);

        var order = new Regex("^BEG (PLS )*(TES )*SLF (PLR )*(INV )*(MOV )*(PRJ )*(NAV )*(FLG )*(HR[NP] )*(ATR )*END UPD$");
        foreach (var bot in brawl.Peers.Where(peer => peer.Port == ArenaPort.Bot))
        {
            Assert.All(Regex.Matches(Peer.Names(bot.Lines), "BEG .*?END UPD"), batch => Assert.Matches(order, batch.Value));
            var described = new HashSet<string>();
            foreach (var line in bot.Lines)
            {
                described.Add(line.Name == "ITC" ? line["PickupType"] : "");
                Assert.True(line.Name != "IPK" || described.Contains(line["Type"]), line.Text);
            }
        }

        Assert.Superset(
            "PRJ HRN ATR DAM HIT DIE KIL CWP WUP THROWN LAND WAL VMS VMT CTRLMSG SPTH RCH TRC FTR MYINV DFAIL USED JOIN".Split(' ').ToHashSet(),
            brawl.Peers.SelectMany(peer => peer.Lines).Select(line => line.Name).ToHashSet());
    }

    [Fact]
    public void The_same_seed_gives_the_same_match()
    {
        static string Transcript(int seed)
        {
            var brawl = new Brawl(MapLoader.Load("DM-Workshop"), seed, latency: 60);
            brawl.Play(10);
            return string.Join('\n', brawl.Peers.SelectMany(peer => peer.Lines));
        }

        Assert.Equal(Transcript(5), Transcript(5));
        Assert.NotEqual(Transcript(5), Transcript(6));
    }

    [Fact]
    public void The_Java_clients_recorded_session_is_understood_line_by_line()
    {
        // A floor under the recording's places, and a player for it to name.
        var map = new TestLevel(floor: -122).Point("PathNode0", 900, 300, -78).Point("PathNode1", 500, -1000, -78)
            .Link("PathNode1", "PathNode0").Build();
        var match = new Match(new() { AimErrorFactor = 0 }, map);
        var other = match.Join(0, -1000, z: -78);
        other.Ask("CONF {Invulnerable True}");
        var (bot, control) = (match.Connect(), match.Connect(ArenaPort.Control));
        string[] lines = [.. Recorded.Select(line => line.Replace("DM-Fake.RemoteBot99", other.Id, StringComparison.Ordinal).Replace("DM-Fake", "T", StringComparison.Ordinal))];
        bot.Ask(lines[0]);
        Assert.StartsWith("CONFCH INITED SPW", Peer.Names(bot.Ask(lines[1..3])), StringComparison.Ordinal);

        // Each line gets a fresh body, moved by the lines before it only where it needs them.
        List<Line> Play(int number, double seconds = 0.5, params string[] before)
        {
            bot.Send("RESPAWN {StartLocation 512.5,-724.25,-78}");
            match.Run(0.5);
            bot.Send(before);
            match.Run(before.Length > 0 ? 1 : 0);
            bot.Lines.Clear();
            other.Lines.Clear();
            bot.Send(lines[number - 1]);
            match.Run(seconds);
            return bot.Events;
        }

        void Ends(int number, float x, float y, int? yaw = null)
        {
            Play(number, 5);
            Assert.InRange(Vector2.Distance(new(x, y), bot.Location.AsVector2()), 0, 30);
            Assert.Equal(yaw ?? bot.Yaw, bot.Yaw, 700.0);
        }

        float Apex(int number) => Play(number, 2) is [.., { Name: "LAND" }] ? bot.All("UPD").Max(line => line.Vector("Loc").Z) + 78 : 0;
        Assert.Equal("True", Play(7, 0.5, lines[3..6]).Single()["DrawTraceLines"]);
        Assert.Equal(["left45 False False", "front True False", "right45 False True"], bot.All("ATR").TakeLast(3).Select(ray => $"{ray["Id"]} {ray["FastTrace"]} {ray["TraceActors"]}"));
        Ends(8, 512.5f, -1024, 49152);
        Ends(9, 900, 300, 13400);
        Ends(10, 512.5f, -1024, 13400);
        Ends(11, 512.5f, -1024, 32768);
        Ends(12, 900, 300, 42840);
        Play(13);
        Assert.InRange(bot.Velocity.AsVector2().Length(), 439, 441);
        Ends(14, 2680, -724);
        Assert.Equal([61, 47, 112, 121], ((int[])[15, 16, 17, 18]).Select(Apex), (expected, actual) => Math.Abs(expected - actual) < 1);
        Ends(19, 526, -1016);
        Assert.InRange(Apex(20), 25, 50);
        Ends(21, 768, -582);
        Ends(22, 512.5f, -724, 49152);
        Ends(23, 512.5f, -724, 37920);
        Ends(24, 512.5f, -724, 16383);
        Play(25, 1);
        Assert.InRange(bot.Last("UPD").Vector("Rot").X, 63400, 64000);
        Ends(26, 512.5f, -724, 16384);
        Assert.Equal("True False True", string.Join(' ', Flag(27, "Walking"), Flag(28, "Walking", lines[26]), Flag(29, "Crouched")));
        Assert.Equal("True True True False", string.Join(' ', Flag(30, "Shooting"), Flag(31, "Shooting"), Flag(32, "AltFiring"), Flag(33, "Shooting", lines[29])));
        Play(34, 0.5, "CMOVE");
        Assert.Equal(Vector3.Zero, bot.Velocity);
        Assert.Equal(["Hello, world", "", "Private:psst", "bubble"], ((int[])[35, 36, 37, 38]).Select(number => Play(number) is [] ? string.Concat(other.Events.Select(line => line["Text"])) : null));
        Assert.Equal("WUP CWP", Peer.Names(Play(39, 0.5, "ADDINV {Type XWeapons.FlakCannonPickup}", "CHANGEWEAPON {Id T.ShieldGun}")));
        Assert.Equal(
            ["Recorder Two", "0.10", "1.50", "3072,60000,2048", "True"],
            ((string[])["Name", "VisionTime", "SpeedMultiplier", "RotationRate", "ManualSpawn"]).Select((name, i) => Play(40 + i).Single()[name]));
        Assert.Equal(["UT2004AStarPathFuture_1", "T.PathNode1", "T.PathNode0", null], Play(45).Select(line => line["MessageId"] ?? line["RouteId"]));
        Assert.Equal(["SPTH", "TRC", "TRC", "FTR"], ((int[])[46, 47, 48, 49]).Select(number => Play(number)[0].Name));
        Play(50);
        Assert.DoesNotContain(bot.NextBatch(), line => line["Id"] == "front");
        Play(51);
        Assert.DoesNotContain(bot.NextBatch(), line => line.Name == "ATR");
        Assert.Equal(["PONG", "THROWN", "DIE", "DIE"], ((int[])[52, 53, 54, 55]).Select(number => Play(number)[0].Name));
        Assert.Equal((new Vector3(512.5f, -1024.25f, -78), 32768), (bot.Location, bot.Yaw));

        Assert.Matches("^SHS .* EHS SMAP (IMAP )+EMAP$", Peer.Names(control.Ask(lines[55..61])));
        Assert.Equal(3, match.Game.DebugLines.Count);
        control.Ask(lines[61]);
        Assert.Empty(match.Game.DebugLines);
        Assert.Equal("FIN", bot.Ask(lines[62]).Single().Name);

        string Flag(int number, string attribute, params string[] before)
        {
            Play(number, 0.5, before);
            return bot.Last("SLF")[attribute];
        }
    }

    [Fact]
    public void The_manual_lists_every_setting_with_its_default()
    {
        var rows = Regex.Matches(File.ReadAllText(Checkout.PathTo("docs/arena.md")), @"^\| `(\w+)` \| ([^|]+) \|", RegexOptions.Multiline)
            .ToLookup(row => row.Groups[1].Value, row => row.Groups[2].Value.Trim('`'));

        Assert.All(typeof(ArenaOptions).GetProperties(), setting =>
        {
            string listed = Assert.Single(rows[setting.Name]);
            Assert.Equal(setting.GetValue(new ArenaOptions()) is { } value ? FormattableString.Invariant($"{value}") : listed, listed, ignoreCase: true);
        });
    }

    [Fact]
    public void A_steady_step_allocates_nothing()
    {
        var game = new ArenaGame(MapLoader.Load("DM-Workshop"), new() { Latency = 50, Jitter = 20 });
        ArenaConnection[] bots = [game.Connect(ArenaPort.Bot), game.Connect(ArenaPort.Bot)];
        byte[][] orders =
        [
            .. game.Map.Graph.Points.Where(point => point.Kind == Navigation.NavPointKind.PlayerStart).Take(2).Select((start, i) => Encoding.ASCII.GetBytes(FormattableString.Invariant(
                $"MOVE {{FirstLocation {start.Location.X + (i * 80)},{start.Location.Y},{start.Location.Z}}} {{FocusTarget DM-Workshop.ObservedRemoteBot0}}\r\nJUMP\r\nSHOOT {{Target DM-Workshop.ObservedRemoteBot1}}\r\nPING\r\n"))),
        ];
        Array.ForEach(bots, bot => bot.Receive("INIT {AutoTrace True}\r\nCONF {Invulnerable True}\r\n"u8));
        long Allocated(int steps)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            for (int step = 0; step < steps; step++)
            {
                game.Step();
                foreach (var bot in bots)
                {
                    bot.Consume(bot.Output.Length);
                    bot.Receive(orders[step / 20 % 2]);
                }
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Allocated(100);

        // Seeing an item for the first time prepares its line, so one quiet stretch in several is the proof.
        Assert.Equal(0, Enumerable.Range(0, 6).Min(_ => Allocated(100)));
    }
}
