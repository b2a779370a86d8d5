using System.Text;

namespace GameBots.Protocol;

/// <summary>The wire has one byte for each character and no escapes. These are the rules for getting text on and off it.</summary>
internal static class WireText
{
    /// <summary>The longest name or chat text that the server is known to cope with.</summary>
    public const int MaxTextLength = 255;

    private const int ExcerptLength = 80;
    private const char FirstAccented = '\u00C0';

    // U+00C0 to U+017F without their accents. A table gives the same bytes on every machine, with or without ICU.
    private const string Unaccented =
        "AAAAAAACEEEEIIIIDNOOOOOxOUUUUYTsaaaaaaaceeeeiiiidnooooo/ouuuuytyAaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGg"
        + "GgGgHhHhIiIiIiIiIiIiJjKkkLlLlLlLlLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs";

    /// <summary>The text as a command carries it, and so as the server will repeat it. Clean text is returned as it is.</summary>
    public static string Clean(string text)
    {
        if (text.Length <= MaxTextLength && !text.AsSpan().ContainsAnyExceptInRange(' ', '~') && !text.AsSpan().ContainsAny('{', '}'))
        {
            return text;
        }

        return string.Create(Math.Min(text.Length, MaxTextLength), text, static (clean, text) =>
        {
            for (int at = 0; at < clean.Length; at++)
            {
                clean[at] = ToAscii(Defuse(text[at]));
            }
        });
    }

    /// <summary>Replaces a character that could end an argument or a command.</summary>
    public static char Defuse(char letter) => letter switch
    {
        '{' or '}' => '_',
        < ' ' or '\u007F' => ' ',
        _ => letter,
    };

    public static char ToLatin1(char letter) => letter <= byte.MaxValue ? letter : ToAscii(letter);

    public static byte[] ToBytes(string text) => [.. text.Select(letter => (byte)ToLatin1(letter))];

    /// <summary>The bytes of a line that was given as a string, less its line end if it has one.</summary>
    public static byte[] ToLine(string line) => ToBytes(line.TrimEnd('\r', '\n'));

    /// <summary>The start of a line for an error message, without characters that a terminal would act on.</summary>
    public static string Excerpt(ReadOnlySpan<byte> line)
    {
        string start = Encoding.Latin1.GetString(line[..Math.Min(line.Length, ExcerptLength)]);
        return string.Concat(start.Select(letter => char.IsControl(letter) ? '?' : letter)) + (line.Length > ExcerptLength ? "..." : "");
    }

    private static char ToAscii(char letter) =>
        char.IsAscii(letter) ? letter
        : letter >= FirstAccented && letter - FirstAccented < Unaccented.Length ? Unaccented[letter - FirstAccented]
        : '?';
}
