using System.Text;

namespace GameBots.Protocol;

internal enum LogEntryKind
{
    /// <summary>A line from the server.</summary>
    Received,

    /// <summary>A line to the server.</summary>
    Sent,

    /// <summary>Something else that the bot's logic saw or did.</summary>
    Note,
}

/// <summary>One line of a log.</summary>
/// <param name="Kind">Who wrote it.</param>
/// <param name="Bytes">The line as it was on the wire, without its end. For a note, its kind and text in UTF-8.</param>
/// <param name="LineNumber">Where it is in the file, from 1.</param>
internal readonly record struct LogEntry(LogEntryKind Kind, byte[] Bytes, int LineNumber)
{
    /// <summary>A note's first word.</summary>
    public string NoteKind => Encoding.UTF8.GetString(Bytes.AsSpan(0, FirstWordLength));

    /// <summary>What follows a note's first word.</summary>
    public string NoteText => Encoding.UTF8.GetString(Bytes.AsSpan(Math.Min(Bytes.Length, FirstWordLength + 1)));

    private int FirstWordLength => Array.IndexOf(Bytes, (byte)' ') is >= 0 and int space ? space : Bytes.Length;
}
