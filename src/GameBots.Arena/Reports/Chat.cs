namespace GameBots.Arena;

/// <summary>MESSAGE and SENDCTRLMSG, from a bot or from control.</summary>
internal static class Chat
{
    /// <summary>No sender means a control connection. The sender gets no copy, unless it addresses itself.</summary>
    public static void Send(ArenaGame game, ReceivedCommand command, ArenaPlayer? sender)
    {
        var text = command["Text"u8];
        if (text.IsEmpty)
        {
            return;
        }

        string id = sender?.Id ?? game.Level + ".ControlConnection", name = sender?.Name ?? id;
        if (command.Has("Id"u8))
        {
            game.Roster.Find(command.Chars("Id"u8))?.News.HeardChat("VMT"u8, id, name, sender is null, "Private:"u8, text);
            return;
        }

        // An absent TeamIndex is 0, whatever the sender's team.
        var (isGlobal, team) = (command.Bool("Global"u8), command.Int("TeamIndex"u8));
        foreach (var player in game.Roster.Players)
        {
            if (player != sender && (isGlobal || (game.Rules.HasTeams && player.Team == team)))
            {
                player.News.HeardChat(isGlobal ? "VMS"u8 : "VMT"u8, id, name, sender is null, [], text);
            }
        }

        if (isGlobal && sender is not null)
        {
            game.Announce(ArenaEventKind.Said, sender, detail: command.Text("Text"u8));
        }
    }

    public static void PrintControlMessage(LinePrinter output, ReceivedCommand command)
    {
        output.Begin("CTRLMSG"u8).Add("Type"u8, command["Type"u8]);
        var slots = "PS1PS2PS3PI1PI2PI3PF1PF2PF3PB1PB2PB3"u8;
        for (; !slots.IsEmpty; slots = slots[3..])
        {
            if (command[slots[..3]] is { IsEmpty: false } value)
            {
                output.Add(slots[..3], value);
            }
        }

        output.End();
    }
}
