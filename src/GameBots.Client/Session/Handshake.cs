namespace GameBots;

/// <summary>What a joining bot waits for.</summary>
internal enum HandshakeStep
{
    Greeting,
    Ready,
    Password,
    Lists,
    Init,
    Joined,
}

/// <summary>The bot's side of joining, from HELLO_BOT to INITED. A replay refuses nothing, and may begin anywhere.</summary>
internal sealed class Handshake(BotContext context)
{
    private bool _hasNavPoints;
    private bool _hasItems;
    private int _listedPoints;

    public HandshakeStep Step { get; private set; }

    /// <summary>Grows with each step and each listed navpoint: a large map's lists are long, and a busy server prints them slowly.</summary>
    public int Progress => (int)Step + _listedPoints;

    private string Server => ServerSocket.Describe(context.Runner.Options.Host, context.Runner.Options.Port);

    private string Awaited => Step switch
    {
        HandshakeStep.Greeting => "its greeting (HELLO_BOT)",
        HandshakeStep.Ready => "its answer to READY",
        HandshakeStep.Password => "its answer to the password",
        HandshakeStep.Lists => "the end of its lists (EHS)",
        _ => "its answer to INIT",
    };

    /// <summary>Takes the next line; <paramref name="message"/> is null if it could not be read.</summary>
    public void Advance(ServerMessage? message, ReadOnlySpan<byte> line)
    {
        switch (message)
        {
            case BotHelloMessage { ServerFull: true }:
                Refuse($"The server at {Server} is full. Wait for a player to leave, or raise its MaxPlayers.");
                break;
            case BotHelloMessage hello when Step == HandshakeStep.Greeting:
                context.IsLockstep = hello.Lockstep == true;
                Ask(new Ready(), HandshakeStep.Ready);
                break;
            case ControlHelloMessage or ObserverHelloMessage:
                string port = message is ControlHelloMessage ? "control" : "observer";
                Refuse($"{Server} is the server's {port} port. Use its bot port, normally 3000.", isPermanent: true);
                break;
            case var _ when Step == HandshakeStep.Greeting && !context.IsReplay:
                Refuse($"{Server} is not a GameBots2004 server: it greeted with \"{BotErrors.Quote(line)}\". Check the port, normally 3000.");
                break;
            case PasswordRequiredMessage when Step == HandshakeStep.Ready:
                SendPassword();
                break;
            case PasswordRejectedMessage:
                Refuse($"The server at {Server} refused the password. Correct the setting GameBots:Password.", isPermanent: true);
                break;
            case PasswordAcceptedMessage or HandshakeBeginMessage when Step < HandshakeStep.Lists:
                Step = HandshakeStep.Lists;
                break;
            case NavPointMessage { Location: not null }:
                _listedPoints++;
                break;
            case NavPointListEndMessage:
                _hasNavPoints = true;
                break;
            case ItemListEndMessage:
                _hasItems = true;
                break;
            case HandshakeEndMessage when Step < HandshakeStep.Init:
                SendInit();
                break;
            case InitializedMessage:
                RestoreUsualSettings();
                Step = HandshakeStep.Joined;
                break;
            case SpawnedMessage or BatchBeginMessage when context.IsReplay:
                Step = HandshakeStep.Joined;
                break;
        }
    }

    public ServerConnectionException Interrupted() => new($"The server at {Server} hung up before {Awaited}. " + Step switch
    {
        HandshakeStep.Greeting => "It may be full or changing its map, or the port may not be its bot port.",
        HandshakeStep.Password => "The password may be wrong.",
        _ => "It may be stopping or changing its map.",
    });

    public ServerConnectionException TimedOut() => new(FormattableString.Invariant(
        $"The server at {Server} did not send {Awaited} within {context.Runner.Options.HandshakeTimeoutSeconds} s. ") + Step switch
        {
            HandshakeStep.Greeting => "Check that this is the bot port of a GameBots2004 server, normally 3000.",
            HandshakeStep.Init => "The match may be over, or the game may have no room for the bot.",
            _ => "It may be frozen; on a slow link, raise GameBots:HandshakeTimeoutSeconds.",
        });

    private void SendPassword()
    {
        string? password = context.Runner.Options.Password;
        if (string.IsNullOrEmpty(password))
        {
            Refuse($"The server at {Server} wants a password. Give it in the environment variable GameBots__Password or in the settings.", isPermanent: true);
        }

        Ask(new SendPassword { Password = password ?? "" }, HandshakeStep.Password);
    }

    private void SendInit()
    {
        // A server's ini can drop these lists from the handshake. Commands run in order, so the answers precede INITED.
        if (!_hasNavPoints)
        {
            context.Send(new GetNavPoints());
        }

        if (!_hasItems)
        {
            context.Send(new GetItems());
        }

        var settings = context.Settings;
        var init = new Init { Name = settings.Name, Team = ChooseTeam(), Skin = settings.Skin, DesiredSkill = settings.Skill };

        // Said outright, since the server's ini sets the default.
        Ask(init with { ManualSpawn = false }, HandshakeStep.Init);
    }

    /// <summary>A server's ini can start bots with no batches, no item spots in them, or no picking up.</summary>
    private void RestoreUsualSettings()
    {
        if (context.World.Self.Settings is { SynchronousOff: true } or { SyncNavpoints: false } or { AutoPickupOff: true })
        {
            context.Send(new Configure { SynchronousOff = false, SyncNavPointsOff = false, AutoPickupOff = false });
        }
    }

    private Team? ChooseTeam()
    {
        int SizeOf(Team team) => context.World.Players.Count(player => player.Team == team && !player.IsSpectator);

        var settings = context.Settings;
        return settings.Team != Team.None ? settings.Team
            : !context.World.Game.IsTeamGame ? null
            : settings.DealtTeam != Team.None ? settings.DealtTeam
            : SizeOf(Team.Blue) < SizeOf(Team.Red) ? Team.Blue : Team.Red;
    }

    private void Ask(Command command, HandshakeStep next)
    {
        context.Send(command);
        Step = next;
    }

    private void Refuse(string problem, bool isPermanent = false)
    {
        if (!context.IsReplay)
        {
            throw new ServerConnectionException(problem, isPermanent);
        }
    }
}
