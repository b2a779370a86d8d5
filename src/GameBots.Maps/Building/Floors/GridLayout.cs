namespace GameBots.Maps;

/// <summary>Lays square cells over a level's floors, in tiles, and lists the triangles over each tile that has a floor.</summary>
internal sealed class GridLayout
{
    public const int TileShift = 6;
    public const int TileSize = 1 << TileShift;

    // Twice the engine's own limit. Beyond it a float no longer resolves a small part of a cell.
    private const float MaxCoordinate = 524_288;
    private const float MaxCellSize = 128;
    private const int MaxTileSlots = 1 << 22;

    private GridLayout(Vector2 min, Vector2 max, float cellSize, float radius)
    {
        CellSize = cellSize;
        MaxGap = Math.Min((int)(radius / cellSize), 16);

        // Levels are drawn on a grid of powers of two. The half cell keeps their walls off the lines between cells.
        Origin = new Vector2(MathF.Floor(min.X / cellSize) - 1.5f, MathF.Floor(min.Y / cellSize) - 1.5f) * cellSize;
        TilesAcross = ((int)((max.X - Origin.X) / cellSize) >> TileShift) + 1;
        TilesDown = ((int)((max.Y - Origin.Y) / cellSize) >> TileShift) + 1;
    }

    public float CellSize { get; }

    /// <summary>The widest crack, in cells, that a pawn walks over. Tiles look this far into their neighbours.</summary>
    public int MaxGap { get; }

    public Vector2 Origin { get; }

    public int TilesAcross { get; }

    public int TilesDown { get; }

    /// <summary>By tile, row after row; null where a tile has no floor.</summary>
    public List<int>?[] Triangles { get; private set; } = [];

    /// <exception cref="InvalidDataException">The level is too large even for the largest cells.</exception>
    public static GridLayout Fit(Triangles level, MeshBuildOptions options)
    {
        var (vertices, indices) = level;
        var floors = new List<int>();
        Vector2 min = new(float.MaxValue), max = new(float.MinValue);
        double area = 0, outline = 0;
        float minNormalZ = options.MinFloorNormalZ;
        for (int triangle = 0; triangle < indices.Length / 3; triangle++)
        {
            Vector3 a = vertices[indices[3 * triangle]], b = vertices[indices[(3 * triangle) + 1]], c = vertices[indices[(3 * triangle) + 2]];
            Vector3 low = Vector3.Min(a, Vector3.Min(b, c)), high = Vector3.Max(a, Vector3.Max(b, c));
            if (!Vector3.LessThanOrEqualAll(Vector3.Max(-low, high), new Vector3(MaxCoordinate)))
            {
                throw new InvalidDataException(FormattableString.Invariant(
                    $"Triangle {triangle} is over {MaxCoordinate} units from the origin, too far to build a mesh. Check the level's scale."));
            }

            var normal = Vector3.Cross(b - a, c - a);
            if (IsFloor(normal, minNormalZ, level.FacesOpenSpace))
            {
                floors.Add(triangle);
                (min, max) = (Vector2.Min(min, low.AsVector2()), Vector2.Max(max, high.AsVector2()));
                area += Math.Abs(normal.Z) / 2;

                // A long sliver touches far more cells than its area says.
                float length = high.X - low.X + high.Y - low.Y;
                outline += Math.Max(0, length - (Math.Abs(normal.Z) / options.CellSize));
            }
        }

        if (floors.Count == 0)
        {
            min = max = Vector2.Zero;
        }

        for (float size = options.CellSize; size <= MaxCellSize; size = MathF.Ceiling(size * 1.15f))
        {
            var layout = new GridLayout(min, max, size, options.Radius);
            bool fits = (area / (size * size)) + (outline / size) <= options.MaxCells
                && (long)layout.TilesAcross * layout.TilesDown <= MaxTileSlots;
            if (fits && layout.TryOpenTiles(vertices, indices, floors, maxTiles: Math.Max(16, options.MaxCells / 512)))
            {
                layout.FillTiles(vertices, indices);
                return layout;
            }
        }

        throw new InvalidDataException(FormattableString.Invariant(
            $"The level has too much floor to build a mesh: {max.X - min.X:F0} by {max.Y - min.Y:F0} units. Check its scale."));
    }

    /// <summary>Whether a triangle with this normal, of any length, can be stood on.</summary>
    public static bool IsFloor(Vector3 normal, float minNormalZ, bool oneSided) =>
        (oneSided ? normal.Z > 0 : normal.Z != 0) && normal.Z * normal.Z >= minNormalZ * minNormalZ * normal.LengthSquared();

    private bool TryOpenTiles(Vector3[] vertices, int[] indices, List<int> floors, int maxTiles)
    {
        Triangles = new List<int>?[TilesAcross * TilesDown];
        int open = 0;
        foreach (int triangle in floors)
        {
            var (left, top, right, bottom) = TilesUnder(vertices, indices, triangle);
            for (int y = top; y <= bottom; y++)
            {
                for (int x = left; x <= right; x++)
                {
                    if (Triangles[(y * TilesAcross) + x] is null)
                    {
                        Triangles[(y * TilesAcross) + x] = [];
                        if (++open > maxTiles)
                        {
                            return false;
                        }
                    }
                }
            }
        }

        return true;
    }

    private void FillTiles(Vector3[] vertices, int[] indices)
    {
        for (int triangle = 0; triangle < indices.Length / 3; triangle++)
        {
            var (left, top, right, bottom) = TilesUnder(vertices, indices, triangle);
            for (int y = top; y <= bottom; y++)
            {
                for (int x = left; x <= right; x++)
                {
                    Triangles[(y * TilesAcross) + x]?.Add(triangle);
                }
            }
        }
    }

    private (int Left, int Top, int Right, int Bottom) TilesUnder(Vector3[] vertices, int[] indices, int triangle)
    {
        Vector3 a = vertices[indices[3 * triangle]], b = vertices[indices[(3 * triangle) + 1]], c = vertices[indices[(3 * triangle) + 2]];
        var low = (Vector3.MinNative(a, Vector3.MinNative(b, c)).AsVector2() - Origin) / CellSize;
        var high = (Vector3.MaxNative(a, Vector3.MaxNative(b, c)).AsVector2() - Origin) / CellSize;
        return (
            Math.Max(0, ((int)low.X - MaxGap - 1) >> TileShift),
            Math.Max(0, ((int)low.Y - MaxGap - 1) >> TileShift),
            Math.Min(TilesAcross - 1, ((int)high.X + MaxGap) >> TileShift),
            Math.Min(TilesDown - 1, ((int)high.Y + MaxGap) >> TileShift));
    }
}
