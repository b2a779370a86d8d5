namespace GameBots.Arena;

/// <summary>The bot port: the handshake, and the loop that prints UPD and the batches.</summary>
internal sealed partial class BotConnection(ArenaGame game, int number) : ArenaConnection(game, number)
{
    private const float ShortestPass = 0.05f;
    private const int BatchesPerScores = 5;

    private readonly Rays _rays = new(game);
    private int _ticksToPass;
    private int _passesSinceBatch;
    private int _batchesSinceScores;
    private bool _owesBatch;

    public override bool TakesBroadcasts => Player is not null;

    /// <summary>The first pass after a spawn has a batch.</summary>
    public void RestartBatches() => _owesBatch = true;

    /// <summary>Sends a class's ITC, unless it has been sent.</summary>
    public void Describe(PickupType type)
    {
        if (Described.Add(type))
        {
            ItemClassLine.Print(Out, type);
        }
    }

    public void Kick()
    {
        if (Game.Options.RepeatFin)
        {
            Out.Line("FIN"u8);
        }

        Drop();
    }

    public override void Report()
    {
        var rules = Game.Rules;
        if (Player is not { } player || !Game.HasStarted || --_ticksToPass > 0)
        {
            return;
        }

        var settings = player.Settings;
        float pass = MathF.Max(settings.VisionTime / BotSettings.PassesPerVision, ShortestPass);
        _ticksToPass = Game.TicksIn(settings.SynchronousOff ? 1 : pass);
        if (!player.IsAlive || settings.SynchronousOff || rules.IsAllPaused || (rules.AreBotsPaused && !Game.Options.BatchesWhileBotsPaused))
        {
            return;
        }

        if (_owesBatch || _passesSinceBatch >= (settings.VisionTime / pass) - 1e-3f)
        {
            (_owesBatch, _passesSinceBatch) = (false, 0);
            PrintBatch(player);
        }

        _passesSinceBatch++;
        Out.Begin("UPD"u8).Add("Loc"u8, player.Location).Add("Rot"u8, player.Rotation).Add("Vel"u8, player.Velocity).End();
    }

    protected override void Export()
    {
        if (Player is not null)
        {
            return;
        }

        var lists = Game.Lists;
        Out.Line("SHS"u8);
        lists.PrintGameInfo(Out);
        lists.PrintMutators(Out);
        lists.PrintItemClasses(Out, Described);
        lists.PrintNavPoints(Out);
        lists.PrintMovers(Out);
        lists.PrintItems(Out);
        lists.PrintPlayerList(Out, withBodies: false);
        Out.Line("EHS"u8);
    }

    protected override void Dropping()
    {
        if (Player is { } player)
        {
            Game.Roster.Remove(player);
            Out.Line("FIN"u8);
        }
    }

    private void Init()
    {
        if (Game.IsOver)
        {
            return;
        }

        var player = Game.Roster.Join(Command.Text("Name"u8), Command.Int("Team"u8), this);
        var settings = player.Settings;
        Player = player;
        settings.Skill = Command.Float("DesiredSkill"u8) is > 0 and <= 7 and var skill ? skill : 7;
        settings.LeadsTargets = Command.Bool("ShouldLeadTarget"u8);
        settings.ManualSpawn = Command.Bool("ManualSpawn"u8);
        settings.AutoPickupOff = Command.Bool("AutoPickupOff"u8);
        settings.AutoTrace = Command.Bool("AutoTrace"u8);
        settings.Jmx = ArenaPlayer.Shortened(Command.Text("Jmx"u8));
        if (settings.AutoTrace && _rays.IsEmpty)
        {
            _rays.InstallDefaults();
        }

        settings.Report(player);
        Game.Lists.PrintInited(Out, player);
        if (Command.Has("Location"u8) || Command.Has("Rotation"u8))
        {
            Game.Spawner.Spawn(player, Command.Vector("Location"u8) ?? default, Command.Rotation("Rotation"u8));
        }
    }

    private void PrintBatch(ArenaPlayer player)
    {
        Out.Begin("BEG"u8).Add("Time"u8, Game.Time).End();
        if (_batchesSinceScores++ == BatchesPerScores)
        {
            _batchesSinceScores = 1;
            Game.Lists.PrintScores(Out);
        }

        var view = new View(player, Out, isObserver: false);
        view.PrintSelf(player.SelfId);
        view.PrintPlayers();
        view.PrintItems();
        view.PrintMovers();
        view.PrintProjectiles();
        if (player.Settings.SyncNavPoints)
        {
            view.PrintNavPoints();
        }

        view.PrintFlags();
        player.Ears.Report(Out);
        if (player.Settings.AutoTrace)
        {
            _rays.Report(player, Out);
        }

        Out.Begin("END"u8).Add("Time"u8, Game.Time).End();
    }
}
