using GameBots.Protocol;

namespace GameBots.Arena;

internal enum ArenaPort
{
    Bot,
    Control,
    Observer,
}

/// <summary>
/// One client's two streams of bytes, with the latency on them and the password before them. Whatever a client sends or fails to
/// read costs a bounded amount of memory and of each tick, and at worst that client's connection.
/// </summary>
internal abstract class ArenaConnection
{
    /// <summary>A client is dropped when this much waits in either direction.</summary>
    public const int MaxQueuedBytes = 8 << 20;

    /// <summary>From here on, the server stops reading a socket, or stops answering one that is not being read.</summary>
    private const int BusyBytes = 1 << 20;

    // A tick runs about a thousand commands of one client, a hundred that print to others, ten costly ones, or 64 KiB. The rest wait.
    private const int TickAllowance = 1000;
    private const int LoudCommand = 10;
    private const int CostlyCommand = 100;
    private const int BytesPerUnit = 64;

    private readonly LineSplitter _splitter = LineSplitter.ForCommands();
    private readonly DelayLine _incoming = new();
    private readonly DelayLine _outgoing = new();
    private readonly ByteQueue _arrived = new();
    private readonly LinePrinter _stepPrinter;
    private readonly Random? _jitter;
    private readonly bool _hasDelay;
    private int _allowance;
    private long _readBytes;
    private int _announcedBytes;
    private bool _needsPassword;
    private bool _hasHungUp;
    private string? _fault;

    /// <summary>How long after the last step the lines that it let through really arrive.</summary>
    private double _lateness;

    protected ArenaConnection(ArenaGame game, int number)
    {
        Game = game;
        _hasDelay = game.Options.Latency + game.Options.Jitter > 0;
        _jitter = game.Options.Jitter > 0 ? new Random(unchecked((game.Options.Seed * 7919) + number + 1)) : null;
        _needsPassword = game.Switchboard.Password.Length > 0;
        Out = new LinePrinter(_hasDelay ? _outgoing.Bytes : _arrived);
        _stepPrinter = new LinePrinter(_arrived);
    }

    /// <summary>The bot, after INIT.</summary>
    public ArenaPlayer? Player { get; protected set; }

    /// <summary>The bytes that have reached the client and have not been consumed.</summary>
    public ReadOnlySpan<byte> Output => _arrived.Span;

    /// <summary>Nothing more will be added to <see cref="Output"/>, which may still hold the last lines.</summary>
    public bool IsClosed => IsDropped && _outgoing.Bytes.Length == 0;

    public bool WantsInput => _incoming.Weight < BusyBytes || IsAwaited;

    /// <summary>In lockstep: it was sent STEP, and has not sent DONE.</summary>
    public bool IsAwaited { get; private set; }

    public bool IsDropped { get; private set; }

    /// <summary>Whether it is open and past any password.</summary>
    public bool IsAdmitted => !_needsPassword && !IsDropped;

    public LinePrinter Out { get; }

    /// <summary>Whether it is told of joins, pauses and restarts.</summary>
    public abstract bool TakesBroadcasts { get; }

    protected ArenaGame Game { get; }

    protected ReceivedCommand Command { get; } = new();

    /// <summary>The classes that it has been sent an ITC for.</summary>
    protected HashSet<PickupType> Described { get; } = new(ReferenceEqualityComparer.Instance);

    public void Consume(int count)
    {
        _arrived.Remove(count);
        _announcedBytes = Math.Max(0, _announcedBytes - count);
    }

    /// <summary>Takes bytes from the client, cut anywhere. Whole commands run at the first step after they arrive.</summary>
    public void Receive(ReadOnlySpan<byte> bytes)
    {
        double due = bytes.IsEmpty ? 0 : Game.WallTime + _lateness + OneWayDelay();
        while (!bytes.IsEmpty && !IsDropped && !_hasHungUp)
        {
            var part = bytes[..Math.Min(bytes.Length, LineSplitter.MaxLineBytes)];
            bytes = bytes[part.Length..];
            _splitter.Append(part);
            try
            {
                QueueLines(due);
            }
            catch (InvalidDataException)
            {
                Fail("it sent a line of over 64 KiB");
            }
        }
    }

    /// <summary>The client has gone. What it sent before that still runs, as far as one tick allows.</summary>
    public void Close() => (_hasHungUp, IsAwaited) = (true, false);

    /// <summary>Drops the client at the next step, and logs why.</summary>
    public void Fail(string cause)
    {
        _fault ??= cause;
        Close();
    }

