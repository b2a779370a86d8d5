using System.Diagnostics.CodeAnalysis;
using GameBots.Protocol.Messages;

namespace GameBots.Protocol;

/// <summary>
/// Turns one connection's lines into messages. It keeps one instance of each kind and remembers recent strings, so a steady game
/// allocates nothing, and a message is valid only until the next read.
/// </summary>
internal sealed class MessageReader
{
    private const int MaxPackedNameBytes = sizeof(ulong) - 1;

    private readonly StringPool _strings = new();
    private readonly Dictionary<string, ServerMessage> _byName = [];
    private readonly Dictionary<ulong, ServerMessage> _byPackedName = [];

    /// <summary>Reads a line without its end. Unknown names and attributes are kept, and missing attributes are left at their defaults.</summary>
    public bool TryRead(
        ReadOnlySpan<byte> line, [NotNullWhen(true)] out ServerMessage? message, [NotNullWhen(false)] out string? problem)
    {
        // Nearly every line has a short name and its attributes in the declared order, and is read in one pass with no searching.
        if (_byPackedName.TryGetValue(PackFirstWord(line, out int nameLength), out message))
        {
            var scanner = ValueScanner.OverAttributes(line[nameLength..], _strings);
            message.ReadInOrder(ref scanner);
            if (scanner.HasReadAll)
            {
                message.ForgetUnknownAttributes();
                problem = null;
                return true;
            }
        }

        return TryReadInAnyOrder(line, out message, out problem);
    }

    /// <summary>A number that stands for the line's first word alone, or 0 if the word is too long for that.</summary>
    private static ulong PackFirstWord(ReadOnlySpan<byte> line, out int length)
    {
        ulong packed = 1;
        for (length = 0; length < line.Length && line[length] != ' '; length++)
        {
            if (length == MaxPackedNameBytes)
            {
                return 0;
            }

            packed = (packed << 8) | line[length];
        }

        return packed;
    }

    private bool TryReadInAnyOrder(
        ReadOnlySpan<byte> line, [NotNullWhen(true)] out ServerMessage? message, [NotNullWhen(false)] out string? problem)
    {
        var attributes = new AttributeSplitter(line);
        message = BlankMessage(attributes.LineName);
        problem = attributes.IsCutShort ? "the last attribute has no closing brace" : Fill(message, attributes);
        if (problem is null)
        {
            return true;
        }

        message = null;
        problem = $"Cannot read \"{WireText.Excerpt(line)}\": {problem}.";
        return false;
    }

    private ServerMessage BlankMessage(ReadOnlySpan<byte> nameBytes)
    {
        string name = _strings.GetString(nameBytes);
        if (!_byName.TryGetValue(name, out var message))
        {
            message = WireCatalog.CreateMessage(name);
            if (message is null)
            {
                return new UnknownMessage(name);
            }

            _byName[name] = message;
            if (PackFirstWord(nameBytes, out int length) is not 0 and ulong packed && length == nameBytes.Length)
            {
                _byPackedName[packed] = message;
            }
        }

        var nothing = ValueScanner.OverAttributes([], _strings);
        message.ReadInOrder(ref nothing);
        message.ForgetUnknownAttributes();
        return message;
    }

    /// <summary>Returns what is wrong, if anything.</summary>
    private string? Fill(ServerMessage message, AttributeSplitter attributes)
    {
        // A bad value counts only if no later one replaces it, or a player named "x} {Team y" could not be seen.
        UInt128 unreadable = 0;
        while (attributes.TryRead(out var name, out var text))
        {
            int index = message.IndexOfAttribute(name, ignoreCase: false);
            if (index < 0)
            {
                message.SetUnknownAttribute(_strings.GetString(name), _strings.GetString(text));
                continue;
            }

            var value = ValueScanner.OverValue(text, _strings);
            message.Assign(index, ref value);
            var bit = UInt128.One << index;
            unreadable = value.HasReadAll ? unreadable & ~bit : unreadable | bit;
        }

        return unreadable == 0 ? null : $"the value of {message.AttributeNames[(int)UInt128.TrailingZeroCount(unreadable)]} is malformed";
    }
}
