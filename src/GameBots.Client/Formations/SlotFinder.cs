using GameBots.Navigating;
using GameBots.Navigation.Planning;

namespace GameBots.Formations;

/// <summary>Turns the place that the shape asks for into one where a body can stand, on the leader's side of any wall.</summary>
internal sealed class SlotFinder(BotContext context, Terrain terrain)
{
    private const float Margin = 12;
    private const float LongestDetour = 80;

    // With less room than this between the leader's way and the edge, two cannot pass abreast.
    private const float Abreast = 45;

    // A follower waits before a link rather than crowd its far end, unless that leaves it this much too far behind.
    private const float LongestWait = 150;

    private readonly NavPath _way = new();
    private bool _isAllRun;

    /// <summary>The length of the path to the leader at the last <see cref="Survey"/>; null if there is none.</summary>
    public float? Behind { get; private set; }

    /// <summary>Plans the way to the leader. A follower with no room for its slot trails along it, as if on a rope.</summary>
    public void Survey(Vector3 from, Vector3 leader)
    {
        _way.Clear();
        bool isFound = context.Planner.FindPath(from, leader, _way) == PathStatus.Complete && _way.Count > 0;
        Behind = isFound ? _way.Length : null;
        _isAllRun = true;
        foreach (ref readonly var step in _way.Steps)
        {
            _isAllRun &= step.Travel is Travel.Walk or Travel.Door;
        }
    }

    /// <summary>The slot itself, if it is in a straight walk from the leader.</summary>
    public Vector3? Open(Ground ground, Vector3 leader, Vector2 offset) =>
        ground.Under(leader) is { IsOnMesh: true } floor && ground.Run(floor, (leader - floor.Point).AsVector2() + offset, out var slot)
        && !terrain.IsHarmful(Ground.CentreOver(slot)) ? Ground.CentreOver(slot) : null;

    /// <summary>The nearest that a follower can get to a slot that is not open.</summary>
    /// <param name="ground">The mesh.</param>
    /// <param name="leader">The leader's centre.</param>
    /// <param name="offset">From there to the slot.</param>
    /// <param name="back">How far behind the leader the slot is; less than 0 if ahead.</param>
    /// <param name="inFile">How far behind the leader the follower is when all are in file.</param>
    /// <param name="isUnderWay">Whether the leader is going on.</param>
    public Vector3 Nearest(Ground ground, Vector3 leader, Vector2 offset, float back, float inFile, bool isUnderWay)
    {
        bool isBeside = back < Body.Radius;
        var (wanted, abreast) = (Flat.Moved(leader, offset), isBeside ? leader : Trailing(leader, back, isUnderWay));
        if (_isAllRun && ground.Under(abreast) is { IsOnMesh: true } start)
        {
            // A slot beyond a pillar or a thin wall is near by the map and far by any path.
            var slid = Slide(ground, start, wanted);
            if (Flat.Distance(slid, abreast) > LongestDetour && context.Planner.Distance(slid, leader) > offset.Length() + LongestDetour)
            {
                slid = Slide(ground, start, Flat.Moved(abreast, Flat.Direction(abreast, wanted) * LongestDetour));
            }

            if (Flat.Distance(slid, abreast) > (isBeside ? 2 * Abreast : Abreast) && !terrain.IsHarmful(slid))
            {
                return slid;
            }
        }

        return Trailing(leader, inFile, isUnderWay);
    }

    /// <summary>Runs at a point, and where the edge is in the way, along that.</summary>
    private static Vector3 Slide(Ground ground, Place from, Vector3 wanted)
    {
        var best = ground.RunShort(from, (wanted - from.Point).AsVector2(), Margin);
        var (start, toward) = (best, (wanted - best.Point).AsVector2());
        foreach (float turn in (ReadOnlySpan<float>)[0.5f, -0.5f, 1, -1])
        {
            var end = ground.RunShort(start, Angles.Turned(toward, turn) * MathF.Cos(turn), Margin);
            best = Flat.Distance(end.Point, wanted) < Flat.Distance(best.Point, wanted) ? end : best;
        }

        return Ground.CentreOver(best);
    }

    /// <summary>The point of the way that is a distance short of its end. It is never in the middle of a jump or a ride.</summary>
    /// <param name="end">Where the leader is, or will land.</param>
    /// <param name="distance">How far short.</param>
    /// <param name="crosses">Whether to go across a link that the point falls on, even if waiting before it would be near enough.</param>
    public Vector3 Trailing(Vector3 end, float distance, bool crosses)
    {
        if (Behind is null)
        {
            return context.World.Self.Location;
        }

        var point = end;
        for (int i = _way.Count - 2; i >= 0; i--)
        {
            var (before, travel) = (_way[i].BodyLocation, _way[i + 1].Travel);
            float length = travel == Travel.Teleporter ? float.PositiveInfinity : Vector3.Distance(point, before);
            if (travel is Travel.Walk or Travel.Door)
            {
                if (length > distance)
                {
                    return Vector3.Lerp(point, before, distance / length);
                }

                distance -= length;
            }
            else if (length > distance + (crosses ? 0 : LongestWait))
            {
                return point;
            }
            else
            {
                // Waiting right at a link's start would set off its lift or pad.
                distance = MathF.Max(distance - length, crosses ? 0 : 3 * Body.Radius);
            }

            point = before;
        }

        return point;
    }
}
