using System.Net;
using System.Net.Sockets;
using System.Text;

namespace GameBots.Client.Tests.Support;

/// <summary>A real socket on loopback whose other end is the test. It knows nothing of the arena.</summary>
internal sealed class ScriptedServer : IDisposable
{
    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);
    private readonly List<Peer> _peers = [];

    public ScriptedServer()
    {
        _listener.Server.ReceiveBufferSize = 4096;
        _listener.Start();
    }

    public int Port => ((IPEndPoint)_listener.LocalEndpoint).Port;

    public bool HasWaitingClient => _listener.Pending();

    public async Task<Peer> AcceptAsync()
    {
        _peers.Add(new(await _listener.AcceptSocketAsync().WaitAsync(TimeSpan.FromSeconds(60))));
        return _peers[^1];
    }

    /// <summary>Takes the next bot through its handshake.</summary>
    public async Task<Peer> JoinAsync(params string[] lists)
    {
        var peer = await AcceptAsync();
        await peer.SendAsync("HELLO_BOT");
        await peer.ExpectAsync("READY");
        await peer.SendAsync(Lines.Lists(lists));
        peer.Name = ((Init)Command.Parse(await peer.ExpectAsync("INIT"))).Name;
        await peer.SendAsync(Lines.Initialized);
        return peer;
    }

    public void Dispose()
    {
        _listener.Dispose();
        _peers.ForEach(peer => peer.Dispose());
    }
}

internal sealed class Peer : IDisposable
{
    private readonly Socket _socket;
    private readonly StreamReader _reader;
    private double _time = 10;

    public Peer(Socket socket)
    {
        (_socket, socket.NoDelay) = (socket, true);
        _reader = new(new NetworkStream(socket), Encoding.Latin1);
    }

    public string? Name { get; set; }

    public Task SendAsync(params string[] lines) => SendAsync(Lines.ToBytes(lines));

    public async Task SendAsync(ReadOnlyMemory<byte> bytes)
    {
        while (!bytes.IsEmpty)
        {
            bytes = bytes[await _socket.SendAsync(bytes)..];
        }
    }

    public Task TickAsync(params string[] seen) => SendAsync(Lines.Batch(_time += 0.25, Lines.Self(), seen));

    /// <summary>The next line; null when the client has closed the connection.</summary>
    public Task<string?> ReadAsync() => _reader.ReadLineAsync().WaitAsync(TimeSpan.FromSeconds(60));

    /// <summary>Skips to the next line that starts so.</summary>
    public async Task<string> ExpectAsync(string start)
    {
        while (true)
        {
            string line = await ReadAsync() ?? throw new EndOfStreamException($"The client left without sending {start}.");
            if (line.StartsWith(start, StringComparison.Ordinal))
            {
                return line;
            }
        }
    }

    public void Close() => _socket.Shutdown(SocketShutdown.Send);

    public void Reset()
    {
        _socket.LingerState = new(true, 0);
        Dispose();
    }

    public void Dispose()
    {
        _reader.Dispose();
        _socket.Dispose();
    }
}
