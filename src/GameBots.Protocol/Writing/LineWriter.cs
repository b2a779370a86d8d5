using System.Globalization;
using System.Runtime.CompilerServices;

namespace GameBots.Protocol;

/// <summary>Builds a line in a buffer of its own. Each Write takes the bytes before the value, such as " {Id ".</summary>
internal abstract class LineWriter
{
    // Enough for any double written out in full.
    private const int MaxNumberBytes = 330;

    private byte[] _buffer = new byte[1024];
    private int _length;

    protected ReadOnlySpan<byte> Written => _buffer.AsSpan(0, _length);

    public void Write(ReadOnlySpan<byte> opening, bool value)
    {
        Append(opening);
        Append(value ? "True}"u8 : "False}"u8);
    }

    public void Write(ReadOnlySpan<byte> opening, int value)
    {
        Append(opening);
        AppendFormatted(value);
        Append('}');
    }

    public void Write(ReadOnlySpan<byte> opening, Team value) => Write(opening, (int)value);

    public void Write(ReadOnlySpan<byte> opening, GameTime value) => Write(opening, value.Seconds);

    public void Write(ReadOnlySpan<byte> opening, double value)
    {
        Append(opening);
        AppendNumber(value);
        Append('}');
    }

    public void Write(ReadOnlySpan<byte> opening, Vector3 value)
    {
        Append(opening);
        AppendNumber(value.X);
        Append(',');
        AppendNumber(value.Y);
        Append(',');
        AppendNumber(value.Z);
        Append('}');
    }

    public void Write(ReadOnlySpan<byte> opening, Rotation value)
    {
        Append(opening);
        AppendFormatted(value.Pitch);
        Append(',');
        AppendFormatted(value.Yaw);
        Append(',');
        AppendFormatted(value.Roll);
        Append('}');
    }

    protected abstract void AppendNumber(double value);

    protected void Clear() => _length = 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void Append(ReadOnlySpan<byte> bytes) => bytes.CopyTo(Extend(bytes.Length));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void Append(char letter) => Extend(1)[0] = (byte)letter;

    protected void AppendFormatted<T>(T value, string? format = null)
        where T : IUtf8SpanFormattable
    {
        value.TryFormat(Extend(MaxNumberBytes), out int written, format, CultureInfo.InvariantCulture);
        _length -= MaxNumberBytes - written;
    }

    /// <summary>Makes the line longer and returns the new part, for the caller to fill.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected Span<byte> Extend(int count)
    {
        if (count > _buffer.Length - _length)
        {
            Array.Resize(ref _buffer, 2 * (_length + count));
        }

        _length += count;
        return _buffer.AsSpan(_length - count, count);
    }
}
