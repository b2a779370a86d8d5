using System.Globalization;

namespace GameBots.Maps;

/// <summary>Walks a text line by line and word by word. Blank lines and what follows a # are skipped.</summary>
internal ref struct WordReader(ReadOnlySpan<char> text, string path)
{
    private ReadOnlySpan<char> _rest = text;
    private ReadOnlySpan<char> _line;

    public int LineNumber { get; private set; }

    public readonly bool HasWord => !_line.IsEmpty;

    public bool NextLine()
    {
        while (!_rest.IsEmpty)
        {
            LineNumber++;
            _line = TakeLine(ref _rest);
            int comment = _line.IndexOf('#');
            _line = (comment < 0 ? _line : _line[..comment]).Trim();
            if (HasWord)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Cuts off the first line, which may end with LF, CR LF or CR.</summary>
    public static ReadOnlySpan<char> TakeLine(scoped ref ReadOnlySpan<char> text)
    {
        int end = text.IndexOfAny('\r', '\n');
        var line = end < 0 ? text : text[..end];
        text = end < 0 ? default : text[(end + (text[end..] is ['\r', '\n', ..] ? 2 : 1))..];
        return line;
    }

    public ReadOnlySpan<char> Word()
    {
        int end = 0;
        while (end < _line.Length && !char.IsWhiteSpace(_line[end]))
        {
            end++;
        }

        var word = _line[..end];
        _line = _line[end..].TrimStart();
        return word;
    }

    public double Number()
    {
        var word = Word();
        if (double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value))
        {
            return value;
        }

        throw Error(word.IsEmpty ? "a number is missing. The file may be cut short." : BadFile.NotANumber(word));
    }

    public readonly int Integer(ReadOnlySpan<char> word) =>
        int.TryParse(word, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int value)
            ? value
            : throw Error($"{BadFile.Quote(word)} is not a vertex number.");

    public readonly InvalidDataException Error(string cause) => BadFile.At(path, LineNumber, cause);
}
