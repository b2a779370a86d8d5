namespace GameBots.Discovering;

internal enum FindingKind
{
    /// <summary>X and Y are a point of the lattice. A and B are the rise in 100 units along x and y, and C its <see cref="FloorMarks"/>.</summary>
    Floor,

    /// <summary>A point of something that cannot be stood on. X and Y are in units.</summary>
    Solid,

    /// <summary>A point of the lattice where rays found no floor: A of them, the nearest from B units, from the directions in C's low 16 bits.</summary>
    Gap,
}

[Flags]
internal enum FloorMarks
{
    None = 0,

    /// <summary>A ray or a body has passed over it at the height of a head.</summary>
    HasHeadroom = 1,

    Walked = 2,

    /// <summary>A bot has come to look, so whatever is still unknown beside it is not worth another trip.</summary>
    Settled = 4,

    /// <summary>It looked like floor, but a body fell through it or was hurt on it.</summary>
    Barred = 8,
}

/// <summary>One thing learned of a level, as it is kept, shared and saved. Z is in units. Learning it twice changes nothing.</summary>
internal readonly record struct Finding(FindingKind Kind, int X, int Y, int Z, int A = 0, int B = 0, int C = 0)
{
    /// <summary>The bit of a gap's C which says that a ray went on down, well past where the floor would be.</summary>
    public const int DropBit = 1 << 16;

    // Twice the engine's world.
    private const int Reach = 524_288;

    public static Finding SolidAt(Vector3 point) => new(FindingKind.Solid, Round(point.X), Round(point.Y), Round(point.Z));

    /// <summary>The lattice point nearest to a point of a floor, on that floor's plane.</summary>
    public static Finding FloorAt(Vector3 point, Vector3 normal, FloorMarks marks = FloorMarks.None)
    {
        var (cell, slope) = (Cell.Of(point), -normal.AsVector2() / normal.Z);
        float height = point.Z + Vector2.Dot(slope, cell.Place - point.AsVector2());
        return new(FindingKind.Floor, cell.X, cell.Y, Round(height), Round(100 * slope.X), Round(100 * slope.Y), (int)marks);
    }

    /// <summary>Whether its numbers are ones that a level can give.</summary>
    public bool IsPossible
    {
        get
        {
            int reach = (int)(Reach / (Kind == FindingKind.Solid ? 1 : Cell.Size));
            return Within(X, reach) && Within(Y, reach) && Within(Z, Reach) && Kind switch
            {
                FindingKind.Floor => Within(A, 200) && Within(B, 200) && C is >= 0 and < 16,
                FindingKind.Gap => A is >= 0 and <= byte.MaxValue && B >= 0 && C is >= 0 and < 2 * DropBit,
                _ => true,
            };

            static bool Within(int value, int limit) => value >= -limit && value <= limit;
        }
    }

    private static int Round(float value) => (int)MathF.Round(value);
}

/// <summary>A point of the lattice on which floors are sampled.</summary>
internal readonly record struct Cell(int X, int Y)
{
    /// <summary>A body's radius, so that a point with floor at all four neighbours has about enough room for one.</summary>
    public const float Size = Body.Radius;

    public Vector2 Place => new Vector2(X, Y) * Size;

    public static Cell Of(Vector2 place) => new((int)MathF.Round(place.X / Size), (int)MathF.Round(place.Y / Size));

    public static Cell Of(Vector3 point) => Of(point.AsVector2());

    /// <summary>The neighbour to the east, north, west or south, for 0 to 3.</summary>
    public Cell Step(int direction) => new(X + Maps.Spot.StepX(direction), Y + Maps.Spot.StepY(direction));

    public override int GetHashCode() => (X * 92_821) + Y;
}
