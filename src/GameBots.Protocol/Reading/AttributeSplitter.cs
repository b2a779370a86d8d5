namespace GameBots.Protocol;

/// <summary>
/// Walks a server line's attributes. The server escapes nothing, so a value ends only at a "} {" that is followed by a plausible
/// name and a space, or at the line's last brace.
/// </summary>
internal ref struct AttributeSplitter
{
    private ReadOnlySpan<byte> _rest;
    private bool _hasMore;

    public AttributeSplitter(ReadOnlySpan<byte> line)
    {
        int opening = line.IndexOf(" {"u8);
        _hasMore = opening >= 0;
        LineName = _hasMore ? line[..opening] : line;
        if (_hasMore)
        {
            _rest = line[(opening + 2)..];
            var trimmed = _rest.TrimEnd(" \t"u8);
            IsCutShort = !trimmed.EndsWith((byte)'}');
            _rest = IsCutShort ? _rest : trimmed[..^1];
        }
    }

    public ReadOnlySpan<byte> LineName { get; }

    /// <summary>Whether the last attribute lacks its closing brace.</summary>
    public bool IsCutShort { get; }

    public bool TryRead(out ReadOnlySpan<byte> name, out ReadOnlySpan<byte> value)
    {
        if (!_hasMore)
        {
            name = value = default;
            return false;
        }

        int cut = FindCut(_rest);
        _hasMore = cut >= 0;
        var piece = _hasMore ? _rest[..cut] : _rest;
        _rest = _hasMore ? _rest[(cut + 3)..] : default;

        int space = piece.IndexOf((byte)' ');
        name = space < 0 ? piece : piece[..space];
        value = space < 0 ? default : piece[(space + 1)..];
        return true;
    }

    private static int FindCut(ReadOnlySpan<byte> text)
    {
        int from = 0;
        while (text[from..].IndexOf("} {"u8) is >= 0 and int found)
        {
            int nameStart = from + found + 3;
            from = nameStart;
            while (from < text.Length && char.IsAsciiLetterOrDigit((char)text[from]))
            {
                from++;
            }

            if (from > nameStart && from < text.Length && text[from] == ' ')
            {
                return nameStart - 3;
            }
        }

        return -1;
    }
}
