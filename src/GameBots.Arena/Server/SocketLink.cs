using System.Net.Sockets;

namespace GameBots.Arena;

/// <summary>Carries one connection's bytes over a socket, and never waits for the peer.</summary>
internal sealed class SocketLink(Socket socket, ArenaConnection connection) : IDisposable
{
    /// <summary>How long a dropped peer has to read its last lines and close, in milliseconds.</summary>
    private const int Grace = 2000;

    private long? _closesAt;
    private bool _peerHasFinished;
    private bool _isBroken;
    private bool _hasShutDown;

    public Socket Socket => socket;

    public ArenaConnection Connection => connection;

    /// <summary>Closing a socket with unread input resets it, and the peer loses its last lines. So the peer closes first, if it will.</summary>
    public bool IsFinished => _isBroken || (_hasShutDown && _peerHasFinished) || Environment.TickCount64 > _closesAt;

    public void Read(Span<byte> buffer)
    {
        if (_peerHasFinished || _isBroken || !(connection.WantsInput || _hasShutDown))
        {
            return;
        }

        int count = socket.Receive(buffer, SocketFlags.None, out var error);
        if (count > 0)
        {
            connection.Receive(buffer[..count]);
        }
        else if (error != SocketError.WouldBlock)
        {
            (_peerHasFinished, _isBroken) = (true, error != SocketError.Success);
            connection.Close();
        }
    }

    /// <param name="isLast">The game is over, so the socket closes once its output has gone.</param>
    public void Write(bool isLast = false)
    {
        if (!connection.Output.IsEmpty && !_isBroken && !_hasShutDown)
        {
            connection.Consume(socket.Send(connection.Output, SocketFlags.None, out var error));
            _isBroken = error is not (SocketError.Success or SocketError.WouldBlock);
        }

        if (connection.IsClosed || isLast)
        {
            _closesAt ??= Environment.TickCount64 + Grace;
            if (connection.Output.IsEmpty && !_hasShutDown && !_isBroken)
            {
                ShutDown();
            }
        }
    }

    public void Dispose()
    {
        connection.Close();
        socket.Dispose();
    }

    private void ShutDown()
    {
        _hasShutDown = true;
        try
        {
            socket.Shutdown(SocketShutdown.Send);
        }
        catch (SocketException)
        {
            _isBroken = true;
        }
    }
}
