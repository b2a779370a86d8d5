namespace GameBots;

/// <summary>
/// What control and observer connections have in common. Any thread may call it. A call ends when the server has run it, and throws
/// <see cref="ServerConnectionException"/> if the connection is lost or the server takes over ten seconds.
/// </summary>
public abstract class ServerConnection : IAsyncDisposable
{
    private protected ServerConnection(RequestChannel channel) => Channel = channel;

    /// <summary>The map's name, the rules and whether the game is paused, as the server last told.</summary>
    public GameInfoMessage Game => Channel.Game;

    private protected static TimeSpan Patience => TimeSpan.FromSeconds(10);

    private protected RequestChannel Channel { get; }

    /// <summary>Sends any command, and returns the messages that came outside batches until the server had run it.</summary>
    public async Task<IReadOnlyList<ServerMessage>> SendAsync(Command command, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(command);
        var answer = await Channel.AskAsync(command is Ping ? [] : [command], cancellationToken).ConfigureAwait(false);
        return answer[..^1];
    }

    /// <summary>Lists everyone in the game, with their positions.</summary>
    public async Task<IReadOnlyList<PlayerMessage>> GetPlayersAsync(CancellationToken cancellationToken = default) =>
        [.. (await SendAsync(new GetPlayers(), cancellationToken).ConfigureAwait(false)).OfType<PlayerMessage>()];

    /// <summary>Every message from this call until the server closes the connection. Of over 4096 unread ones, the oldest are dropped.</summary>
    public IAsyncEnumerable<ServerMessage> WatchAsync(CancellationToken cancellationToken = default) => Channel.Watch(cancellationToken);

    /// <summary>Closes the connection.</summary>
    public ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        return Channel.DisposeAsync();
    }
}
