using System.Buffers;

namespace GameBots;

/// <summary>The bytes of one write. They are bounded, so a bot that floods costs only its own commands.</summary>
internal sealed class CommandQueue(BotRunner runner, Action<ReadOnlySpan<byte>> onLine)
{
    public const int MaxBytes = 32 * 1024;

    /// <summary>What the engine takes from a socket in one of its ticks. Whatever is written past that holds up all later commands.</summary>
    public const int BytesPerServerTick = 999;

    // About a third of a second's worth, so that an answer is still fresh.
    private const int UsualQueries = 64;
    private const int MaxQueries = 1024;

    private readonly Queue<Command> _queries = new();
    private readonly ArrayBufferWriter<byte> _line = new(256);
    private readonly ArrayBufferWriter<byte> _bytes = new(512);
    private bool _hasOverflowed;
    private int _unreadBytes;

    public ReadOnlySpan<byte> Bytes => _bytes.WrittenSpan;

    public bool HasRoomForQuery => _queries.Count < UsualQueries;

    public void Add(Command command)
    {
        Format(command);
        if (_bytes.WrittenCount + _line.WrittenCount <= MaxBytes || command is Ping or Disconnect)
        {
            Commit();
        }
        else if (!_hasOverflowed)
        {
            _hasOverflowed = true;
            runner.Errors.ReportFlood(MaxBytes);
        }
    }

    public void AddQuery(Command query)
    {
        // Formatted now, so that a bad one throws at its sender.
        Format(query);
        if (_queries.Count < MaxQueries)
        {
            _queries.Enqueue(query);
        }
    }

    /// <summary>A position update has come, so the server has had at least one more tick.</summary>
    public void OnServerTick() => _unreadBytes = Math.Max(0, _unreadBytes - BytesPerServerTick);

    /// <summary>Fills what is left of the server's next read with the queries that wait.</summary>
    public void ReleaseQueries()
    {
        while (_queries.TryPeek(out var query))
        {
            Format(query);
            if (_unreadBytes > 0 && _unreadBytes + _line.WrittenCount > BytesPerServerTick)
            {
                return;
            }

            _queries.Dequeue();
            Commit();
        }
    }

    /// <summary>Adds a command that belongs to the transport and not to the bot's logic, and so stays out of the log.</summary>
    public void AddUnrecorded(Command command) => command.WriteTo(_bytes);

    public void Clear() => _bytes.ResetWrittenCount();

    private void Format(Command command)
    {
        _line.ResetWrittenCount();
        command.WriteTo(_line);
    }

    private void Commit()
    {
        // Capped, so that a bot which once flooded is not denied its queries for long after.
        _unreadBytes = Math.Min(_unreadBytes + _line.WrittenCount, MaxBytes);
        _bytes.Write(_line.WrittenSpan);
        onLine(_line.WrittenSpan[..^2]);
    }
}
