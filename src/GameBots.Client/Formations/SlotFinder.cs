using GameBots.Navigating;
using GameBots.Navigation.Planning;

namespace GameBots.Formations;

/// <summary>Turns the place that the shape asks for into one where a body can stand, on the leader's side of any wall.</summary>
internal sealed class SlotFinder(BotContext context, Terrain terrain)
{
    private const float Margin = 12;

    // With less room than this between the leader's way and the edge, two cannot pass abreast.
    private const float Abreast = 45;

    private readonly NavPath _way = new();

    /// <summary>The length of the path to the leader at the last <see cref="Survey"/>; null if there is none.</summary>
    public float? Behind { get; private set; }

    /// <summary>Plans the way to the leader. A follower with no room for its slot trails along it, as if on a rope.</summary>
    public void Survey(Vector3 from, Vector3 leader)
    {
        _way.Clear();
        bool isFound = context.Planner.FindPath(from, leader, _way) == PathStatus.Complete && _way.Count > 0;
        Behind = isFound ? _way.Length : null;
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
    public Vector3 Nearest(Ground ground, Vector3 leader, Vector2 offset, float back, float inFile)
    {
        var wanted = Flat.Moved(leader, offset);
        var file = Trailing(leader, inFile);
        var abreast = back < Body.Radius ? leader : Trailing(leader, back);
        if (ground.Under(abreast) is { IsOnMesh: true } start && Slide(ground, start, wanted) is var slid
            && Flat.Distance(slid, abreast) > (back < Body.Radius ? 2 * Abreast : Abreast) && !terrain.IsHarmful(slid))
        {
            return slid;
        }

        return file;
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

    /// <summary>The point of the way that is a distance short of the leader. It is never in the middle of a jump or a ride.</summary>
    private Vector3 Trailing(Vector3 leader, float distance)
    {
        if (Behind is null)
        {
            return context.World.Self.Location;
        }

        var point = leader;
        for (int i = _way.Count - 2; i >= 0; i--)
        {
            var (before, isRun) = (_way[i].BodyLocation, _way[i + 1].Travel is Travel.Walk or Travel.Door);
            float length = Flat.Distance(point, before);
            if (isRun && length > distance)
            {
                return Vector3.Lerp(point, before, distance / length);
            }

            // Waiting at a link's start would set off its lift or pad, and stand in the way of the others.
            (point, distance) = (before, isRun ? distance - length : MathF.Max(distance - length, 0) + (3 * Body.Radius));
        }

        return point;
    }
}
