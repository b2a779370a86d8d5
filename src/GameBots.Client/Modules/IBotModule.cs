namespace GameBots;

/// <summary>
/// A part of a bot that works by itself. Every call comes on the bot's own thread. A module reads game time and
/// <see cref="BotContext.Random"/> only, and takes anything else from outside through <see cref="BotContext.Inputs"/>, so that replays repeat.
/// </summary>
internal interface IBotModule
{
    /// <summary>The bot has joined, and the graph and the items are known. Comes before <c>Bot.OnStart</c>.</summary>
    void OnStart()
    {
    }

    /// <summary>A new body has been reported, and <c>Self</c> describes it. Comes before <c>Bot.OnSpawned</c>.</summary>
    void OnSpawned()
    {
    }

    /// <summary>The body is gone. Comes before <c>Bot.OnDied</c>.</summary>
    void OnDied()
    {
    }

    /// <summary>Comes after the event handlers and before <c>Bot.OnTick</c>.</summary>
    void BeforeTick()
    {
    }

    /// <summary>Comes after <c>Bot.OnTick</c> and before <see cref="Steer"/>.</summary>
    void AfterTick()
    {
    }

    /// <summary>Comes whenever the living bot's position is new, twenty times a second; the legs' wishes are sent right after.</summary>
    void Steer()
    {
    }

    /// <summary>The connection is over; nothing more can be sent.</summary>
    void OnStop()
    {
    }
}
