namespace GameBots.Arena;

/// <summary>The open connections, in the order that they came, and who may open another.</summary>
internal sealed class Switchboard(ArenaGame game)
{
    private const int MaxControls = 10;
    private const int MaxObservers = 16;

    private int _opened;

    public List<ArenaConnection> Connections { get; } = [];

    /// <summary>Empty if there is none.</summary>
    public string Password { get; set; } = game.Options.Password ?? "";

    public string PasswordSetter { get; set; } = "127.0.0.1:7777";

    public bool IsBotPortLocked { get; set; }

    public bool IsControlPortLocked { get; set; }

    public bool IsAwaitingAnswers => Connections.Exists(static connection => connection.IsAwaited);

    /// <summary>The control connections that take broadcasts.</summary>
    public IEnumerable<ControlConnection> Controls => Connections.OfType<ControlConnection>().Where(control => control.TakesBroadcasts && !control.IsDropped);

    public IEnumerable<LinePrinter> Audience() =>
        Connections.Where(connection => connection.TakesBroadcasts && !connection.IsDropped).Select(connection => connection.Out);

    /// <summary>Whether the real server would be listening.</summary>
    public bool IsOpen(ArenaPort port) => !game.IsOver && port switch
    {
        ArenaPort.Bot => !IsBotPortLocked,
        ArenaPort.Control => !IsControlPortLocked && Count<ControlConnection>() < MaxControls,
        _ => Count<ObserverConnection>() < MaxObservers,
    };

    public ArenaConnection Open(ArenaPort port)
    {
        int number = _opened++;
        ArenaConnection connection = port switch
        {
            ArenaPort.Bot => new BotConnection(game, number),
            ArenaPort.Control => new ControlConnection(game, number),
            _ => new ObserverConnection(game, number),
        };
        if (!IsOpen(port))
        {
            connection.Drop();
            return connection;
        }

        bool isFull = port == ArenaPort.Bot && (game.Roster.IsFull || Count<BotConnection>() >= game.Options.MaxPlayers);
        var greeting = connection.Out.Begin(port switch { ArenaPort.Bot => "HELLO_BOT"u8, ArenaPort.Control => "HELLO_CONTROL_SERVER"u8, _ => "HELLO_OBSERVER"u8 });
        (isFull ? greeting.Add("ServerFull"u8, true) : port == ArenaPort.Bot && game.Options.Lockstep ? greeting.Add("Lockstep"u8, true) : greeting).End();
        if (isFull)
        {
            connection.Drop();
        }

        Connections.Add(connection);
        return connection;
    }

    public void RunCommands()
    {
        foreach (var connection in Connections)
        {
            connection.RunCommands();
        }
    }

    public void Report()
    {
        foreach (var connection in Connections)
        {
            if (!connection.IsDropped && !game.IsOver)
            {
                connection.Report();
            }
        }

        foreach (var player in game.Roster.Players)
        {
            if (player.IsAlive && !game.IsOver)
            {
                player.Hands.FillIfEmpty();
            }
        }
    }

    public void Send()
    {
        foreach (var connection in Connections)
        {
            connection.Send();
        }

        Connections.RemoveAll(static connection => connection.IsClosed);
    }

    public void LoseSightOf(ArenaPlayer player)
    {
        foreach (var observer in Connections.OfType<ObserverConnection>())
        {
            observer.Lose(player);
        }
    }

    private int Count<T>() => Connections.Count(connection => connection is T && !connection.IsDropped);
}
