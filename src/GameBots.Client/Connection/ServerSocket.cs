using System.IO.Pipelines;
using System.Net.Sockets;

namespace GameBots;

/// <summary>A TCP connection whose input is read into a pipe all the time, whatever its user is doing.</summary>
internal sealed class ServerSocket : IDisposable
{
    // About ten minutes of batches. Past it reading pauses and TCP holds the server back, so memory stays bounded.
    private const int MaxUnreadBytes = 4 * 1024 * 1024;

    private static readonly PipeOptions InputOptions = new(
        pauseWriterThreshold: MaxUnreadBytes, resumeWriterThreshold: MaxUnreadBytes / 2, useSynchronizationContext: false);

    private readonly Socket _socket;
    private readonly Pipe _input = new(InputOptions);
    private readonly Action? _onInput;

    private ServerSocket(Socket socket, Action? onInput)
    {
        _socket = socket;
        _onInput = onInput;
        _ = FillAsync();
    }

    /// <summary>Completes when the connection ends, by a close or by a reset. Its reader must complete it.</summary>
    public PipeReader Input => _input.Reader;

    /// <summary>Connects; <paramref name="onInput"/> is called whenever <see cref="Input"/> has something new.</summary>
    public static async Task<ServerSocket> ConnectAsync(
        string host, int port, TimeSpan timeout, TimeProvider time, Action? onInput, CancellationToken cancellation)
    {
        var socket = new Socket(SocketType.Stream, ProtocolType.Tcp) { NoDelay = true, SendTimeout = (int)timeout.TotalMilliseconds };
        using var deadline = new CancellationTokenSource(timeout, time);
        using var either = CancellationTokenSource.CreateLinkedTokenSource(deadline.Token, cancellation);
        try
        {
            await socket.ConnectAsync(host, port, either.Token).ConfigureAwait(false);
            return new ServerSocket(socket, onInput);
        }
        catch (Exception error) when (error is SocketException or OperationCanceledException or ArgumentException)
        {
            socket.Dispose();
            cancellation.ThrowIfCancellationRequested();
            string cause = (error as SocketException)?.SocketErrorCode switch
            {
                SocketError.ConnectionRefused => "nothing listens there. Start the server with a GameBots2004 game type, or check the port.",
                SocketError.HostNotFound or SocketError.NoData or SocketError.TryAgain => "the host name is unknown. Check its spelling.",
                _ when deadline.IsCancellationRequested => "no answer in time. Check the address, and that no firewall blocks the port.",
                _ => error.Message,
            };
            throw new ServerConnectionException($"Could not connect to {Describe(host, port)}: {cause}", error is ArgumentException, error);
        }
    }

    public static string Describe(string host, int port) =>
        FormattableString.Invariant($"{(host.Contains(':') ? $"[{host}]" : host)}:{port}");

    /// <summary>Writes all of <paramref name="bytes"/>. A broken connection is not reported here but by the end of <see cref="Input"/>.</summary>
    public void Send(ReadOnlySpan<byte> bytes)
    {
        try
        {
            while (!bytes.IsEmpty)
            {
                bytes = bytes[_socket.Send(bytes)..];
            }
        }
        catch (SocketException error) when (error.SocketErrorCode is SocketError.TimedOut or SocketError.WouldBlock)
        {
            throw new ServerConnectionException("The server has stopped reading our commands; it may be frozen.", cause: error);
        }
        catch (Exception error) when (error is SocketException or ObjectDisposedException)
        {
            // What the server said before it hung up (a refusal, a map change) is still to be read, and explains more.
        }
    }

    /// <summary>As <see cref="Send"/>, but a server that does not read is waited for until <see cref="Dispose"/>.</summary>
    public async Task SendAsync(ReadOnlyMemory<byte> bytes)
    {
        try
        {
            while (!bytes.IsEmpty)
            {
                bytes = bytes[await _socket.SendAsync(bytes, SocketFlags.None).ConfigureAwait(false)..];
            }
        }
        catch (Exception error) when (error is SocketException or ObjectDisposedException)
        {
            // Reported by the end of the input.
        }
    }

    public void Dispose()
    {
        try
        {
            // Closing under a pending read would send a reset.
            _socket.Shutdown(SocketShutdown.Both);
        }
        catch (Exception error) when (error is SocketException or ObjectDisposedException)
        {
            // It is closed already.
        }

        _socket.Dispose();
    }

    private async Task FillAsync()
    {
        var writer = _input.Writer;
        try
        {
            while (await _socket.ReceiveAsync(writer.GetMemory(2048), SocketFlags.None).ConfigureAwait(false) is > 0 and int count)
            {
                writer.Advance(count);

                // The bytes are readable before the flush completes, and it may not complete until they are read.
                var flush = writer.FlushAsync();
                _onInput?.Invoke();
                if ((await flush.ConfigureAwait(false)).IsCompleted)
                {
                    break;
                }
            }
        }
        catch (Exception error) when (error is SocketException or ObjectDisposedException)
        {
            // Completing the pipe with the error would throw away the lines that came before the reset.
        }
        finally
        {
            await writer.CompleteAsync().ConfigureAwait(false);
            _onInput?.Invoke();
        }
    }
}
