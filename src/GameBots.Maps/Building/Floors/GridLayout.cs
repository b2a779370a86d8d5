using System.Runtime.CompilerServices;
using GameBots.Geometry;

namespace GameBots.Maps;

/// <summary>Lays square cells over a level's floors, in tiles, and lists the triangles over each tile that has a floor.</summary>
internal sealed class GridLayout
{
    public const int TileShift = 6;
    public const int TileSize = 1 << TileShift;
    public const float WindowMargin = 2048;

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

    /// <summary>The part of the level that the cells cover, if that is not all of it.</summary>
    public Box? Window { get; private init; }

    /// <summary>Too large a level is first cut down to the surroundings of its paths, which sheds seas and backdrops, and then gets larger cells.</summary>
    /// <exception cref="InvalidDataException">The level is too large even for the largest cells.</exception>
    public static GridLayout Fit(BuildSite site)
    {
        var (level, options) = (site.Solid, site.Options);
        var survey = new LevelSurvey(level, options, window: null);
        if (TryFit(level, survey, options, options.CellSize) is { } whole)
        {
            return whole;
        }

        if (site.HasPaths)
        {
            var points = site.Points.Select(point => point.Location).ToList();
            survey = new LevelSurvey(level, options, new Box(points.Aggregate(Vector3.Min) - new Vector3(WindowMargin), points.Aggregate(Vector3.Max) + new Vector3(WindowMargin)));
        }

        for (float size = options.CellSize; size <= MaxCellSize; size = MathF.Ceiling(size * 1.15f))
        {
            if (TryFit(level, survey, options, size) is { } layout)
            {
                return layout;
            }
        }

        var extent = survey.Max - survey.Min;
        throw new InvalidDataException(FormattableString.Invariant(
            $"The level has too much floor to build a mesh: {extent.X:F0} by {extent.Y:F0} units. Check its scale."));
    }

    /// <summary>Whether a triangle with this normal, of any length, can be stood on.</summary>
    public static bool IsFloor(Vector3 normal, float minNormalZ, bool oneSided) =>
        (oneSided ? normal.Z > 0 : normal.Z != 0) && normal.Z * normal.Z >= minNormalZ * minNormalZ * normal.LengthSquared();

    private static GridLayout? TryFit(Triangles level, LevelSurvey survey, MeshBuildOptions options, float size)
    {
        var layout = new GridLayout(survey.Min, survey.Max, size, options.Radius) { Window = survey.Window };
        if (!survey.Fits(size, options.MaxCells) || (long)layout.TilesAcross * layout.TilesDown > MaxTileSlots
            || !layout.TryOpenTiles(level.Vertices, level.Indices, survey.Floors, maxTiles: Math.Max(16, options.MaxCells / 512)))
        {
            return null;
        }

        layout.FillTiles(level.Vertices, level.Indices);
        return layout;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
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

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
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

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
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
