namespace GameBots.Arena;

/// <summary>The control port: it sees every player, and places, changes and removes them.</summary>
internal sealed class ControlConnection(ArenaGame game, int number) : ArenaConnection(game, number)
{
    /// <summary>Lines past this many are not drawn.</summary>
    public const int MaxDebugLines = 100_000;

    private const double BatchSeconds = 0.1;
    private const double HeartbeatSeconds = 1;

    private bool _isRunning;
    private bool _sendsBatches;
    private bool _listsRemoteBots = true;
    private bool _listsStockBots = true;
    private int _ticksToReport;

    public override bool TakesBroadcasts => _isRunning;

    private IEnumerable<string> Maps => Game.OtherMaps.Prepend(Game.Map.Name).Select(LinePrinter.Printable).Distinct(StringComparer.OrdinalIgnoreCase);

    public override void Report()
    {
        if (!_isRunning || --_ticksToReport > 0)
        {
            return;
        }

        _ticksToReport = Game.TicksIn(_sendsBatches ? BatchSeconds : HeartbeatSeconds);
        Out.Begin("ALIVE"u8).Add("Time"u8, Game.Time).End();
        if (!_sendsBatches)
        {
            return;
        }

        Out.Begin("BEG"u8).Add("Time"u8, Game.Time).End();
        Game.Lists.PrintScores(Out);
        foreach (var flag in Game.FlagRules.Flags)
        {
            Out.Begin("FLG"u8).Add("Id"u8, flag.Id).Add("Team"u8, flag.Team).Add("State"u8, flag.State).Add("Location"u8, flag.Location);
            (flag.Holder is { } holder ? Out.Add("Holder"u8, holder.Id) : Out).End();
        }

        Game.Lists.PrintPlayers(Out, withBodies: true, _listsRemoteBots, _listsStockBots);
        Out.Begin("END"u8).Add("Time"u8, Game.Time).End();
    }

    // As shipped, it has no navpoints.
    protected override void Export()
    {
        var lists = Game.Lists;
        Out.Line("SHS"u8);
        lists.PrintGameInfo(Out);
        lists.PrintMutators(Out);
        lists.PrintItemClasses(Out, Described);
        lists.PrintMovers(Out);
        lists.PrintItems(Out);
        PrintPlayerList();
        Out.Line("EHS"u8);
        Start(batches: true);
    }

    protected override void Dropping()
    {
        if (_isRunning)
        {
            Out.Line("FIN"u8);
        }
    }

    protected override void Run()
    {
        if (!Game.IsOver && ((Game.Roster.Find(Command.Chars("Id"u8)) is { } player && TryRunOn(player)) || TryRunOnGame()))
        {
            return;
        }

        switch (Command.Name)
        {
            case "TRACE": Rays.Trace(Game, Command, null, Out); break;
            case "FTRACE": Rays.FastTrace(Game, Command, null, Out); break;
            case "GETPLRS": PrintPlayerList(); break;
            case "GETMAPS": PrintMaps(); break;
            case "DRAWLINES": Draw(); break;
            case "ENDPLRS": Start(batches: false); break;
            case "STARTPLRS":
                _listsRemoteBots = Command.OptionalBool("GBBots"u8) ?? _listsRemoteBots;
                _listsStockBots = Command.OptionalBool("UnrealBots"u8) ?? _listsStockBots;
                Start(batches: true);
                break;
            case "REC": Out.Line("RECSTART"u8); break;
            case "STOPREC": Out.Line("RECEND"u8); break;
            default: RunShared(); break;
        }
    }

    private bool TryRunOn(ArenaPlayer player)
    {
        var bot = player.Connection;
        switch (Command.Name)
        {
            case "RESPAWN":
                var location = bot is null ? null : Command.Vector("StartLocation"u8);
                Game.Spawner.Respawn(player, location ?? default, Command.Rotation("StartRotation"u8));
                break;
            case "KILL": Game.Harm.Execute(player); break;
            case "KICK" when bot is null: Game.Roster.Remove(player); break;
            case "KICK": bot.Kick(); break;
            case "CONF" when bot is not null: player.Settings.Apply(player, Command, minVisionTime: 0.1f, Game.Options.ControlCheats); break;
            case "CHATRR" when bot is not null: player.Vitals.Set(Command.Int("Health"u8), Command.Int("Adrenaline"u8)); break;
            case "ADDINV" when bot is not null && Game.Catalog.Find(Command.Text("Type"u8)) is { } type: Game.Pickups.Grant(player, type); break;
            case "CHANGETEAM" when bot?.ChangeTeam(Command) is { } success:
                foreach (var control in Game.Switchboard.Controls)
                {
                    control.Out.Begin("TEAMCHANGE"u8).Add("Id"u8, player.Id).Add("Success"u8, success).Add("DesiredTeam"u8, Command["Team"u8]).End();
                }

                break;
            default: return false;
        }

        return true;
    }

