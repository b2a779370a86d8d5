namespace GameBots.Arena;

/// <summary>Pieces of a stream on their way, each with the wall time at which it arrives. None overtakes another.</summary>
internal sealed class DelayLine
{
    private readonly Queue<(int Length, double Due)> _pieces = new();
    private int _sealedBytes;
    private double _lastDue;

    /// <summary>Append here, then <see cref="Seal"/>.</summary>
    public ByteQueue Bytes { get; } = new();

    /// <summary>The memory held, counting each piece's own record, so that a flood of empty lines has a size.</summary>
    public int Weight => Bytes.Length + (16 * _pieces.Count);

    public bool HasUnsealedBytes => Bytes.Length > _sealedBytes;

    /// <summary>The length of the next piece, if it arrives before a time.</summary>
    public int? NextLength(double before) => _pieces.TryPeek(out var next) && next.Due < before ? next.Length : null;

    public void Seal(double due)
    {
        _lastDue = Math.Max(_lastDue, due);
        _pieces.Enqueue((Bytes.Length - _sealedBytes, _lastDue));
        _sealedBytes = Bytes.Length;
    }

    /// <summary>Takes the next piece if it arrives before a time. It is valid until the next append.</summary>
    public bool TryTake(double before, out ReadOnlySpan<byte> piece, out double due)
    {
        if (!_pieces.TryPeek(out var next) || next.Due >= before)
        {
            piece = default;
            due = 0;
            return false;
        }

        _pieces.Dequeue();
        piece = Bytes.Span[..next.Length];
        due = next.Due;
        Bytes.Remove(next.Length);
        _sealedBytes -= next.Length;
        return true;
    }
}
