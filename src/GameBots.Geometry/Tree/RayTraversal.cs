using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static GameBots.Geometry.TriangleTree;

namespace GameBots.Geometry;

/// <summary>Casts a segment through a <see cref="TriangleTree"/>.</summary>
/// <remarks>Nothing that holds a stack may be inlined: its caller would clear the stack for every ray.</remarks>
[SkipLocalsInit]
internal static class RayTraversal<T>
    where T : struct, ILanes<T>
{
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    public static bool Closest(TriangleTree tree, Vector3 from, Vector3 to, out RayHit hit)
    {
        Unsafe.SkipInit(out RayState.Room room);
        ref var ray = ref RayState.In(ref room);
        var way = to - from;
        if (!ray.TryStart(from.AsVector128(), way.AsVector128(), tree.Reach) || !FindNearest(ref tree.Root, ref ray))
        {
            hit = default;
            return false;
        }

        var normal = TriangleAt(ref Unsafe.Add(ref tree.Root, ray.NearestTriangle), 0).Normal;

        // Turned towards the start without a branch, which would be taken at random. Adding zero turns -0 into 0.
        var flip = Vector3.Create(-Dot(normal, way)) & new Vector3(-0f);
        hit = new RayHit(ray.Nearest * MathF.Sqrt(Dot(way, way)), from + way * ray.Nearest, (normal ^ flip) + Vector3.Zero);
        return true;
    }

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    public static bool Any(TriangleTree tree, Vector3 from, Vector3 to)
    {
        Unsafe.SkipInit(out RayState.Room room);
        ref var ray = ref RayState.In(ref room);
        if (!ray.TryStart(from.AsVector128(), (to - from).AsVector128(), tree.Reach))
        {
            return false;
        }

        Unsafe.SkipInit(out TraversalStack<int> stack);
        ref float root = ref tree.Root;
        int item = 0;
        nint count = 0;
        while (true)
        {
            if (item >= 0)
            {
                ref float node = ref Unsafe.Add(ref root, (uint)item);
                uint entered = ray.Enter<T>(ref node, out _);
                if (entered != 0)
                {
                    item = Prefetched(ref root, ChildAt(ref node, Lowest(entered)));
                    while ((entered &= entered - 1) != 0)
                    {
                        Unsafe.Add(ref stack[0], count++) = item;
                        item = Prefetched(ref root, ChildAt(ref node, Lowest(entered)));
                    }

                    continue;
                }
            }
            else if (ray.Cross<T>(ref Unsafe.Add(ref root, (uint)~item)) != 0)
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

    /// <summary>Goes to the nearest child first, and stacks the others from far to near.</summary>
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private static bool FindNearest(ref float root, ref RayState ray)
    {
        Unsafe.SkipInit(out TraversalStack<long> stack);
        int item = 0;
        nint count = 0;
        while (true)
        {
            if (item >= 0)
            {
                ref float node = ref Unsafe.Add(ref root, (uint)item);
                uint entered = ray.Enter<T>(ref node, out var entries);
                if (entered != 0)
                {
                    nuint lane = Lowest(entered);
                    item = Prefetched(ref root, ChildAt(ref node, lane));
                    if ((entered &= entered - 1) == 0)
                    {
                        continue;
                    }

                    ray.Keep(entries);
                    long first = Ranked(ref ray, ref node, lane);
                    nint bottom = count;
                    do
                    {
                        long other = Ranked(ref ray, ref node, Lowest(entered)), gain = other - first;
                        Prefetched(ref root, (int)other);
                        gain &= gain >> 63;
                        (first, other) = (first + gain, other - gain);
                        nint place = count++;
                        for (; place > bottom && Unsafe.Add(ref stack[0], place - 1) < other; place--)
                        {
                            Unsafe.Add(ref stack[0], place) = Unsafe.Add(ref stack[0], place - 1);
                        }

                        Unsafe.Add(ref stack[0], place) = other;
                    }
                    while ((entered &= entered - 1) != 0);
                    item = (int)first;
                    continue;
                }
            }
            else
            {
                for (uint crossed = ray.Cross<T>(ref Unsafe.Add(ref root, (uint)~item)); crossed != 0; crossed &= crossed - 1)
                {
                    nuint lane = Lowest(crossed);
                    if (ray.Kept(lane) < ray.Nearest)
                    {
                        (ray.Nearest, ray.NearestTriangle) = (ray.Kept(lane), ~item + (int)lane);
                    }
                }
            }

            long next;
            do
            {
                if (count == 0)
                {
                    return ray.NearestTriangle != 0;
                }

                next = Unsafe.Add(ref stack[0], --count);
            }
            while ((int)(next >> 32) > BitConverter.SingleToInt32Bits(ray.Nearest));
            item = (int)next;
        }
    }

    /// <summary>Starts to load a child, so that the wait for memory overlaps the wrongly guessed branches on the way to it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe int Prefetched(ref float root, int child)
    {
        if (Sse.IsSupported)
        {
            byte* rows = (byte*)Unsafe.AsPointer(ref Unsafe.Add(ref root, (uint)(child ^ child >> 31)));
            Sse.Prefetch0(rows);
            Sse.Prefetch0(rows + 64);
            Sse.Prefetch0(rows + 128);
            Sse.Prefetch0(rows + 192);
            Sse.Prefetch0(rows + 256);
        }

        return child;
    }

    // Fractions are not negative, so their bits sort as they do: one integer holds a child and its place in the order.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Ranked(ref RayState ray, ref float node, nuint lane) =>
        (long)(BitConverter.SingleToUInt32Bits(ray.Kept(lane)) & int.MaxValue) << 32 | (uint)ChildAt(ref node, lane);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ChildAt(ref float node, nuint lane) => Unsafe.As<float, int>(ref Unsafe.Add(ref node, lane + ChildRow));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nuint Lowest(uint lanes) => uint.TrailingZeroCount(lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Dot(Vector3 a, Vector3 b) => a.X * b.X + a.Y * b.Y + a.Z * b.Z;
}
