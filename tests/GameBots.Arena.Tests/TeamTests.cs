namespace GameBots.Arena.Tests;

public class TeamTests
{
    private readonly Match _match = new(new() { AimErrorFactor = 0 }, TestLevel.Bases);

    [Fact]
    public void A_flag_is_taken_carried_and_captured_with_no_event()
    {
        var (red, blue) = (_match.Join(500), _match.Join(2500, 2500, init: "{Team 1}"));

        red.Send("MOVE {FirstLocation 1000,0,44}");
        _match.Run(2);
        Assert.Equal("FLG {Id T.xBlueFlag} {Team 1} {State Held} {Visible False}", blue.Last("FLG").Text);
        Assert.Equal((red.Id, red.Location), (red.Last("FLG")["Holder"], red.Last("FLG").Vector("Location")));
        red.Send("MOVE {FirstLocation -1000,0,44}");
        _match.Run(7);

        Assert.Equal("Home", blue.Last("FLG")["State"]);
        Assert.Equal(["1", "0"], blue.All("TES").TakeLast(2).Select(line => line["Score"]));
        Assert.Empty(red.Events);
        Assert.Equal(1, red.Connection.Player.Captures);
    }

    [Fact]
    public void There_is_no_capture_until_the_own_flag_is_back()
    {
        var (red, blue) = (_match.Join(1000), _match.Join(-1000, init: "{Team 1}"));
        blue.Send("MOVE {FirstLocation -1000,600,44}");
        red.Send("MOVE {FirstLocation -1000,0,44}");
        _match.Run(6);
        blue.Send("RESPAWN");
        _match.Run(1);
        Assert.Equal((0, "Dropped"), (_match.Game.TeamScore(0), red.All("FLG")[^2]["State"]));

        red.Send("MOVE {FirstLocation -1000,600,44} {SecondLocation -1000,0,44}");
        _match.Run(4);

        Assert.Equal(1, _match.Game.TeamScore(0));
    }

    [Theory]
    [InlineData("RESPAWN", 25)]
    [InlineData("QUIT", 25)]
    [InlineData("CMOVE", 0)]
    public void A_lost_flag_goes_home_in_time_or_at_once_from_the_void(string command, double seconds)
    {
        var red = _match.Join(1000);
        red.Send("MOVE {FirstLocation 2000,0,44}");
        _match.Run(3);

        red.Send(command);
        _match.RunUntil(() => _match.Game.Flags[1].Holder is null);

        Assert.Equal(seconds, _match.RunUntil(() => _match.Game.Flags[1].IsHome), 0.06);
    }

    [Fact]
    public void Teams_start_by_their_own_base_and_a_missing_or_bad_team_is_red()
    {
        foreach (var (init, team, x) in new[] { ("", "0", -2000), ("{Team 255}", "0", -2000), ("{Team 1}", "1", 2000), ("{Team 1}", "1", 2000) })
        {
            var bot = _match.Connect();
            bot.Ask("INIT " + init);

            Assert.Equal(team, bot.Last("SLF")["Team"]);
            Assert.Equal(x, bot.Location.X, 80.0);
            Assert.Equal("XWeapons.Transpickup", bot.Last("IPK")["Type"]);
        }
    }

    [Theory]
    [InlineData(0, 0, 0)]
    [InlineData(0, 1, -1)]
    [InlineData(1, 0, 1)]
    public void Team_deathmatch_counts_frags_and_teammates_are_safe_unless_fire_is_friendly(int team, float friendlyFire, int score)
    {
        var match = new Match(new() { Game = ArenaGameType.TeamDeathmatch, FriendlyFire = friendlyFire });
        var (shooter, victim) = (match.Join(), match.Join(200, init: $"{{Team {team}}}"));

        shooter.Send($"SHOOT {{Target {victim.Id}}}");
        match.Run(5);

        Assert.Equal(score == 0 ? "0" : "7", shooter.Last("HIT")["Damage"]);
        Assert.Equal(score, shooter.All("TES")[^2].Number("Score"));
    }

    [Theory]
    [InlineData("{Text hi}", "VMT hi", "")]
    [InlineData("{Text hi} {TeamIndex 1}", "", "VMT hi")]
    [InlineData("{Global True} {Text a {b}", "VMS a _b", "VMS a _b")]
    [InlineData("{Text hi } {Global True} {Id T.ObservedRemoteBot2}", "", "VMT Private:hi ")]
    [InlineData("{Text } {Global True}", "", "")]
    public void Chat_goes_to_team_0_unless_told_otherwise_and_never_back(string arguments, string toRed, string toBlue)
    {
        var (sender, red, blue) = (_match.Join(init: "{Team 1}"), _match.Join(200), _match.Join(400, init: "{Team 1}"));
        static string Heard(Peer bot) => string.Concat(bot.Events.Select(line => $"{line.Name} {line["Text"]}"));

        Assert.Empty(sender.Ask("MESSAGE " + arguments));

        Assert.Equal((toRed, toBlue), (Heard(red), Heard(blue)));
    }

    [Fact]
    public void In_deathmatch_team_chat_reaches_nobody_and_teams_cannot_be_changed()
    {
        var match = new Match();
        var (sender, other) = (match.Join(), match.Join(200));

        Assert.Empty(sender.Ask("MESSAGE {Text a}", "MESSAGE {Text b} {TeamIndex 255}", "CHANGETEAM {Team 1}"));
        Assert.Empty(other.Events);
    }

    [Fact]
    public void A_change_of_team_is_answered()
    {
        var bot = _match.Join();

        Assert.Equal(["False", "True"], bot.Ask("CHANGETEAM {Team 7}", "CHANGETEAM {Team 1}").Select(line => line["Success"]));
        Assert.Equal("1", bot.Self()["Team"]);
    }

    [Fact]
    public void The_time_limit_is_minutes_in_deathmatch_and_seconds_left_in_team_games()
    {
        static string Limit(ArenaGameType game)
        {
            var match = new Match(new() { Game = game, Seconds = 300 });
            match.Run(10);
            return match.Connect().Ask("READY").Single(line => line.Name == "NFO")["TimeLimit"];
        }

        Assert.Equal(("5", "290"), (Limit(ArenaGameType.Deathmatch), Limit(ArenaGameType.TeamDeathmatch)));
    }

    [Theory]
    [InlineData(2, 0, "FIN")]
    [InlineData(0, 1, "KIL FIN")]
    public void A_limit_ends_the_match_with_a_bare_fin_and_closed_ports(double seconds, int score, string ending)
    {
        var match = new Match(new() { Seconds = seconds, ScoreLimit = score });
        var (shooter, victim) = (match.Join(), match.Join(200));
        shooter.Send($"SHOOT {{Target {victim.Id}}}");

        match.RunUntil(() => match.Game.IsOver);
        match.Run(1);

        Assert.EndsWith(ending, Peer.Names(shooter.Events), StringComparison.Ordinal);
        Assert.Equal("FIN", shooter.Lines[^1].Text);
        Assert.False(shooter.Connection.IsClosed);
        Assert.True(match.Connect().Connection.IsClosed);
    }
}
