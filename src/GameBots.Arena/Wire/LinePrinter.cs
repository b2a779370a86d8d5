using System.Buffers.Text;
using System.Text;

namespace GameBots.Arena;

/// <summary>
/// Prints lines as the game's script does: nothing is escaped, and floats have two decimals. The arena does not print the client's
/// message types, because the server gives one message several orders and spellings, and a mistake must not be shared by both halves.
/// </summary>
internal sealed class LinePrinter(ByteQueue target)
{
    // A sign, the 39 digits of the largest float, a point and two decimals.
    private const int MaxNumberBytes = 48;

    /// <summary>Prints lines once, to be copied to many.</summary>
    public static byte[] Prepare(Action<LinePrinter> print)
    {
        var bytes = new ByteQueue(capacity: 256);
        print(new LinePrinter(bytes));
        return bytes.Span.ToArray();
    }

    /// <summary>A name from a map's files as it will read on the wire, and so as a client will send it back.</summary>
    public static string Printable(string name) =>
        string.Concat(name.Select(letter => letter is '{' or '}' or < ' ' or > '\u00FF' ? '_' : letter));

    public void Line(ReadOnlySpan<byte> name) => Begin(name).End();

    public LinePrinter Begin(ReadOnlySpan<byte> name)
    {
        target.Append(name);
        return this;
    }

    public void End() => target.Append("\r\n"u8);

    /// <summary>Repeats whole lines that were printed before.</summary>
    public void Copy(ReadOnlySpan<byte> lines) => target.Append(lines);

    public LinePrinter Add(ReadOnlySpan<byte> name, ReadOnlySpan<byte> value)
    {
        value.CopyTo(Open(name, value.Length));
        return Close(value.Length);
    }

    /// <summary>Null prints as <c>None</c>.</summary>
    public LinePrinter Add(ReadOnlySpan<byte> name, string? value)
    {
        value ??= "None";
        return Close(Encoding.Latin1.GetBytes(value, Open(name, value.Length)));
    }

    public LinePrinter Add(ReadOnlySpan<byte> name, ActorName value)
    {
        if (value.Number is not { } number)
        {
            return Add(name, value.Stem);
        }

        var span = Open(name, value.Stem.Length + MaxNumberBytes);
        int length = Encoding.Latin1.GetBytes(value.Stem, span);
        return Close(length + Format(span[length..], number));
    }

    /// <summary>Chat text, the one value in which the server replaces braces.</summary>
    public LinePrinter AddChat(ReadOnlySpan<byte> name, ReadOnlySpan<byte> prefix, ReadOnlySpan<byte> text)
    {
        var span = Open(name, prefix.Length + text.Length)[..(prefix.Length + text.Length)];
        prefix.CopyTo(span);
        text.CopyTo(span[prefix.Length..]);
        span.Replace((byte)'{', (byte)'_');
        span.Replace((byte)'}', (byte)'_');
        return Close(span.Length);
    }

    public LinePrinter Add(ReadOnlySpan<byte> name, bool value) => Add(name, value ? "True"u8 : "False"u8);

    public LinePrinter Add(ReadOnlySpan<byte> name, int value) => Close(Format(Open(name, MaxNumberBytes), value));

    public LinePrinter Add(ReadOnlySpan<byte> name, double value) => Close(Format(Open(name, MaxNumberBytes), value));

    public LinePrinter Add(ReadOnlySpan<byte> name, Vector3 value)
    {
        var span = Open(name, 3 * MaxNumberBytes);
        int length = Format(span, value.X);
        span[length++] = (byte)',';
        length += Format(span[length..], value.Y);
        span[length++] = (byte)',';
        return Close(length + Format(span[length..], value.Z));
    }

    public LinePrinter Add(ReadOnlySpan<byte> name, Rotation value)
    {
        var span = Open(name, 3 * MaxNumberBytes);
        int length = Format(span, value.Pitch);
        span[length++] = (byte)',';
        length += Format(span[length..], value.Yaw);
        span[length++] = (byte)',';
        return Close(length + Format(span[length..], value.Roll));
    }

    private Span<byte> Open(ReadOnlySpan<byte> name, int valueBytes)
    {
        var span = target.Reserve(name.Length + valueBytes + 4);
        span[0] = (byte)' ';
        span[1] = (byte)'{';
        name.CopyTo(span[2..]);
        span[name.Length + 2] = (byte)' ';
        target.Commit(name.Length + 3);
        return span[(name.Length + 3)..];
    }

    private LinePrinter Close(int valueBytes)
    {
        target.Reserve(valueBytes + 1)[valueBytes] = (byte)'}';
        target.Commit(valueBytes + 1);
        return this;
    }

    private static int Format(Span<byte> span, int value)
    {
        Utf8Formatter.TryFormat(value, span, out int length);
        return length;
    }

    private static int Format(Span<byte> span, double value)
    {
        if (!(Math.Abs(value) < 4e7))
        {
            Utf8Formatter.TryFormat(double.IsNaN(value) ? 0 : Math.Clamp(value, float.MinValue, float.MaxValue), span, out int written, new('F', 2));
            return written;
        }

        // Integer arithmetic is several times as fast as the general formatter. Like the game, this prints -0.00.
        uint digits = (uint)((Math.Abs(value) * 100) + 0.5);
        int sign = double.IsNegative(value) ? 1 : 0, length = sign + 4;
        for (uint rest = digits / 1000; rest > 0; rest /= 10)
        {
            length++;
        }

        span[0] = (byte)'-';
        span[length - 3] = (byte)'.';
        for (int at = length - 1; at >= sign; at -= at == length - 2 ? 2 : 1)
        {
            (digits, uint digit) = Math.DivRem(digits, 10);
            span[at] = (byte)('0' + digit);
        }

        return length;
    }
}
