using System.Text;

namespace GameBots;

/// <summary>Counts and logs what goes wrong in one bot without ending its game.</summary>
internal sealed partial class BotErrors(ILogger log, BotTotals totals)
{
    private const int QuotedLength = 120;
    private const int ShownUnreadable = 10;

    private (Type Type, string? StackTrace)? _last;
    private long _repeats;
    private long _unreadable;
    private long _nextUnreadableReport = 10 * ShownUnreadable;

    /// <summary>The newest exception from the bot's code, if any.</summary>
    public Exception? LastException { get; private set; }

    /// <summary>The start of a line from the server, safe to show on a terminal.</summary>
    public static string Quote(ReadOnlySpan<byte> line) => Quote(Encoding.Latin1.GetString(line[..Math.Min(line.Length, QuotedLength + 1)]));

    public static string Quote(string text) =>
        string.Concat(text.Take(QuotedLength).Select(letter => char.IsControl(letter) ? '?' : letter)) + (text.Length > QuotedLength ? "..." : "");

    public void ReportException(Exception error)
    {
        totals.Errors++;
        LastException = error;
        var key = (error.GetType(), error.StackTrace);
        _repeats = key == _last ? _repeats + 1 : 1;
        _last = key;

        // A fault in OnTick comes back four times a second.
        if (_repeats == 1)
        {
            LogException(log, error, error.GetType().Name, error.Message);
        }
        else if (_repeats is 10 or 100 || _repeats % 1000 == 0)
        {
            LogRepeats(log, error.GetType().Name, _repeats);
        }
    }

    public void ReportUnreadable(string? problem)
    {
        totals.Errors++;

        // A server that prints one thing differently does so in every batch.
        if (++_unreadable <= ShownUnreadable)
        {
            LogUnreadable(log, problem);
        }
        else if (_unreadable == _nextUnreadableReport)
        {
            _nextUnreadableReport *= 10;
            LogManyUnreadable(log, _unreadable, problem);
        }
    }

    public void ReportFlood(int maxBytes)
    {
        totals.Errors++;
        LogFlood(log, maxBytes / 1024);
    }

    [LoggerMessage(LogLevel.Error, "The bot threw {Type}, and plays on: {Message}")]
    private static partial void LogException(ILogger logger, Exception error, string type, string message);

    [LoggerMessage(LogLevel.Error, "The same {Type} has now been thrown {Count} times in a row.")]
    private static partial void LogRepeats(ILogger logger, string type, long count);

    [LoggerMessage(LogLevel.Warning, "Skipped a line from the server. {Problem}")]
    private static partial void LogUnreadable(ILogger logger, string? problem);

    [LoggerMessage(LogLevel.Warning, "{Count} lines from the server have now been skipped. {Problem}")]
    private static partial void LogManyUnreadable(ILogger logger, long count, string? problem);

    [LoggerMessage(LogLevel.Warning, "The bot sends over {Kibibytes} KiB of commands at once; whatever is past that is dropped.")]
    private static partial void LogFlood(ILogger logger, int kibibytes);
}
