using System.Buffers;
using GameBots.Arena;
using GameBots.Protocol;
using GameBots.Protocol.Commands;

namespace GameBots.Hosting;

/// <summary>A control connection to the embedded arena that only gives orders. The arena's state is there to be read directly.</summary>
internal sealed class EmbeddedControl
{
    private readonly ArenaConnection _connection;
    private readonly ArrayBufferWriter<byte> _pending = new();

    public EmbeddedControl(ArenaConnection connection, string? password)
    {
        _connection = connection;
        if (!string.IsNullOrEmpty(password))
        {
            Send(new Ready());
            Send(new SendPassword { Password = password });
        }
    }

    /// <summary>Sends a command, which runs at the next step that the latency allows.</summary>
    public void Send(Command command)
    {
        _pending.ResetWrittenCount();
        command.WriteTo(_pending);
        _connection.Receive(_pending.WrittenSpan);
    }

    public void Exchange() => _connection.Consume(_connection.Output.Length);
}
