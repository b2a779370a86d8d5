using System.Text;
using GameBots.Maps;

namespace GameBots.Arena.Tests;

public class HandshakeTests
{
    private const string BotExport = "^HELLO_BOT SHS NFO SMUT (MUT )*EMUT SITC (ITC )+EITC SNAV (NAV SNGP (INGP )*ENGP )+ENAV SMOV (MOV )*EMOV SINV (INV )*EINV SPLR (PLR )*EPLR EHS$";

    [Theory]
    [InlineData("DM-Workshop")]
    [InlineData("CTF-Bridges")]
    [InlineData("maps/DM-TrainingDay")]
    [InlineData("maps/DM-1on1-Roughinery-FPS.ut2")]
    public void The_export_has_what_the_Java_client_needs(string map)
    {
        var bot = new Match(map: MapLoader.Load(map.Contains('/') ? SharedData.PathTo(map) : map, new() { BuildMissing = !map.Contains('/') })).Connect();

        Assert.Matches(BotExport, Peer.Names(bot.Ask("READY")));

        var navPoints = bot.All("NAV").ToDictionary(line => line["Id"]);
        Assert.Equal(Path.GetFileNameWithoutExtension(map), bot.Last("NFO")["Level"]);
        Assert.NotEmpty(bot.All("INGP"));
        Assert.All(bot.All("INGP"), link => Assert.Contains(link["Id"], navPoints));
        Assert.All(bot.All("NAV").Where(point => point["Mover"] is not (null or "None")), point => Assert.Contains(bot.All("MOV"), mover => mover["Id"] == point["Mover"]));
        Assert.All(bot.All("INV"), item =>
        {
            Assert.Equal(item["Id"], navPoints[item["NavPointId"]]["Item"]);
            Assert.Single(bot.All("ITC"), type => type["PickupType"] == item["Type"]);
        });
        Assert.Equal(["XWeapons.ShieldGun", "XWeapons.AssaultRifle", "XWeapons.Translauncher"], bot.All("ITC").Take(3).Select(line => line["InventoryType"]));
    }

    [Fact]
    public void Init_is_answered_with_settings_then_the_body_then_its_equipment()
    {
        var bot = new Match().Connect();

        bot.Ask("INIT {Name Bob}");

        Assert.Equal("HELLO_BOT CONFCH INITED SPW AIN IPK AIN IPK BEG SLF END UPD CWP", Peer.Names(bot.Lines));
        Assert.Equal(("Bob", "None", "255", "SELF_" + bot.Id), (bot.Last("SLF")["Name"], bot.Last("SLF")["Weapon"], bot.Last("SLF")["Team"], bot.Last("SLF")["Id"]));
    }

    [Fact]
    public void The_first_weapon_can_be_up_before_the_first_batch()
    {
        var bot = new Match(new() { WeaponReadyAtSpawn = true }).Connect();

        bot.Ask("INIT");

        Assert.Equal("T.AssaultRifle", bot.Last("SLF")["Weapon"]);
    }

    [Fact]
    public void Nothing_comes_between_the_export_and_the_answer_to_init()
    {
        var match = new Match();
        var waiting = match.Connect();
        waiting.Ask("READY");

        match.Connect().Send("INIT", "MESSAGE {Text hi} {Global True}", "PAUSE {PauseAll True}", "PAUSE {PauseAll False}");

        Assert.Empty(waiting.Ask("CONF {Name Early}"));
        Assert.StartsWith("CONFCH INITED SPW", Peer.Names(waiting.Ask("INIT")), StringComparison.Ordinal);
    }

