namespace GameBots.Arena.Tests;

public class ControlTests
{
    private readonly Match _match = new(map: TestLevel.Bases);

    [Fact]
    public void Control_gets_the_lists_without_navpoints_then_batches_of_everything()
    {
        var bot = _match.Join(1000);
        var control = _match.Connect(ArenaPort.Control);

        control.Ask("READY");
        _match.Run(0.95);

        Assert.Matches(
            "^HELLO_CONTROL_SERVER SHS NFO SMUT MUT EMUT SITC (ITC )+EITC SMOV EMOV SINV EINV SPLR PLR EPLR EHS( ALIVE BEG PLS TES TES FLG FLG PLR END){10}$",
            Peer.Names(control.Lines));
        Assert.Equal((bot.Id, bot.Location), (control.Last("FLG")["Holder"], control.Last("PLR").Vector("Location")));
        control.Lines.Clear();
        control.Send("ENDPLRS");
        _match.Run(3);
        Assert.Equal("ALIVE ALIVE ALIVE", Peer.Names(control.Lines));
    }

    [Fact]
    public void Commands_work_before_ready_and_broadcasts_only_after_it()
    {
        var (bot, control) = (_match.Join(), _match.Connect(ArenaPort.Control));

        Assert.Equal("HELLO_CONTROL_SERVER PONG", Peer.Names(control.Ask($"CONF {{Id {bot.Id}}} {{Invulnerable True}} {{Name New}}", "PING")));
        Assert.Equal(("False", "New"), (bot.Last("CONFCH")["Invulnerable"], bot.Last("CONFCH")["Name"]));
        control.Ask("READY");
        bot.Ask("CONF");
        Assert.True(control.Got("CONFCH"));
    }

    [Fact]
    public void Placing_kills_and_with_manual_spawn_a_bad_place_leaves_the_bot_dead()
    {
        var (bot, control) = (_match.Join(init: "{ManualSpawn True}"), _match.Control());

        control.Ask($"RESPAWN {{Id {bot.Id}}} {{StartLocation 500,600,44}} {{StartRotation 0,16384,0}}");
        Assert.Equal((new Vector3(500, 600, 44), 16384), (bot.Location, bot.Yaw));
        Assert.Equal(("None", "Engine.DamageType"), (bot.Last("DIE")["Killer"], bot.Last("DIE")["DamageType"]));
        bot.Lines.Clear();
        control.Send($"RESPAWN {{Id {bot.Id}}} {{StartLocation 9000,0,44}}");
        _match.Run(3);

        Assert.Equal("DIE", Peer.Names(bot.Lines));
    }

    [Fact]
    public void A_pause_is_told_when_the_combined_state_changes_and_stops_the_clock()
    {
        var (bot, control) = (_match.Join(), _match.Control());
        double time = _match.Game.Time;
        bot.Lines.Clear();

        control.Ask("PAUSE {PauseAll True}", "PAUSE {PauseBots True}", "PAUSE {PauseAll False}");
        _match.Run(2);

        Assert.Equal(("PAUSED NFO", "True", time), (Peer.Names(bot.Lines), bot.Last("NFO")["GamePaused"], _match.Game.Time));
        Assert.Equal("RESUMED NFO", Peer.Names(bot.Ask("PAUSE {PauseBots False}")));
        Assert.Equal("PAUSED NFO RESUMED NFO", Peer.Names(control.Events));
    }

    [Fact]
    public void A_restart_kills_everybody_and_resets_scores_and_flags()
    {
        var (bot, control) = (_match.Join(), _match.Control());
        bot.Ask("RESPAWN {StartLocation 1000,0,44}");
        bot.Lines.Clear();

        control.Ask("CONFGAME {Restart True} {GoalScore 3}");

        Assert.Matches("^GAMERESTART DIE SPW (AIN IPK )+GAMERESTART CWP$", Peer.Names(bot.Events));
        Assert.Equal(("Home", 0, 0), (bot.Last("FLG")["State"], bot.Connection.Player.Score, bot.Connection.Player.Deaths));
        Assert.Equal("3", control.Ask("READY").Single(line => line.Name == "NFO")["GoalTeamScore"]);
    }

    [Fact]
    public void A_map_change_needs_an_exact_name_and_is_not_told_to_observers()
    {
        var (bot, control, observer) = (_match.Join(), _match.Control(), _match.Connect(ArenaPort.Observer));
        observer.Ask($"INIT {{Id {bot.Id}}}");

        Assert.Contains("DM-Yard", control.Ask("GETMAPS", "CHANGEMAP {MapName dm-yard}").Select(line => line["Name"]));
        Assert.Equal("MAPCHANGE FIN", Peer.Names(control.Ask("CHANGEMAP {MapName DM-Yard}")));

        Assert.Equal(("MAPCHANGE FIN", "DM-Yard"), (Peer.Names(bot.Events), _match.Game.NextMap));
        Assert.Equal("HELLO_OBSERVER SLF", Peer.Names(observer.Events));
    }

    [Fact]
    public void Kick_removes_one_bot_and_clear_removes_all()
    {
        var (first, second, control) = (_match.Join(), _match.Join(200), _match.Control());

        control.Ask($"KICK {{Id {first.Id}}}");
        Assert.Equal(("FIN FIN", true, "LEFT"), (Peer.Names(first.Events), first.Connection.IsClosed, Peer.Names(second.Events)));
        control.Ask("CLEAR");
        Assert.True(second.Connection.IsClosed);
        Assert.Equal("SPLR EPLR", Peer.Names(control.Ask("GETPLRS")));
    }

