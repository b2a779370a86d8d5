namespace GameBots.Maps;

/// <summary>Reads the value of a <c>Key=Value</c> line. What makes no sense is kept as text, and is an error only if it is needed.</summary>
internal static class T3dValue
{
    private const int MaxDepth = 8;
    private const int MaxMembers = 256;

    public static void Set(Properties into, ReadOnlySpan<char> key, ReadOnlySpan<char> value, string path, int line, int depth = 0)
    {
        key = key.Trim();
        value = value.Trim();
        object read = value is ['(', .. var members, ')'] && depth < MaxDepth ? Struct(members, path, line, depth + 1) ?? (object)value.ToString()
            : value is ['"', .. var quoted, '"'] ? quoted.ToString()
            : value is [.. var reference, '\''] ? reference[(reference.IndexOf('\'') + 1)..].Trim('"').ToString()
            : value.ToString();
        into.Set((key.EndsWith("(0)") ? key[..^3] : key).ToString(), read, line);
    }

    private static Properties? Struct(ReadOnlySpan<char> text, string path, int line, int depth)
    {
        var members = new Properties(path);
        while (!text.IsWhiteSpace())
        {
            int end = EndOfMember(text), equals = text[..end].IndexOf('=');
            if (equals <= 0 || members.Count >= MaxMembers)
            {
                return null;
            }

            Set(members, text[..equals], text[(equals + 1)..end], path, line, depth);
            text = text[Math.Min(end + 1, text.Length)..];
        }

        return members;
    }

    private static int EndOfMember(ReadOnlySpan<char> text)
    {
        int brackets = 0, end = 0;
        for (bool quoted = false; end < text.Length && (quoted || brackets > 0 || text[end] != ','); end++)
        {
            quoted ^= text[end] == '"';
            brackets += quoted ? 0 : text[end] == '(' ? 1 : text[end] == ')' ? -1 : 0;
        }

        return end;
    }
}
