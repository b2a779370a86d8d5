using System.Runtime.InteropServices;

namespace GameBots.Discovering;

/// <summary>What has been learned of a level: floors on a lattice, any number above each other, and the solid points round them.</summary>
internal sealed class Survey
{
    /// <summary>About 400 million square units of floor with its walls.</summary>
    public const int MaxFindings = 1_000_000;

    // Wall points are some way apart, so a body needs a little more than its radius from each.
    private const float Room = Body.Radius + 2;
    private const float SolidSpacing = 10;

    // Far more than a level has over one point, and few enough to look through.
    private const int MostPerColumn = 256;

    private readonly Dictionary<Cell, Column> _columns = [];
    private readonly List<FloorSample> _floors = [];
    private int _count;

    public IReadOnlyList<FloorSample> Floors => _floors;

    /// <summary>Every solid point, oldest first.</summary>
    public List<Vector3> Solids { get; } = [];

    /// <summary>Where a floor was expected and rays went on down, oldest first. One may have been found there since.</summary>
    public List<Vector3> Drops { get; } = [];

    /// <summary>Counts what has changed the floors, and so the mesh or the frontier.</summary>
    public long Version { get; private set; }

    public bool IsFull => _count >= MaxFindings;

    /// <summary>The findings from which the same survey can be made again.</summary>
    public IEnumerable<Finding> Findings =>
        _floors.Select(floor => floor.AsFinding).Concat(Solids.Select(Finding.SolidAt)).Concat(_columns.Values.SelectMany(column => column.Gaps));

    public Column? At(Cell cell) => _columns.TryGetValue(cell, out var column) ? column : null;

    /// <summary>Takes in a finding, and tells whether it was news.</summary>
    public bool Add(Finding finding) => finding.IsPossible && !IsFull && HasRoomFor(finding) && finding.Kind switch
    {
        FindingKind.Floor => AddFloor(finding),
        FindingKind.Solid => AddSolid(new(finding.X, finding.Y, finding.Z)),
        _ => AddGap(finding),
    };

    /// <summary>Whether a sample is on the frontier: a closer look might show that it can be stood on, or that the floor goes on.</summary>
    public bool IsOpen(FloorSample floor)
    {
        if (floor.IsCramped || floor.Has(FloorMarks.Settled | FloorMarks.Barred))
        {
            return false;
        }

        for (int direction = 0; direction < 4; direction++)
        {
            if (floor.Next[direction] is null && !IsDeadEnd(At(floor.Cell.Step(direction)), floor.Z))
            {
                return true;
            }
        }

        return !floor.Has(FloorMarks.HasHeadroom);
    }

    /// <summary>Whether rays from so near have missed so often that there is no floor to find.</summary>
    public static bool IsCertain(Finding gap) => gap is { A: >= 3, B: < 130 };

    private static bool IsDeadEnd(Column? column, float height) =>
        column is not null && (column.IsWalledOver(height) || (column.GapNear(height) is >= 0 and int gap && IsCertain(column.Gaps[gap])));

    private static bool Cramps(Vector3 solid, FloorSample floor) =>
        Column.IsInTheWay(solid.Z - floor.Z) && Vector2.DistanceSquared(solid.AsVector2(), floor.Cell.Place) < Room * Room;

    private bool HasRoomFor(Finding finding) => finding.Kind switch
    {
        FindingKind.Solid => At(Cell.Of(new Vector2(finding.X, finding.Y)))?.Solids.Length,
        FindingKind.Floor => At(new(finding.X, finding.Y))?.Floors.Length,
        _ => At(new(finding.X, finding.Y))?.Gaps.Length,
    } is not >= MostPerColumn;

    private Column Open(Cell cell) => CollectionsMarshal.GetValueRefOrAddDefault(_columns, cell, out _) ??= new();

    private bool AddFloor(Finding finding)
    {
        var column = Open(new(finding.X, finding.Y));
        if (column.FloorNear(finding.Z, Body.StepHeight + 1) is { } known)
        {
            var before = known.Marks;
            known.Marks |= (FloorMarks)finding.C;
            Version += (known.Marks | FloorMarks.Walked) == (before | FloorMarks.Walked) ? 0 : 1;
            return known.Marks != before;
        }

        var floor = new FloorSample(finding);
        column.Floors = [.. column.Floors, floor];
        _floors.Add(floor);
        (_count, Version) = (_count + 1, Version + 1);
        for (int direction = 0; direction < 4; direction++)
        {
            if (At(floor.Cell.Step(direction))?.FloorNear(floor.Z, Body.StepHeight) is { } next && next.Next[direction ^ 2] is null)
            {
                (floor.Next[direction], next.Next[direction ^ 2]) = (next, floor);
            }
        }

        // The top of a crate is as much in the way as its side.
        foreach (var near in Around(floor.Cell))
        {
            foreach (var solid in near.Solids)
            {
                floor.IsCramped |= Cramps(solid, floor);
            }

            foreach (var other in near.Floors)
            {
                floor.IsCramped |= Cramps(other.Point, floor);
                other.IsCramped |= Cramps(floor.Point, other);
            }
        }

        return true;
    }

    private bool AddSolid(Vector3 solid)
    {
        var column = Open(Cell.Of(solid));
        foreach (var known in column.Solids)
        {
            if (Vector3.DistanceSquared(known, solid) < SolidSpacing * SolidSpacing)
            {
                return false;
            }
        }

        column.Solids = [.. column.Solids, solid];
        Solids.Add(solid);
        _count++;
        foreach (var near in Around(Cell.Of(solid)))
        {
            foreach (var floor in near.Floors)
            {
                if (!floor.IsCramped && Cramps(solid, floor))
                {
                    (floor.IsCramped, Version) = (true, Version + 1);
                }
            }
        }

        return true;
    }

    private bool AddGap(Finding gap)
    {
        var column = Open(new(gap.X, gap.Y));
        int index = column.GapNear(gap.Z);
        if ((gap.C & ~(index < 0 ? 0 : column.Gaps[index].C) & Finding.DropBit) != 0)
        {
            Drops.Add(new(new Cell(gap.X, gap.Y).Place, gap.Z));
        }

        if (index < 0)
        {
            column.Gaps = [.. column.Gaps, gap];
            _count++;
            return true;
        }

        var known = column.Gaps[index];
        column.Gaps[index] = known with { A = Math.Max(known.A, gap.A), B = Math.Min(known.B, gap.B), C = known.C | gap.C };
        return column.Gaps[index] != known;
    }

    private IEnumerable<Column> Around(Cell cell)
    {
        for (int i = 0; i < 9; i++)
        {
            if (At(new(cell.X + (i % 3) - 1, cell.Y + (i / 3) - 1)) is { } column)
            {
                yield return column;
            }
        }
    }
}
