using System.Runtime.CompilerServices;

namespace GameBots.Maps;

/// <summary>Cuts a ring of corners into triangles that follow the floor, by clipping the ear with the shortest cut first.</summary>
internal sealed class HoleFiller(GridPoint[] points, FloorGauge gauge, int maxRing)
{
    private const float NoEar = float.MaxValue;

    private readonly GridPoint[] _at = new GridPoint[maxRing];
    private readonly int[] _next = new int[maxRing];
    private readonly int[] _previous = new int[maxRing];
    private readonly float[] _cut = new float[maxRing];

    /// <summary>The triangles of the last fill, two fewer than its corners, as positions in the ring. The middle one is clipped off.</summary>
    public (int Before, int Tip, int After)[] Ears { get; } = new (int, int, int)[maxRing];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryFill(ReadOnlySpan<int> ring, float tolerance)
    {
        for (int i = 0; i < ring.Length; i++)
        {
            (_at[i], _next[i], _previous[i]) = (points[ring[i]], i + 1, i - 1);
        }

        (_next[ring.Length - 1], _previous[0]) = (0, ring.Length - 1);
        for (int i = 0; i < ring.Length; i++)
        {
            Measure(i);
        }

        for (int left = ring.Length; left > 2;)
        {
            int tip = 0;
            for (int i = 1; i < ring.Length; i++)
            {
                tip = _cut[i] < _cut[tip] ? i : tip;
            }

            if (_cut[tip] == NoEar)
            {
                return false;
            }

            _cut[tip] = NoEar;
            int before = _previous[tip], after = _next[tip];
            if (IsEmpty(before, tip, after) && (left == 3 || gauge.AcceptsEdge(_at[before], _at[after], tolerance, isBorder: false))
                && gauge.AcceptsTriangle(_at[before], _at[tip], _at[after], tolerance))
            {
                Ears[ring.Length - left--] = (before, tip, after);
                (_next[before], _previous[after]) = (after, before);
                Measure(before);
                Measure(after);
            }
            else if (left == 3)
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Measure(int tip)
    {
        GridPoint before = _at[_previous[tip]], after = _at[_next[tip]];
        _cut[tip] = GridPoint.Turn(before, _at[tip], after) > 0 ? GridPoint.SquaredDistance(before, after) : NoEar;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool IsEmpty(int before, int tip, int after)
    {
        GridPoint a = _at[before], b = _at[tip], c = _at[after];
        for (int i = _next[after]; i != before; i = _next[i])
        {
            if (GridPoint.Turn(c, a, _at[i]) >= 0 && GridPoint.Turn(a, b, _at[i]) >= 0 && GridPoint.Turn(b, c, _at[i]) >= 0)
            {
                return false;
            }
        }

        return true;
    }
}
