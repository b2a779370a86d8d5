using GameBots.Geometry;
using GameBots.Navigating;
using GameBots.Navigation;
using GameBots.Protocol;
using GameBots.Protocol.Commands;

namespace GameBots.Hosting.Evaluating;

/// <summary>Puts the bot at a navpoint with RESPAWN. A body that does not fit is silently put elsewhere, so each try is checked.</summary>
internal sealed class Placer(BotContext context)
{
    private const float Near = 100;
    private const float AnswerSeconds = 1;

    // A navpoint's height is not a body's, and some stand against a wall.
    private static readonly Vector3[] Nudges =
        [new(0, 0, 4), new(0, 0, 26), new(0, 0, 50), new(32, 0, 26), new(-32, 0, 26), new(0, 32, 26), new(0, -32, 26), new(0, 0, -20)];

    private readonly Queue<Vector3> _places = new();
    private PawnMover? _mover;
    private GameTime _askedAt;

    public bool HasGivenUp { get; private set; }

    public void Begin(NavPoint point)
    {
        _places.Clear();
        HasGivenUp = false;

        // The level's geometry has no movers in it, so it would put the body under a lift.
        _mover ??= context.Map?.Geometry is { } level ? new PawnMover(level, PawnPhysics.Default) : null;
        if (point.Kind != NavPointKind.LiftCenter && _mover is not null && _mover.TryPlace(point.Location, out var body, maxDrop: 50))
        {
            _places.Enqueue(body.Location + Vector3.UnitZ);
        }

        Array.ForEach(Nudges, nudge => _places.Enqueue(point.Location + nudge));
        Ask();
    }

    /// <summary>Whether a new body is where it was wanted, or has gone straight through the teleporter there.</summary>
    public bool IsAt(NavPoint point)
    {
        bool IsNear(NavPoint place) => Flat.Distance(context.World.Self.Location, place.Location) < Near
            && MathF.Abs(context.World.Self.Location.Z - place.Location.Z) < Near;
        return IsNear(point) || (point.Kind == NavPointKind.Teleporter && point.Links.Any(link => link.To.Kind == point.Kind && IsNear(link.To)));
    }

    /// <summary>Tries the next place, once it is certain that no earlier RESPAWN is still on its way.</summary>
    public void RetryIfDue()
    {
        if (context.Now - _askedAt > AnswerSeconds + (2 * context.Latency))
        {
            Ask();
        }
    }

    private void Ask()
    {
        HasGivenUp = !_places.TryDequeue(out var place);
        if (!HasGivenUp)
        {
            context.Send(new Respawn { StartLocation = place });
            _askedAt = context.Now;
        }
    }
}
