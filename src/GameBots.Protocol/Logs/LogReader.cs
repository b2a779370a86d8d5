using System.Globalization;
using System.Text;
using System.Text.Unicode;

namespace GameBots.Protocol;

/// <summary>Streams the entries of a log of ours, or of bare server lines, however it was compressed, saved or cut off.</summary>
internal sealed class LogReader : IDisposable
{
    private readonly LogText _text;
    private LineEnd _lineEnd;
    private int _lineNumber;

    /// <summary>The blank bytes that end the window, counted once for each filling and not for each empty line.</summary>
    private int _blankEnd;

    /// <summary>Reads from a stream, which it then owns. The name is for error messages.</summary>
    /// <exception cref="InvalidDataException">It is not a log.</exception>
    public LogReader(Stream stream, string name)
    {
        _text = new(stream);
        Name = name;
        try
        {
            Start();
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    private enum LineEnd
    {
        /// <summary>As on the wire, where a bare LF is part of a name.</summary>
        CrLf,
        LfOrCrLf,
        Cr,
    }

    public string Name { get; }

    /// <summary>Whether the file holds only what a server sent, with no markers.</summary>
    public bool IsBare { get; private set; }

    /// <summary>Whether the file ended in the middle of a line, which was left out. Known once all is read.</summary>
    public bool WasCutOff { get; private set; }

    /// <summary>Opens a file, even one that is still being recorded.</summary>
    public static LogReader Open(string path) => File.Exists(path)
        ? new(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete), path)
        : throw new FileNotFoundException(
            Directory.Exists(path) ? $"{path}: this is a folder. Name one log in it." : $"{path}: there is no such log. Check the path.", path);

    public static IEnumerable<LogEntry> ReadAll(string path)
    {
        using var reader = Open(path);
        while (reader.TryRead(out var entry))
        {
            yield return entry;
        }
    }

    /// <exception cref="InvalidDataException">The next line is too long, damaged or not in the format.</exception>
    public bool TryRead(out LogEntry entry)
    {
        while (TryTakeLine(out var line, out bool isEnded))
        {
            // An empty line can come from a server, but those at the end come from an editor.
            if (IsBlank(line) && (!IsBare || _text.Window.Length <= _blankEnd))
            {
                continue;
            }

            if (!isEnded && !LooksWhole(line))
            {
                WasCutOff = true;
                break;
            }

            entry = IsBare ? new(LogEntryKind.Received, BareBytes(line), _lineNumber) : MarkedEntry(line);
            if (entry.Bytes.Length > LineSplitter.MaxLineBytes)
            {
                throw LineTooLong();
            }

            if (!IsHeader(entry))
            {
                return true;
            }
        }

        entry = default;
        return false;
    }

    public void Dispose() => _text.Dispose();

    private static bool IsBlank(ReadOnlySpan<byte> text) => BlankEndOf(text) == text.Length;

    private static int BlankEndOf(ReadOnlySpan<byte> text) => text.Length - 1 - text.LastIndexOfAnyExcept(" \t\r\n\0"u8);

    private static byte[] Utf8ToWire(ReadOnlySpan<byte> text) =>
        Ascii.IsValid(text) || !Utf8.IsValid(text) ? text.ToArray() : WireText.ToBytes(Encoding.UTF8.GetString(text));

    private void Start()
    {
        try
        {
            _text.Start();
            _blankEnd = BlankEndOf(_text.Window);
        }
        catch (InvalidDataException)
        {
            throw DamagedGzip();
        }

        // A crash can leave zeros at the end of a file, but text has none at its start.
        var head = _text.Window.TrimEnd((byte)0);
        if (head[..Math.Min(head.Length, 16)].Contains((byte)0))
        {
            throw Error(1, "this is not a text file. Give a log made with --record, or a file of server lines.");
        }

        IsBare = head.TrimStart(" \t\r\n"u8) is not [(byte)'#' or (byte)'<' or (byte)'>', (byte)' ', ..];

        // A capture from a socket may have an LF inside a name, but not after one closing brace in five.
        int wireEnds = head.Count("\r\n"u8);
        int editorEnds = head.Count("}\n"u8);
        _lineEnd = !head.Contains((byte)'\n') && head.Contains((byte)'\r') ? LineEnd.Cr
            : IsBare && wireEnds > 0 && editorEnds <= Math.Max(1, wireEnds / 4) ? LineEnd.CrLf
            : LineEnd.LfOrCrLf;
    }

    private bool TryTakeLine(out ReadOnlySpan<byte> line, out bool isEnded)
    {
        var ending = _lineEnd switch { LineEnd.CrLf => "\r\n"u8, LineEnd.Cr => "\r"u8, _ => "\n"u8 };
        int length;
        while ((length = _text.Window.IndexOf(ending)) < 0 && Fill())
        {
        }

        _lineNumber++;
        isEnded = length >= 0;
        if (!isEnded && _text.Window.Length == LogText.WindowBytes)
        {
            throw LineTooLong();
        }

        line = isEnded ? _text.Window[..length] : _text.Window.TrimEnd("\r\n\0"u8);
        line = _lineEnd == LineEnd.LfOrCrLf ? line.TrimEnd((byte)'\r') : line;
        _text.Advance(isEnded ? length + ending.Length : _text.Window.Length);
        return isEnded || !line.IsEmpty;
    }

    private bool Fill()
    {
        try
        {
            bool hasMore = _text.Fill();
            _blankEnd = BlankEndOf(_text.Window);
            return hasMore;
        }
        catch (InvalidDataException)
        {
            throw DamagedGzip();
        }
    }

    /// <summary>Tells a last line that an editor saved without its end from one that a crash cut short.</summary>
    private bool LooksWhole(ReadOnlySpan<byte> line)
    {
        if (IsBare)
        {
            return !new AttributeSplitter(line).IsCutShort;
        }

        if (line is not [(byte)'<' or (byte)'>', (byte)' ', .. var wire])
        {
            return line.SequenceEqual("# act"u8);
        }

        string name = Encoding.Latin1.GetString(wire);
        WireLine? known = line[0] == '<' ? WireCatalog.CreateMessage(name) : WireCatalog.CreateCommand(name);
        return wire.EndsWith((byte)'}') || known is { AttributeNames: [] };
    }

    // With the wire's line ends and no byte order mark, no editor has been at the file and the bytes are the server's.
    private byte[] BareBytes(ReadOnlySpan<byte> line) => _lineEnd == LineEnd.CrLf && !_text.IsUnicode ? line.ToArray() : Utf8ToWire(line);

    private LogEntry MarkedEntry(ReadOnlySpan<byte> line)
    {
        line = line.TrimStart(" \t"u8);
        var kind = line switch
        {
            [(byte)'<'] or [(byte)'<', (byte)' ', ..] => LogEntryKind.Received,
            [(byte)'>'] or [(byte)'>', (byte)' ', ..] => LogEntryKind.Sent,
            [(byte)'#', ..] => LogEntryKind.Note,
            _ => throw Error(_lineNumber, $"\"{WireText.Excerpt(PasswordMask.Apply(line))}\" has no marker. "
                + "Start it with \"< \" if the server sent it, \"> \" if the bot did, or \"# \" for a note."),
        };
        var text = line[(line is [_, (byte)' ', ..] ? 2 : 1)..];

        // A space typed after a note of one word, such as "act", must not make it another note.
        text = kind == LogEntryKind.Note && text.TrimEnd(" \t"u8) is var word && !word.Contains((byte)' ') ? word : text;
        return new(kind, LogEscapes.Unescape(kind == LogEntryKind.Note || Ascii.IsValid(text) ? text : Utf8ToWire(text)), _lineNumber);
    }

    /// <summary>A header may come anywhere, since logs can be joined end to end.</summary>
    private bool IsHeader(LogEntry entry)
    {
        if (entry.Kind != LogEntryKind.Note || entry.NoteKind != "gamebots-log")
        {
            return false;
        }

        return int.TryParse(entry.NoteText, CultureInfo.InvariantCulture, out int version) && version == LogWriter.Version
            ? true
            : throw Error(_lineNumber, $"the header is \"{WireText.Excerpt(entry.Bytes)}\", and this release reads version "
                + $"{LogWriter.Version}. Use a newer GameBots.");
    }

    private InvalidDataException LineTooLong() =>
        Error(_lineNumber, "the line is longer than the limit of 64 KiB. Check that the file is a GameBots log.");

    private InvalidDataException DamagedGzip() =>
        Error(_lineNumber + 1, "the gzip data is damaged from here on. Copy the file again, or unpack what is left with gunzip.");

    private InvalidDataException Error(int lineNumber, string problem) =>
        new(string.Create(CultureInfo.InvariantCulture, $"{Name}:{lineNumber}: {problem}"));
}
