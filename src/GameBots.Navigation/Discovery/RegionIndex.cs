using System.Runtime.InteropServices;

namespace GameBots.Navigation.Discovery;

/// <summary>Finds regions by place. Each is listed once, by its lowest corner, in the finest of several grids whose squares are as large as it is.</summary>
internal sealed class RegionIndex
{
    // 128 units: much finer, and an obstacle of ordinary size would have many empty squares to look through.
    private const int FinestShift = 11;

    private readonly Dictionary<(int X, int Y), List<Region>>?[] _grids = new Dictionary<(int, int), List<Region>>?[32];

    public IEnumerable<Region> All => _grids.SelectMany(grid => grid?.Values.SelectMany(regions => regions) ?? []);

    public void Add(Region region)
    {
        var (shift, square) = PlaceOf(region.Shape);
        (CollectionsMarshal.GetValueRefOrAddDefault(_grids[shift] ??= [], square, out _) ??= []).Add(region);
    }

    public void Remove(Region region)
    {
        var (shift, square) = PlaceOf(region.Shape);
        var regions = _grids[shift]![square];
        if (regions.Remove(region) && regions.Count == 0)
        {
            _grids[shift]!.Remove(square);
        }
    }

    /// <summary>The regions whose boxes meet a shape's.</summary>
    public List<Region> Near(ConvexShape shape)
    {
        var found = new List<Region>();
        for (int shift = FinestShift; shift < _grids.Length; shift++)
        {
            if (_grids[shift] is not { Count: > 0 } grid)
            {
                continue;
            }

            int left = Square(shape.Min.X, shift) - 1, right = Square(shape.Max.X, shift), bottom = Square(shape.Min.Y, shift) - 1, top = Square(shape.Max.Y, shift);
            if ((right - left + 1L) * (top - bottom + 1L) > grid.Count)
            {
                foreach (var regions in grid.Values)
                {
                    Collect(regions);
                }

                continue;
            }

            for (int y = bottom; y <= top; y++)
            {
                for (int x = left; x <= right; x++)
                {
                    Collect(grid.GetValueOrDefault((x, y)));
                }
            }
        }

        return found;

        void Collect(List<Region>? regions)
        {
            foreach (var region in CollectionsMarshal.AsSpan(regions))
            {
                if (region.Shape.IsNear(shape))
                {
                    found.Add(region);
                }
            }
        }
    }

    private static int Square(double steps, int shift) => (int)((long)Math.Floor(steps) >> shift);

    private static (int Shift, (int, int) Square) PlaceOf(ConvexShape shape)
    {
        double extent = Math.Max(shape.Max.X - shape.Min.X, shape.Max.Y - shape.Min.Y);
        int shift = Math.Max(FinestShift, BitOperations.Log2((ulong)extent + 2) + 1);
        return (shift, (Square(shape.Min.X, shift), Square(shape.Min.Y, shift)));
    }
}
