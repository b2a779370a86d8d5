using GameBots.Geometry;

namespace GameBots.Maps;

/// <summary>Where each size of pawn stands at a navpoint.</summary>
internal sealed record Footing(PawnState Exact, PawnState? Wide, PawnState? Narrow)
{
    // A bot counts a navpoint as reached from about this far.
    private const float MaxNudge = 48;

    public static Footing? At(Vector3 location, TestCrew crew) => crew.Exact.Place(location, MaxNudge) is { } exact
        ? new Footing(exact, crew.Wide.Place(exact.Location, MaxNudge / 2), crew.Narrow.Place(exact.Location, MaxNudge / 2))
        : null;
}

/// <summary>Two navpoints that might be linked, from the first to the second, and the trials that tell.</summary>
internal sealed class PointPair(int from, int to, Footing start, Footing end, bool isListed)
{
    // One report of a running bot's position to the next.
    private const float TakeOffSpacing = 22;
    private const int TakeOffs = 8;
    private const float HighestRise = 200;
    private const float LongestJump = 650;
    private const int TakeOffsInRow = 2;

    private Trip? _plainRun;

    public int From => from;

    public int To => to;

    /// <summary>The graph file has this link, so the game does.</summary>
    public bool IsListed => isListed;

    public bool IsLinked { get; set; }

    public float Length { get; } = Vector3.Distance(start.Exact.Location, end.Exact.Location);

    private Vector3 Goal => end.Exact.Location;

    public Crossing? WalkWithRoom(TestCrew crew) =>
        Walk(crew) is { } walk && Walks(crew.Wide, start.Wide, end.Wide) && Walks(crew.Narrow, start.Narrow, end.Narrow) ? walk : null;

    public Crossing? Walk(TestCrew crew) => PlainRun(crew) is { Walked: true } trip ? new Crossing(Gait.Walk, trip.PassedDoor) : null;

    public Crossing? DropWithMargin(TestCrew crew) =>
        Drop(crew) is { } drop && crew.Weak.Run(start.Exact, Goal).Arrived && crew.Strong.Run(start.Exact, Goal).Arrived ? drop : null;

    public Crossing? Drop(TestCrew crew) => PlainRun(crew) is { Arrived: true, Fell: true } trip ? new Crossing(Gait.Drop, trip.PassedDoor) : null;

    public Crossing? JumpWithMargin(TestCrew crew) => Jump(crew, [crew.Weak, crew.Strong, crew.Exact]);

    public Crossing? Jump(TestCrew crew) => Jump(crew, [crew.Exact]);

    private static bool Walks(TestPawn pawn, PawnState? start, PawnState? end) =>
        start is { } first && end is { } last && pawn.Run(first, last.Location).Walked;

    private Trip PlainRun(TestCrew crew) => _plainRun ??= crew.Exact.Run(start.Exact, Goal);

    // Works back from where a plain run fell or was stopped, until enough take-offs in a row suit every pawn.
    private Crossing? Jump(TestCrew crew, ReadOnlySpan<TestPawn> pawns)
    {
        float trouble = PlainRun(crew).Trouble;
        if (float.IsInfinity(trouble) || PlainRun(crew).HighWall <= trouble + TakeOffSpacing
            || Goal.Z - start.Exact.Location.Z > HighestRise + (Length / 2))
        {
            return null;
        }

        foreach (var gait in (ReadOnlySpan<Gait>)[Gait.Jump, Gait.DoubleJump])
        {
            for (int i = 0, inRow = 0; i < TakeOffs && (i < TakeOffsInRow || trouble > (i - 1) * TakeOffSpacing); i++)
            {
                Trip trip = default;
                foreach (var pawn in pawns)
                {
                    if (!(trip = pawn.Run(start.Exact, Goal, gait, trouble - ((i + 0.5f) * TakeOffSpacing))).Arrived)
                    {
                        break;
                    }
                }

                if (trip.HighWall > trouble + LongestJump)
                {
                    return null;
                }

                inRow = trip.Arrived ? inRow + 1 : 0;
                if (inRow == TakeOffsInRow)
                {
                    return new Crossing(gait, trip.PassedDoor);
                }
            }
        }

        return null;
    }
}
