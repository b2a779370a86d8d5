using GameBots.Navigating;
using GameBots.Navigation.Planning;

namespace GameBots.Formations;

/// <summary>Chooses the velocity nearest to the one wanted that runs into nobody and stays on the mesh.</summary>
internal sealed class Crowd
{
    // Two bodies' radii, and room for what four reports a second leave unknown.
    private const float Berth = 68;

    private const float ForesightSeconds = 0.7f;
    private const float EdgeSeconds = 0.2f;
    private const float Within = 450;
    private const float Dawdling = 100;

    // Turns from the wanted heading in radians, to the right first: two who meet head on then both keep right.
    private static readonly float[] Turns = [0, 0.3f, -0.3f, 0.65f, -0.65f, 1.05f, -1.05f, 1.57f, -1.57f, 2.2f, -2.2f, MathF.PI];

    private readonly List<(Vector2 Gap, Vector2 Velocity, float Weight)> _others = [];
    private Vector3 _here;
    private Vector2 _last;

    public void Begin(Vector3 here)
    {
        _here = here;
        _others.Clear();
    }

    /// <param name="location">Where a body will be when the next order takes effect.</param>
    /// <param name="velocity">Its velocity.</param>
    /// <param name="weight">How much it matters to keep out of its way; 1 for an equal.</param>
    public void Add(Vector3 location, Vector2 velocity, float weight)
    {
        float distance = Flat.Distance(_here, location);
        if (distance < Within && MathF.Abs(location.Z - _here.Z) < (2 * Body.HalfHeight) + (distance / 2))
        {
            _others.Add(((location - _here).AsVector2(), velocity, weight));
        }
    }

    /// <param name="ground">The mesh.</param>
    /// <param name="floor">The floor under the body.</param>
    /// <param name="wanted">The velocity that leads to the slot; it is known to be clear of the edge.</param>
    /// <param name="top">The body's top speed.</param>
    public Vector2 Choose(Ground ground, Place floor, Vector2 wanted, float top)
    {
        float least = Danger(wanted, top);
        if (least == 0)
        {
            return _last = wanted;
        }

        var best = wanted;
        float speed = wanted.Length();
        var heading = speed > 0 ? wanted / speed : -Flat.Unit(_others[0].Gap);
        least += Vector2.Distance(wanted, _last) / 4;
        foreach (float turn in Turns)
        {
            var direction = Angles.Turned(heading, turn);
            ground.Run(floor, direction * top, out var edge);
            float fastest = MathF.Min(top, (Flat.Distance(floor.Point, edge.Point) - 8) / EdgeSeconds);
            foreach (float pace in (ReadOnlySpan<float>)[speed, top, 0.65f * top, 0.3f * top, 0])
            {
                var velocity = direction * pace;
                if (pace <= MathF.Max(0, fastest) && Vector2.Distance(velocity, wanted) + (Vector2.Distance(velocity, _last) / 4) + Danger(velocity, top) is var cost && cost < least)
                {
                    (best, least) = (velocity, cost);
                }
            }
        }

        return _last = best;
    }

    /// <summary>Whether somebody stands or dawdles within arm's length in a direction.</summary>
    public bool IsInTheWay(Vector2 heading)
    {
        foreach (var (gap, theirs, _) in _others)
        {
            if (gap.Length() < Berth + 10 && Vector2.Dot(Flat.Unit(gap), heading) > 0.6f && Vector2.Dot(theirs, heading) < Dawdling)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Grows with how deep and how soon a velocity would take the body into another's berth.</summary>
    private float Danger(Vector2 velocity, float top)
    {
        float danger = 0;
        foreach (var (gap, theirs, weight) in _others)
        {
            var closing = velocity - theirs;
            float seconds = Math.Clamp(Vector2.Dot(gap, closing) / MathF.Max(1, closing.LengthSquared()), 0.1f, ForesightSeconds);
            float depth = 1 - ((gap - (closing * seconds)).Length() / Berth);
            danger += depth > 0 ? weight * top * MathF.Min(1, 3 * depth) * (1.6f - (1.4f * seconds / ForesightSeconds)) : 0;
        }

        return danger;
    }
}