    public void RunCommands()
    {
        _allowance = _fault is null ? TickAllowance : 0;
        _readBytes += Game.Options.ReadBytesPerTick;
        while (_allowance > 0 && !IsDropped && _arrived.Length + _outgoing.Weight < BusyBytes && HasReadNextLine()
            && _incoming.TryTake(_hasHungUp ? double.PositiveInfinity : Game.WallTime, out var line, out _))
        {
            Command.Read(line);
            _allowance -= (Command.Name is "MESSAGE" or "SENDCTRLMSG" or "CONF" or "PAUSE" or "CHANGETEAM" ? LoudCommand : 1) + (line.Length / BytesPerUnit);
            if (_needsPassword)
            {
                CheckPassword();
            }
            else
            {
                Run();
            }
        }

        if (_hasHungUp && !IsDropped)
        {
            if (_fault is not null)
            {
                Game.Logger.Dropped(Player is null ? "a connection" : WireText.Excerpt(WireText.ToBytes(Player.Name)), _fault);
            }

            Drop();
        }
    }

    /// <summary>Prints what the connection's own loop has to say at this tick.</summary>
    public abstract void Report();

    /// <summary>Puts this step's lines on their way, and lets through those that arrive before the next step.</summary>
    public void Send()
    {
        if (_hasDelay)
        {
            if (_outgoing.HasUnsealedBytes)
            {
                _outgoing.Seal(Game.WallTime + OneWayDelay());
            }

            _lateness = 0;
            while (_outgoing.TryTake(Game.IsOver ? double.PositiveInfinity : Game.WallTime + Game.WallSecondsPerStep, out var lines, out double due))
            {
                _arrived.Append(lines);
                _lateness = Math.Max(0, due - Game.WallTime);
            }
        }

        if (Game.Options.Lockstep && this is BotConnection { Player: not null } && !IsDropped && !Game.IsOver && _arrived.Length > _announcedBytes)
        {
            _stepPrinter.Begin("STEP"u8).Add("Time"u8, Game.Time).End();
            IsAwaited = !_hasHungUp;
        }

        _announcedBytes = _arrived.Length;
        if (_arrived.Length + _outgoing.Weight > MaxQueuedBytes)
        {
            Fail("it does not read what it is sent");
        }
    }

    /// <summary>Ends the connection from the server's side.</summary>
    public void Drop()
    {
        if (IsDropped)
        {
            return;
        }

        (IsDropped, IsAwaited) = (true, false);
        Dropping();
        if (Game.Options.LoseLastLines)
        {
            _outgoing.Seal(0);
            while (_outgoing.TryTake(double.PositiveInfinity, out _, out _))
            {
            }

            _arrived.Truncate(_announcedBytes);
        }
    }

    protected abstract void Run();

    /// <summary>Answers READY, or the right password.</summary>
    protected abstract void Export();

    protected abstract void Dropping();

    /// <summary>Marks the running command as one that takes long or prints much.</summary>
    protected void ChargeAsCostly() => _allowance -= CostlyCommand;

    /// <summary>Runs the commands that all three ports share.</summary>
    protected void RunShared()
    {
        switch (Command.Name)
        {
            case "GETNAVS":
                ChargeAsCostly();
                Game.Lists.PrintNavPoints(Out);
                break;
            case "GETINVS":
                ChargeAsCostly();
                Game.Lists.PrintItems(Out);
                break;
            case "READY":
                ChargeAsCostly();
                Export();
                break;
            case "PING":
                (this is BotConnection ? Out.Begin("PONG"u8).Add("Time"u8, Game.Time) : Out.Begin("PONG"u8)).End();
                break;
            case "QUIT":
                Drop();
                break;
        }
    }

    /// <summary>Pays for the next line out of what the ticks have read. Only a line that is partly read carries anything over.</summary>
    private bool HasReadNextLine()
    {
        if (Game.Options.ReadBytesPerTick == 0 || _hasHungUp)
        {
            return true;
        }

        int? length = _incoming.NextLength(Game.WallTime) + "\r\n".Length;
        bool isRead = length <= _readBytes;
        _readBytes = length is null ? 0 : _readBytes - (isRead ? length.Value : 0);
        return isRead;
    }

    private double OneWayDelay() => (Game.Options.Latency + (Game.Options.Jitter * (_jitter?.NextDouble() ?? 0))) / 2000;

    private void QueueLines(double due)
    {
        while (_splitter.TryRead(out var line))
        {
            if (Game.Options.Lockstep && line.SequenceEqual("DONE"u8))
            {
                IsAwaited = false;
                continue;
            }

            _incoming.Bytes.Append(line);
            _incoming.Seal(due);
            if (_incoming.Weight > MaxQueuedBytes)
            {
                Fail("it sends commands faster than they can run");
                return;
            }
        }
    }

    private void CheckPassword()
    {
        if (Command.Name is "READY")
        {
            Out.Begin("PASSWORD"u8).Add("BlockedByIP"u8, Game.Switchboard.PasswordSetter).End();
        }
        else if (Command.Name is "PASSWORD")
        {
            _needsPassword = !Command.Chars("Password"u8).SequenceEqual(Game.Switchboard.Password);
            Out.Line(_needsPassword ? "PASSWDWRONG"u8 : "PASSWDOK"u8);
            if (_needsPassword)
            {
                Drop();
            }
            else
            {
                Export();
            }
        }
    }
}
