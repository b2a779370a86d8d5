using System.Runtime.CompilerServices;
using GameBots.Geometry;

namespace GameBots.Maps;

/// <summary>Every floor of a level, cell by cell. In grid coordinates a cell's centre is at whole numbers, and heights stay in units.</summary>
internal sealed class FloorGrid
{
    private const int Size = GridLayout.TileSize;

    private readonly int[]?[] _starts;
    private readonly int _tilesAcross;
    private readonly int _tilesDown;
    private readonly Vector2 _firstCentre;

    private FloorGrid(GridLayout layout, int spots)
    {
        (_tilesAcross, _tilesDown, CellSize) = (layout.TilesAcross, layout.TilesDown, layout.CellSize);
        _firstCentre = layout.Origin + new Vector2(CellSize / 2);
        _starts = new int[]?[layout.Triangles.Length];
        (Spots, Window) = (new Spot[spots], layout.Window);
    }

    private FloorGrid(int tilesAcross, int tilesDown, Vector2 firstCentre, float cellSize, int spots)
    {
        (_tilesAcross, _tilesDown, _firstCentre, CellSize) = (tilesAcross, tilesDown, firstCentre, cellSize);
        (_starts, Spots) = (new int[]?[tilesAcross * tilesDown], new Spot[spots]);
    }

    public float CellSize { get; }

    /// <summary>The most that the floors of two joined cells differ by.</summary>
    public float Climb { get; private init; }

    /// <inheritdoc cref="GridLayout.Window"/>
    public Box? Window { get; }

    public Spot[] Spots { get; }

    /// <param name="site">The level.</param>
    /// <param name="progress">Told the share done, from any thread.</param>
    public static FloorGrid Scan(BuildSite site, Action<float> progress)
    {
        var options = site.Options;
        var layout = GridLayout.Fit(site);
        var tiles = new List<int>();
        for (int tile = 0; tile < layout.Triangles.Length; tile++)
        {
            if (layout.Triangles[tile] is not null)
            {
                tiles.Add(tile);
            }
        }

        var floors = new TileFloors[tiles.Count];
        int done = 0;
        Workers.Run(tiles.Count, () =>
        {
            var scanner = new TileScanner(site, layout, options);
            return i =>
            {
                floors[i] = scanner.Scan(tiles[i]);
                progress((float)Interlocked.Increment(ref done) / tiles.Count);
            };
        });

        int[] firstSpot = new int[tiles.Count + 1];
        for (int i = 0; i < tiles.Count; i++)
        {
            firstSpot[i + 1] = firstSpot[i] + floors[i].Spaces.Length;
        }

        // Cells made larger than a step to fit a huge level must still join up on a slope.
        float climb = Math.Max(options.StepHeight, layout.CellSize * MathF.Tan(float.DegreesToRadians(options.MaxSlopeDegrees)));
        var grid = new FloorGrid(layout, firstSpot[^1]) { Climb = Math.Min(climb, options.Height / 2) };
        Workers.Run(tiles.Count, () => i => grid.Store(tiles[i], floors[i], firstSpot[i]));
        Workers.Run(tiles.Count, () => i => grid.Join(firstSpot[i], firstSpot[i + 1], grid.Climb, options.Height));
        return grid;
    }

