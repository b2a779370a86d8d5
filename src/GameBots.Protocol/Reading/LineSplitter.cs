namespace GameBots.Protocol;

/// <summary>Cuts a stream of bytes into lines, wherever the packets happened to end.</summary>
internal sealed class LineSplitter
{
    /// <summary>The longest line, without its end. A peer that never ends one should cost a connection, not all our memory.</summary>
    public const int MaxLineBytes = 64 * 1024;

    private readonly bool _endsAtCarriageReturn;
    private byte[] _buffer = [];
    private int _start;
    private int _end;
    private int _searched;
    private bool _dropLineFeed;

    private LineSplitter(bool endsAtCarriageReturn) => _endsAtCarriageReturn = endsAtCarriageReturn;

    /// <summary>The bytes that have been appended and not yet read.</summary>
    public int PendingBytes => _end - _start;

    /// <summary>Lines from a server end at CR LF and nowhere else: a player's name can hold a bare LF.</summary>
    public static LineSplitter ForMessages() => new(endsAtCarriageReturn: false);

    /// <summary>Lines to a server end at CR, and one LF after it is dropped.</summary>
    public static LineSplitter ForCommands() => new(endsAtCarriageReturn: true);

    /// <summary>Takes the first whole server line off the front of a caller's own buffer.</summary>
    /// <exception cref="InvalidDataException">The line is over <see cref="MaxLineBytes"/>.</exception>
    public static bool TryTakeMessage(scoped ref ReadOnlySpan<byte> buffer, out ReadOnlySpan<byte> line)
    {
        int length = buffer.IndexOf("\r\n"u8);
        CheckLength(buffer, length);
        line = length < 0 ? default : buffer[..length];
        buffer = length < 0 ? buffer : buffer[(length + 2)..];
        return length >= 0;
    }

    /// <summary>Adds bytes, which ends the life of the lines read so far.</summary>
    public void Append(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length > _buffer.Length - _end)
        {
            int needed = PendingBytes + bytes.Length;
            byte[] target = needed > _buffer.Length ? new byte[Math.Max(needed, 2 * _buffer.Length)] : _buffer;
            _buffer.AsSpan(_start.._end).CopyTo(target);
            (_buffer, _start, _end) = (target, 0, PendingBytes);
        }

        bytes.CopyTo(_buffer.AsSpan(_end));
        _end += bytes.Length;
    }

    /// <summary>Takes the next whole line, without its end.</summary>
    /// <exception cref="InvalidDataException">The line is over <see cref="MaxLineBytes"/>.</exception>
    public bool TryRead(out ReadOnlySpan<byte> line)
    {
        if (_dropLineFeed && PendingBytes > 0)
        {
            _start += _buffer[_start] == '\n' ? 1 : 0;
            _dropLineFeed = false;
        }

        ReadOnlySpan<byte> pending = _buffer.AsSpan(_start.._end);
        var ending = _endsAtCarriageReturn ? "\r"u8 : "\r\n"u8;
        int found = pending[_searched..].IndexOf(ending);
        CheckLength(pending, found < 0 ? -1 : _searched + found);
        if (found < 0)
        {
            // The last byte may be the first half of a line end.
            _searched = Math.Max(0, pending.Length - 1);
            line = default;
            return false;
        }

        line = pending[..(_searched + found)];
        _start += line.Length + ending.Length;
        _searched = 0;
        _dropLineFeed = _endsAtCarriageReturn;
        return true;
    }

    private static void CheckLength(ReadOnlySpan<byte> pending, int lineLength)
    {
        int known = lineLength >= 0 ? lineLength : pending.Length - (pending.EndsWith((byte)'\r') ? 1 : 0);
        if (known > MaxLineBytes)
        {
            throw new InvalidDataException("A line is longer than the limit of 64 KiB. Check that the other end speaks GameBots2004.");
        }
    }
}
