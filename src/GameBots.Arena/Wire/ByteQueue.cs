using System.Runtime.CompilerServices;

namespace GameBots.Arena;

/// <summary>Bytes in the order that they came. It allocates only to grow.</summary>
internal sealed class ByteQueue(int capacity = 4096)
{
    private byte[] _bytes = new byte[capacity];
    private int _start;
    private int _end;

    public int Length => _end - _start;

    public ReadOnlySpan<byte> Span => _bytes.AsSpan(_start, Length);

    /// <summary>Room for at least this many bytes at the end; <see cref="Commit"/> those that were used.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<byte> Reserve(int count)
    {
        if (_bytes.Length - _end < count)
        {
            MakeRoom(count);
        }

        return _bytes.AsSpan(_end);
    }

    public void Commit(int count) => _end += count;

    public void Append(ReadOnlySpan<byte> bytes)
    {
        bytes.CopyTo(Reserve(bytes.Length));
        _end += bytes.Length;
    }

    public void Remove(int count)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)count, (uint)Length, nameof(count));
        _start += count;
        if (_start == _end)
        {
            _start = _end = 0;
        }
    }

    public void Truncate(int length) => _end = _start + Math.Min(length, Length);

    private void MakeRoom(int count)
    {
        // Half stays free, so that each byte is moved a bounded number of times.
        var target = (Length + count) * 2 <= _bytes.Length ? _bytes : new byte[(Length + count) * 2];
        Span.CopyTo(target);
        (_bytes, _start, _end) = (target, 0, Length);
    }
}
