using System.Text;
using System.Text.Unicode;

namespace GameBots.Maps;

/// <summary>Reads a user's text file in whichever encoding their editor saved it.</summary>
internal static class TextFile
{
    /// <summary>Reads the whole file, or refuses it unread if it is larger than <paramref name="maxBytes"/>.</summary>
    public static string Read(string path, int maxBytes) => AsText(Decode(BoundedFile.Read(path, maxBytes)), path);

    /// <summary>For files whose text matters to the letter, such as ids: a code page is refused, since it could only be guessed.</summary>
    public static string ReadUnicode(string path, int maxBytes)
    {
        string text = AsText(Decode(BoundedFile.Read(path, maxBytes), fallback: Encoding.UTF8), path);
        int bad = text.IndexOf('\uFFFD', StringComparison.Ordinal);
        return bad < 0 ? text : throw BadFile.At(path, text.AsSpan(0, bad).Count('\n') + 1, "a letter is in a code page that is not Unicode. Save the file as UTF-8.");
    }

    private static string AsText(string text, string path)
    {
        int nul = text.IndexOf('\0', StringComparison.Ordinal);
        return nul < 0
            ? text
            : throw new InvalidDataException(
                $"{path}:{text.AsSpan(0, nul).Count('\n') + 1}: this is binary data, not text. Check that it is the right file.");
    }

    /// <summary>Goes by the byte order mark, then by the zero bytes of UTF-16, then takes UTF-8 if that is valid and else Latin-1.</summary>
    public static string Decode(ReadOnlySpan<byte> bytes, Encoding? fallback = null)
    {
        string text = bytes switch
        {
            [0xEF, 0xBB, 0xBF, .. var rest] => Encoding.UTF8.GetString(rest),
            [0xFF, 0xFE, 0, 0, .. var rest] => Encoding.UTF32.GetString(rest),
            [0xFF, 0xFE, .. var rest] => Encoding.Unicode.GetString(rest),
            [0xFE, 0xFF, .. var rest] => Encoding.BigEndianUnicode.GetString(rest),
            [not 0, 0, ..] when bytes.Length % 2 == 0 => Encoding.Unicode.GetString(bytes),
            [0, not 0, ..] when bytes.Length % 2 == 0 => Encoding.BigEndianUnicode.GetString(bytes),
            _ => (Utf8.IsValid(bytes) ? Encoding.UTF8 : fallback ?? Encoding.Latin1).GetString(bytes),
        };

        // Some tools add a second mark to a file that has one, and old ones end a file with Ctrl+Z or a NUL.
        return text.TrimStart('\uFEFF').TrimEnd('\x1A', '\0');
    }
}
