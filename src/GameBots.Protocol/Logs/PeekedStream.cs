namespace GameBots.Protocol;

/// <summary>Shows the first bytes of a stream that cannot seek, such as a pipe or gzip, and then reads it from the start.</summary>
internal sealed class PeekedStream : Stream
{
    private readonly Stream _inner;
    private ReadOnlyMemory<byte> _head;

    public PeekedStream(Stream inner, int count)
    {
        _inner = inner;
        byte[] head = new byte[count];
        _head = head.AsMemory(0, inner.ReadAtLeast(head, count, throwOnEndOfStream: false));
    }

    public ReadOnlySpan<byte> Head => _head.Span;

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    public override int Read(byte[] buffer, int offset, int count)
    {
        if (_head.IsEmpty)
        {
            return _inner.Read(buffer, offset, count);
        }

        int taken = Math.Min(count, _head.Length);
        Head[..taken].CopyTo(buffer.AsSpan(offset));
        _head = _head[taken..];
        return taken;
    }

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        _inner.Dispose();
        base.Dispose(disposing);
    }
}
