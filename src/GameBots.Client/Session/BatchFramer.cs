using System.Runtime.InteropServices;

namespace GameBots;

/// <summary>Takes a line from the server, without its line end.</summary>
internal interface ILineSink
{
    void OnLine(ReadOnlySpan<byte> line);
}

/// <summary>Cuts the server's bytes into lines, and holds a batch back until its END, so that the world never shows half of one.</summary>
internal sealed class BatchFramer
{
    private const int MaxLineBytes = LineSplitter.MaxLineBytes;

    // A full server's batch is some tens of kilobytes.
    public const int MaxBatchBytes = 1024 * 1024;

    private readonly List<int> _heldLineEnds = [];
    private byte[] _buffer = new byte[4096];
    private int _length;
    private int _searched;

    public void Receive(ReadOnlySpan<byte> bytes, ILineSink sink)
    {
        // In slices, so that a limit is noticed before much more than it has been copied.
        const int SliceBytes = 16 * 1024;
        for (int start = 0; start < bytes.Length; start += SliceBytes)
        {
            Append(bytes.Slice(start, Math.Min(SliceBytes, bytes.Length - start)));
            Deliver(sink);
        }
    }

    public void ReleaseHeld(ILineSink sink) => Forget(Release(0, sink));

    private static bool IsNamed(ReadOnlySpan<byte> line, ReadOnlySpan<byte> name) =>
        line.StartsWith(name) && (line.Length == name.Length || line[name.Length] == ' ');

    private static ServerConnectionException LineTooLong() =>
        new($"The server sent a line of over {MaxLineBytes / 1024} KiB, which GameBots2004 never does.");

    private void Append(ReadOnlySpan<byte> bytes)
    {
        if (_length + bytes.Length > _buffer.Length)
        {
            Array.Resize(ref _buffer, Math.Max(_length + bytes.Length, _buffer.Length * 2));
        }

        bytes.CopyTo(_buffer.AsSpan(_length));
        _length += bytes.Length;
    }

    private void Deliver(ILineSink sink)
    {
        int delivered = 0;
        int lineStart = _heldLineEnds.Count > 0 ? _heldLineEnds[^1] + 2 : 0;
        while (_buffer.AsSpan(_searched, _length - _searched).IndexOf((byte)'\n') is >= 0 and int offset)
        {
            _searched += offset + 1;
            int lineEnd = _searched - 2;
            if (lineEnd < lineStart || _buffer[lineEnd] != '\r')
            {
                continue; // A bare LF can be part of a player's name.
            }

            var line = _buffer.AsSpan(lineStart..lineEnd);
            if (line.Length > MaxLineBytes)
            {
                throw LineTooLong();
            }

            bool begins = IsNamed(line, "BEG"u8);
            if (begins)
            {
                // A batch whose END was mangled must not hold up all later ones.
                delivered = Release(delivered, sink);
            }

            bool isHeld = begins || (_heldLineEnds.Count > 0 && !IsNamed(line, "END"u8));
            _heldLineEnds.Add(lineEnd);
            if (!isHeld)
            {
                delivered = Release(delivered, sink);
            }

            lineStart = _searched;
        }

        // One byte more than a line, for a CR whose LF is still on its way.
        if (_length - lineStart > MaxLineBytes + 1)
        {
            throw LineTooLong();
        }

        if (_length - delivered > MaxBatchBytes)
        {
            throw new ServerConnectionException($"The server sent a batch of over {MaxBatchBytes / 1024} KiB with no END.");
        }

        Forget(delivered);
    }

    private int Release(int start, ILineSink sink)
    {
        foreach (int end in _heldLineEnds)
        {
            sink.OnLine(_buffer.AsSpan(start..end));
            start = end + 2;
        }

        _heldLineEnds.Clear();
        return start;
    }

    private void Forget(int count)
    {
        if (count > 0)
        {
            _buffer.AsSpan(count.._length).CopyTo(_buffer);
            _length -= count;
            foreach (ref int end in CollectionsMarshal.AsSpan(_heldLineEnds))
            {
                end -= count;
            }
        }

        _searched = _length;
    }
}