    [Fact]
    public void Control_sets_health_only_by_the_misspelt_name()
    {
        var (bot, control) = (_match.Join(), _match.Control());

        control.Send($"CHATRR {{Id {bot.Id}}} {{Health 30}}", $"CHATTR {{Id {bot.Id}}} {{Health 60}}", $"CHATRR {{Id {bot.Id}}} {{Health 200}}");

        Assert.Equal("30", bot.Self()["Health"]);
    }

    [Fact]
    public void Lines_are_drawn_in_pairs_until_cleared()
    {
        var control = _match.Control();

        control.Ask("DRAWLINES {Vectors 9,9,9;8,8,8}", "DRAWLINES {Vectors 1,2,3;4,5,6;7,8,9} {Color 255.0,0.0,0.0} {ClearAll true}", "DRAWLINES {Vectors 0,0,0;1,1,1}");

        Assert.Equal([new(new(1, 2, 3), new(4, 5, 6), new(255, 0, 0)), new DebugLine(default, Vector3.One, new(255))], _match.Game.DebugLines);
    }

    [Fact]
    public void Control_locks_ports_and_sets_the_password_for_newcomers()
    {
        var control = _match.Control();

        control.Ask("SETLOCK {BotServer True}");
        Assert.Empty(_match.Connect().Ask("READY"));
        control.Ask("SETLOCK {BotServer False}", "SETPASS {Password x}");
        Assert.Equal("HELLO_BOT PASSWORD", Peer.Names(_match.Connect().Ask("READY")));
        Assert.Equal(9, Enumerable.Range(0, 12).Count(_ => !_match.Connect(ArenaPort.Control).Connection.IsClosed));
    }

    [Fact]
    public void Data_passes_between_bots_and_control()
    {
        var (bot, other, control) = (_match.Join(), _match.Join(200), _match.Control());

        bot.Ask("SENDCTRLMSG {PB3 x} {Type t} {PS1 a b}");
        control.Ask($"SENDCTRLMSG {{BotId {bot.Id}}}", "MESSAGE {Text hello} {Global True}");

        Assert.Equal("CTRLMSG {Type t} {PS1 a b} {PB3 x}", control.Events.Single().Text);
        Assert.Equal(("CTRLMSG VMS", "True"), (Peer.Names(bot.Events), other.Events.Single()["ControlServer"]));
    }

    [Fact]
    public void A_stock_bot_roams_fights_and_cannot_be_observed()
    {
        var match = new Match(map: Maps.MapLoader.Load("DM-Yard"));
        var (bot, control, observer) = (match.Connect(), match.Control(), match.Connect(ArenaPort.Observer));
        bot.Ask("INIT");

        string id = control.Ask("ADDBOT {Name Stock} {Skill 7}").Single()["Id"];
        match.RunUntil(() => bot.Got("DIE"), 120);

        Assert.Equal(id, bot.Last("DIE")["Killer"]);
        Assert.Equal("ERROR", observer.Ask("INIT {Name stock}").Single().Text);
    }

    [Fact]
    public void An_observer_gets_a_batch_a_second_and_the_players_events_until_it_leaves()
    {
        var (bot, other, observer) = (_match.Join(init: "{Name Ann}"), _match.Join(300), _match.Connect(ArenaPort.Observer));
        Assert.Equal("HELLO_OBSERVER SHS NFO SPLR PLR PLR EPLR EHS UNKNOWN PLAYER", Peer.Names(observer.Ask("READY", "SELF", "INIT {Name Bob}")));
        observer.Lines.Clear();

        observer.Ask("INIT {Name ANN}");
        bot.Send("JUMP", $"SHOOT {{Target {other.Id}}}", "STOPSHOOT");
        _match.Run(1.9);
        Assert.Equal("SLF JUMP SHOOT STOPSHOOT LAND", Peer.Names(observer.Events));
        Assert.Equal("BEG NFO SLF MYINV MYINV MYINV PLR FLG FLG", Peer.Names(observer.NextBatch()));
        Assert.Equal((3, "T.AssaultRifle"), (observer.All("BEG").Count, observer.Last("PLR")["Weapon"]));

        Assert.Equal(
            "SLF SMYINV MYINV MYINV MYINV EMYINV SPLR PLR EPLR SINV EINV SNAV ENAV SMOV EMOV SPRJ EPRJ SVEH EVEH SFLG FLG FLG EFLG SBOM EBOM SDOM EDOM PLR PLR",
            Peer.Names(observer.Ask("ALL", "GETPLRS")));
        bot.Ask("QUIT");
        Assert.Equal("LOST CHILD", observer.Lines[^1].Text);
    }

    [Fact]
    public void An_observer_of_a_dead_player_gets_only_the_game_and_can_switch_parts_off()
    {
        var (bot, observer) = (_match.Connect(), _match.Connect(ArenaPort.Observer));
        bot.Ask("INIT {ManualSpawn True}");
        observer.Ask($"INIT {{Id {bot.Id}}}", "CONF {update 0.5} {UpdateTime 9} {Async False}");
        Assert.Equal("BEG NFO", Peer.Names(observer.NextBatch()));

        observer.Ask("CONF {Self True} {All False}");
        observer.Lines.Clear();
        bot.Send("RESPAWN");
        _match.Run(2);

        Assert.Empty(observer.Lines);
    }
}
