using System.Runtime.CompilerServices;

namespace GameBots.Maps;

/// <summary>The floors of one tile: those of its cell i are from <c>Starts[i]</c> up to <c>Starts[i + 1]</c>, lowest first.</summary>
internal sealed record TileFloors(int[] Starts, (float Floor, float Ceiling)[] Spaces);

/// <summary>Finds the floors of one tile after another. It owns scratch memory, so each thread has its own.</summary>
internal sealed class TileScanner(BuildSite site, GridLayout layout, MeshBuildOptions options)
{
    private const int Size = GridLayout.TileSize;

    private readonly SolidColumns _solid = new(Size + (2 * layout.MaxGap), options.Height);
    private readonly List<(int Column, float Floor)> _bridges = [];
    private readonly List<(float Floor, float Ceiling)> _spaces = [];

    public TileFloors Scan(int tile)
    {
        var corner = layout.Origin + (new Vector2(tile % layout.TilesAcross, tile / layout.TilesAcross) * (Size * layout.CellSize));
        Rasterize(layout.Triangles[tile]!, corner - new Vector2(layout.MaxGap * layout.CellSize));
        BridgeCracks();
        return Collect(corner);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Rasterize(List<int> triangles, Vector2 corner)
    {
        _solid.Clear();
        var (vertices, indices) = site.Solid;
        Vector3 origin = new(corner, 0), cell = new(layout.CellSize, layout.CellSize, 1);
        float minNormalZ = options.MinFloorNormalZ;
        bool oneSided = site.Solid.FacesOpenSpace;
        foreach (int triangle in triangles)
        {
            Vector3 a = vertices[indices[3 * triangle]], b = vertices[indices[(3 * triangle) + 1]], c = vertices[indices[(3 * triangle) + 2]];
            var normal = Vector3.Cross(b - a, c - a);
            bool isFloor = GridLayout.IsFloor(normal, minNormalZ, oneSided);
            bool facesUp = oneSided && GridLayout.IsFloor(normal, 0.05f, oneSided);
            _solid.AddTriangle((a - origin) / cell, (b - origin) / cell, (c - origin) / cell, isFloor, facesUp);
        }
    }

    // A pawn's flat foot spans the slots of a grating and the steep sides of a kerb. Lay a floor over any such
    // stretch that is narrower than its radius and has a floor within a step on both sides.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void BridgeCracks()
    {
        _bridges.Clear();
        int size = _solid.Size;
        for (int y = 0; y < size; y++)
        {
            for (int x = 0; x < size; x++)
            {
                int column = (y * size) + x;
                for (int run = _solid.Lowest(column); run != SolidColumns.None; run = _solid[run].Above)
                {
                    if (_solid[run].IsFloor)
                    {
                        Bridge(column, _solid[run].Top, stride: 1, cellsLeft: size - 1 - x);
                        Bridge(column, _solid[run].Top, stride: size, cellsLeft: size - 1 - y);
                    }
                }
            }
        }

        foreach (var (column, floor) in _bridges)
        {
            _solid.Add(column, floor, floor, isFloor: true, facesUp: false);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Bridge(int column, float floor, int stride, int cellsLeft)
    {
        float step = options.StepHeight;
        int before = _bridges.Count;
        for (int reach = Math.Min(cellsLeft, layout.MaxGap + 1); reach > 0; reach--)
        {
            column += stride;
            int under = SolidColumns.None, over = _solid.Lowest(column);
            while (over != SolidColumns.None && _solid[over].Top <= floor + step)
            {
                (under, over) = (over, _solid[over].Above);
            }

            if (over != SolidColumns.None && _solid[over].Bottom < floor + options.Height)
            {
                break;
            }

            float top = under == SolidColumns.None ? float.MinValue : _solid[under].Top;
            if (top >= floor - step && _solid[under].IsFloor)
            {
                // The crack takes the lower side's height, so that a bridge never makes two steps out of one too high.
                for (int i = before; i < _bridges.Count; i++)
                {
                    _bridges[i] = (_bridges[i].Column, Math.Max(_bridges[i].Floor, Math.Min(floor, top)));
                }

                return;
            }

            _bridges.Add((column, top));
        }

        _bridges.RemoveRange(before, _bridges.Count - before);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private TileFloors Collect(Vector2 corner)
    {
        var (hazards, keepOuts) = DangersOver(corner, corner + new Vector2(Size * layout.CellSize));
        float lowest = site.Facts.KillZ - (options.Height / 2) ?? float.MinValue;
        int[] starts = new int[(Size * Size) + 1];
        _spaces.Clear();
        for (int cell = 0; cell < Size * Size; cell++)
        {
            int x = cell % Size, y = cell / Size;
            int column = ((y + layout.MaxGap) * _solid.Size) + x + layout.MaxGap;
            for (int run = _solid.Lowest(column); run != SolidColumns.None; run = _solid[run].Above)
            {
                int above = _solid[run].Above;
                float floor = _solid[run].Top;
                if (!_solid[run].IsFloor || floor < lowest || (above != SolidColumns.None && _solid[above].CoversSolid))
                {
                    continue;
                }

                var feet = new Vector3(corner + (new Vector2(x + 0.5f, y + 0.5f) * layout.CellSize), floor);
                if (hazards.Length + keepOuts.Length == 0 || !(KeepOut.AnyHolds(keepOuts, feet) || site.IsDeadly(feet, hazards)))
                {
                    _spaces.Add((floor, above == SolidColumns.None ? float.MaxValue : _solid[above].Bottom));
                }
            }

            starts[cell + 1] = _spaces.Count;
        }

        return new TileFloors(starts, [.. _spaces]);
    }

    private (Hazard[] Hazards, KeepOut[] KeepOuts) DangersOver(Vector2 min, Vector2 max) => (
        [.. site.Facts.Hazards.Where(hazard => new KeepOut(hazard.Min, hazard.Max, 0).IsOver(min, max))],
        Array.FindAll(site.KeepOuts, space => space.IsOver(min, max)));
}
