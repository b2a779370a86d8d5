using GameBots.Formations;

namespace GameBots;

/// <summary>
/// Keeps the bot in its slot beside a leader, who may be any player. A leader that sets <see cref="Leads"/> is followed out of sight
/// too, and sets a pace that its followers can keep. Asking for the same slot at every tick costs nothing.
/// </summary>
public sealed partial class Formation
{
    private const float MaxDistance = 5000;

    // Two bodies touch at 50.
    private const float MinDistance = 60;

    /// <summary>Whom the bot follows; null unless the formation has the legs.</summary>
    public Player? Leader => _post?.Leader;

    /// <summary>Whether the bot holds a slot. That ends when something else takes the legs, the bot dies, or the leader is lost.</summary>
    public bool IsHolding => _post is not null;

    /// <summary>Where the bot's centre should be now, in Unreal units, once walls and drops are allowed for; null if it holds no slot.</summary>
    public Vector3? Slot { get; private set; }

    /// <summary>What directions and shapes are relative to. Defaults to <see cref="FormationFrame.Facing"/>.</summary>
    public FormationFrame Frame
    {
        get;
        set => field = Enum.IsDefined(value) ? value : throw new ArgumentOutOfRangeException(nameof(value), value, "Not a frame.");
    }

    /// <summary>
    /// Whether the bot tells followers where it is and where it is going: its team, or in a deathmatch the bots of its host. Defaults to false.
    /// </summary>
    public bool Leads { get; set; }

    /// <summary>
    /// Whether a bot that <see cref="Leads"/> runs slower on the Navigator's trips, turns gradually and halts for stragglers, while it has
    /// followers. All bodies have one top speed, so without this a follower that falls behind stays behind. Defaults to true.
    /// </summary>
    public bool WaitsForFollowers { get; set; } = true;

    /// <summary>The bots that are heard to lead, in the order in which they were first heard.</summary>
    public IReadOnlyList<Player> Leaders => Radio.Leaders;

    /// <summary>The bots that report holding a slot beside this one, in the order of their ids.</summary>
    public IReadOnlyList<Player> Followers => Radio.Followers;

    /// <summary>Takes the legs, and holds a place in a shape until told otherwise.</summary>
    /// <param name="leader">Whom to follow.</param>
    /// <param name="shape">The arrangement.</param>
    /// <param name="spacing">Its scale, in Unreal units: 60 to 5,000.</param>
    /// <param name="place">Which place to take, 0 to 255. By default the followers who hear each other deal the places out by their ids.</param>
    /// <returns>False if the bot is dead or has no idea where the leader is. It then holds no slot, and other movement goes on.</returns>
    public bool Hold(Player leader, FormationShape shape, float spacing = 200, int? place = null)
    {
        ArgumentNullException.ThrowIfNull(leader);
        RequireDistance(spacing, nameof(spacing));
        return !Enum.IsDefined(shape) ? throw new ArgumentOutOfRangeException(nameof(shape), shape, "Not a shape.")
            : place is < 0 or > Shapes.LastPlace ? throw new ArgumentOutOfRangeException(nameof(place), place, "A place is from 0 to 255, or null.")
            : Begin(new Post(leader, default, shape, spacing, place));
    }

    /// <summary>Takes the legs, and holds a slot of your own choosing until told otherwise.</summary>
    /// <param name="leader">Whom to follow.</param>
    /// <param name="direction">From the leader to the slot, of any length: x ahead and y to the right, so (-1, 1) is behind on the right.</param>
    /// <param name="distance">From the leader to the slot, in Unreal units: 60 to 5,000.</param>
    /// <returns><inheritdoc cref="Hold(Player, FormationShape, float, int?)" path="/returns"/></returns>
    public bool Hold(Player leader, Vector2 direction, float distance)
    {
        ArgumentNullException.ThrowIfNull(leader);
        RequireDistance(distance, nameof(distance));
        return direction.Length() is > 0 and < float.PositiveInfinity
            ? Begin(new Post(leader, Vector2.Normalize(direction) * distance))
            : throw new ArgumentOutOfRangeException(nameof(direction), direction, "A direction is finite and not zero.");
    }

    /// <summary>Gives up the slot and stands still, at once or on landing. Does nothing if the bot holds none.</summary>
    public void Stop() => End();

    private static void RequireDistance(float distance, string name)
    {
        if (distance is not (>= MinDistance and <= MaxDistance))
        {
            throw new ArgumentOutOfRangeException(name, distance, "A distance in a formation is from 60 to 5,000 Unreal units.");
        }
    }
}
