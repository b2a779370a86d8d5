using GameBots.Protocol.Commands;

namespace GameBots.Testing;

/// <summary>One bot of an <see cref="ArenaMatch"/>: what it has done, and ways to stage a scene for it.</summary>
/// <typeparam name="TBot">The bot's class.</typeparam>
public sealed class MatchPlayer<TBot>
    where TBot : Bot
{
    // Enough for the longest round trip that the arena can be set to.
    private const double MostSecondsToObey = 15;

    // The arena nudges a body that overlaps a wall, and it falls for a step before it is looked at.
    private const float PlacingSlack = 60;

    private readonly ArenaMatch _match;
    private readonly int _index;

    internal MatchPlayer(ArenaMatch match, int index) => (_match, _index) = (match, index);

    /// <summary>The bot itself, with its world and its modules.</summary>
    public TBot Bot => (TBot)_match.Embedded.Sessions[_index].Bot;

    /// <summary>Every command that it has sent, oldest first.</summary>
    public IReadOnlyList<Command> Commands => _match.CommandsOf(_index);

    /// <summary>How often its <c>OnTick</c> has run.</summary>
    public long Ticks => Totals.Ticks;

    /// <summary>The way that it has travelled, less respawns and teleports, in Unreal units.</summary>
    public double Distance => Totals.Distance;

    /// <summary>How many different navpoints it has passed within 70 Unreal units.</summary>
    public int NavPointsVisited => Totals.VisitedNavPoints.Count;

    /// <summary>How many items it has picked up.</summary>
    public int Pickups => Totals.Pickups;

    /// <summary>How many players it has killed.</summary>
    public int Kills => Totals.Kills;

    /// <summary>How often it has died, not counting <see cref="PlaceAt"/>.</summary>
    public int Deaths => Totals.Deaths - Placings;

    /// <summary>How many flags it has captured.</summary>
    public int Captures => Totals.Captures;

    private BotTotals Totals => _match.Embedded.Runners[_index].Totals;

    private int Placings { get; set; }

    /// <summary>
    /// Respawns the bot at a place, and plays until it has a body there. As on a real server, that kills it first, so give it things afterwards.
    /// </summary>
    /// <param name="location">The body's centre, at least 44 Unreal units above the floor.</param>
    /// <param name="rotation">Where it looks.</param>
    /// <exception cref="BotTestException">A body does not fit there.</exception>
    public void PlaceAt(Vector3 location, Rotation rotation = default)
    {
        var self = Bot.Self;
        _match.RunUntil(() => self.IsAlive, MostSecondsToObey, $"{self.Name} is alive");
        int deaths = Totals.Deaths;

        // The server takes the origin for "anywhere".
        _match.Send(new Respawn { Id = self.Id, StartLocation = location == default ? new(0.01f, 0, 0) : location, StartRotation = rotation });
        _match.RunUntil(() => Totals.Deaths > deaths && self.IsAlive, MostSecondsToObey, $"{self.Name} has respawned");
        Placings++;
        if (self.DistanceTo(location) > PlacingSlack)
        {
            throw new BotTestException(FormattableString.Invariant(
                $"A body does not fit at {location:F0}, so {self.Name} spawned at {self.Location:F0}. Give its centre, 44 above the floor and 25 from walls."));
        }
    }

    /// <summary>Gives it a pickup by class, such as <c>XWeapons.MinigunPickup</c>. It arrives as the match runs on.</summary>
    public void Give(string pickupClass)
    {
        ArgumentException.ThrowIfNullOrEmpty(pickupClass);
        _match.Send(new AddInventory { Id = Bot.Self.Id, Type = new(KnownPickups.Find(pickupClass).Class) });
    }

    /// <summary>Sets its health, 1 to 199. The bot learns of it at a coming tick.</summary>
    public void SetHealth(int health)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(health, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(health, 199);
        _match.Send(new ChangeBotAttributes { Id = Bot.Self.Id, Health = health });
    }
}
