using System.Net;
using System.Net.Sockets;
using System.Text;

namespace GameBots.Tests;

internal enum FaultKind
{
    /// <summary>Both ends get a reset, in the middle of the line.</summary>
    Reset,

    /// <summary>The server sees the bot leave, and the bot's socket stays open and silent.</summary>
    HalfOpen,

    /// <summary>Nothing passes to the bot until <see cref="Fault.StallEnds"/>.</summary>
    Stall,

    /// <summary>One line that cannot be read, and random bytes.</summary>
    Garbage,

    EndlessLine,
}

/// <summary>What goes wrong when the server's <paramref name="Occurrence"/>th line that starts with <paramref name="At"/> is due.</summary>
internal sealed record Fault(FaultKind Kind, string At, int Occurrence = 1)
{
    public TaskCompletionSource Struck { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public Func<Task> StallEnds { get; init; } = () => Task.CompletedTask;
}

/// <summary>Stands on loopback between bots and a server, cuts and glues the bytes at seeded places, and gives each connection one fault at most.</summary>
internal sealed class FaultyProxy : IDisposable
{
    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);
    private readonly CancellationTokenSource _stopping = new();
    private readonly Func<IPEndPoint> _server;
    private readonly int _largestPiece;

    /// <param name="server">Asked for each connection, since a restarted server has another port.</param>
    /// <param name="seed">Decides the cuts and the garbage.</param>
    /// <param name="faultOf">The fault of the connection with this number, from 0.</param>
    /// <param name="largestPiece">The most bytes that are passed on in one write.</param>
    public FaultyProxy(Func<IPEndPoint> server, int seed, Func<int, Fault?> faultOf, int largestPiece = 400)
    {
        (_server, _largestPiece) = (server, largestPiece);
        _listener.Start();
        _ = AcceptAsync(new Random(seed), faultOf);
    }

    public int Port => ((IPEndPoint)_listener.LocalEndpoint).Port;

    public void Dispose()
    {
        _stopping.Cancel();
        _listener.Dispose();
        _stopping.Dispose();
    }

    private async Task AcceptAsync(Random seeds, Func<int, Fault?> faultOf)
    {
        var stopping = _stopping.Token;
        for (int number = 0; ; number++)
        {
            _ = ServeAsync(await _listener.AcceptSocketAsync(stopping), faultOf(number), seeds.Next(), stopping);
        }
    }

    private async Task ServeAsync(Socket bot, Fault? fault, int seed, CancellationToken stopping)
    {
        using (bot)
        {
            using var server = new Socket(SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
            bot.NoDelay = true;
            await server.ConnectAsync(_server(), stopping);
            var up = PassUpAsync(bot, server, new Random(seed), stopping);
            await Task.WhenAny(up, PassDownAsync(server, bot, fault, up, new Random(~seed), stopping));
        }
    }

    private async Task PassUpAsync(Socket bot, Socket server, Random random, CancellationToken stopping)
    {
        byte[] buffer = new byte[4096];
        while (await bot.ReceiveAsync(buffer, stopping) is > 0 and int count)
        {
            // A half-open bot goes on talking to nobody.
            await Task.WhenAny(SendInPiecesAsync(server, buffer.AsMemory(0, count), random));
        }
    }

    private async Task PassDownAsync(Socket server, Socket bot, Fault? fault, Task botHasLeft, Random random, CancellationToken stopping)
    {
        byte[] buffer = new byte[128 * 1024];
        byte[] marker = Encoding.ASCII.GetBytes(fault?.At ?? "");
        int held = 0, seen = 0;
        while (await server.ReceiveAsync(buffer.AsMemory(held), stopping) is > 0 and int count)
        {
            int end = held + count, whole = buffer.AsSpan(0, end).LastIndexOf((byte)'\n') + 1, passed = 0;
            for (int line = 0; fault is not null && line < whole; line += buffer.AsSpan(line).IndexOf((byte)'\n') + 1)
            {
                if (buffer.AsSpan(line).StartsWith(marker) && ++seen == fault.Occurrence)
                {
                    passed = line + (fault.Kind == FaultKind.Reset ? marker.Length : 0);
                    await SendInPiecesAsync(bot, buffer.AsMemory(0, passed), random);
                    fault.Struck.SetResult();
                    await StrikeAsync(fault, server, bot, botHasLeft, random);
                }
            }

            await SendInPiecesAsync(bot, buffer.AsMemory(passed..whole), random);
            buffer.AsSpan(whole..end).CopyTo(buffer);
            held = end - whole;
        }

        bot.Shutdown(SocketShutdown.Send);
        await botHasLeft;
    }

    private async Task StrikeAsync(Fault fault, Socket server, Socket bot, Task botHasLeft, Random random)
    {
        switch (fault.Kind)
        {
            case FaultKind.Reset:
                server.Close(timeout: 0);
                bot.Close(timeout: 0);
                break;
            case FaultKind.HalfOpen:
                server.Close();
                await botHasLeft;
                break;
            case FaultKind.Stall:
                await fault.StallEnds();
                break;
            case FaultKind.Garbage:
                byte[] noise = [.. Enumerable.Range(0, 200).Select(_ => (byte)random.Next(256)).Where(letter => letter is not ((byte)'{' or (byte)'\r'))];
                await SendInPiecesAsync(bot, (byte[])[.. "UPD {Loc north}\r\n"u8, .. noise, .. "\r\n"u8], random);
                break;
            case FaultKind.EndlessLine:
                await SendInPiecesAsync(bot, new byte[1024 * 1024], random);
                break;
        }
    }

    private async Task SendInPiecesAsync(Socket socket, ReadOnlyMemory<byte> bytes, Random random)
    {
        while (!bytes.IsEmpty)
        {
            bytes = bytes[await socket.SendAsync(bytes[..Math.Min(bytes.Length, random.Next(_largestPiece) + 1)])..];
        }
    }
}
