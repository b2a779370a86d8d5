using Microsoft.Extensions.DependencyInjection;

namespace GameBots;

/// <summary>
/// One connection of one bot, with no I/O: a driver passes in the server's bytes, calls <see cref="Act"/>, and sends
/// <see cref="Output"/>. Sockets, the embedded arena and replays all drive this, one thread at a time.
/// </summary>
internal sealed class BotSession : ILineSink, IDisposable
{
    private static readonly Done DoneCommand = new();

    private readonly AsyncServiceScope _scope;
    private readonly Recorder? _recorder;
    private readonly BatchFramer _framer = new();
    private readonly MessageReader _reader = new();
    private readonly CommandQueue _commands;
    private readonly Scorekeeper _scorekeeper;
    private readonly WorldUpdater _updater;
    private readonly MapBinding _map;
    private readonly TickLoop _loop;
    private bool _owesDone;
    private bool _isDisposed;

    public BotSession(BotRunner runner, AsyncServiceScope scope, SessionStart start, Recorder? recorder)
    {
        (Runner, _scope, _recorder) = (runner, scope, recorder);
        try
        {
            _commands = new CommandQueue(runner, OnSent);
            Context = new BotContext(runner, scope.ServiceProvider, _commands, start);
            Context.Modules = BotModules.Create(Context);
            Bot = runner.Registration.Create(scope.ServiceProvider);
            Bot.Context = Context;
        }
        catch
        {
            DisposeScope();
            throw;
        }

        _scorekeeper = new Scorekeeper(runner.Totals, World);
        _updater = new WorldUpdater(Context, _scorekeeper);
        _map = new MapBinding(Context, Bot.ReadsMapFiles, start.IsBareLog);
        _loop = new TickLoop(this, _scorekeeper, recorder);
        Handshake = new Handshake(Context);
        recorder?.Note(LogNotes.Connect, start.ToNote());
    }

    public BotRunner Runner { get; }

    public Bot Bot { get; }

    public BotContext Context { get; }

    public World World => Context.World;

    public Handshake Handshake { get; }

    public bool HasJoined => Handshake.Step == HandshakeStep.Joined;

    public bool IsLockstep => Context.IsLockstep;

    /// <summary>Why the server has ended this connection's game, once it has.</summary>
    public string? EndReason => _updater.EndReason;

    /// <summary>Whether a whole batch has come since the last <see cref="Act"/>.</summary>
    public bool HasNewBatch => _updater.NewBatches > 0;

    /// <summary>The commands to send, as lines. Clear them once they are sent.</summary>
    public ReadOnlySpan<byte> Output => _commands.Bytes;

    public void ClearOutput() => _commands.Clear();

    /// <summary>Takes bytes cut anywhere, and applies the whole lines and whole batches among them. Runs none of the bot's code.</summary>
    /// <exception cref="ServerConnectionException">The server refuses the bot, or is not a GameBots server.</exception>
    public void Receive(ReadOnlySpan<byte> bytes) => _framer.Receive(bytes, this);

    /// <summary>Applies a batch that has no END yet. A log holds only lines that had been applied when its bot acted.</summary>
    public void ReleaseHeldLines() => _framer.ReleaseHeld(this);

    /// <summary>Runs the event handlers, one OnTick however many batches have come, and the modules.</summary>
    public void Act()
    {
        if (HasJoined)
        {
            if (!_loop.HasStarted)
            {
                _map.Open();
            }

            _loop.Run(_updater.NewBatches, _updater.HasMoved);
            (_updater.NewBatches, _updater.HasMoved) = (0, false);
        }

        if (_owesDone)
        {
            _owesDone = false;
            _commands.AddUnrecorded(DoneCommand);
        }
    }

    /// <summary>Asks a silent server for a sign of life.</summary>
    public void KeepAlive() => _commands.AddUnrecorded(new Ping());

    public void Leave() => _commands.AddUnrecorded(new Disconnect());

    void ILineSink.OnLine(ReadOnlySpan<byte> line)
    {
        bool isReadable = _reader.TryRead(line, out var message, out string? problem);
        if (isReadable && message is StepMessage step && IsLockstep)
        {
            _owesDone = true;
            _scorekeeper.OnTime(step.Time);
            return;
        }

        _recorder?.Received(line);
        foreach (var observer in Runner.Observers)
        {
            observer.OnReceived(this, line);
        }

        if (!HasJoined)
        {
            Handshake.Advance(isReadable ? message : null, line);
            if (HasJoined)
            {
                _updater.CompleteLists();
                _scorekeeper.OnJoined();
            }
        }

        if (isReadable)
        {
            _updater.Apply(message!);
            _loop.Notify(message!);
        }
        else
        {
            Runner.Errors.ReportUnreadable(problem);
        }
    }

    public void Dispose()
    {
        if (!_isDisposed)
        {
            _isDisposed = true;
            _loop.Stop();
            _recorder?.Flush();
            DisposeScope();
        }
    }

    private void DisposeScope() => _scope.DisposeAsync().AsTask().GetAwaiter().GetResult();

    private void OnSent(ReadOnlySpan<byte> line)
    {
        if (_isDisposed)
        {
            return;
        }

        line = PasswordMask.Apply(line);
        _recorder?.Sent(line);
        foreach (var observer in Runner.Observers)
        {
            observer.OnSent(this, line);
        }
    }
}
