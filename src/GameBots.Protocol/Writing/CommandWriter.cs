using System.Globalization;

namespace GameBots.Protocol;

/// <summary>Writes commands so that the server reads back what was meant, whatever their text and numbers hold.</summary>
internal sealed class CommandWriter : LineWriter
{
    [ThreadStatic]
    private static CommandWriter? _ofThisThread;

    private string _commandName = "";

    public static ReadOnlySpan<byte> Format(Command command)
    {
        var writer = _ofThisThread ??= new();
        writer.Clear();
        writer._commandName = command.WireName;
        writer.AppendWord(command.WireName);
        command.WriteAttributes(writer);
        if (command.UnknownAttributes.Count > 0)
        {
            foreach (var (name, value) in command.UnknownAttributes)
            {
                writer.Append(" {"u8);
                writer.AppendWord(name);
                writer.WriteExact(" "u8, value);
            }
        }

        return writer.Written.Length <= LineSplitter.MaxLineBytes
            ? writer.Written
            : throw new ArgumentException($"The {command.GetType().Name} command is over the limit of 64 KiB. Send it in parts.");
    }

    public void Write(ReadOnlySpan<byte> opening, ObjectId value) => WriteExact(opening, value.Value);

    /// <summary>Text for people to read.</summary>
    public void Write(ReadOnlySpan<byte> opening, string? value) => WriteExact(opening, WireText.Clean(value ?? ""));

    /// <summary>Text that the server compares or parses, and which therefore keeps its length and its Latin-1 letters.</summary>
    public void WriteExact(ReadOnlySpan<byte> opening, string? value)
    {
        Append(opening);
        foreach (char letter in value ?? "")
        {
            Append(WireText.Defuse(WireText.ToLatin1(letter)));
        }

        Append('}');
    }

    /// <summary>The server takes a zero rotation for none, and would turn the bot to the world's origin.</summary>
    public void WriteFacing(ReadOnlySpan<byte> opening, Rotation value) => Write(opening, value == default ? new Rotation(0, 1, 0) : value);

    protected override void AppendNumber(double value)
    {
        float number = (float)value;
        if (!float.IsFinite(number))
        {
            throw new ArgumentException(string.Create(
                CultureInfo.InvariantCulture,
                $"The {_commandName} command holds {number}, which the server would read as 0. Was a zero vector normalised?"));
        }

        // Between these bounds, the shortest text that reads back exactly has no exponent.
        switch (Math.Abs(number))
        {
            case < 1e-9f:
                Append('0');
                break;
            case < 1e-3f:
                AppendFormatted(value, "0.#########");
                break;
            case < 1e7f:
                AppendFormatted(number);
                break;
            default:
                AppendFormatted(value, "F0");
                break;
        }
    }

    // A space would end the word early, and an empty argument name hides the arguments after it.
    private void AppendWord(string word)
    {
        foreach (char letter in word.Length == 0 ? "_" : word)
        {
            char safe = WireText.Defuse(WireText.ToLatin1(letter));
            Append(safe == ' ' ? '_' : safe);
        }
    }
}
