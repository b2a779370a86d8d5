using System.Runtime.CompilerServices;

namespace GameBots.Maps;

/// <summary>
/// Takes corners out of one island for as long as it still follows the floor and its border. Each hole is filled with
/// triangles that face up, so the surface cannot fold, tear or lose a passage. Islands share nothing and run in parallel.
/// </summary>
internal sealed class SurfaceSimplifier(Surface surface, FloorGauge gauge, float borderTolerance)
{
    private const int MaxRing = 48;

    private readonly GridPoint[] _points = surface.Points;
    private readonly int[] _origin = surface.Origin;
    private readonly int[] _twin = surface.Twin;
    private readonly HoleFiller _filler = new(surface.Points, gauge, MaxRing);

    // The corners round the one being removed, counter-clockwise; the edge outside each side; the triangles between.
    private readonly int[] _ring = new int[MaxRing];
    private readonly int[] _outside = new int[MaxRing];
    private readonly int[] _fan = new int[MaxRing];
    private int _ringSize;
    private int _fanSize;

    /// <param name="island">Its triangles.</param>
    /// <param name="changedIn">Scratch, by corner and zero at first: the round in which a neighbour was last removed.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Simplify(int[] island, int[] changedIn)
    {
        var corners = new List<int>();
        foreach (int triangle in island)
        {
            for (int edge = 3 * triangle; edge < (3 * triangle) + 3; edge++)
            {
                if (surface.EdgeFrom[_origin[edge]] == edge)
                {
                    corners.Add(_origin[edge]);
                }
            }
        }

        // Corners that matter least go first, which leaves the true corners and creases standing.
        int round = 0;
        foreach (float share in (ReadOnlySpan<float>)[0.2f, 0.45f, 0.7f, 1])
        {
            int firstRound = round + 1;
            for (bool changed = true; changed;)
            {
                round++;
                int kept = 0;
                for (int i = 0; i < corners.Count; i++)
                {
                    // Neighbours of a removed corner wait a round, or one corner would gather a huge fan of slivers.
                    int corner = corners[i];
                    bool due = changedIn[corner] != round && (round == firstRound || changedIn[corner] == round - 1);
                    if (due && TryRemove(corner, share))
                    {
                        foreach (int neighbour in _ring.AsSpan(0, _ringSize))
                        {
                            changedIn[neighbour] = round;
                        }
                    }
                    else
                    {
                        corners[kept++] = corner;
                    }
                }

                changed = kept < corners.Count;
                corners.RemoveRange(kept, corners.Count - kept);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryRemove(int corner, float share)
    {
        float tolerance = share * gauge.HeightTolerance;
        if (!TryGatherRing(corner) || (_ringSize > _fanSize && !CanCloseBorder(corner, share * borderTolerance, tolerance))
            || !_filler.TryFill(_ring.AsSpan(0, _ringSize), tolerance))
        {
            return false;
        }

        surface.EdgeFrom[corner] = Surface.None;
        for (int i = _ringSize - 2; i < _fanSize; i++)
        {
            _origin.AsSpan(3 * _fan[i], 3).Fill(Surface.None);
        }

        if (_ringSize == 2)
        {
            _twin[_outside[0]] = Surface.None;
            (surface.EdgeFrom[_ring[1]], surface.EdgeFrom[_ring[0]]) = (_outside[0], Surface.Next(_outside[0]));
        }

        for (int i = 0; i < _ringSize - 2; i++)
        {
            var (a, b, c) = _filler.Ears[i];
            int edge = 3 * _fan[i];
            (_origin[edge], _origin[edge + 1], _origin[edge + 2]) = (_ring[a], _ring[b], _ring[c]);
            (surface.EdgeFrom[_ring[a]], surface.EdgeFrom[_ring[b]], surface.EdgeFrom[_ring[c]]) = (edge, edge + 1, edge + 2);
            surface.Pair(edge, _outside[a]);
            surface.Pair(edge + 1, _outside[b]);
            surface.Pair(edge + 2, i == _ringSize - 3 ? _outside[c] : Surface.None);
            _outside[a] = edge + 2;
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryGatherRing(int corner)
    {
        int first = surface.EdgeFrom[corner];
        while (surface.FirstBorderNext[corner] != Surface.None && _twin[first] != Surface.None)
        {
            first = Surface.Next(_twin[first]);
        }

        int count = 0;
        for (int edge = first; count < MaxRing - 1;)
        {
            int far = Surface.Next(edge), back = Surface.Previous(edge);
            (_ring[count], _outside[count], _fan[count]) = (_origin[far], _twin[far], edge / 3);
            _ringSize = _fanSize = ++count;
            edge = _twin[back];
            if (edge == Surface.None)
            {
                (_ring[count], _outside[count]) = (_origin[back], Surface.None);
                _ringSize++;
            }

            if (edge == Surface.None || edge == first)
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool CanCloseBorder(int corner, float stray, float tolerance)
    {
        int from = _ring[_ringSize - 1], to = _ring[0];
        GridPoint a = _points[from], b = _points[to];
        if (_ringSize == 2 && _outside[0] == Surface.None)
        {
            return false;
        }

        // Cutting a corner off must not cut through the ring.
        for (int i = 1; i < _ringSize - 1 && GridPoint.Turn(a, _points[corner], b) > 0; i++)
        {
            if (GridPoint.Turn(a, b, _points[_ring[i]]) <= 0)
            {
                return false;
            }
        }

        var along = new Vector2(b.X - a.X, b.Y - a.Y);
        float squaredLength = along.LengthSquared();
        for (int passed = surface.FirstBorderNext[from]; passed != to; passed = surface.FirstBorderNext[passed])
        {
            var offset = new Vector2(_points[passed].X - a.X, _points[passed].Y - a.Y);
            float share = float.ClampNative(Vector2.Dot(offset, along) / squaredLength, 0, 1);
            if (Vector2.DistanceSquared(offset, along * share) > stray * stray)
            {
                return false;
            }
        }

        return squaredLength > 0 && gauge.AcceptsEdge(a, b, tolerance, isBorder: true);
    }
}
