using GameBots.Arena;

namespace GameBots.Cli;

/// <summary>Tells the main events of a served arena on standard error.</summary>
internal sealed class ArenaFeed(Terminal terminal)
{
    private ArenaGame? _game;

    /// <summary>Call it on the arena's thread after each step, as a server starts a new game for each match.</summary>
    public void Follow(ArenaGame game)
    {
        if (game != _game)
        {
            _game = game;
            game.Happened += Tell;
        }
    }

    private void Tell(ArenaEvent happening)
    {
        string? text = happening.Kind switch
        {
            ArenaEventKind.Joined => "joins",
            ArenaEventKind.Left => "leaves",
            ArenaEventKind.Died when happening.Other is { } killer && killer != happening.Player => $"is killed by {killer.Name}",
            ArenaEventKind.Died => $"dies ({Narrator.Words(happening.Detail ?? "")})",
            ArenaEventKind.TookFlag => "takes the flag",
            ArenaEventKind.Captured => "captures the flag",
            ArenaEventKind.Said => $"says: {happening.Detail}",
            _ => null,
        };
        if (text is not null)
        {
            terminal.WriteError(Narrator.Line(happening.Time, happening.Player.Name, text));
        }
    }
}
