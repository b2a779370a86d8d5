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
    public const int MaxDepth = 64;
    public const int StackSize = MaxDepth * (Width - 1) + Width;

    private const int CacheLine = 64;

    private readonly float[] _rows;
    private readonly int _start;

    /// <param name="size">How many floats the builder will write.</param>
    /// <param name="reach">The greatest size of any coordinate.</param>
    public TriangleTree(int size, float reach)
    {
        // Pinned, so that the rows stay aligned: a load that straddles two cache lines costs double.
        _rows = GC.AllocateUninitializedArray<float>(size + CacheLine / sizeof(float), pinned: true);
        _start = (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(_rows, 0) & (CacheLine - 1)) / sizeof(float);
        (Size, Reach) = (size, reach);
    }

    /// <summary>How many floats of <see cref="Rows"/> are in use.</summary>
    public int Size { get; }

    /// <summary>The greatest size of any coordinate, which bounds the rounding of a test.</summary>
    public float Reach { get; }

    public Span<float> Rows => _rows.AsSpan(_start);

    public ref float Root => ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(_rows), _start);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int IntegerAt(ref float rows, int offset) => Unsafe.As<float, int>(ref Unsafe.Add(ref rows, offset));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Triangle TriangleAt(ref float leaf, int lane) =>
        new(CornerAt(ref leaf, lane), CornerAt(ref leaf, CornerSize + lane), CornerAt(ref leaf, 2 * CornerSize + lane));

    /// <summary>
    /// Visits each triangle that touches the box, and some whose bounds alone do. One that lies in several leaves may come several times.
    /// The order is always the same. False if the visitor stopped it.
    /// </summary>
    public bool Visit<TVisitor>(Box box, ref TVisitor visitor)
        where TVisitor : struct, ITriangleVisitor
    {
        var leaves = new TrianglesOfLeaves<TVisitor>(this, box, visitor);
        bool finished = VisitLeaves(box, ref leaves);
        visitor = leaves.Visitor;
        return finished;
    }

    /// <summary>Visits each leaf whose bounds touch the box. False if the visitor stopped it.</summary>
    public bool VisitLeaves<TVisitor>(Box box, ref TVisitor visitor)
        where TVisitor : struct, ILeafVisitor =>
        Vector256.IsHardwareAccelerated ? VisitLeaves<Lanes256, TVisitor>(box, ref visitor) : VisitLeaves<Lanes128, TVisitor>(box, ref visitor);

    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private bool VisitLeaves<T, TVisitor>(in Box box, ref TVisitor visitor)
        where T : struct, ILanes<T>
        where TVisitor : struct, ILeafVisitor
    {
        Unsafe.SkipInit(out TraversalStack<int> stack);
        stack[0] = 0;
        ref float root = ref Root;
        for (int count = 1; count > 0;)
        {
            ref float node = ref Unsafe.Add(ref root, stack[--count]);
            uint touched = T.AtMost(T.Load(ref node, 0), T.All(box.Max.X)) & T.AtMost(T.All(box.Min.X), T.Load(ref node, Width))
                & T.AtMost(T.Load(ref node, 2 * Width), T.All(box.Max.Y)) & T.AtMost(T.All(box.Min.Y), T.Load(ref node, 3 * Width))
                & T.AtMost(T.Load(ref node, 4 * Width), T.All(box.Max.Z)) & T.AtMost(T.All(box.Min.Z), T.Load(ref node, 5 * Width));
            for (; touched != 0; touched &= touched - 1)
            {
                // A box without bounds touches even the unused lanes, whose child is 0.
                int child = IntegerAt(ref node, ChildRow + BitOperations.TrailingZeroCount(touched));
                if (child > 0)
                {
                    stack[count++] = child;
                }
                else if (child < 0 && !visitor.Visit(~child))
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>A bit for each of a leaf's triangles that reaches between two places on one axis.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Spans<T>(ref float leaf, nuint axis, T min, T max)
        where T : struct, ILanes<T>
    {
        T a = T.Load(ref leaf, axis), b = T.Load(ref leaf, axis + CornerSize), c = T.Load(ref leaf, axis + 2 * CornerSize);
        return T.AtMost(T.Min(a, T.Min(b, c)), max) & T.AtMost(min, T.Max(a, T.Max(b, c)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector3 CornerAt(ref float leaf, int offset) =>
        new(Unsafe.Add(ref leaf, offset), Unsafe.Add(ref leaf, offset + Width), Unsafe.Add(ref leaf, offset + 2 * Width));

    private struct TrianglesOfLeaves<TVisitor>(TriangleTree tree, Box box, TVisitor visitor) : ILeafVisitor
        where TVisitor : struct, ITriangleVisitor
    {
        public TVisitor Visitor = visitor;

        public bool Visit(int leaf)
        {
            ref float rows = ref Unsafe.Add(ref tree.Root, leaf);
            uint inside = Spans(ref rows, 0, Lanes128.All(box.Min.X), Lanes128.All(box.Max.X))
                & Spans(ref rows, Width, Lanes128.All(box.Min.Y), Lanes128.All(box.Max.Y))
                & Spans(ref rows, 2 * Width, Lanes128.All(box.Min.Z), Lanes128.All(box.Max.Z));
            for (; inside != 0; inside &= inside - 1)
            {
                int lane = BitOperations.TrailingZeroCount(inside);
                if (!Visitor.Visit(IntegerAt(ref rows, IndexRow + lane), TriangleAt(ref rows, lane)))
                {
                    return false;
                }
            }

            return true;
        }
    }
}

[InlineArray(TriangleTree.StackSize)]
internal struct TraversalStack<TItem>
{
    private TItem _first;
}
