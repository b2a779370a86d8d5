namespace GameBots.Navigating;

/// <summary>Where a lift's platform is, as a place for the body's centre, and how it moves.</summary>
/// <param name="Location">Where it is now; where it rests, if it has not been seen lately.</param>
/// <param name="Velocity">Zero while it stands.</param>
/// <param name="CycleSeconds">The longest that it can take to come back to where it is wanted.</param>
internal readonly record struct Platform(Vector3 Location, Vector3 Velocity, float CycleSeconds);

/// <summary>Keeps track of the lifts, from the batches' reports of their centres and of their movers.</summary>
internal sealed class Lifts
{
    private const double FreshSeconds = 1;

    private readonly BotContext _context;
    private readonly Dictionary<string, (Vector3 Location, Vector3 Velocity, GameTime Time)> _seen = new(NavGraph.IdComparer);

    public Lifts(BotContext context)
    {
        _context = context;
        context.Listen<NavPointMessage>(OnNavPoint);
    }

    public Platform PlatformOf(NavPoint centre)
    {
        var mover = centre.MoverId is { } id ? _context.World.FindMover(new ObjectId(id)) : null;
        float cycle = mover is null ? 6 : (2 * mover.MoveSeconds) + mover.OpenSeconds + mover.DelaySeconds;
        bool isMoverSeen = mover?.LastSeen is { } time && _context.Now - time < FreshSeconds;
        if (_seen.TryGetValue(centre.Id, out var seen) && _context.Now - seen.Time < FreshSeconds)
        {
            var velocity = isMoverSeen && mover!.LastSeen >= seen.Time && (!mover.IsMoving || mover.Velocity != Vector3.Zero) ? mover.Velocity : seen.Velocity;
            return new Platform(seen.Location, velocity, cycle);
        }

        return isMoverSeen ? new Platform(mover!.Location + centre.LiftOffset, mover.Velocity, cycle) : new Platform(centre.Location, default, cycle);
    }

    /// <summary>The seconds that a door or a lift close to a place may need to get out of the way; 0 if there is none.</summary>
    public float PatienceAt(Vector3 place)
    {
        float seconds = 0;
        foreach (var mover in _context.World.MoverTable.Visible)
        {
            if (mover.IsMoving && Vector3.Distance(mover.Location, place) < 600)
            {
                seconds = MathF.Max(seconds, mover.MoveSeconds + mover.DelaySeconds);
            }
        }

        return MathF.Min(seconds, 10);
    }

    // NAV {Id DM-Map.LiftCenter0} {Location …} {Visible True}
    private void OnNavPoint(NavPointMessage point)
    {
        if (point.Location is { } location && _context.World.Graph.Find(point.Id.Value) is { Kind: NavPointKind.LiftCenter } centre)
        {
            var now = _context.Now;
            bool hasEarlier = _seen.TryGetValue(centre.Id, out var last) && now - last.Time is > 0 and < FreshSeconds;
            _seen[centre.Id] = (location, hasEarlier ? (location - last.Location) / (float)(now - last.Time) : default, now);
        }
    }
}
