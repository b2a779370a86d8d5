namespace GameBots.Arena;

/// <summary>Who is in the match, and on which team.</summary>
internal sealed class Roster(ArenaGame game)
{
    // Bots that reconnect all night must not fill the memory.
    private const int MaxDeparted = 256;

    private int _joined;

    /// <summary>In the order of joining.</summary>
    public List<ArenaPlayer> Players { get; } = [];

    public List<ArenaPlayer> Departed { get; } = [];

    public bool IsFull => Players.Count >= game.Options.MaxPlayers;

    public int MaxTeamSize => Math.Max(16, (game.Options.MaxPlayers + 1) / 2);

    public ArenaPlayer? Find(ReadOnlySpan<char> id)
    {
        foreach (var player in Players)
        {
            if (player.WireName.Matches(id))
            {
                return player;
            }
        }

        return null;
    }

    /// <summary>Adds a player, without a body, and tells the others.</summary>
    public ArenaPlayer Join(string name, int team, BotConnection? connection)
    {
        int number = _joined++;
        string id = $"{game.Level}.{(connection is null ? "GBxBot" : "ObservedRemoteBot")}{number}";
        var player = new ArenaPlayer(game, id, name.Length > 0 ? name : $"Bot{number}", connection);
        if (game.Rules.HasTeams)
        {
            player.Team = Accepts(team) ? team : Accepts(0) ? 0 : 1;
        }

        Tell("JOIN"u8, player);
        Players.Add(player);
        game.Announce(ArenaEventKind.Joined, player);
        return player;
    }

    public void Remove(ArenaPlayer player)
    {
        if (!Players.Remove(player))
        {
            return;
        }

        game.FlagRules.Drop(player);
        player.Disembody();
        Departed.Add(player);
        Departed.RemoveRange(0, Math.Max(0, Departed.Count - MaxDeparted));
        Tell("LEFT"u8, player);
        game.Switchboard.LoseSightOf(player);
        game.Announce(ArenaEventKind.Left, player);
    }

    /// <summary>The body stays as it is, less any flag that it carries.</summary>
    public bool TryChangeTeam(ArenaPlayer player, int team)
    {
        if (team == player.Team || !Accepts(team))
        {
            return false;
        }

        game.FlagRules.Drop(player);
        player.Team = team;
        return true;
    }

    private bool Accepts(int team) => team is 0 or 1 && Players.Count(player => player.Team == team) < MaxTeamSize;

    private void Tell(ReadOnlySpan<byte> message, ArenaPlayer player)
    {
        foreach (var output in game.Switchboard.Audience())
        {
            output.Begin(message).Add("Id"u8, player.Id).Add("Name"u8, player.Name).End();
        }
    }
}
