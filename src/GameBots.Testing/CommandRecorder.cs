using System.Text;

namespace GameBots.Testing;

/// <summary>Keeps what each bot has sent. Lines are parsed only if a test asks for them.</summary>
internal sealed class CommandRecorder : ISessionObserver
{
    private readonly Dictionary<BotSession, (List<string> Lines, List<Command> Parsed)> _sent = [];

    public void OnSent(BotSession session, ReadOnlySpan<byte> line) => For(session).Lines.Add(Encoding.Latin1.GetString(line));

    public IReadOnlyList<Command> Of(BotSession session)
    {
        var (lines, parsed) = For(session);
        parsed.AddRange(lines.Select(Command.Parse));
        lines.Clear();
        return parsed;
    }

    private (List<string> Lines, List<Command> Parsed) For(BotSession session) =>
        _sent.TryGetValue(session, out var sent) ? sent : _sent[session] = ([], []);
}
