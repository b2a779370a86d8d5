namespace GameBots.Discovering;

/// <summary>All that is known over and under one point of the lattice.</summary>
internal sealed class Column
{
    // Rays that missed because they were aimed a stair too low say nothing against the right height.
    private const float SameGuess = 12;

    public FloorSample[] Floors { get; set; } = [];

    /// <summary>The solid points that are nearer to this point of the lattice than to another.</summary>
    public Vector3[] Solids { get; set; } = [];

    public Finding[] Gaps { get; set; } = [];

    /// <summary>Whether something at this height over a floor is too high to step onto and too low to pass under.</summary>
    public static bool IsInTheWay(float height) => height is > Body.StepHeight + 1 and < 2 * Body.HalfHeight;

    public FloorSample? FloorNear(float height, float reach)
    {
        FloorSample? nearest = null;
        foreach (var floor in Floors)
        {
            if (Math.Abs(floor.Z - height) <= reach)
            {
                (nearest, reach) = (floor, Math.Abs(floor.Z - height));
            }
        }

        return nearest;
    }

    /// <summary>The index in <see cref="Gaps"/> of the one at about a height, or -1.</summary>
    public int GapNear(float height)
    {
        int index = Gaps.Length - 1;
        while (index >= 0 && Math.Abs(Gaps[index].Z - height) > SameGuess)
        {
            index--;
        }

        return index;
    }

    public bool IsWalledOver(float floor)
    {
        foreach (var solid in Solids)
        {
            if (IsInTheWay(solid.Z - floor))
            {
                return true;
            }
        }

        return false;
    }
}

/// <summary>A floor at a point of the lattice.</summary>
internal sealed class FloorSample(Finding found)
{
    public Cell Cell { get; } = new(found.X, found.Y);

    public float Z => found.Z;

    public Vector3 Point => new(Cell.Place, Z);

    public FloorMarks Marks { get; set; } = (FloorMarks)found.C;

    /// <summary>The samples that a body can step to, by direction. Each leads back here.</summary>
    public FloorSample?[] Next { get; } = new FloorSample?[4];

    /// <summary>A body standing here would be in something solid.</summary>
    public bool IsCramped { get; set; }

    /// <summary>Whether it was part of the mesh when that was last drawn.</summary>
    public bool IsInMesh { get; set; }

    /// <summary>How many of this bot's rays have set out to find its headroom.</summary>
    public int HeadroomTries { get; set; }

    public Finding AsFinding => found with { C = (int)Marks };

    public bool IsStandable =>
        !IsCramped && (Marks & (FloorMarks.HasHeadroom | FloorMarks.Barred)) == FloorMarks.HasHeadroom
        && Array.TrueForAll(Next, static next => next is not null && !next.Has(FloorMarks.Barred));

    public bool Has(FloorMarks marks) => (Marks & marks) != 0;

    public Finding Marked(FloorMarks marks) => found with { C = (int)marks };

    /// <summary>The height of its plane at another place.</summary>
    public float HeightAt(Vector2 place) => Z + (Vector2.Dot(new(found.A, found.B), place - Cell.Place) / 100);
}
