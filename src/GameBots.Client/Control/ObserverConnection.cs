namespace GameBots;

/// <summary>Sees the game as one player does, human or bot: a batch each second, and the player's events.</summary>
public sealed class ObserverConnection : ServerConnection
{
    private ObserverConnection(RequestChannel channel)
        : base(channel)
    {
    }

    /// <summary>Connects to a server's observer port.</summary>
    /// <exception cref="ServerConnectionException">The message names the step that failed and the likely cause.</exception>
    public static async Task<ObserverConnection> ConnectAsync(string host, int port = 3002, string? password = null, CancellationToken cancellationToken = default) =>
        new(await RequestChannel.OpenAsync<ObserverHelloMessage>(host, port, password, Patience, TimeProvider.System, cancellationToken).ConfigureAwait(false));

    /// <summary>Starts to watch a player from <see cref="ServerConnection.GetPlayersAsync"/>. False if there is none such, or it cannot be watched.</summary>
    public async Task<bool> ObserveAsync(ObjectId player, CancellationToken cancellationToken = default)
    {
        var answer = await SendAsync(new Init { Id = player }, cancellationToken).ConfigureAwait(false);
        return !answer.Any(message => message is PlayerNotFoundMessage or PlayerNotObservableMessage);
    }

    /// <summary>Stops watching, and stays connected.</summary>
    public Task StopObservingAsync(CancellationToken cancellationToken = default) => SendAsync(new StopObserving(), cancellationToken);
}
