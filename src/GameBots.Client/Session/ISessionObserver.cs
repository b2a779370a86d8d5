namespace GameBots;

/// <summary>Watches every bot of a host; register one as a singleton. Calls come on each bot's own thread, so they must be quick.</summary>
internal interface ISessionObserver
{
    /// <summary>Asked once. An observer that says no is never called.</summary>
    bool IsActive => true;

    /// <summary>The handshake is over and the bot's OnStart has run.</summary>
    void OnStarted(BotSession session)
    {
    }

    /// <summary>A line from the server, without its line end.</summary>
    void OnReceived(BotSession session, ReadOnlySpan<byte> line)
    {
    }

    /// <summary>A command, without its line end. The password is not shown.</summary>
    void OnSent(BotSession session, ReadOnlySpan<byte> line)
    {
    }

    /// <summary>An event, such as <see cref="Kill"/>, <see cref="PickedUp"/> or <see cref="StatusChanged"/>.</summary>
    void OnHappened(BotSession session, object happening)
    {
    }

    /// <summary>The bot and its modules have acted on a new position or event, and the world is whole.</summary>
    void OnActed(BotSession session, bool wasTick)
    {
    }

    void OnEnded(BotSession session)
    {
    }
}