    private bool TryRunOnGame()
    {
        var switchboard = Game.Switchboard;
        switch (Command.Name)
        {
            case "PAUSE": Game.Rules.Pause(Command); break;
            case "MESSAGE": Chat.Send(Game, Command, null); break;
            case "CONFGAME": ConfigureGame(); break;
            case "ADDBOT" when !Game.Roster.IsFull: AddStockBot(); break;
            case "CHANGEMAP" when Command.Text("MapName"u8) is var name && Maps.Contains(name): Game.Rules.End(name); break;
            case "SETGAMESPEED" when Command.Float("Speed"u8) is >= 0.01f and <= 50 and var speed: Game.Speed = speed; break;
            case "SPAWNACTOR" when Game.Catalog.Find(Command.Text("Type"u8)) is { } type: Game.Pickups.Lay(type, Command.Vector("Location"u8) ?? default); break;
            case "CLEAR":
                switchboard.Connections.OfType<BotConnection>().ToList().ForEach(bot => bot.Drop());
                break;
            case "SETLOCK":
                switchboard.IsBotPortLocked = Command.OptionalBool("BotServer"u8) ?? switchboard.IsBotPortLocked;
                switchboard.IsControlPortLocked = Command.OptionalBool("ControlServer"u8) ?? switchboard.IsControlPortLocked;
                break;
            case "SETPASS":
                // The real server prints its setter's address as one number, and the port.
                (switchboard.Password, switchboard.PasswordSetter) = (Command.Text("Password"u8), "2130706433:0");
                break;
            case "SENDCTRLMSG":
                foreach (var player in Game.Roster.Players.Where(player => Command.Bool("SendAll"u8) || player.WireName.Matches(Command.Chars("BotId"u8))))
                {
                    player.News.GotControlMessage(Command);
                }

                break;
            default: return false;
        }

        return true;
    }

    private void Start(bool batches) => (_isRunning, _sendsBatches, _ticksToReport) = (true, batches, batches ? 0 : Game.TicksIn(HeartbeatSeconds));

    private void PrintPlayerList()
    {
        Out.Line("SPLR"u8);
        Game.Lists.PrintPlayers(Out, withBodies: true, _listsRemoteBots, _listsStockBots);
        Out.Line("EPLR"u8);
    }

    private void PrintMaps()
    {
        Out.Line("SMAP"u8);
        foreach (string name in Maps)
        {
            Out.Begin("IMAP"u8).Add("Name"u8, name).End();
        }

        Out.Line("EMAP"u8);
    }

    private void AddStockBot()
    {
        var player = Game.Roster.Join(Command.Text("Name"u8), Command.Int("Team"u8), connection: null);
        player.Brain = new StockBot(player);
        (player.Settings.Skill, player.Settings.LeadsTargets) = (Command.Float("Skill"u8) is > 0 and <= 7 and var skill ? skill : 4, true);
        Game.Spawner.Spawn(player, Command.Vector("StartLocation"u8) ?? default, Command.Rotation("StartRotation"u8));
    }

    private void ConfigureGame()
    {
        var rules = Game.Rules;
        if (Command.Bool("Restart"u8))
        {
            ChargeAsCostly();
            rules.Restart();
        }

        rules.WeaponStay = Command.OptionalBool("WeaponStay"u8) ?? rules.WeaponStay;
        rules.AllowsThrowing = Command.OptionalBool("WeaponThrowing"u8) ?? rules.AllowsThrowing;
        rules.ScoreLimit = Command.Int("GoalScore"u8) is >= 1 and int score ? score : rules.ScoreLimit;
        rules.Seconds = Command.Int("TimeLimit"u8) is >= 1 and int minutes ? minutes * 60.0 : rules.Seconds;
        rules.MaxLives = Command.Int("MaxLives"u8) is >= 1 and int lives ? lives : rules.MaxLives;
    }

    private void Draw()
    {
        var lines = Game.DebugLines;
        if (Command.Bool("ClearAll"u8))
        {
            lines.Clear();
        }

        var color = Command.Vector("Color"u8) ?? new Vector3(255);
        var text = Command["Vectors"u8];
        var points = text.Split((byte)';');
        while (lines.Count < MaxDebugLines && points.MoveNext() && points.Current is var from && points.MoveNext())
        {
            lines.Add(new DebugLine(ReceivedCommand.ToVector(text[from]), ReceivedCommand.ToVector(text[points.Current]), color));
        }
    }
}
