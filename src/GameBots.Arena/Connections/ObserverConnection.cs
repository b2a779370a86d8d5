namespace GameBots.Arena;

/// <summary>The observer port: it sees and hears what one player does.</summary>
internal sealed class ObserverConnection(ArenaGame game, int number) : ArenaConnection(game, number)
{
    private readonly string _selfId = $"SELF_{game.Level}.Observer";
    private ArenaPlayer? _watched;
    private float _updateTime = 1;
    private int _ticksToBatch;
    private bool _sendsGame = true;
    private bool _sendsSelf = true;
    private bool _sendsSight = true;
    private bool _sendsSpecial = true;
    private bool _sendsEvents = true;

    public override bool TakesBroadcasts => _watched is not null;

    private View? Watching => _watched is { IsAlive: true } ? new View(_watched, Out, isObserver: true) : null;

    public void Lose(ArenaPlayer player)
    {
        if (_watched == player)
        {
            Watch(null);
            Out.Line("LOST CHILD"u8);
        }
    }

    public override void Report()
    {
        if (_watched is null || --_ticksToBatch > 0)
        {
            return;
        }

        _ticksToBatch = Game.TicksIn(_updateTime);
        if (_sendsGame || _sendsSelf || _sendsSight || _sendsSpecial)
        {
            Out.Begin("BEG"u8).Add("Time"u8, Game.Time).End();
            if (_sendsGame)
            {
                Game.Lists.PrintGameInfo(Out);
            }

            Print(_sendsSelf, _sendsSight, _sendsSpecial, bracketed: false);
            Out.Begin("END"u8).Add("Time"u8, Game.Time).End();
        }
    }

    protected override void Export()
    {
        Out.Line("SHS"u8);
        Game.Lists.PrintGameInfo(Out);
        Game.Lists.PrintPlayerList(Out, withBodies: true);
        Out.Line("EHS"u8);
    }

    protected override void Dropping() => Watch(null);

    protected override void Run()
    {
        var name = Command.Name;
        switch (name)
        {
            case "INIT": Init(); break;
            case "CONF": Configure(); break;
            case "DISC": Watch(null); break;
            case "GETPLRS": Game.Lists.PrintPlayers(Out, withBodies: true); break;
            case "GETITC": Game.Lists.PrintItemClasses(Out, Described); break;
            case "GAME" when _watched is not null: Game.Lists.PrintGameInfo(Out); break;
            case "SELF" or "SEE" or "SPECIAL" or "ALL":
                Print(name is "SELF" or "ALL", name is "SEE" or "ALL", name is "SPECIAL" or "ALL", bracketed: true);
                break;
            default: RunShared(); break;
        }
    }

    private void Init()
    {
        var (id, name) = (Command.Text("Id"u8), Command.Text("Name"u8));
        var player = Game.Roster.Players.Find(known =>
            known.Id.Equals(id, StringComparison.OrdinalIgnoreCase) || known.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (player is null)
        {
            Out.Line("UNKNOWN PLAYER"u8);
            return;
        }

        Watch(player.Connection is null ? null : player);
        _ticksToBatch = 0;
        if (_watched is null)
        {
            Out.Line("ERROR"u8);
        }
        else if (Watching is { } view)
        {
            view.PrintSelf(_selfId);
        }
        else
        {
            Out.Begin("SLF"u8).Add("Id"u8, _selfId).Add("BotId"u8, player.Id).Add("Rotation"u8, player.Rotation).Add("Location"u8, player.Location)
                .Add("Velocity"u8, player.Velocity).Add("Name"u8, player.Name).Add("Team"u8, player.Team).End();
        }
    }

    private void Configure()
    {
        bool? all = Command.OptionalBool("All"u8);
        _updateTime = Command.Has("Update"u8) ? Command.Float("Update"u8) : Command.Has("UpdateTime"u8) ? Command.Float("UpdateTime"u8) : _updateTime;
        _sendsGame = all ?? Command.OptionalBool("Game"u8) ?? _sendsGame;
        _sendsSelf = all ?? Command.OptionalBool("Self"u8) ?? _sendsSelf;
        _sendsSight = all ?? Command.OptionalBool("See"u8) ?? _sendsSight;
        _sendsSpecial = all ?? Command.OptionalBool("Special"u8) ?? _sendsSpecial;
        _sendsEvents = Command.OptionalBool("Async"u8) ?? _sendsEvents;
        Watch(_watched);
    }

    private void Watch(ArenaPlayer? player)
    {
        _watched?.News.Unsubscribe(Out);
        _watched = player;
        if (_sendsEvents)
        {
            player?.News.Subscribe(Out);
        }
    }

    /// <summary>Prints nothing while the player is dead.</summary>
    private void Print(bool self, bool sight, bool special, bool bracketed)
    {
        if (Watching is not { } view)
        {
            return;
        }

        void Brackets(ReadOnlySpan<byte> lines) => Out.Copy(bracketed ? lines : []);
        if (self)
        {
            view.PrintSelf(_selfId);
            Brackets("SMYINV\r\n"u8);
            view.PrintInventory();
            Brackets("EMYINV\r\n"u8);
        }

        if (sight)
        {
            Brackets("SPLR\r\n"u8);
            view.PrintPlayers();
            Brackets("EPLR\r\nSINV\r\n"u8);
            view.PrintItems();
            Brackets("EINV\r\nSNAV\r\n"u8);
            view.PrintNavPoints();
            Brackets("ENAV\r\nSMOV\r\n"u8);
            view.PrintMovers();
            Brackets("EMOV\r\nSPRJ\r\n"u8);
            if (_sendsEvents)
            {
                view.PrintProjectiles();
            }

            Brackets("EPRJ\r\nSVEH\r\nEVEH\r\n"u8);
        }

        if (special)
        {
            Brackets("SFLG\r\n"u8);
            view.PrintFlags();
            Brackets("EFLG\r\nSBOM\r\nEBOM\r\nSDOM\r\nEDOM\r\n"u8);
        }
    }
}
