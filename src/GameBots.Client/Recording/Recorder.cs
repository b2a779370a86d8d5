namespace GameBots;

/// <summary>One bot's log file, over all its connections. If it cannot be written, that is said once and the bot plays on.</summary>
internal sealed partial class Recorder : IDisposable
{
    // About once a second, which is then the most that a crash can cost.
    private const int ActsBetweenFlushes = 20;

    private readonly Lock _gate = new();
    private readonly BotRunner _runner;
    private readonly string _path;
    private LogWriter? _writer;
    private int _acts;

    public Recorder(string folder, BotRunner runner)
    {
        (_runner, _path) = (runner, Path.Combine(folder, FileNameFor(runner.Name, runner.Registration.Index)));
        try
        {
            // A second run into the same folder keeps the first one's log.
            if (new FileInfo(_path) is { Exists: true, LinkTarget: null } earlier)
            {
                earlier.MoveTo(_path + ".old", overwrite: true);
            }

            _writer = LogWriter.Create(_path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            Fail(error);
        }
    }

    /// <summary>Records into a stream, which it then owns.</summary>
    public Recorder(Stream stream, BotRunner runner) => (_runner, _path, _writer) = (runner, "the log", new LogWriter(stream));

    /// <summary>A name that every file system takes. One that had to be changed gets the bot's number, so that two stay two.</summary>
    public static string FileNameFor(string botName, int index)
    {
        string safe = string.Concat(botName.Select(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_' ? letter : '_'));
        bool isDevice = safe.ToUpperInvariant() is "CON" or "PRN" or "AUX" or "NUL" or ['C', 'O', 'M', >= '0' and <= '9'] or ['L', 'P', 'T', >= '0' and <= '9'];
        return safe == botName && !isDevice ? $"{safe}.log" : FormattableString.Invariant($"{safe}~{index + 1}.log");
    }

    public void Received(ReadOnlySpan<byte> line) => Write(line, static (writer, line) => writer.Received(line));

    public void Sent(ReadOnlySpan<byte> line) => Write(line, static (writer, line) => writer.Sent(line));

    public void Note(string kind, string text = "") => Write((kind, text), static (writer, note) => writer.Note(note.kind, note.text));

    public void Act()
    {
        if (++_acts % ActsBetweenFlushes == 0)
        {
            Flush();
        }

        Note(LogNotes.Act);
    }

    public void Flush() => Write(0, static (writer, _) => writer.Flush());

    public void Dispose()
    {
        lock (_gate)
        {
            Write(0, static (writer, _) => writer.Dispose());
            _writer = null;
        }
    }

    [LoggerMessage(LogLevel.Error, "Recording has stopped, and the bot plays on: {Path} cannot be written. {Cause}")]
    private static partial void LogFailed(ILogger logger, string path, string cause);

    private void Write<T>(T content, Action<LogWriter, T> write)
        where T : allows ref struct
    {
        // The host closes the log from its own thread, even if a blocked bot wakes up just then.
        lock (_gate)
        {
            try
            {
                if (_writer is not null)
                {
                    write(_writer, content);
                }
            }
            catch (IOException error)
            {
                Fail(error);
            }
        }
    }

    private void Fail(Exception error)
    {
        LogFailed(_runner.Log, _path, error.Message);
        try
        {
            _writer?.Dispose();
        }
        catch (IOException)
        {
            // Closing writes too, and fails for the reason that was just given.
        }

        _writer = null;
    }
}
