using System.Runtime.CompilerServices;
using GameBots.Geometry;

namespace GameBots.Maps;

/// <summary>Sizes up a level from its triangles alone, so that a grid can be chosen or refused before any memory goes into it.</summary>
internal sealed class LevelSurvey
{
    // Twice the engine's own limit. Beyond it a float no longer resolves a small part of a cell.
    private const float MaxCoordinate = 524_288;

    // Faces that are not floors take no memory, only time. They may cover this many cells for each cell of floor allowed.
    private const int OtherFacesAllowed = 24;

    // Seen from above: areas, the lengths of slivers, which touch far more cells than their area says, and the areas of bounding boxes.
    private readonly double _floorArea;
    private readonly double _floorLength;
    private readonly double _area;
    private readonly double _length;
    private readonly double _boxArea;

    /// <exception cref="InvalidDataException">A triangle is too far away.</exception>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public LevelSurvey(Triangles level, MeshBuildOptions options, Box? window)
    {
        var (vertices, indices) = level;
        var within = window ?? Box.Around(Vector3.Zero, new Vector3(MaxCoordinate));
        Vector2 min = new(float.MaxValue), max = new(float.MinValue);
        float minNormalZ = options.MinFloorNormalZ;
        for (int triangle = 0; triangle < level.Count; triangle++)
        {
            Vector3 a = vertices[indices[3 * triangle]], b = vertices[indices[(3 * triangle) + 1]], c = vertices[indices[(3 * triangle) + 2]];
            Vector3 low = Vector3.Min(a, Vector3.Min(b, c)), high = Vector3.Max(a, Vector3.Max(b, c));
            if (!Vector3.LessThanOrEqualAll(Vector3.Max(-low, high), new Vector3(MaxCoordinate)))
            {
                throw new InvalidDataException(FormattableString.Invariant(
                    $"Triangle {triangle} is over {MaxCoordinate} units from the origin, too far to build a mesh. Check the level's scale."));
            }

            Vector2 from = Vector3.Max(low, within.Min).AsVector2(), to = Vector3.Min(high, within.Max).AsVector2(), size = to - from;
            if (size.X < 0 || size.Y < 0)
            {
                continue;
            }

            var normal = Vector3.Cross(b - a, c - a);
            float area = Math.Min(Math.Abs(normal.Z) / 2, size.X * size.Y), length = Math.Max(0, size.X + size.Y - (2 * area / options.CellSize));
            (_area, _length, _boxArea) = (_area + area, _length + length, _boxArea + (size.X * size.Y));
            if (GridLayout.IsFloor(normal, minNormalZ, level.FacesOpenSpace))
            {
                Floors.Add(triangle);
                (min, max) = (Vector2.Min(min, from), Vector2.Max(max, to));
                (_floorArea, _floorLength) = (_floorArea + area, _floorLength + length);
            }
        }

        (Min, Max, Window) = Floors.Count > 0 ? (min, max, window) : default;
    }

    public Box? Window { get; }

    /// <summary>The triangles that can be stood on.</summary>
    public List<int> Floors { get; } = [];

    /// <summary>The least corner of the floors, seen from above.</summary>
    public Vector2 Min { get; }

    public Vector2 Max { get; }

    public bool Fits(float cellSize, int maxCells)
    {
        double Cells(double area, double length) => (area / (cellSize * cellSize)) + (length / cellSize);

        // A triangle is listed under every tile of its bounding box.
        return Cells(_floorArea, _floorLength) <= maxCells && Cells(_area, _length) <= (double)OtherFacesAllowed * maxCells
            && Cells(_boxArea, 0) / (GridLayout.TileSize * GridLayout.TileSize) <= maxCells;
    }
}
