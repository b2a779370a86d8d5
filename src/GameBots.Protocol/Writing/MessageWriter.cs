using System.Text;

namespace GameBots.Protocol;

/// <summary>Prints messages as the real server does: two decimals, and names with whatever braces they have.</summary>
internal sealed class MessageWriter : LineWriter
{
    // Below this, hundredths fit a long exactly.
    private const double LargestQuickNumber = 1e13;

    [ThreadStatic]
    private static MessageWriter? _ofThisThread;

    public static ReadOnlySpan<byte> Format(ServerMessage message)
    {
        var writer = _ofThisThread ??= new();
        writer.Clear();
        writer.AppendText(message.WireName);
        message.WriteAttributes(writer);
        if (message.UnknownAttributes.Count > 0)
        {
            foreach (var (name, value) in message.UnknownAttributes)
            {
                writer.Append(" {"u8);
                writer.AppendText(name);
                writer.Write(" "u8, value);
            }
        }

        return writer.Written;
    }

    public void Write(ReadOnlySpan<byte> opening, ObjectId value) => Write(opening, value.Value);

    public void Write(ReadOnlySpan<byte> opening, string value)
    {
        Append(opening);
        AppendText(value);
        Append('}');
    }

    public void WriteChat(ReadOnlySpan<byte> opening, string value) => Write(opening, value.Replace('{', '_').Replace('}', '_'));

    public void WriteLowerCase(ReadOnlySpan<byte> opening, bool value)
    {
        Append(opening);
        Append(value ? "true}"u8 : "false}"u8);
    }

    protected override void AppendNumber(double value)
    {
        if (!(Math.Abs(value) < LargestQuickNumber))
        {
            // A client's absurd command can overflow the arena's arithmetic, which must not spoil the other clients' lines.
            AppendFormatted(double.IsFinite(value) ? value : 0, "F2");
            return;
        }

        // As with C's printf, a small negative number keeps its sign: -0.00.
        if (double.IsNegative(value))
        {
            Append('-');
        }

        var (whole, hundredths) = Math.DivRem((ulong)Math.Round(Math.Abs(value) * 100), 100);
        AppendFormatted(whole);
        var decimals = Extend(3);
        decimals[0] = (byte)'.';
        decimals[1] = (byte)('0' + (hundredths / 10));
        decimals[2] = (byte)('0' + (hundredths % 10));
    }

    private void AppendText(string text)
    {
        var bytes = Extend(text.Length);
        if (Ascii.FromUtf16(text, bytes, out int done) != System.Buffers.OperationStatus.Done)
        {
            for (; done < text.Length; done++)
            {
                bytes[done] = (byte)WireText.ToLatin1(text[done]);
            }
        }

        // No text reaches the real server with a CR in it, and here one could end the line.
        bytes.Replace((byte)'\r', (byte)' ');
    }
}
