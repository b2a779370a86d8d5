namespace GameBots.Navigating;

/// <summary>Where a lift's platform is, as a place for the body's centre, and how it moves.</summary>
/// <param name="Location">Where it was at the last tick; where it rests, if it has not been seen lately.</param>
/// <param name="Velocity">Zero while it stands.</param>
/// <param name="Rise">How far above the body it was at that same moment, which stays true for a body that rides it.</param>
/// <param name="DelaySeconds">The time from a step onto it to its start.</param>
/// <param name="CycleSeconds">The longest that it can take to come back to where it is wanted.</param>
internal readonly record struct Platform(Vector3 Location, Vector3 Velocity, float Rise, float DelaySeconds, float CycleSeconds)
{
    public bool IsSliding => Velocity.AsVector2().Length() >= 1;
}

/// <summary>Keeps track of the lifts, from the batches' reports of their centres and of their movers; a server may send either alone.</summary>
internal sealed class Lifts
{
    private const double FreshSeconds = 1;
    private const float UsualCycleSeconds = 6;

    private readonly BotContext _context;
    private readonly Dictionary<NavPoint, (Vector3 Location, Vector3 Velocity, float Rise, GameTime Time)> _seen = [];
    private NavPoint[]? _centres;

    public Lifts(BotContext context)
    {
        _context = context;
        context.Listen<NavPointMessage>(point => Note(point.Id, point.Location, isMover: false));
        context.Listen<MoverMessage>(mover => Note(mover.Id, mover.Location, isMover: true));
    }

    public Platform PlatformOf(NavPoint centre)
    {
        var mover = centre.MoverId is { } id ? _context.World.FindMover(new ObjectId(id)) : null;
        float delay = Math.Clamp(mover?.DelaySeconds ?? 0, 0, 10);
        float cycle = mover is null ? UsualCycleSeconds : Math.Clamp((2 * mover.MoveSeconds) + mover.OpenSeconds + delay, 1, 25);
        if (!_seen.TryGetValue(_context.World.Graph.Find(centre.Id) ?? centre, out var seen) || _context.Now - seen.Time >= FreshSeconds)
        {
            return new Platform(centre.Location, default, centre.Location.Z - _context.World.Self.Location.Z, delay, cycle);
        }

        // The mover's own word is of this moment; the difference of two places is half a tick old.
        bool isTold = mover?.LastSeen >= seen.Time && (!mover.IsMoving || mover.Velocity != Vector3.Zero);
        return new Platform(seen.Location, !isTold ? seen.Velocity : mover!.IsMoving ? mover.Velocity : default, seen.Rise, delay, cycle);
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

    // NAV {Id DM-Map.LiftCenter0} {Location …} {Visible True}, or MOV {Id DM-Map.Mover0} {Location …} …
    private void Note(ObjectId id, Vector3? location, bool isMover)
    {
        var world = _context.World;
        if (location is null || !world.Self.IsAlive)
        {
            return;
        }

        foreach (var centre in _centres ??= [.. world.NavPoints.Where(point => point.Kind == NavPointKind.LiftCenter)])
        {
            if (NavGraph.IdComparer.Equals(isMover ? centre.MoverId : centre.Id, id.Value))
            {
                var place = location.Value + (isMover ? centre.LiftOffset : default);
                float seconds = _seen.TryGetValue(centre, out var last) ? (float)(_context.Now - last.Time) : float.PositiveInfinity;
                bool hasMoved = seconds < FreshSeconds && Vector3.Distance(place, last.Location) > 1;
                var velocity = seconds <= 0 ? last.Velocity : hasMoved ? (place - last.Location) / seconds : default;
                _seen[centre] = (place, velocity, place.Z - world.Self.Location.Z, _context.Now);
            }
        }
    }
}
