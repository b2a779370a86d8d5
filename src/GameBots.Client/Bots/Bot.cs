using GameBots.Maps;

namespace GameBots;

/// <summary>
/// The base class of every bot: override <see cref="OnTick"/>, and the events that you care about.
/// An instance lives for one connection. All its code runs on one thread, so it needs no locks, and the world stands still meanwhile.
/// </summary>
/// <remarks>Use <see cref="World.Time"/> and <see cref="Random"/> rather than the wall clock, and a recorded match replays exactly.</remarks>
public abstract partial class Bot
{
    private BotContext? _context;

    /// <summary>What the bot knows of the game.</summary>
    public World World => Context.World;

    /// <summary>The bot itself; short for <c>World.Self</c>.</summary>
    public Self Self => Context.World.Self;

    /// <summary>The map's geometry and mesh, or null while the bot has no files for it.</summary>
    public GameMap? Map => Context.Map;

    /// <summary>Plans on the best that is known of the map, unless the host's services name another <see cref="IPathPlanner"/>.</summary>
    public IPathPlanner Planner => Context.Planner;

    /// <summary>Direct moves: run straight, jump, dodge, turn.</summary>
    public Movement Movement => Context.Module<Movement>();

    /// <summary>A few words on what the bot is doing, for the log and the viewer.</summary>
    public string? Status
    {
        get => Context.Status;
        protected set => Context.Status = value;
    }

    internal BotContext Context
    {
        get => _context ?? throw new InvalidOperationException(
            $"{GetType().Name} is not in a game yet. Use the world and the modules from OnStart on, not in the constructor.");
        set => _context = value;
    }

    internal bool ReadsMapFiles => UsesMapFiles;

    /// <summary>Whether the map's files are loaded for this bot. Defaults to true; false leaves it with what the server tells.</summary>
    protected virtual bool UsesMapFiles => true;

    /// <summary>Logs under the bot's name.</summary>
    protected ILogger Log => Context.Log;

    /// <summary>Random numbers from a seed that is recorded with the match.</summary>
    protected Random Random => Context.Random;

    /// <summary>The cost of the best path from the bot to a location, in Unreal units of running; infinity if there is none.</summary>
    public float PathDistanceTo(Vector3 location) => Planner.Distance(Self.Location, location);

    /// <summary>Says something to everyone. Braces and line ends are replaced, and it is cut at 255 characters.</summary>
    protected void Say(string text) => Context.Send(new Say { Text = Shortened(text), Global = true });

    /// <summary>Says something to one player.</summary>
    protected void SayTo(Player player, string text)
    {
        ArgumentNullException.ThrowIfNull(player);
        Context.Send(new Say { Text = Shortened(text), Id = player.Id });
    }

    /// <summary>Says something to the bot's team. In a deathmatch nobody hears it.</summary>
    protected void SayToTeam(string text) => Context.Send(new Say { Text = Shortened(text), TeamIndex = Self.Team });

    /// <summary>Sends any command of the protocol with this tick's others. One that moves the bot takes the legs, as a direct move does.</summary>
    protected void Send(Command command)
    {
        ArgumentNullException.ThrowIfNull(command);
        if (command is Move or MoveContinuously or Stop)
        {
            Movement.TakeLegsForCommand();
        }

        Context.Send(command);
    }

    /// <summary>From now on, calls a handler with each message of one type, among the events. <see cref="ServerMessage"/> gets them all.</summary>
    protected void On<TMessage>(Action<TMessage> handler)
        where TMessage : ServerMessage
    {
        ArgumentNullException.ThrowIfNull(handler);
        var context = Context;
        context.Listen<TMessage>(message =>
        {
            var kept = (TMessage)((ServerMessage)message with { });
            context.Defer(() => handler(kept));
        });
    }

    private static string Shortened(string text)
    {
        const int MaxChatLength = 255;
        ArgumentNullException.ThrowIfNull(text);
        return text.Length > MaxChatLength ? text[..MaxChatLength] : text;
    }
}
