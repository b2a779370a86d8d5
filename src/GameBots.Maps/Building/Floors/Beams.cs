using System.Runtime.CompilerServices;

namespace GameBots.Maps;

/// <summary>
/// A pawn may hang over a drop. So that a beam too narrow to keep a whole radius from both edges still gets a mesh, its
/// edges count as further out than they are. The mesh stays over the beam, and a handrail is too thin to get one.
/// </summary>
internal sealed class Beams(FloorGrid grid, BuildSite site)
{
    private readonly Spot[] _spots = grid.Spots;
    private readonly int _radius = (int)(site.Options.Radius / grid.CellSize);

    // All but the outermost cells of the narrowest beam are used.
    private readonly float _mostOverhang = (site.Options.Radius / grid.CellSize) - 0.25f;

    /// <summary>Sets <see cref="Spot.Overhang"/> on the edges of beams.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Mark(List<int>[] edges)
    {
        var found = new List<(int Spot, float Overhang)>[edges.Length];
        Workers.Run(edges.Length, () => job => found[job] = Measure(edges[job]));
        var tried = new HashSet<int>();
        foreach (var (beam, overhang) in found.SelectMany(list => list))
        {
            // The ledges round a beam's end give way too, or they would close the way onto it.
            for (int y = -_radius - 1; y <= _radius + 1; y++)
            {
                for (int x = -_radius - 1; x <= _radius + 1; x++)
                {
                    int near = grid.Nearest(_spots[beam].X + x, _spots[beam].Y + y, _spots[beam].Floor, site.Options.StepHeight);
                    if (near != Spot.None && _spots[near].IsEdge && _spots[near].Overhang < overhang
                        && (_spots[near].Overhang > 0 || (tried.Add(near) && IsLedge(near))))
                    {
                        _spots[near].Overhang = overhang;
                    }
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<(int, float)> Measure(List<int> edges)
    {
        var beams = new List<(int, float)>();
        int wide = (5 * _radius) + 1;
        foreach (int edge in edges)
        {
            int narrowest = Math.Min(Width(edge, Spot.East, wide), Width(edge, Spot.North, wide));
            int longest = narrowest < wide - 1 ? Math.Max(Width(edge, Spot.East, wide), Width(edge, Spot.North, wide)) : 0;
            if (narrowest > _radius + 1 && longest > (2 * _radius) && _spots[edge].IsEdge && IsLedge(edge))
            {
                beams.Add((edge, Math.Min(_mostOverhang, (wide - narrowest) / 2f)));
            }
        }

        return beams;
    }

    // The cells of floor in a line through a spot, up to a limit.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Width(int spot, int direction, int limit)
    {
        int width = 1;
        foreach (int way in (ReadOnlySpan<int>)[direction, direction ^ 2])
        {
            for (int at = _spots[spot].Next[way]; at != Spot.None && width < limit; at = _spots[at].Next[way])
            {
                width++;
            }
        }

        return width;
    }

    // Whether the floor ends here in open air, and not at a wall, a slope or a space that is fenced off.
    private bool IsLedge(int spot)
    {
        var options = site.Options;
        Vector3 edge = grid.ToWorld(spot), step = new(0, 0, options.StepHeight);
        for (int direction = 0; direction < 4; direction++)
        {
            var beyond = edge + (new Vector3(Spot.StepX(direction), Spot.StepY(direction), 0) * (2 * grid.CellSize));
            if (_spots[spot].Next[direction] == Spot.None && (site.Geometry.IsBlocked(edge + step, beyond + step)
                || site.Geometry.IsBlocked(beyond + step, beyond - step) || KeepOut.AnyHolds(site.KeepOuts, beyond)))
            {
                return false;
            }
        }

        float half = (options.Height - options.StepHeight) / 2;
        return !site.Geometry.Overlaps(edge + step + new Vector3(0, 0, half), options.Radius + grid.CellSize, half);
    }
}
