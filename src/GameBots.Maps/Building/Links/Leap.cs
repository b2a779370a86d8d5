using GameBots.Geometry;

namespace GameBots.Maps;

/// <summary>A way that might lead from the mesh's border to another part of it, and the trials that tell. Its ends are on the floor.</summary>
internal sealed class Leap(int fromPolygon, Vector3 from, int toPolygon, Vector3 to)
{
    // A bot hears of its position this often as it runs, so its jump may come this late.
    private const float Lateness = 24;

    private (PawnState Start, Vector3 Goal, Trip Trip)? _plainRun;

    public int FromPolygon => fromPolygon;

    public int ToPolygon => toPolygon;

    public Vector3 From => from;

    public Vector3 To => to;

    /// <summary>Counts as extra length when choosing among leaps, for ends that are near a corner or an edge.</summary>
    public float Awkwardness { get; init; }

    public bool IsLinked { get; set; }

    public float Length { get; } = Vector3.Distance(from, to);

    /// <summary>Where the grid was too coarse to see a way through, or off a ledge.</summary>
    public Crossing? WalkOrDrop(TestCrew crew)
    {
        var (start, goal, trip) = PlainRun(crew);
        bool passes = trip.Arrived && crew.Weak.Run(start, goal).Arrived && crew.Strong.Run(Running(start, goal, crew.Strong), goal).Arrived;
        return passes && (trip.Fell || crew.Narrow.Run(start, goal).Arrived) ? new Crossing(trip.Fell ? Gait.Drop : Gait.Walk, trip.PassedDoor) : null;
    }

    /// <summary>A jump at the start, which must work at a run, late, and from a standstill, as after a sharp turn.</summary>
    public Crossing? Jump(TestCrew crew, TestPawn weakest)
    {
        var (start, goal, plain) = PlainRun(crew);
        if (float.IsInfinity(plain.Trouble))
        {
            return null;
        }

        foreach (var gait in (ReadOnlySpan<Gait>)[Gait.Jump, Gait.DoubleJump])
        {
            if (weakest.CouldReach(goal - start.Location, gait)
                && weakest.Run(start, goal, gait, takeOff: Lateness / 3) is { Arrived: true } trip
                && weakest.Run(Running(start, goal, weakest), goal, gait, takeOff: 0).Arrived
                && crew.Strong.Run(Running(start, goal, crew.Strong), goal, gait, takeOff: Lateness).Arrived
                && crew.Exact.Run(Running(start, goal, crew.Exact), goal, gait, takeOff: 0).Arrived)
            {
                return new Crossing(gait, trip.PassedDoor);
            }
        }

        return null;
    }

    private static PawnState Running(PawnState start, Vector3 goal, TestPawn pawn) =>
        start with { Velocity = new Vector3(Vector2.Normalize((goal - start.Location).AsVector2()) * pawn.Physics.RunSpeed, 0) };

    private (PawnState Start, Vector3 Goal, Trip Trip) PlainRun(TestCrew crew)
    {
        var up = new Vector3(0, 0, crew.Exact.Physics.HalfHeight);
        return _plainRun ??= crew.Exact.Place(from + up, maxNudge: 0.5f) is { } start && crew.Exact.Place(to + up, maxNudge: 0.5f) is { } end
            ? (start, end.Location, crew.Exact.Run(start, end.Location))
            : (default, default, new Trip(Arrived: false, float.PositiveInfinity, Fell: false, PassedDoor: false));
    }
}
