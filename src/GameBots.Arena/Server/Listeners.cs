using System.Net;
using System.Net.Sockets;

namespace GameBots.Arena;

/// <summary>The three ports. They stay bound while the game has them closed, so that nothing else can take them.</summary>
internal sealed class Listeners : IDisposable
{
    private readonly List<Socket> _sockets = [];

    /// <exception cref="IOException">A port that the options name cannot be had.</exception>
    public Listeners(ArenaOptions options)
    {
        var address = IPAddress.Parse(options.Address);
        try
        {
            _sockets.Add(Listen(address, options.Port));
            _sockets.Add(options.ControlPort is { } control ? Listen(address, control) : ListenAfter(address, options.Port, 1));
            _sockets.Add(options.ObserverPort is { } observer ? Listen(address, observer) : ListenAfter(address, options.Port, 2));
        }
        catch (IOException)
        {
            Dispose();
            throw;
        }

        EndPoints = [.. _sockets.Select(socket => (IPEndPoint)socket.LocalEndPoint!)];
    }

    /// <summary>By <see cref="ArenaPort"/>.</summary>
    public IPEndPoint[] EndPoints { get; }

    public Socket? TryAccept(ArenaPort port)
    {
        Socket? socket = null;
        try
        {
            if (_sockets[(int)port].Poll(0, SelectMode.SelectRead))
            {
                socket = _sockets[(int)port].Accept();
                (socket.Blocking, socket.NoDelay) = (false, true);
            }

            return socket;
        }
        catch (SocketException)
        {
            // The peer gave up first, or the process is out of handles for now.
            socket?.Dispose();
            return null;
        }
    }

    public void Dispose() => _sockets.ForEach(socket => socket.Dispose());

    // A client that is told only the bots' port looks for the others just after it, even if that one was picked by chance.
    private Socket ListenAfter(IPAddress address, int asked, int offset)
    {
        int port = (asked == 0 ? ((IPEndPoint)_sockets[0].LocalEndPoint!).Port : asked) + offset;
        try
        {
            return Listen(address, port <= IPEndPoint.MaxPort ? port : 0);
        }
        catch (IOException)
        {
            return Listen(address, 0);
        }
    }

    private static Socket Listen(IPAddress address, int port)
    {
        var endPoint = new IPEndPoint(address, port);
        Socket? socket = null;
        try
        {
            socket = new Socket(address.AddressFamily, SocketType.Stream, ProtocolType.Tcp) { Blocking = false };
            socket.Bind(endPoint);
            socket.Listen(512);
            return socket;
        }
        catch (SocketException error)
        {
            socket?.Dispose();
            string remedy = error.SocketErrorCode == SocketError.AddressAlreadyInUse
                ? "Stop the program that has it, or choose another port; 0 picks a free one."
                : "Choose another address or port.";
            throw new IOException($"The arena cannot listen on {endPoint}: {error.Message.TrimEnd('.')}. {remedy}", error);
        }
    }
}
