namespace GameBots;

/// <summary>
/// Typed messages among the bots of a team, and two things built on them: shared sightings and claims on items. A message reaches a bot of
/// the same host on its next tick, and a bot of another process through team chat. In a game without teams it reaches nobody.
/// </summary>
public sealed partial class Squad : IBotModule
{
    private const double SightingInterval = 0.5;

    // A claim outlives a few lost renewals, and little else.
    private const double ClaimSeconds = 4;
    private const double RenewalSeconds = 2;

    private readonly BotContext _context;
    private readonly Dictionary<string, (Type Type, Action<Player, object> Handlers)> _handlers = [];
    private readonly Dictionary<Player, Item> _claims = [];
    private readonly Cooldown _sightingWait = new(SightingInterval);
    private TeamChannel? _channel;
    private (Item Item, float Distance, GameTime Time)? _claim;
    private bool _hasWarned;

    internal Squad(BotContext context) => _context = context;

    /// <summary>The teammates who use their own <see cref="Squad"/>, in the order of their ids. It fills within a second or two of joining.</summary>
    public IReadOnlyList<Player> Members => Channel.Members;

    /// <summary>The bot's place among the members, from 0. All members agree on it, so it serves to deal out roles.</summary>
    public int Rank
    {
        get
        {
            int rank = 0;
            foreach (var member in Channel.Members)
            {
                rank += string.CompareOrdinal(member.Id.Value, _context.World.Self.Id.Value) < 0 ? 1 : 0;
            }

            return rank;
        }
    }

    /// <summary>
    /// Whether to tell the members twice a second where the bot and the enemies in its sight are, for <see cref="Senses.Locate"/>.
    /// Defaults to false.
    /// </summary>
    public bool SharesSightings { get; set; }

    private TeamChannel Channel => _channel!;

    /// <summary>
    /// Sends a copy of a message to the other members at the end of this tick. It travels as JSON of at most about 240 characters, so make it
    /// a small record. A <see cref="Player"/>, <see cref="Item"/> or <see cref="NavPoint"/> in it arrives as the receiver's own.
    /// </summary>
    /// <exception cref="ArgumentException">The message is too long.</exception>
    public void Send(object message)
    {
        ArgumentNullException.ThrowIfNull(message);
        Channel.Send(TeamCodec.Write(message));
    }

    /// <summary>From now on, calls a handler with each message of a type and its sender, before <c>OnTick</c>. Types are told apart by their names.</summary>
    public void On<TMessage>(Action<Player, TMessage> handler)
    {
        ArgumentNullException.ThrowIfNull(handler);
        var type = typeof(TMessage);
        if (_handlers.TryGetValue(type.Name, out var known) && known.Type != type)
        {
            throw new ArgumentException(
                $"{type.FullName} and {known.Type.FullName} have the same name, so their messages could not be told apart.", nameof(handler));
        }

        _handlers[type.Name] = (type, known.Handlers + ((sender, message) => handler(sender, (TMessage)message)));
    }

    /// <summary>
    /// Asks the members to leave an item to this bot, in place of its last claim. Repeat it each tick: a claim lapses after four game seconds.
    /// Of two who claim an item at once, the nearer keeps it.
    /// </summary>
    /// <returns>False if a teammate has claimed it.</returns>
    public bool Claim(Item item)
    {
        ArgumentNullException.ThrowIfNull(item);
        var world = _context.World;
        if (item.IsClaimed)
        {
            return false;
        }

        if (_claim?.Item != item || world.Time - _claim?.Time >= RenewalSeconds)
        {
            _claim = (item, MathF.Round(world.Self.DistanceTo(item)), world.Time);
            Send(new SquadClaim(item, _claim.Value.Distance));
        }

        return true;
    }

    void IBotModule.BeforeTick() => _channel?.Deliver();

    void IBotModule.AfterTick()
    {
        var world = _context.World;
        if (SharesSightings && Channel.Members.Count > 0 && _sightingWait.TryUse(world.Time))
        {
            Send(new SquadPosition(Vector3.Round(world.Self.Location), Vector3.Round(world.Self.Velocity), world.Time));
            foreach (var enemy in world.VisibleEnemies)
            {
                Send(new SquadSighting(enemy, Vector3.Round(enemy.Location), Vector3.Round(enemy.Velocity), world.Time));
            }
        }

        _channel?.Flush();
    }

    void IBotModule.OnStop() => _channel?.Close();

    internal Squad Join()
    {
        if (_channel is null)
        {
            _channel = new TeamChannel(_context, Deliver);
            var memory = _context.Module<Senses>().Memory;
            void Note(Player? player, Vector3 location, Vector3 velocity, GameTime time)
            {
                if (player is not null && time <= _context.World.Time)
                {
                    memory.Note(player, location, velocity, time);
                }
            }

            On<SquadPosition>((sender, told) => Note(sender, told.At, told.Velocity, told.Time));
            On<SquadSighting>((_, told) => Note(told.Enemy, told.At, told.Velocity, told.Time));
            On<SquadClaim>(OnClaimed);
        }

        return this;
    }

    private void Deliver(Player sender, string text)
    {
        if (!_handlers.TryGetValue(TeamCodec.TypeNameOf(text), out var known))
        {
            return;
        }

        _context.Defer(() =>
        {
            if (TeamCodec.Read(text, known.Type, _context.World) is { } message)
            {
                known.Handlers(sender, message);
            }
            else if (!_hasWarned)
            {
                _hasWarned = true;
                LogUnreadable(_context.Log, known.Type.Name);
            }
        });
    }

    private void OnClaimed(Player sender, SquadClaim claim)
    {
        var world = _context.World;
        if (_claims.Remove(sender, out var last))
        {
            last.ClaimedUntil = null;
        }

        bool isMine = _claim is var (item, distance, time) && item == claim.Item && world.Time - time < ClaimSeconds
            && (distance != claim.Distance ? distance < claim.Distance : string.CompareOrdinal(world.Self.Id.Value, sender.Id.Value) < 0);
        if (claim.Item is { } claimed && !isMine)
        {
            (_claims[sender], claimed.ClaimedUntil) = (claimed, world.Time + ClaimSeconds);
        }
    }

    [LoggerMessage(
        LogLevel.Warning, "Skipped a team message: it is not a {Type} as this bot declares it, or it names something unknown to this bot.")]
    private static partial void LogUnreadable(ILogger logger, string type);

    private sealed record SquadPosition(Vector3 At, Vector3 Velocity, GameTime Time);

    private sealed record SquadSighting(Player? Enemy, Vector3 At, Vector3 Velocity, GameTime Time);

    private sealed record SquadClaim(Item? Item, float Distance);
}
