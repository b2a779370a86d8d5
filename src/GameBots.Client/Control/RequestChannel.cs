using System.Buffers;
using System.Runtime.CompilerServices;
using System.Threading.Channels;

namespace GameBots;

/// <summary>
/// A control or observer socket. Most commands have no answer, but they run in order, so each request ends with a PING, and what
/// came outside batches before its PONG is the answer.
/// </summary>
internal sealed class RequestChannel : IAsyncDisposable
{
    private const int MaxAnswerLines = 100_000;

    // Some seconds of a full server's batches.
    private const int MaxUnwatched = 4096;

    private readonly ServerSocket _socket;
    private readonly string _server;
    private readonly TimeSpan _timeout;
    private readonly TimeProvider _time;
    private readonly Lock _gate = new();
    private readonly SemaphoreSlim _sending = new(1);
    private readonly Queue<Request> _requests = new();
    private readonly List<Channel<ServerMessage>> _watchers = [];
    private readonly MessageReader _reader = new();
    private readonly LineSplitter _lines = LineSplitter.ForMessages();
    private Task _reading = Task.CompletedTask;
    private ServerConnectionException? _end;
    private bool _isInBatch;

    private RequestChannel(ServerSocket socket, string server, TimeSpan timeout, TimeProvider time) =>
        (_socket, _server, _timeout, _time) = (socket, server, timeout, time);

    /// <summary>The newest NFO.</summary>
    public GameInfoMessage Game { get; private set; } = new();

    public bool WasClosedByServer { get; private set; }

    /// <summary>Connects and runs the handshake. <typeparamref name="THello"/> is the greeting of the port that is meant.</summary>
    public static async Task<RequestChannel> OpenAsync<THello>(
        string host, int port, string? password, TimeSpan timeout, TimeProvider time, CancellationToken cancellation)
        where THello : ServerMessage
    {
        var socket = await ServerSocket.ConnectAsync(host, port, timeout, time, onInput: null, cancellation).ConfigureAwait(false);
        var channel = new RequestChannel(socket, ServerSocket.Describe(host, port), timeout, time);
        try
        {
            await channel.ShakeHandsAsync<THello>(password, cancellation).ConfigureAwait(false);
            return channel;
        }
        catch
        {
            await channel.DisposeAsync().ConfigureAwait(false);
            throw;
        }
    }

    /// <summary>Sends commands, and returns their answers once the server has run them.</summary>
    public Task<List<ServerMessage>> AskAsync(IEnumerable<Command> commands, CancellationToken cancellation) =>
        ExchangeAsync([.. commands, new Ping()], message => message is PongMessage, "its answer", cancellation);

    /// <summary>Every message from this call on. A watcher that falls behind loses the oldest, and holds up nobody.</summary>
    public IAsyncEnumerable<ServerMessage> Watch(CancellationToken cancellation)
    {
        var watcher = Channel.CreateBounded<ServerMessage>(new BoundedChannelOptions(MaxUnwatched) { FullMode = BoundedChannelFullMode.DropOldest });
        lock (_gate)
        {
            _watchers.Add(watcher);
            _ = _end is null || watcher.Writer.TryComplete();
        }

        return ReadAsync(cancellation);

        async IAsyncEnumerable<ServerMessage> ReadAsync([EnumeratorCancellation] CancellationToken token)
        {
            try
            {
                while (await WaitOrPingAsync(watcher.Reader, token).ConfigureAwait(false))
                {
                    while (watcher.Reader.TryRead(out var message))
                    {
                        yield return message;
                    }
                }
            }
            finally
            {
                lock (_gate)
                {
                    _watchers.Remove(watcher);
                }
            }
        }
    }

    public async ValueTask DisposeAsync()
    {
        End(new($"The connection to {_server} has been closed."));
        await _reading.ConfigureAwait(false);
    }

    private async Task ShakeHandsAsync<THello>(string? password, CancellationToken cancellation)
    {
        var greeting = ExchangeAsync([], _ => true, "its greeting", cancellation);
        _reading = ReadAllAsync();
        if ((await greeting.ConfigureAwait(false))[0] is not THello and var hello)
        {
            string wanted = typeof(THello) == typeof(ControlHelloMessage) ? "control port, normally 3001" : "observer port, normally 3002";
            throw new ServerConnectionException($"{_server} greeted with \"{BotErrors.Quote(hello.ToString())}\". Use a GameBots2004 server's {wanted}.", isPermanent: true);
        }

        static bool EndsStep(ServerMessage message) => message is HandshakeEndMessage or PasswordRequiredMessage or PasswordRejectedMessage;
        var answer = await ExchangeAsync([new Ready()], EndsStep, "its answer to READY", cancellation).ConfigureAwait(false);
        if (answer[^1] is PasswordRequiredMessage && !string.IsNullOrEmpty(password))
        {
            answer = await ExchangeAsync([new SendPassword { Password = password }], EndsStep, "its answer to the password", cancellation).ConfigureAwait(false);
        }

        if (answer[^1] is not HandshakeEndMessage)
        {
            throw new ServerConnectionException($"The server at {_server} {(answer[^1] is PasswordRequiredMessage ? "wants a" : "refused the")} password.", isPermanent: true);
        }
    }

