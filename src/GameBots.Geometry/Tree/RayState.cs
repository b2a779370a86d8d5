using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using static GameBots.Geometry.TriangleTree;

namespace GameBots.Geometry;

/// <summary>
/// A segment on its way through a tree, and its tests against eight boxes or triangles at a time.
/// Positions along it are fractions, 0 at its start and 1 at its end.
/// </summary>
/// <remarks>
/// It lives in aligned memory and its numbers are spread over the lanes at each use. They are too many for the registers,
/// and left to the compiler they are spilled and reloaded all through the loop.
/// </remarks>
[StructLayout(LayoutKind.Sequential)]
internal struct RayState
{
    // Boxes are grown by this share of the coordinates' size. It is more than the rounding of both tests together,
    // so a ray along a box's face or edge is kept.
    private const float Padding = 1f / (1 << 20);

    private Row _fractions;
    private Vector128<float> _inverse, _entry, _exit, _from, _way, _slope;
    private Vector128<int> _nearRows, _farRows;

    // The axes, with the ray's longest as w.
    private nuint _u, _v, _w;

    /// <summary>The nearest hit so far; at first, the float after 1.</summary>
    public float Nearest;

    /// <summary>The offset of that triangle's first number in the tree; 0 if there is none.</summary>
    public int NearestTriangle;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref RayState In(ref Room room)
    {
        nint address = Unsafe.ByteOffset(ref Unsafe.NullRef<RayState>(), ref room[0]);
        return ref Unsafe.AddByteOffset(ref room[0], -address & 31);
    }

    /// <summary>False for a ray without length, and for NaN and infinity: a traversal relies on never entering an unused lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryStart(Vector128<float> from, Vector128<float> way, float reach)
    {
        Vector128<float> size = Vector128.Abs(way), place = Vector128.Abs(from);
        if (!Vector128.LessThanAll(size + place, Vector128.Create(1e18f)) || Vector128.LessThanAll(size, Vector128.Create(1e-10f)))
        {
            return false;
        }

        // A finite inverse keeps 0 × ∞ out of the test.
        var steepness = Vector128<float>.One / Vector128.MaxNative(size, Vector128.Create(1e-18f));
        var inverse = steepness | (way & Vector128.Create(-0f));
        var slack = steepness * ((place[0] + place[1] + place[2] + reach) * Padding);
        (_inverse, _entry, _exit) = (inverse, -from * inverse - slack, slack - from * inverse);
        var nearRows = (way.AsInt32() >>> 31 << 3) + Vector128.Create(0, 2 * Width, 4 * Width, 0);
        (_nearRows, _farRows) = (nearRows, nearRows ^ Vector128.Create(Width));

        // The bits say whether x < y, y < z and z < x; the constant lists the longest axis for each case.
        uint order = Vector128.LessThan(size, Vector128.Shuffle(size, Vector128.Create(1, 2, 0, 3))).ExtractMostSignificantBits();
        int w = 0b00_00_01_00_10_10_01_00 >> (int)(2 * order) & 3, u = 1 << w & 3;
        (_u, _v, _w) = ((uint)u, (uint)(1 << u & 3), (uint)w);
        (_from, _way) = (from, way);
        _slope = way / Vector128.Create(At(ref _way, (uint)w));
        (Nearest, NearestTriangle) = (1.0000001f, 0);
        return true;
    }

    /// <summary>A bit for each of a node's boxes that the ray enters before its nearest hit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Enter<T>(ref float node, out T entries)
        where T : struct, ILanes<T>
    {
        entries = T.Max(
            T.Max(Plane<T>(ref node, ref _nearRows, ref _entry, 0), Plane<T>(ref node, ref _nearRows, ref _entry, 1)),
            T.Max(Plane<T>(ref node, ref _nearRows, ref _entry, 2), default));
        return T.AtMost(entries, T.Min(
            T.Min(Plane<T>(ref node, ref _farRows, ref _exit, 0), Plane<T>(ref node, ref _farRows, ref _exit, 1)),
            T.Min(Plane<T>(ref node, ref _farRows, ref _exit, 2), T.All(Nearest))));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Keep<T>(T fractions)
        where T : struct, ILanes<T> => T.Store(fractions, ref _fractions[0]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Kept(nuint lane) => Unsafe.Add(ref _fractions[0], lane);

    /// <summary>
    /// A bit for each of a leaf's triangles that the ray crosses before its nearest hit; their fractions are kept. Space is sheared
    /// so that the ray is an axis. Two triangles then compute the same products for an edge that they share, so it is never outside both.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    public uint Cross<T>(ref float leaf)
        where T : struct, ILanes<T>
    {
        var (aw, bw, cw) = Along<T>(ref leaf, _w);
        var (au, bu, cu) = Along<T>(ref leaf, _u);
        var slope = T.All(At(ref _slope, _u));
        (au, bu, cu) = (au - slope * aw, bu - slope * bw, cu - slope * cw);
        var (av, bv, cv) = Along<T>(ref leaf, _v);
        slope = T.All(At(ref _slope, _v));
        (av, bv, cv) = (av - slope * aw, bv - slope * bw, cv - slope * cw);
        T a = cu * bv - cv * bu, b = au * cv - av * cu, c = bu * av - bv * au;
        uint inside = T.AtMost(default, T.Min(a, T.Min(b, c))) | T.AtMost(T.Max(a, T.Max(b, c)), default);
        if (inside == 0)
        {
            return 0;
        }

        // A ray in the triangle's plane divides zero by zero, and NaN fails both comparisons.
        var fractions = (a * aw + b * bw + c * cw) / ((a + b + c) * T.All(At(ref _way, _w)));
        Keep(fractions);
        return inside & T.Below(default, fractions) & T.Below(fractions, T.All(Nearest));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref TItem At<TItem>(ref Vector128<TItem> vector, nuint axis) => ref Unsafe.Add(ref Unsafe.As<Vector128<TItem>, TItem>(ref vector), axis);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Plane<T>(ref float node, ref Vector128<int> rows, ref Vector128<float> offsets, nuint axis)
        where T : struct, ILanes<T> =>
        T.MultiplyAdd(T.Load(ref node, (uint)At(ref rows, axis)), T.All(At(ref _inverse, axis)), T.All(At(ref offsets, axis)));

    /// <summary>The three corners on one axis, from the ray's start.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (T A, T B, T C) Along<T>(ref float leaf, nuint axis)
        where T : struct, ILanes<T>
    {
        ref float row = ref Unsafe.Add(ref leaf, axis * Width);
        var start = T.All(At(ref _from, axis));
        return (T.Load(ref row, 0) - start, T.Load(ref row, CornerSize) - start, T.Load(ref row, 2 * CornerSize) - start);
    }

    /// <summary>Enough stack to hold one at an aligned address.</summary>
    [InlineArray(2)]
    public struct Room
    {
        private RayState _first;
    }

    [InlineArray(Width)]
    private struct Row
    {
        private float _first;
    }
}