    [Fact]
    public void A_repeated_ready_omits_the_maps_item_classes_and_after_init_both_are_ignored()
    {
        var bot = new Match(map: new TestLevel().Item("HealthPack", 0, 500).Build()).Connect();

        Assert.Equal(4, bot.Ask("READY").Count(line => line.Name == "ITC"));
        Assert.Equal(3, bot.Ask("READY").Count(line => line.Name == "ITC"));
        bot.Ask("INIT");
        Assert.Empty(bot.Ask("READY", "INIT"));
        Assert.Equal("SINV INV EINV", Peer.Names(bot.Ask("GETINVS")));
    }

    [Theory]
    [InlineData("Bot")]
    [InlineData("Control")]
    [InlineData("Observer")]
    public void A_password_is_asked_for_and_nothing_else_works_before_it(string port)
    {
        var match = new Match(new() { Password = "Sesame" });
        var (right, wrong) = (match.Connect(Enum.Parse<ArenaPort>(port)), match.Connect(Enum.Parse<ArenaPort>(port)));
        match.Step();

        Assert.Equal("PASSWORD", Peer.Names(right.Ask("PING", "INIT", "GETNAVS", "READY")));
        Assert.StartsWith("PASSWDOK SHS NFO", Peer.Names(right.Ask("PASSWORD {Password Sesame}")), StringComparison.Ordinal);
        Assert.Equal("PASSWDWRONG", Peer.Names(wrong.Ask("PASSWORD {Password sesame}", "PASSWORD {Password Sesame}")));
        Assert.True(wrong.Connection.IsClosed);
    }

    [Fact]
    public void The_last_lines_before_a_drop_can_be_lost()
    {
        var bot = new Match(new() { Password = "x", LoseLastLines = true }).Connect();
        bot.Ask("READY");

        Assert.Empty(bot.Ask("PASSWORD {Password y}"));
        Assert.True(bot.Connection.IsClosed);
    }

    [Fact]
    public void A_full_server_says_so_until_somebody_leaves()
    {
        var match = new Match(new() { MaxPlayers = 2 });
        var (first, second) = (match.Join(), match.Join(200));
        var third = match.Connect();

        Assert.Equal("HELLO_BOT {ServerFull True}", third.Ask("INIT").Single().Text);
        Assert.True(third.Connection.IsClosed);
        Assert.Equal("FIN", Peer.Names(second.Ask("DISCONNECT")));
        Assert.Equal(second.Id, first.Last("LEFT")["Id"]);
        Assert.Equal("HELLO_BOT", match.Connect().Ask().Single().Text);
    }

    [Fact]
    public void With_manual_spawn_nothing_follows_inited_until_respawn()
    {
        var match = new Match();
        var bot = match.Connect();
        bot.Send("INIT {ManualSpawn True}", "MOVE {FirstLocation 1,2,3}", "FTRACE {From 0,0,9} {To 0,0,-9}", "TRACE {To 0,0,-9}", "CHECKREACH {Location 0,0,0}");
        match.Run(3);

        Assert.Equal("HELLO_BOT CONFCH INITED", Peer.Names(bot.Lines));
        Assert.Equal("PONG {Time 3.00}", bot.Ask("PING").Single().Text);
        Assert.Equal("SPW", bot.Ask("RESPAWN")[0].Name);
    }

    [Fact]
    public void The_clock_waits_for_the_awaited_bots()
    {
        var match = new Match(new() { WaitForBots = 2 });
        var first = match.Connect();
        first.Send("INIT");
        match.Run(2);
        Assert.Equal((0, false), (match.Game.Time, first.Got("SPW")));

        var second = match.Connect();
        second.Ask("INIT");

        Assert.Equal(("0.05", "0.05"), (first.Last("BEG")["Time"], second.Last("BEG")["Time"]));
        Assert.False(second.Got("JOIN"));
        Assert.Equal(second.Id, first.Last("JOIN")["Id"]);
    }

