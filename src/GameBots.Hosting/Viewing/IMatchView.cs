using GameBots.Arena;

namespace GameBots.Hosting;

/// <summary>What --view shows a match or a replay on. It sees the bots as an <see cref="ISessionObserver"/> among the lineup's services.</summary>
internal interface IMatchView : IAsyncDisposable
{
    /// <summary>The match is in the embedded arena, whose true state can be read and whose pace can be changed.</summary>
    void ShowArena(ArenaGame game, ArenaPace pace);

    /// <summary>Called on the arena's thread after each of its steps.</summary>
    void OnStepped(ArenaGame game);

    /// <summary>The match or the log has ended and its result is printed. The command ends when this does.</summary>
    Task LingerAsync(CancellationToken cancellation);
}
