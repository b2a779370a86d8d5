namespace GameBots;

/// <summary>Drives one session over one socket, on the calling thread, and watches for a server that has gone quiet.</summary>
internal sealed class LiveConnection : IDisposable
{
    // A lockstep arena says nothing while it waits for another process, which may be building a mesh.
    private const int LockstepPatience = 12;

    private static readonly TimeSpan GoodbyeTime = TimeSpan.FromMilliseconds(500);

    private readonly BotRunner _runner;
    private readonly TimeProvider _time;
    private readonly Doorbell _doorbell = new();
    private readonly ServerSocket _socket;
    private readonly BotSession _session;
    private readonly ITimer _watchTimer;
    private readonly CancellationToken _stopping;
    private readonly CancellationTokenRegistration _onStopping;
    private bool _isClosed;

    public LiveConnection(BotRunner runner, TimeProvider time, CancellationToken stopping)
    {
        (_runner, _time, _stopping) = (runner, time, stopping);
        var options = runner.Options;
        _socket = ServerSocket.ConnectAsync(options.Host, options.Port, HandshakeTimeout, time, _doorbell.Ring, stopping)
            .GetAwaiter().GetResult();
        try
        {
            _session = runner.StartSession();
        }
        catch
        {
            _socket.Dispose();
            throw;
        }

        var period = TimeSpan.FromSeconds(Math.Min(options.SilenceSeconds, options.HandshakeTimeoutSeconds) / 4);
        _watchTimer = time.CreateTimer(_ => _doorbell.Ring(), null, period, period);
        _onStopping = stopping.Register(_doorbell.Ring);
    }

    private TimeSpan HandshakeTimeout => TimeSpan.FromSeconds(_runner.Options.HandshakeTimeoutSeconds);

    /// <summary>Runs the handshake. The time limit starts afresh at each step and each navpoint, and at no other line.</summary>
    public void Join()
    {
        int progress = _session.Handshake.Progress;
        long stepStart = _time.GetTimestamp();
        while (true)
        {
            _stopping.ThrowIfCancellationRequested();
            Exchange();
            if (_session.HasJoined)
            {
                return;
            }

            if (_isClosed || _session.EndReason is not null)
            {
                throw _session.Handshake.Interrupted();
            }

            if (progress != _session.Handshake.Progress)
            {
                (progress, stepStart) = (_session.Handshake.Progress, _time.GetTimestamp());
            }
            else if (_time.GetElapsedTime(stepStart) > HandshakeTimeout)
            {
                throw _session.Handshake.TimedOut();
            }

            _doorbell.Wait();
        }
    }

    /// <summary>Plays until the server ends the game, and says why; null when the bot left of its own accord.</summary>
    public string? Play()
    {
        var silence = TimeSpan.FromSeconds(_runner.Options.SilenceSeconds) * (_session.IsLockstep ? LockstepPatience : 1);
        long quietSince = _time.GetTimestamp();
        bool hasPinged = false;
        while (!_stopping.IsCancellationRequested && !_runner.IsFinished)
        {
            if (_session.EndReason is { } reason)
            {
                return reason;
            }

            if (_isClosed)
            {
                throw new ServerConnectionException("The server closed the connection.");
            }

            _doorbell.Wait();
            long now = _time.GetTimestamp();
            if (Exchange())
            {
                (quietSince, hasPinged) = (now, false);
            }
            else if (!_runner.Options.IsServerOurOwn && _time.GetElapsedTime(quietSince, now) > silence)
            {
                if (hasPinged)
                {
                    throw new ServerConnectionException("The server does not answer PING; it is frozen or out of reach.");
                }

                // A dead or paused bot hears nothing, so silence alone proves nothing.
                (quietSince, hasPinged) = (now, true);
                _session.KeepAlive();
                Flush();
            }
        }

        Leave();
        return null;
    }

    /// <summary>Closes the socket from any thread.</summary>
    public void Drop() => _socket.Dispose();

    public void Dispose()
    {
        _onStopping.Dispose();
        _watchTimer.Dispose();
        _socket.Dispose();
        _socket.Input.Complete();
        _session.Dispose();
    }

    /// <summary>Takes everything that has arrived, so that a slow bot acts on the newest batch. False when nothing had.</summary>
    private bool Exchange()
    {
        if (!_socket.Input.TryRead(out var read))
        {
            return false;
        }

        foreach (var segment in read.Buffer)
        {
            _session.Receive(segment.Span);
        }

        _isClosed = read.IsCompleted;
        _socket.Input.AdvanceTo(read.Buffer.End);
        _session.Act();
        Flush();
        return true;
    }

    private void Flush()
    {
        _socket.Send(_session.Output);
        _session.ClearOutput();
    }

    private void Leave()
    {
        _session.Leave();
        Flush();

        // Closing with unread input sends a reset, which can overtake the goodbye. So let the server close first.
        using var patience = new CancellationTokenSource(GoodbyeTime);
        using var wake = patience.Token.Register(_doorbell.Ring);
        while (!_isClosed && !patience.IsCancellationRequested)
        {
            _doorbell.Wait();
            if (_socket.Input.TryRead(out var read))
            {
                _isClosed = read.IsCompleted;
                _socket.Input.AdvanceTo(read.Buffer.End);
            }
        }
    }

    /// <summary>An auto-reset event that does not spin, and that may be rung after its connection is gone.</summary>
    private sealed class Doorbell
    {
        private readonly object _gate = new();
        private bool _hasRung;

        public void Ring()
        {
            lock (_gate)
            {
                _hasRung = true;
                Monitor.Pulse(_gate);
            }
        }

        public void Wait()
        {
            lock (_gate)
            {
                while (!_hasRung)
                {
                    Monitor.Wait(_gate);
                }

                _hasRung = false;
            }
        }
    }
}
