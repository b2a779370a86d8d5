using GameBots.Navigating;

namespace GameBots;

/// <summary>
/// Takes the bot to a goal: it plans, steers at every position update, jumps, rides lifts, and recovers when something goes wrong.
/// Asking for the same goal at every tick costs nothing. To face another way meanwhile, use <see cref="Movement.Face(Entity)"/>.
/// </summary>
public sealed partial class Navigator
{
    /// <summary>Whether the bot has a goal.</summary>
    public bool IsNavigating => _destination is not null;

    /// <summary>Where the bot is going, in Unreal units; null if nowhere.</summary>
    public Vector3? Goal => _destination?.Location;

    /// <summary>The player or thing that the bot is going to or following, if any.</summary>
    public Entity? Target => _destination?.Target;

    /// <summary>Whether a goal given to <see cref="Then(Vector3)"/> is waiting.</summary>
    public bool HasNextGoal => _next is not null;

    /// <summary>How the last trip ended; null until one has. It stays while the next is under way.</summary>
    public NavigationOutcome? Outcome { get; private set; }

    /// <summary>The path being followed, to read only; empty when there is none.</summary>
    public NavPath Path => _follower.Path;

    /// <summary>The index in <see cref="Path"/> of the step that the bot is making for.</summary>
    public int NextStep => Math.Max(0, Math.Min(_follower.Next, Path.Count - 1));

    /// <summary>What the bot is doing now. A dodge or a jump of your own is safe only during <see cref="Travel.Walk"/>.</summary>
    public Travel Travel => _follower.Crossed?.Travel ?? Travel.Walk;

    /// <summary>The length of what is left of the path, in Unreal units; 0 when there is none.</summary>
    public float RemainingDistance => _follower.RemainingDistance;

    /// <summary>How near to a point, seen from above, counts as arrived, in Unreal units: 10 to 10,000. Defaults to 40.</summary>
    public float ArrivalRadius
    {
        get;
        set => field = value is >= 10 and <= 10_000
            ? value
            : throw new ArgumentOutOfRangeException(nameof(value), value, "An arrival radius is from 10 to 10,000 Unreal units.");
    } = 40;

    /// <summary>The costs and bans to plan with; by default none. Setting other options plans the present trip again.</summary>
    public PathOptions PathOptions
    {
        get;
        set
        {
            ArgumentNullException.ThrowIfNull(value);
            _isPathStale |= value != field;
            field = value;
        }
    } = PathOptions.Default;

    /// <summary>
    /// The top speed on open floor, in Unreal units a second, above 0; jumps and lifts are still taken at full speed. Defaults to
    /// null, for no limit. It works through the server's <c>SpeedMultiplier</c>, in steps of 5% and down to 10%.
    /// </summary>
    public float? SpeedLimit
    {
        get;
        set => field = value is null or > 0 ? value : throw new ArgumentOutOfRangeException(nameof(value), value, "A speed limit is above 0, or null.");
    }

    /// <summary>Goes to a point on the floor, or to where a body's centre would be, in Unreal units.</summary>
    /// <returns>False if there is no path, or the bot is dead; <see cref="Outcome"/> then says why.</returns>
    public bool GoTo(Vector3 location) => Begin(To(location));

    /// <summary>Goes to a navpoint.</summary>
    /// <returns><inheritdoc cref="GoTo(Vector3)" path="/returns"/></returns>
    public bool GoTo(NavPoint navPoint) => Begin(To(navPoint));

    /// <summary>Goes to an item, a flag or a player until it touches it; to where it was last seen, if it is out of sight.</summary>
    /// <returns><inheritdoc cref="GoTo(Vector3)" path="/returns"/></returns>
    public bool GoTo(Entity target) => Begin(To(target));

    /// <summary>Keeps up with a player or a thing until it is gone, or the bot finds nobody where it was last seen.</summary>
    /// <param name="target">Whom to follow.</param>
    /// <param name="distance">How near to come before waiting, in Unreal units, 0 or more.</param>
    /// <returns><inheritdoc cref="GoTo(Vector3)" path="/returns"/></returns>
    public bool Follow(Entity target, float distance = 150) => distance >= 0
        ? Begin(To(target) with { FollowDistance = distance })
        : throw new ArgumentOutOfRangeException(nameof(distance), distance, "A distance is 0 or more.");

    /// <summary>
    /// Names the goal to run on to, without a halt, when the bot arrives at the present one; with none, it goes there now.
    /// It replaces an earlier next goal, and is dropped if the present trip ends in any other way.
    /// </summary>
    public void Then(Vector3 location) => Chain(To(location));

    /// <inheritdoc cref="Then(Vector3)"/>
    public void Then(NavPoint navPoint) => Chain(To(navPoint));

    /// <inheritdoc cref="Then(Vector3)"/>
    public void Then(Entity target) => Chain(To(target));

    /// <summary>Gives up the goal and stands still, at once or on landing. Does nothing if there is no goal.</summary>
    public void Stop() => End(NavigationResult.Cancelled, "stopped");

    /// <summary>Plans the present trip again, as soon as the bot is on open floor. Call it when your costs have changed.</summary>
    public void Replan() => _isPathStale = true;

    private static Destination To(Vector3 location) => float.IsFinite(location.LengthSquared())
        ? new Destination(location)
        : throw new ArgumentOutOfRangeException(nameof(location), location, "Not a finite vector; was a zero vector normalised?");

    private static Destination To(NavPoint navPoint)
    {
        ArgumentNullException.ThrowIfNull(navPoint);
        return new Destination(navPoint.Location);
    }

    private static Destination To(Entity target)
    {
        ArgumentNullException.ThrowIfNull(target);
        return new Destination(default, target);
    }
}