    [Theory]
    [InlineData("ping\r", "PONG")]
    [InlineData("PING\r\nPING\rPING", "PONG PONG")]
    [InlineData("PING\nPING\n", "")]
    [InlineData("PING\r\n\nPING\r\n", "PONG")]
    [InlineData(" PING\r\nPING{}\r\nNOSUCH {A 1}\r\n", "")]
    [InlineData("FTRACE {to 1,2,3}\r\n", "FTR")]
    [InlineData("FTRACE {To } {To 1,2,3}\r\n", "")]
    [InlineData("FTRACE {Flag} {To 1,2,3}\r\n", "")]
    [InlineData("PING { X 1} {To 1,2,3}\r\nFTRACE {Id left over}\r\n", "PONG FTR")]
    public void Commands_are_cut_up_as_the_real_server_does_it(string bytes, string answers)
    {
        var bot = new Match().Join();

        foreach (byte one in Encoding.ASCII.GetBytes(bytes))
        {
            bot.Connection.Receive([one]);
        }

        Assert.Equal(answers, Peer.Names(bot.Ask()));
    }

    [Theory]
    [InlineData("{To 1.5,2,3} {To 9,9,9}", "1.50,2.00,3.00")]
    [InlineData("{To 1 2 3}", "1.00,2.00,3.00")]
    [InlineData("{To 1, 2, 3}", "1.00,2.00,3.00")]
    [InlineData("{To x,1.0E-5,1.23456789E7}", "0.00,0.00,12345679.00")]
    public void Vectors_are_read_as_the_real_server_reads_them(string arguments, string echo) =>
        Assert.Equal(echo, new Match().Join().Ask("FTRACE " + arguments).Single()["To"]);

    [Fact]
    public void Only_the_first_32_arguments_are_read()
    {
        var bot = new Match().Join();

        Assert.Single(bot.Ask($"FTRACE {string.Concat(Enumerable.Repeat("{A 1} ", 31))}{{To 1,2,3}}"));
        Assert.Empty(bot.Ask($"FTRACE {string.Concat(Enumerable.Repeat("{A 1} ", 32))}{{To 1,2,3}}"));
    }

    [Fact]
    public void Conf_needs_exact_case_applies_duplicates_in_turn_and_ignores_values_out_of_range()
    {
        var answer = new Match().Join()
            .Ask("CONF {autotrace True} {Name A} {Name B} {SpeedMultiplier 2.5} {VisionTime 0.01} {RotationRate 0,0,0} {SyncNavPointsOff 1}").Single();

        Assert.Equal(
            ["False", "B", "1.00", "0.25", "3072,60000,2048", "False"],
            ((string[])["AutoTrace", "Name", "SpeedMultiplier", "VisionTime", "RotationRate", "SyncNavpoints"]).Select(name => answer[name]));
    }

    [Fact]
    public void Speech_comes_back_as_a_raw_line()
    {
        var bot = new Match().Join();

        Assert.Equal("FIN", bot.Ask("SPEECH {Text FIN}").Single().Text);
        Assert.False(bot.Connection.IsClosed);
    }

    [Fact]
    public void What_cannot_be_played_is_refused_with_the_cause()
    {
        static string Refusal(GameMap map, ArenaOptions options) => Assert.Throws<InvalidDataException>(() => new ArenaGame(map, options)).Message;

        Assert.Equal("Arena:TickRate is 5; set it from 10 to 240.", Refusal(TestLevel.Hall, new() { TickRate = 5 }));
        Assert.Contains("Arena:Latency is NaN", Refusal(TestLevel.Hall, new() { Latency = double.NaN }), StringComparison.Ordinal);
        Assert.Contains("flag base", Refusal(TestLevel.Hall, new() { Game = ArenaGameType.CaptureTheFlag }), StringComparison.Ordinal);
        Assert.Contains("no geometry", Refusal(new GameMap("Bare", null, null, TestLevel.Hall.Graph), new()), StringComparison.Ordinal);
        Assert.Contains("no player start", Refusal(new GameMap("Bare", TestLevel.Hall.Geometry, null, null), new()), StringComparison.Ordinal);
    }
}
