using System.Text;

namespace GameBots;

/// <summary>A command as a line, and how many ticks the bot had begun when it was sent: 0 for the handshake and OnStart.</summary>
internal readonly record struct PlayedCommand(long Tick, string Line);

/// <summary>
/// Feeds a log to a bot. In a log of ours the bot acts exactly where it did when recorded; in bare or composed lines, after every
/// batch and every line outside one.
/// </summary>
internal sealed class LogPlayer(BotRunner runner, LogReader log) : IDisposable
{
    private readonly List<PlayedCommand> _recorded = [];
    private readonly List<PlayedCommand> _replayed = [];
    private BotSession? _current;
    private BotSession? _lastJoined;
    private LogEntry? _next;
    private bool _hasActNotes;

    /// <summary>The newest connection that got through the handshake, or else the newest of all. Null before the first line.</summary>
    public BotSession? Session => _current is { HasJoined: true } ? _current : _lastJoined ?? _current;

    public long Ticks => runner.Totals.Ticks;

    /// <summary>The commands that the log holds, up to where it has been played.</summary>
    public IReadOnlyList<PlayedCommand> Recorded => _recorded;

    /// <summary>The commands that the bot has sent in this replay.</summary>
    public IReadOnlyList<PlayedCommand> Replayed => _replayed;

    public bool WasCutOff => log.WasCutOff;

    /// <summary>The class of the bot that a log was recorded from, if it says.</summary>
    public static string? BotClassOf(string path) =>
        LogReader.ReadAll(path).TakeWhile(entry => entry.Kind == LogEntryKind.Note).Where(entry => entry.NoteKind == LogNotes.Connect)
            .Select(entry => SessionStart.Parse(entry.NoteText, new("", 0, new())).BotClass).FirstOrDefault();

    /// <summary>Plays up to and including the next tick. False when the log ends before one.</summary>
    /// <exception cref="InvalidDataException">The log is damaged.</exception>
    public bool PlayTick()
    {
        long before = Ticks;
        while (TryPeek(out var entry) && (Ticks == before || entry.Kind == LogEntryKind.Sent))
        {
            _next = null;
            try
            {
                Play(entry);
            }
            catch (ServerConnectionException error)
            {
                throw new InvalidDataException(FormattableString.Invariant($"{log.Name}:{entry.LineNumber}: {error.Message}"), error);
            }

            CollectOutput();
        }

        return Ticks > before;
    }

    public void PlayToEnd()
    {
        while (PlayTick())
        {
        }
    }

    public void Dispose()
    {
        _current?.Dispose();
        log.Dispose();
    }

    private static bool IsGreeting(ReadOnlySpan<byte> line) => line.StartsWith("HELLO_BOT"u8) && line.IndexOf("ServerFull"u8) < 0;

    private bool TryPeek(out LogEntry entry)
    {
        _next ??= log.TryRead(out var read) ? read : null;
        entry = _next.GetValueOrDefault();
        return _next is not null;
    }

    private void Play(LogEntry entry)
    {
        switch (entry.Kind)
        {
            case LogEntryKind.Sent:
                _recorded.Add(new(Ticks, Encoding.Latin1.GetString(entry.Bytes)));
                break;
            case LogEntryKind.Received:
                Receive(entry.Bytes);
                break;
            case LogEntryKind.Note when entry.Bytes.AsSpan().SequenceEqual("act"u8):
                _current?.ReleaseHeldLines();
                _current?.Act();
                break;
            case LogEntryKind.Note when entry.NoteKind == LogNotes.Connect:
                _hasActNotes = true;
                Connect(SessionStart.Parse(entry.NoteText, runner.NextStart()));
                break;
            case LogEntryKind.Note when entry.NoteKind == LogNotes.Input:
                string[] parts = entry.NoteText.Split(' ', 2);
                _current?.Context.Inputs.Enqueue(parts[0], parts.ElementAtOrDefault(1) ?? "");
                break;
        }
    }

    private void Receive(byte[] line)
    {
        var session = _current is null || (!_hasActNotes && _current.HasJoined && IsGreeting(line))
            ? Connect(runner.NextStart() with { IsBareLog = true })
            : _current;
        session.Receive(line);
        session.Receive("\r\n"u8);
        if (!_hasActNotes)
        {
            session.Act();
        }
    }

    private BotSession Connect(SessionStart start)
    {
        _lastJoined = Session;
        _current?.Dispose();
        return _current = runner.StartReplay(start);
    }

    private void CollectOutput()
    {
        var output = _current is null ? [] : _current.Output;
        while (LineSplitter.TryTakeMessage(ref output, out var line))
        {
            _replayed.Add(new(Ticks, Encoding.Latin1.GetString(PasswordMask.Apply(line))));
        }

        _current?.ClearOutput();
    }
}
