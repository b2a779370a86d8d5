using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using static GameBots.Geometry.TriangleTree;

namespace GameBots.Geometry;

/// <summary>Builds a <see cref="TriangleTree"/> from the top down, by the surface area heuristic over bins.</summary>
internal sealed class TreeBuilder
{
    private const int MaxBins = 32;

    // From here down, groups are halved whatever it costs: ten more levels of eight then hold any number of triangles.
    private const int HalvingDepth = MaxDepth - 11;

    private readonly Vector3[] _vertices;
    private readonly int[] _indices;
    private readonly Extent[] _extents;
    private readonly int[] _order;
    private readonly Extent[] _binExtents = new Extent[3 * MaxBins];
    private readonly int[] _binCounts = new int[3 * MaxBins];
    private readonly float[] _rightCosts = new float[MaxBins];
    private float[] _rows;
    private int _used;

    private TreeBuilder(Vector3[] vertices, int[] indices)
    {
        _vertices = vertices;
        _indices = indices;
        _extents = new Extent[indices.Length / 3];
        _order = new int[_extents.Length];
        _rows = new float[_extents.Length * 16 + NodeSize];
    }

    public static TriangleTree Build(Vector3[] vertices, int[] indices)
    {
        var builder = new TreeBuilder(vertices, indices);
        builder.WriteNode(builder.GroupOf(0, builder.MeasureTriangles()), depth: 1);
        return new TriangleTree(builder._rows.AsSpan(0, builder._used));
    }

    private static int LeavesFor(int triangles) => (triangles + Width - 1) / Width;

