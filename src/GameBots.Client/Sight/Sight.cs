namespace GameBots;

/// <summary>
/// Works out what anyone can see, by range, field of view and line of sight, and finds places and routes that enemies cannot see.
/// Other players are taken to be where they were last seen.
/// </summary>
public sealed partial class Sight : IBotModule
{
    // The top and bottom of a body are tried this far inside it, so that the floor and a low roof do not hide them.
    private const float BodyInset = 4;

    private readonly BotContext _context;
    private readonly MatrixBinding _binding;
    private ServerSightLines? _serverLines;

    internal Sight(BotContext context) => (_context, _binding) = (context, new MatrixBinding(context));

    /// <summary>
    /// Whether the level leaves the way between two locations clear. When the server has to answer, this is null at first: ask every
    /// tick, and it is the answer to the last tick's question.
    /// </summary>
    public bool? HasLineOfSight(Vector3 from, Vector3 to)
    {
        Rays.RequireFinite(from, to);
        return _context.Module<Rays>().LocalLevel is { } level ? !level.IsBlocked(from, to) : (_serverLines ??= new(_context)).IsClear(from, to);
    }

    /// <summary>Whether a viewpoint sees a location. Null as for <see cref="HasLineOfSight"/>.</summary>
    public bool? CanSee(Viewpoint viewpoint, Vector3 location) => viewpoint.IsInView(location) ? HasLineOfSight(viewpoint.Eye, location) : false;

    /// <summary>Whether a viewpoint sees the middle, head or feet of a player. Null as for <see cref="HasLineOfSight"/>.</summary>
    public bool? CanSee(Viewpoint viewpoint, Player player)
    {
        ArgumentNullException.ThrowIfNull(player);
        return SeesBody(viewpoint, player.Location, player.IsCrouched);
    }

    /// <summary>Whether a player can see this bot. Until the server has answered, one who is visible and faces the bot can.</summary>
    public bool IsSeenBy(Player player)
    {
        ArgumentNullException.ThrowIfNull(player);
        var self = _context.World.Self;
        return self.IsAlive && IsPlaced(player) && (SeesBody(Viewpoint.Of(player), self.Location, self.IsCrouched) ?? player.IsVisible);
    }

    /// <summary>Whether the player has been seen in its present life.</summary>
    private static bool IsPlaced(Player player) =>
        player.IsVisible || (!player.HasLeft && player.LastSeen is { } seen && !(player.LastDied?.Seconds >= seen.Seconds));

    private bool? SeesBody(Viewpoint viewpoint, Vector3 centre, bool isCrouched)
    {
        if (!viewpoint.IsInView(centre))
        {
            return false;
        }

        var half = Vector3.UnitZ * (Viewpoint.HalfHeight(isCrouched) - BodyInset);
        return HasLineOfSight(viewpoint.Eye, centre) | HasLineOfSight(viewpoint.Eye, centre + half) | HasLineOfSight(viewpoint.Eye, centre - half);
    }
}
