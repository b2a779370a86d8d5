namespace GameBots;

/// <summary>
/// Whatever reaches a bot's logic other than the server's lines: team messages, a map that has become ready. Each is handed over at
/// the start of a tick and written to the log, and in a replay only the log's are handed over.
/// </summary>
internal sealed class RecordedInputs(bool isReplay)
{
    // A bot that is dead or blocked takes none, while its team goes on talking.
    private const int MaxWaiting = 1024;

    private readonly Dictionary<string, Action<string>> _handlers = [];
    private readonly List<(string Kind, string Text)> _waiting = [];

    /// <summary>Names the one handler of a kind, which is a single word.</summary>
    public void On(string kind, Action<string> handler) => _handlers.Add(kind, handler);

    /// <summary>Queues an input from any thread. When too many wait, the oldest of its kind is dropped.</summary>
    public void Post(string kind, string text)
    {
        if (!isReplay)
        {
            Enqueue(kind, text);
        }
    }

    /// <summary>Queues an input even in a replay.</summary>
    public void Enqueue(string kind, string text)
    {
        lock (_waiting)
        {
            // Not the oldest of all: that the map is ready is said only once.
            if (_waiting.Count >= MaxWaiting && IndexOf(kind) is >= 0 and int oldest)
            {
                _waiting.RemoveAt(oldest);
            }

            _waiting.Add((kind, text));
        }
    }

    public (string Kind, string Text)[] TakeWaiting()
    {
        lock (_waiting)
        {
            (string, string)[] taken = _waiting.Count == 0 ? [] : [.. _waiting];
            _waiting.Clear();
            return taken;
        }
    }

    public void Handle(string kind, string text) => _handlers.GetValueOrDefault(kind)?.Invoke(text);

    private int IndexOf(string kind) => _waiting.FindIndex(input => input.Kind == kind);
}