    private async Task<List<ServerMessage>> ExchangeAsync(Command[] commands, Func<ServerMessage, bool> isLast, string awaited, CancellationToken cancellation)
    {
        var bytes = new ArrayBufferWriter<byte>();
        Array.ForEach(commands, command => command.WriteTo(bytes));
        var request = new Request(isLast);
        await _sending.WaitAsync(cancellation).ConfigureAwait(false);

        // A cancelled request stays in the queue, to take its own PONG. One that times out ends the connection, and so its own write.
        using var deadline = _time.CreateTimer(
            _ => End(new($"The server at {_server} did not send {awaited} in time. It may be frozen.")), null, _timeout, Timeout.InfiniteTimeSpan);
        try
        {
            lock (_gate)
            {
                _requests.Enqueue(_end is null ? request : throw new ServerConnectionException(_end.Message));
            }

            await _socket.SendAsync(bytes.WrittenMemory).ConfigureAwait(false);
        }
        finally
        {
            _sending.Release();
        }

        return await request.Done.Task.WaitAsync(cancellation).ConfigureAwait(false) ? request.Answer : throw new ServerConnectionException(_end!.Message);
    }

    /// <summary>A paused server is silent, and so is a lost one.</summary>
    private async Task<bool> WaitOrPingAsync(ChannelReader<ServerMessage> watcher, CancellationToken cancellation)
    {
        var waiting = watcher.WaitToReadAsync(cancellation).AsTask();
        try
        {
            return await waiting.WaitAsync(_timeout, _time, cancellation).ConfigureAwait(false);
        }
        catch (TimeoutException)
        {
            await AskAsync([], cancellation).ConfigureAwait(false);
            return true;
        }
    }

    private async Task ReadAllAsync()
    {
        string problem = $"The server at {_server} closed the connection.";
        try
        {
            for (bool isClosed = false; !isClosed;)
            {
                var read = await _socket.Input.ReadAsync().ConfigureAwait(false);
                Receive(read.Buffer);
                _socket.Input.AdvanceTo(read.Buffer.End);
                isClosed = read.IsCompleted;
            }

            WasClosedByServer = _end is null;
        }
        catch (InvalidDataException error)
        {
            problem = $"{_server}: {error.Message}";
        }
        finally
        {
            await _socket.Input.CompleteAsync().ConfigureAwait(false);
            End(new(problem));
        }
    }

    private void Receive(ReadOnlySequence<byte> bytes)
    {
        foreach (var segment in bytes)
        {
            _lines.Append(segment.Span);
            while (_lines.TryRead(out var line))
            {
                if (_reader.TryRead(line, out var message, out _))
                {
                    Deliver(message with { });
                }
            }
        }
    }

    private void Deliver(ServerMessage message)
    {
        lock (_gate)
        {
            Game = message as GameInfoMessage ?? Game;
            _isInBatch = message is BatchBeginMessage || (_isInBatch && message is not (BatchEndMessage or PongMessage));
            if (!_isInBatch && _requests.TryPeek(out var request))
            {
                request.Answer.Add(request.Answer.Count < MaxAnswerLines ? message : throw new InvalidDataException($"An answer is over {MaxAnswerLines} lines long."));
                if (request.IsLast(message))
                {
                    _requests.Dequeue().Done.SetResult(true);
                }
            }

            if (message is not PongMessage)
            {
                _watchers.ForEach(watcher => watcher.Writer.TryWrite(message));
            }
        }
    }

    private void End(ServerConnectionException reason)
    {
        lock (_gate)
        {
            _end ??= reason;
            _watchers.ForEach(watcher => watcher.Writer.TryComplete());
            while (_requests.TryDequeue(out var request))
            {
                request.Done.SetResult(false);
            }
        }

        _socket.Dispose();
    }

    private sealed record Request(Func<ServerMessage, bool> IsLast)
    {
        public List<ServerMessage> Answer { get; } = [];

        /// <summary>False if the connection ended first.</summary>
        public TaskCompletionSource<bool> Done { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
    }
}
