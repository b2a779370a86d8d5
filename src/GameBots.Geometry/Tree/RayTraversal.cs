using System.Runtime.CompilerServices;
using static GameBots.Geometry.TriangleTree;

namespace GameBots.Geometry;

/// <summary>Casts a segment through a <see cref="TriangleTree"/>. Positions along it are fractions, 0 at its start and 1 at its end.</summary>
[SkipLocalsInit]
internal static class RayTraversal<T>
    where T : struct, ILanes<T>
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool Closest(TriangleTree tree, Vector3 from, Vector3 to, out RayHit hit)
    {
        hit = default;
        var way = to - from;
        if (!IsUsable(from, way))
        {
            return false;
        }

        var slabs = new Slabs(from, way, tree.Reach);
        var shear = new Shear(from, way);
        Unsafe.SkipInit(out TraversalStack<long> stack);
        Unsafe.SkipInit(out Row fractions);
        ref float root = ref tree.Root;
        float nearest = float.BitIncrement(1);
        var limit = T.All(nearest);
        int nearestLeaf = 0, nearestLane = 0, item = 0;
        nint count = 0;
        while (true)
        {
            if (item >= 0)
            {
                ref float node = ref Unsafe.Add(ref root, (uint)item);
                uint entered = slabs.Enter(ref node, limit, out var entries);
                if (entered != 0)
                {
                    int lane = BitOperations.TrailingZeroCount(entered);
                    item = IntegerAt(ref node, ChildRow + lane);
                    entered &= entered - 1;
                    if (entered == 0)
                    {
                        continue;
                    }

                    // Fractions are not negative, so their bits sort as they do: one integer holds a child and its place in the order.
                    T.Store(entries, ref fractions[0]);
                    long first = (long)IntegerAt(ref fractions[0], lane) << 32 | (uint)item;
                    nint bottom = count;
                    do
                    {
                        lane = BitOperations.TrailingZeroCount(entered);
                        long other = (long)IntegerAt(ref fractions[0], lane) << 32 | (uint)IntegerAt(ref node, ChildRow + lane);
                        long swap = (first ^ other) & (other - first) >> 63;
                        first ^= swap;
                        other ^= swap;
                        nint place = count++;
                        for (; place > bottom && Unsafe.Add(ref stack[0], place - 1) < other; place--)
                        {
                            Unsafe.Add(ref stack[0], place) = Unsafe.Add(ref stack[0], place - 1);
                        }

                        Unsafe.Add(ref stack[0], place) = other;
                        entered &= entered - 1;
                    }
                    while (entered != 0);
                    item = (int)first;
                    continue;
                }
            }
            else
            {
                uint crossed = shear.Cross(ref Unsafe.Add(ref root, (uint)~item), limit, out var crossings);
                if (crossed != 0)
                {
                    T.Store(crossings, ref fractions[0]);
                    do
                    {
                        int lane = BitOperations.TrailingZeroCount(crossed);
                        float fraction = Unsafe.Add(ref fractions[0], lane);
                        if (fraction < nearest)
                        {
                            (nearest, nearestLeaf, nearestLane) = (fraction, ~item, lane);
                        }

                        crossed &= crossed - 1;
                    }
                    while (crossed != 0);
                    limit = T.All(nearest);
                }
            }

            long next;
            do
            {
                if (count == 0)
                {
                    if (nearestLeaf == 0)
                    {
                        return false;
                    }

                    var normal = TriangleAt(ref Unsafe.Add(ref root, nearestLeaf), nearestLane).Normal;
                    hit = new RayHit(nearest * MathF.Sqrt(Dot(way, way)), from + way * nearest, Dot(normal, way) > 0 ? Vector3.Zero - normal : normal);
                    return true;
                }

                next = Unsafe.Add(ref stack[0], --count);
            }
            while ((int)(next >> 32) > BitConverter.SingleToInt32Bits(nearest));
            item = (int)next;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool Any(TriangleTree tree, Vector3 from, Vector3 to)
    {
        var way = to - from;
        if (!IsUsable(from, way))
        {
            return false;
        }

        var slabs = new Slabs(from, way, tree.Reach);
        var shear = new Shear(from, way);
        Unsafe.SkipInit(out TraversalStack<int> stack);
        ref float root = ref tree.Root;
        var limit = T.All(float.BitIncrement(1));
        int item = 0;
        nint count = 0;
        while (true)
        {
            if (item >= 0)
            {
                ref float node = ref Unsafe.Add(ref root, (uint)item);
                uint entered = slabs.Enter(ref node, limit, out _);
                if (entered != 0)
                {
                    item = IntegerAt(ref node, ChildRow + BitOperations.TrailingZeroCount(entered));
                    while ((entered &= entered - 1) != 0)
                    {
                        Unsafe.Add(ref stack[0], count++) = item;
                        item = IntegerAt(ref node, ChildRow + BitOperations.TrailingZeroCount(entered));
                    }

                    continue;
                }
            }
            else if (shear.Cross(ref Unsafe.Add(ref root, (uint)~item), limit, out _) != 0)
            {
                return true;
            }

            if (count == 0)
            {
                return false;
            }

            item = Unsafe.Add(ref stack[0], --count);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Dot(Vector3 a, Vector3 b) => a.X * b.X + a.Y * b.Y + a.Z * b.Z;

    // NaN and infinity fail here too. The traversal reads without bounds checks, and relies on never entering an unused lane.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsUsable(Vector3 from, Vector3 way) => Dot(way, way) is > 1e-20f and < float.PositiveInfinity && Dot(from, from) < 1e30f;

    /// <summary>The ray, prepared for eight boxes at a time.</summary>
    private readonly struct Slabs
    {
        // Boxes are grown by this share of the coordinates' size. It is more than the rounding of this test and the triangles'
        // together, so a ray along a box's face or edge is kept.
        private const float Padding = 1f / (1 << 20);

        private readonly T _inverseX, _inverseY, _inverseZ, _entryX, _entryY, _entryZ, _exitX, _exitY, _exitZ;
        private readonly nuint _nearX, _nearY, _nearZ;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Slabs(Vector3 from, Vector3 way, float reach)
        {
            // A finite inverse keeps 0 × ∞ out of the test.
            var steepness = Vector3.One / Vector3.MaxNative(Vector3.Abs(way), new Vector3(1e-18f));
            var inverse = steepness | (way & new Vector3(-0f));
            var slack = steepness * ((MathF.Abs(from.X) + MathF.Abs(from.Y) + MathF.Abs(from.Z) + reach) * Padding);
            Vector3 entry = -from * inverse - slack, exit = slack - from * inverse;
            (_inverseX, _inverseY, _inverseZ) = (T.All(inverse.X), T.All(inverse.Y), T.All(inverse.Z));
            (_entryX, _entryY, _entryZ) = (T.All(entry.X), T.All(entry.Y), T.All(entry.Z));
            (_exitX, _exitY, _exitZ) = (T.All(exit.X), T.All(exit.Y), T.All(exit.Z));
            _nearX = (BitConverter.SingleToUInt32Bits(way.X) >> 31) * Width;
            _nearY = (BitConverter.SingleToUInt32Bits(way.Y) >> 31) * Width;
            _nearZ = (BitConverter.SingleToUInt32Bits(way.Z) >> 31) * Width;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public uint Enter(ref float node, T limit, out T entries)
        {
            entries = T.Max(
                T.Max(T.MultiplyAdd(T.Load(ref node, _nearX), _inverseX, _entryX), T.MultiplyAdd(T.Load(ref node, _nearY + 2 * Width), _inverseY, _entryY)),
                T.Max(T.MultiplyAdd(T.Load(ref node, _nearZ + 4 * Width), _inverseZ, _entryZ), default));
            var exits = T.Min(
                T.Min(
                    T.MultiplyAdd(T.Load(ref node, _nearX ^ Width), _inverseX, _exitX),
                    T.MultiplyAdd(T.Load(ref node, (_nearY ^ Width) + 2 * Width), _inverseY, _exitY)),
                T.Min(T.MultiplyAdd(T.Load(ref node, (_nearZ ^ Width) + 4 * Width), _inverseZ, _exitZ), limit));
            return T.AtMost(entries, exits);
        }
    }

    /// <summary>
    /// The ray, prepared for eight triangles at a time: space is sheared so that the ray is an axis, and the test is in the plane
    /// across it. Two triangles compute the same products for an edge that they share, so a ray is never outside both.
    /// </summary>
    private readonly struct Shear
    {
        // Single floats, spread when used: as vectors they would not fit the registers, and a spill across a page is very slow.
        private readonly float _u, _v, _w, _slopeU, _slopeV, _length;
        private readonly nuint _rowU, _rowV, _rowW;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Shear(Vector3 from, Vector3 way)
        {
            var size = Vector3.Abs(way);
            int longestIsZ = (size.Z > size.X ? 1 : 0) & (size.Z > size.Y ? 1 : 0);
            int w = 2 * longestIsZ + ((size.Y > size.X ? 1 : 0) & ~longestIsZ), u = (1 << w) & 3, v = (1 << u) & 3;
            (_rowU, _rowV, _rowW) = ((nuint)u * Width, (nuint)v * Width, (nuint)w * Width);
            (_u, _v, _w) = (Unsafe.Add(ref from.X, u), Unsafe.Add(ref from.X, v), Unsafe.Add(ref from.X, w));
            _length = Unsafe.Add(ref way.X, w);
            (_slopeU, _slopeV) = (Unsafe.Add(ref way.X, u) / _length, Unsafe.Add(ref way.X, v) / _length);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public uint Cross(ref float leaf, T limit, out T fractions)
        {
            T aw = T.Load(ref leaf, _rowW) - T.All(_w), bw = T.Load(ref leaf, _rowW + CornerSize) - T.All(_w), cw = T.Load(ref leaf, _rowW + 2 * CornerSize) - T.All(_w);
            T au = T.Load(ref leaf, _rowU) - T.All(_u) - T.All(_slopeU) * aw, av = T.Load(ref leaf, _rowV) - T.All(_v) - T.All(_slopeV) * aw;
            T bu = T.Load(ref leaf, _rowU + CornerSize) - T.All(_u) - T.All(_slopeU) * bw, bv = T.Load(ref leaf, _rowV + CornerSize) - T.All(_v) - T.All(_slopeV) * bw;
            T cu = T.Load(ref leaf, _rowU + 2 * CornerSize) - T.All(_u) - T.All(_slopeU) * cw, cv = T.Load(ref leaf, _rowV + 2 * CornerSize) - T.All(_v) - T.All(_slopeV) * cw;
            T a = cu * bv - cv * bu, b = au * cv - av * cu, c = bu * av - bv * au;
            uint inside = T.AtMost(default, T.Min(a, T.Min(b, c))) | T.AtMost(T.Max(a, T.Max(b, c)), default);
            if (inside == 0)
            {
                fractions = default;
                return 0;
            }

            // A ray in the triangle's plane divides zero by zero, and NaN fails both comparisons.
            fractions = (a * aw + b * bw + c * cw) / ((a + b + c) * T.All(_length));
            return inside & T.Below(default, fractions) & T.Below(fractions, limit);
        }
    }

    [InlineArray(Width)]
    private struct Row
    {
        private float _first;
    }
}
