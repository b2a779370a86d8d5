using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace GameBots.Geometry;

/// <summary>
/// A bounding-volume hierarchy with eight children to a node and up to eight triangles to a leaf, in one array of rows of eight floats.
/// A node's rows are min x, max x, min y, max y, min z, max z and its children; unused lanes hold an inside-out box.
/// A leaf's rows are x, y and z of each corner and the triangles' indices; unused lanes hold NaN, which fails every comparison.
/// A child is a node's offset in the array, or the complement of a leaf's. The root is the node at 0.
/// </summary>
internal sealed class TriangleTree
{
    public const int Width = 8;
    public const int ChildRow = 6 * Width;
    public const int NodeSize = 7 * Width;
    public const int CornerSize = 3 * Width;
    public const int IndexRow = 3 * CornerSize;
    public const int LeafSize = IndexRow + Width;

    /// <summary>The builder keeps to this, so that a traversal's stack has a fixed size.</summary>
    public const int MaxDepth = 32;
    public const int StackSize = MaxDepth * (Width - 1) + Width;

    private const int CacheLine = 64;

    private readonly float[] _rows;
    private readonly int _start;

    public TriangleTree(ReadOnlySpan<float> rows)
    {
        // Pinned, so that the rows stay aligned: a load that straddles two cache lines costs double.
        _rows = GC.AllocateUninitializedArray<float>(rows.Length + CacheLine / sizeof(float), pinned: true);
        _start = (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(_rows, 0) & (CacheLine - 1)) / sizeof(float);
        rows.CopyTo(_rows.AsSpan(_start));
    }

    public ref float Root => ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(_rows), _start);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int IntegerAt(ref float rows, int offset) => Unsafe.As<float, int>(ref Unsafe.Add(ref rows, offset));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Triangle TriangleAt(ref float leaf, int lane) =>
        new(CornerAt(ref leaf, lane), CornerAt(ref leaf, CornerSize + lane), CornerAt(ref leaf, 2 * CornerSize + lane));

    /// <summary>Visits each triangle whose bounds touch the box, always in the same order. False if the visitor stopped it.</summary>
    public bool Visit<TVisitor>(Box box, ref TVisitor visitor)
        where TVisitor : struct, ITriangleVisitor =>
        Vector256.IsHardwareAccelerated ? Visit<Lanes256, TVisitor>(box, ref visitor) : Visit<Lanes128, TVisitor>(box, ref visitor);

    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Visit<T, TVisitor>(Box box, ref TVisitor visitor)
        where T : struct, ILanes<T>
        where TVisitor : struct, ITriangleVisitor
    {
        T minX = T.All(box.Min.X), minY = T.All(box.Min.Y), minZ = T.All(box.Min.Z);
        T maxX = T.All(box.Max.X), maxY = T.All(box.Max.Y), maxZ = T.All(box.Max.Z);
        Span<int> stack = stackalloc int[StackSize];
        stack[0] = 0;
        ref float root = ref Root;
        for (int count = 1; count > 0;)
        {
            int item = stack[--count];
            if (item >= 0)
            {
                ref float node = ref Unsafe.Add(ref root, item);
                uint touched = T.AtMost(T.Load(ref node, 0), maxX) & T.AtMost(minX, T.Load(ref node, Width))
                    & T.AtMost(T.Load(ref node, 2 * Width), maxY) & T.AtMost(minY, T.Load(ref node, 3 * Width))
                    & T.AtMost(T.Load(ref node, 4 * Width), maxZ) & T.AtMost(minZ, T.Load(ref node, 5 * Width));
                for (; touched != 0; touched &= touched - 1)
                {
                    // A box without bounds touches even the unused lanes, whose child is 0.
                    int child = IntegerAt(ref node, ChildRow + BitOperations.TrailingZeroCount(touched));
                    stack[count] = child;
                    count += child != 0 ? 1 : 0;
                }

                continue;
            }

            ref float leaf = ref Unsafe.Add(ref root, ~item);
            uint inside = Spans(ref leaf, 0, minX, maxX) & Spans(ref leaf, Width, minY, maxY) & Spans(ref leaf, 2 * Width, minZ, maxZ);
            for (; inside != 0; inside &= inside - 1)
            {
                int lane = BitOperations.TrailingZeroCount(inside);
                if (!visitor.Visit(IntegerAt(ref leaf, IndexRow + lane), TriangleAt(ref leaf, lane)))
                {
                    return false;
                }
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Spans<T>(ref float leaf, nuint axis, T min, T max)
        where T : struct, ILanes<T>
    {
        T a = T.Load(ref leaf, axis), b = T.Load(ref leaf, axis + CornerSize), c = T.Load(ref leaf, axis + 2 * CornerSize);
        return T.AtMost(T.Min(a, T.Min(b, c)), max) & T.AtMost(min, T.Max(a, T.Max(b, c)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector3 CornerAt(ref float leaf, int offset) =>
        new(Unsafe.Add(ref leaf, offset), Unsafe.Add(ref leaf, offset + Width), Unsafe.Add(ref leaf, offset + 2 * Width));
}
