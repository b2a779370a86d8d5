using System.Buffers;

namespace GameBots;

/// <summary>The bytes of one write. They are bounded, so a bot that floods costs only its own commands.</summary>
internal sealed class CommandQueue(BotRunner runner, Action<ReadOnlySpan<byte>> onLine)
{
    public const int MaxBytes = 32 * 1024;

    private readonly ArrayBufferWriter<byte> _line = new(256);
    private readonly ArrayBufferWriter<byte> _bytes = new(512);
    private bool _hasOverflowed;

    public ReadOnlySpan<byte> Bytes => _bytes.WrittenSpan;

    public void Add(Command command)
    {
        _line.ResetWrittenCount();
        command.WriteTo(_line);
        if (_bytes.WrittenCount + _line.WrittenCount <= MaxBytes || command is Ping or Disconnect)
        {
            _bytes.Write(_line.WrittenSpan);
            onLine(_line.WrittenSpan[..^2]);
        }
        else if (!_hasOverflowed)
        {
            _hasOverflowed = true;
            runner.Errors.ReportFlood(MaxBytes);
        }
    }

    /// <summary>Adds a command that belongs to the transport and not to the bot's logic, and so stays out of the log.</summary>
    public void AddUnrecorded(Command command) => command.WriteTo(_bytes);

    public void Clear() => _bytes.ResetWrittenCount();
}