    /// <summary>A grid of floors that were found in some other way, and all have room for the pawn.</summary>
    /// <param name="floors">At least one. The centre of cell 0, 0 is the world's origin.</param>
    /// <param name="options">The size of a cell, and the pawn.</param>
    public static FloorGrid Of(List<(int X, int Y, float Z)> floors, MeshBuildOptions options)
    {
        int left = floors.Min(floor => floor.X), top = floors.Min(floor => floor.Y);
        int across = ((floors.Max(floor => floor.X) - left) / Size) + 1, down = ((floors.Max(floor => floor.Y) - top) / Size) + 1;
        var grid = new FloorGrid(across, down, new Vector2(left, top) * options.CellSize, options.CellSize, floors.Count) { Climb = options.StepHeight };
        var order = floors.ConvertAll(floor => (X: floor.X - left, Y: floor.Y - top, floor.Z))
            .ConvertAll(floor => (Tile: (floor.Y / Size * across) + (floor.X / Size), Cell: (floor.Y % Size * Size) + (floor.X % Size), floor.Z));
        order.Sort();
        int stored = 0;
        foreach (var tile in order.GroupBy(floor => floor.Tile))
        {
            int[] starts = new int[(Size * Size) + 1];
            foreach (var floor in tile)
            {
                starts[floor.Cell + 1]++;
            }

            for (int cell = 0; cell < Size * Size; cell++)
            {
                starts[cell + 1] += starts[cell];
            }

            grid.Store(tile.Key, new TileFloors(starts, [.. tile.Select(floor => (floor.Z, float.MaxValue))]), stored);
            stored += tile.Count();
        }

        grid.Join(0, stored, grid.Climb, options.Height);

        // These floors may be less than a pawn's height apart, so a join need not be mutual.
        for (int spot = 0; spot < stored; spot++)
        {
            for (int direction = 0; direction < 4; direction++)
            {
                ref int next = ref grid.Spots[spot].Next[direction];
                next = next != Spot.None && grid.Spots[next].Next[direction ^ 2] == spot ? next : Spot.None;
            }
        }

        return grid;
    }

    /// <summary>The spots of a cell, lowest first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int First, int End) Column(int x, int y)
    {
        int tileX = x >> GridLayout.TileShift, tileY = y >> GridLayout.TileShift;
        if ((uint)tileX >= (uint)_tilesAcross || (uint)tileY >= (uint)_tilesDown || _starts[(tileY * _tilesAcross) + tileX] is not { } starts)
        {
            return default;
        }

        int cell = ((y & (Size - 1)) * Size) + (x & (Size - 1));
        return (starts[cell], starts[cell + 1]);
    }

    /// <summary>The spot of a cell that is nearest to a height, or <see cref="Spot.None"/> if none is within reach.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Nearest(int x, int y, float z, float reach)
    {
        int nearest = Spot.None;
        for (var (spot, end) = Column(x, y); spot < end; spot++)
        {
            float off = Math.Abs(Spots[spot].Floor - z);
            if (off <= reach)
            {
                (nearest, reach) = (spot, off);
            }
        }

        return nearest;
    }

    public Vector3 ToWorld(float x, float y, float z) => new(_firstCentre + (new Vector2(x, y) * CellSize), z);

    public Vector3 ToWorld(int spot) => ToWorld(Spots[spot].X, Spots[spot].Y, Spots[spot].Floor);

    public (int X, int Y) CellAt(Vector3 point) =>
        ((int)MathF.Round((point.X - _firstCentre.X) / CellSize), (int)MathF.Round((point.Y - _firstCentre.Y) / CellSize));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Store(int tile, TileFloors floors, int firstSpot)
    {
        int left = tile % _tilesAcross * Size, top = tile / _tilesAcross * Size;
        int[] starts = floors.Starts;
        for (int cell = 0; cell < Size * Size; cell++)
        {
            for (int i = starts[cell]; i < starts[cell + 1]; i++)
            {
                ref var spot = ref Spots[firstSpot + i];
                (spot.Floor, spot.Ceiling) = floors.Spaces[i];
                (spot.X, spot.Y) = (left + (cell % Size), top + (cell / Size));
            }

            starts[cell] += firstSpot;
        }

        starts[^1] += firstSpot;
        _starts[tile] = starts;
    }

    // Floors of one cell are a pawn's height apart and a climb is at most half that, so joins are unique and mutual.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Join(int first, int end, float climb, float height)
    {
        var spots = Spots;
        for (int i = first; i < end; i++)
        {
            ref var spot = ref spots[i];
            for (int direction = 0; direction < 4; direction++)
            {
                int next = Nearest(spot.X + Spot.StepX(direction), spot.Y + Spot.StepY(direction), spot.Floor, climb);
                bool fits = next != Spot.None
                    && float.MinNative(spot.Ceiling, spots[next].Ceiling) - float.MaxNative(spot.Floor, spots[next].Floor) >= height;
                spot.Next[direction] = fits ? next : Spot.None;
            }
        }
    }
}