    private Triangle TriangleAt(int index) =>
        new(_vertices[_indices[3 * index]], _vertices[_indices[3 * index + 1]], _vertices[_indices[3 * index + 2]]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int MeasureTriangles()
    {
        int count = 0;
        for (int i = 0; i < _order.Length; i++)
        {
            var triangle = TriangleAt(i);
            if (triangle.HasArea)
            {
                _order[count] = i;
                _extents[count++] = Extent.Of(triangle.A.AsVector128()).With(Extent.Of(triangle.B.AsVector128()))
                    .With(Extent.Of(triangle.C.AsVector128()));
            }
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Group GroupOf(int start, int count)
    {
        Extent bounds = Extent.Empty, centres = Extent.Empty;
        foreach (ref readonly var extent in _extents.AsSpan(start, count))
        {
            bounds = bounds.With(extent);
            centres = centres.With(Extent.Of(extent.DoubleCentre));
        }

        return new Group(start, count, bounds, centres);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int WriteNode(Group all, int depth)
    {
        Span<Group> children = stackalloc Group[Width];
        children[0] = all;
        int count = all.Count > 0 ? 1 : 0;
        while (count < Width)
        {
            int largest = -1;
            float largestSize = -1;
            for (int i = 0; i < count; i++)
            {
                float size = depth < HalvingDepth ? children[i].Bounds.Area : children[i].Count;
                if (children[i].Count > Width && size > largestSize)
                {
                    (largest, largestSize) = (i, size);
                }
            }

            if (largest < 0)
            {
                break;
            }

            var group = children[largest];
            int left = depth < HalvingDepth ? Partition(group) : group.Count / 2;
            children[largest] = GroupOf(group.Start, left);
            children[count++] = GroupOf(group.Start + left, group.Count - left);
        }

        int node = Reserve(NodeSize);
        for (int lane = 0; lane < Width; lane++)
        {
            var bounds = lane < count ? children[lane].Bounds : Extent.Empty;
            for (int axis = 0; axis < 3; axis++)
            {
                _rows[node + 2 * axis * Width + lane] = bounds.Min[axis];
                _rows[node + (2 * axis + 1) * Width + lane] = bounds.Max[axis];
            }

            int child = lane >= count ? 0 : children[lane].Count > Width ? WriteNode(children[lane], depth + 1) : ~WriteLeaf(children[lane]);
            MemoryMarshal.Cast<float, int>(_rows.AsSpan())[node + ChildRow + lane] = child;
        }

        return node;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int WriteLeaf(Group group)
    {
        int offset = Reserve(LeafSize);
        var leaf = _rows.AsSpan(offset, LeafSize);
        leaf.Fill(float.NaN);
        for (int lane = 0; lane < group.Count; lane++)
        {
            int index = _order[group.Start + lane];
            MemoryMarshal.Cast<float, int>(leaf)[IndexRow + lane] = index;
            for (int corner = 0; corner < 3; corner++)
            {
                var vertex = _vertices[_indices[3 * index + corner]];
                int x = corner * CornerSize + lane;
                (leaf[x], leaf[x + Width], leaf[x + 2 * Width]) = (vertex.X, vertex.Y, vertex.Z);
            }
        }

        return offset;
    }

    private int Reserve(int size)
    {
        if (_used + size > _rows.Length)
        {
            Array.Resize(ref _rows, _rows.Length + _rows.Length / 2 + size);
        }

        _used += size;
        return _used - size;
    }

    /// <summary>Reorders the group into the two parts that are cheapest to cast against, and returns the size of the first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Partition(in Group group)
    {
        int bins = Math.Min(MaxBins, 6 + group.Count / 8);
        var origin = group.Centres.Min;
        var scale = Vector128.Create(bins * 0.999f) / Vector128.MaxNative(group.Centres.Max - origin, Vector128.Create(1e-6f));
        var extents = _extents.AsSpan(group.Start, group.Count);
        Span<Extent> binExtents = _binExtents.AsSpan(0, 3 * bins);
        Span<int> binCounts = _binCounts.AsSpan(0, 3 * bins);
        binExtents.Fill(Extent.Empty);
        binCounts.Clear();
        foreach (ref readonly var extent in extents)
        {
            var bin = Vector128.ConvertToInt32Native((extent.DoubleCentre - origin) * scale);
            int x = bin[0], y = bins + bin[1], z = 2 * bins + bin[2];
            binExtents[x] = binExtents[x].With(extent);
            binExtents[y] = binExtents[y].With(extent);
            binExtents[z] = binExtents[z].With(extent);
            binCounts[x]++;
            binCounts[y]++;
            binCounts[z]++;
        }

        var (axis, firstRightBin) = CheapestCut(bins, group.Count);
        if (axis < 0)
        {
            return group.Count / 2;
        }

        var order = _order.AsSpan(group.Start, group.Count);
        int left = 0;
        for (int i = 0; i < extents.Length; i++)
        {
            // Swapping every time is quicker than a branch that is taken at random.
            var extent = extents[i];
            uint isLeft = Vector128.LessThan((extent.DoubleCentre - origin) * scale, Vector128.Create((float)firstRightBin))
                .ExtractMostSignificantBits() >> axis & 1;
            (extents[i], extents[left]) = (extents[left], extent);
            (order[i], order[left]) = (order[left], order[i]);
            left += (int)isLeft;
        }

        return left;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Axis, int FirstRightBin) CheapestCut(int bins, int total)
    {
        (int, int) best = (-1, 0);
        float bestCost = float.PositiveInfinity;
        for (int axis = 0; axis < 3; axis++)
        {
            var extents = _binExtents.AsSpan(axis * bins, bins);
            var counts = _binCounts.AsSpan(axis * bins, bins);
            var side = Extent.Empty;
            for (int bin = bins - 1, count = 0; bin > 0; bin--)
            {
                side = side.With(extents[bin]);
                count += counts[bin];
                _rightCosts[bin] = side.Area * LeavesFor(count);
            }

            side = Extent.Empty;
            for (int bin = 1, count = 0; bin < bins; bin++)
            {
                side = side.With(extents[bin - 1]);
                count += counts[bin - 1];
                float cost = side.Area * LeavesFor(count) + _rightCosts[bin];
                if (count > 0 && count < total && cost < bestCost)
                {
                    (best, bestCost) = ((axis, bin), cost);
                }
            }
        }

        return best;
    }

    private readonly record struct Group(int Start, int Count, Extent Bounds, Extent Centres);

    private readonly record struct Extent(Vector128<float> Min, Vector128<float> Max)
    {
        public static Extent Empty => new(Vector128.Create(float.PositiveInfinity), Vector128.Create(float.NegativeInfinity));

        public Vector128<float> DoubleCentre => Min + Max;

        public float Area
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get
            {
                var size = Max - Min;
                return size[0] * (size[1] + size[2]) + size[1] * size[2];
            }
        }

        public static Extent Of(Vector128<float> point) => new(point, point);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Extent With(Extent other) => new(Vector128.MinNative(Min, other.Min), Vector128.MaxNative(Max, other.Max));
    }
}
