using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GameBots.Maps;

/// <summary>Every floor of a level as convex polygons, island by island, before what cannot be reached is thrown away.</summary>
internal sealed class FloorPlan
{
    public const int None = -1;

    // Polygons are listed by squares of 32 cells.
    private const int BucketShift = 5;

    private readonly FloorGrid _grid;
    private readonly GridPoint[] _points;
    private readonly float _stepHeight;
    private readonly int[] _firstPolygon;
    private readonly Dictionary<long, List<int>> _buckets = [];

    private FloorPlan(FloorGrid grid, GridPoint[] points, List<int[]>[] islands, float stepHeight)
    {
        (_grid, _points, _stepHeight) = (grid, points, stepHeight);
        Polygons = [.. islands.SelectMany(island => island)];
        IslandOf = new int[Polygons.Length];
        _firstPolygon = new int[islands.Length + 1];
        for (int island = 0; island < islands.Length; island++)
        {
            _firstPolygon[island + 1] = _firstPolygon[island] + islands[island].Count;
            IslandOf.AsSpan(_firstPolygon[island], islands[island].Count).Fill(island);
        }

        Neighbours = FindNeighbours(Polygons);
        for (int polygon = 0; polygon < Polygons.Length; polygon++)
        {
            AddToBuckets(polygon);
        }
    }

    /// <summary>Each one's corners, clockwise.</summary>
    public int[][] Polygons { get; }

    /// <summary>By polygon, what lies across the side that starts at each corner.</summary>
    public int[][] Neighbours { get; }

    public int[] IslandOf { get; }

    public int IslandCount => _firstPolygon.Length - 1;

    public static FloorPlan Draw(FloorGrid grid, MeshBuildOptions options, Action<float> progress)
    {
        var surface = RectangleCover.Triangulate(grid);
        var islands = surface.FindIslands().OrderByDescending(island => island.Length).ToList();
        var gauge = new FloorGauge(grid, options);
        var polygons = new List<int[]>[islands.Count];
        int[] changedIn = new int[surface.Points.Length];
        int done = 0;
        Workers.Run(islands.Count, () =>
        {
            var simplifier = new SurfaceSimplifier(surface, gauge, options.BorderTolerance);
            return i =>
            {
                simplifier.Simplify(islands[i], changedIn);
                polygons[i] = PolygonMerger.Merge(surface, islands[i], gauge);
                progress(3f * Interlocked.Add(ref done, islands[i].Length) / surface.Origin.Length);
            };
        });
        return new FloorPlan(grid, surface.Points, polygons, options.StepHeight);
    }

    public IEnumerable<int> PolygonsOf(int island) => Enumerable.Range(_firstPolygon[island], _firstPolygon[island + 1] - _firstPolygon[island]);

    public Vector3 Corner(int point) => _grid.ToWorld(_points[point].X, _points[point].Y, _points[point].Z);

    public (Vector3 From, Vector3 To) Side(int polygon, int side) =>
        (Corner(Polygons[polygon][side]), Corner(Polygons[polygon][(side + 1) % Polygons[polygon].Length]));

    /// <summary>Seen from above, in square units.</summary>
    public float AreaOf(int island)
    {
        long twice = 0;
        foreach (int[] corners in Polygons.AsSpan(_firstPolygon[island].._firstPolygon[island + 1]))
        {
            for (int i = 2; i < corners.Length; i++)
            {
                twice -= GridPoint.Turn(_points[corners[0]], _points[corners[i - 1]], _points[corners[i]]);
            }
        }

        return twice * _grid.CellSize * _grid.CellSize / 2;
    }

    /// <summary>The polygon that covers a spot of the grid, or <see cref="None"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int PolygonAt(in Spot spot)
    {
        if (spot.IsCramped || !_buckets.TryGetValue(Bucket(spot.X >> BucketShift, spot.Y >> BucketShift), out var near))
        {
            return None;
        }

        var point = new GridPoint(spot.X, spot.Y, spot.Floor);
        foreach (int polygon in near)
        {
            int[] corners = Polygons[polygon];
            for (int i = 2; i < corners.Length; i++)
            {
                GridPoint a = _points[corners[0]], b = _points[corners[i]], c = _points[corners[i - 1]];
                long onA = GridPoint.Turn(b, c, point), onB = GridPoint.Turn(c, a, point), onC = GridPoint.Turn(a, b, point);
                if ((onA | onB | onC) >= 0 && Math.Abs((((onA * a.Z) + (onB * b.Z) + (onC * c.Z)) / (onA + onB + onC)) - point.Z) <= _stepHeight + _grid.CellSize)
                {
                    return polygon;
                }
            }
        }

        return None;
    }

    /// <summary>The mesh of some islands, with only the corners that they use.</summary>
    public NavMeshFile ToFile(IEnumerable<int> islands)
    {
        var vertices = new List<Vector3>();
        var vertexOf = new Dictionary<int, int>();
        int Number(int point)
        {
            if (vertexOf.TryAdd(point, vertices.Count))
            {
                var corner = Corner(point);
                vertices.Add(corner with { Z = MathF.Round(corner.Z, 1) });
            }

            return vertexOf[point];
        }

        int[][] polygons = [.. islands.SelectMany(PolygonsOf).Select(polygon => Array.ConvertAll(Polygons[polygon], Number))];
        return new NavMeshFile([.. vertices], polygons);
    }

    // A long's hash is its halves XORed, so the plain packing would put every diagonal in one chain.
    private static long Bucket(int x, int y) => ((long)x * 1_000_003_019) + y;

    private static int[][] FindNeighbours(int[][] polygons)
    {
        var owners = new Dictionary<long, (int Polygon, int Side)>();
        int[][] neighbours = new int[polygons.Length][];
        for (int polygon = 0; polygon < polygons.Length; polygon++)
        {
            int[] corners = polygons[polygon];
            neighbours[polygon] = new int[corners.Length];
            for (int side = 0; side < corners.Length; side++)
            {
                int from = corners[side], to = corners[(side + 1) % corners.Length];
                if (owners.Remove(Bucket(to, from), out var other))
                {
                    (neighbours[polygon][side], neighbours[other.Polygon][other.Side]) = (other.Polygon, polygon);
                }
                else
                {
                    (neighbours[polygon][side], owners[Bucket(from, to)]) = (None, (polygon, side));
                }
            }
        }

        return neighbours;
    }

    private void AddToBuckets(int polygon)
    {
        int left = int.MaxValue, right = 0, top = int.MaxValue, bottom = 0;
        foreach (int corner in Polygons[polygon])
        {
            int x = _points[corner].X >> BucketShift, y = _points[corner].Y >> BucketShift;
            (left, right, top, bottom) = (Math.Min(left, x), Math.Max(right, x), Math.Min(top, y), Math.Max(bottom, y));
        }

        for (int y = top; y <= bottom; y++)
        {
            for (int x = left; x <= right; x++)
            {
                (CollectionsMarshal.GetValueRefOrAddDefault(_buckets, Bucket(x, y), out _) ??= []).Add(polygon);
            }
        }
    }
}
