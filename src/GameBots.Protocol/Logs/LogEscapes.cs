using System.Buffers;
using System.Globalization;

namespace GameBots.Protocol;

/// <summary>Keeps a log to printable ASCII, so that no editor's choice of encoding or line ends can change what it says.</summary>
internal static class LogEscapes
{
    /// <summary>The most bytes that one byte becomes.</summary>
    public const int MaxGrowth = 4;

    private static readonly SearchValues<byte> _plain =
        SearchValues.Create([.. Enumerable.Range(' ', '~' - ' ' + 1).Where(letter => letter != '\\').Select(letter => (byte)letter)]);

    public static void Escape(ReadOnlySpan<byte> text, IBufferWriter<byte> output)
    {
        var hex = "0123456789ABCDEF"u8;
        while (text.IndexOfAnyExcept(_plain) is >= 0 and int at)
        {
            output.Write(text[..at]);
            byte special = text[at];
            output.Write<byte>(special switch
            {
                (byte)'\\' => @"\\"u8,
                (byte)'\n' => @"\n"u8,
                _ => [(byte)'\\', (byte)'x', hex[special >> 4], hex[special & 15]],
            });
            text = text[(at + 1)..];
        }

        output.Write(text);
    }

    /// <summary>A backslash that starts no escape stands for itself, as whoever typed it meant.</summary>
    public static byte[] Unescape(ReadOnlySpan<byte> text)
    {
        if (!text.Contains((byte)'\\'))
        {
            return text.ToArray();
        }

        var bytes = new List<byte>(text.Length);
        while (!text.IsEmpty)
        {
            var (value, length) = text switch
            {
                [(byte)'\\', (byte)'\\', ..] => ((byte)'\\', 2),
                [(byte)'\\', (byte)'n', ..] => ((byte)'\n', 2),
                [(byte)'\\', (byte)'x', var high, var low, ..] when char.IsAsciiHexDigit((char)high) && char.IsAsciiHexDigit((char)low) =>
                    (byte.Parse(text[2..4], NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture), 4),
                _ => (text[0], 1),
            };
            bytes.Add(value);
            text = text[length..];
        }

        return [.. bytes];
    }
}
