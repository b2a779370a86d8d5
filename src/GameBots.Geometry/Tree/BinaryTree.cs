using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static GameBots.Geometry.TriangleTree;

namespace GameBots.Geometry;

/// <summary>
/// The first stage of a build: divides the triangles in two, again and again, by the surface area heuristic over bins.
/// Levels mix huge walls with fine ornament, so where it pays a plane cuts through triangles and both sides keep a piece.
/// </summary>
internal sealed class BinaryTree
{
    private const int MaxBins = 32;
    private const int CuttingBins = 16;

    // From here down, groups are halved whatever it costs, which leaves room for any number of triangles.
    private const int HalvingDepth = MaxDepth - 28;

    // Cutting doubles the work of a split. It is tried in groups this large, whose sides would share this much of their parent.
    private const int PiecesWorthCutting = 64;
    private const float OverlapWorthCutting = 0.15f;

    private readonly Vector3[] _vertices;
    private readonly int[] _indices;

    // The pieces not yet in a leaf, as a stack: the group being divided is on top, so it has room to grow.
    private readonly Extent[] _pieces;
    private readonly int[] _triangleOf;
    private readonly Extent[] _binExtents = new Extent[3 * MaxBins];
    private readonly int[] _binEntries = new int[3 * MaxBins];
    private readonly int[] _binExits = new int[3 * MaxBins];
    private readonly float[] _rightCosts = new float[MaxBins];
    private readonly Extent[] _rightExtents = new Extent[MaxBins];

    public BinaryTree(Vector3[] vertices, int[] indices)
    {
        (_vertices, _indices) = (vertices, indices);
        int triangles = indices.Length / 3, room = 2 * triangles + 1024;
        _pieces = GC.AllocateUninitializedArray<Extent>(room);
        _triangleOf = GC.AllocateUninitializedArray<int>(room);
        (Nodes, Triangles) = (new(triangles / 2), new(triangles + triangles / 2));
        int count = MeasureTriangles(), spare = room - count;
        Divide(0, count, ref spare, depth: 1);
    }

    /// <summary>Children come before their parent, so the root is last.</summary>
    public List<Node> Nodes { get; }

    /// <summary>The leaves' triangles.</summary>
    public List<int> Triangles { get; }

    // A ray tests far fewer than all of a subtree's leaves. The power 3/4 is by measurement.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float CostOf(int pieces)
    {
        float root = MathF.Sqrt((pieces + Width - 1) / Width);
        return root * MathF.Sqrt(root);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Triangle TriangleAt(int index) =>
        new(_vertices[_indices[3 * index]], _vertices[_indices[3 * index + 1]], _vertices[_indices[3 * index + 2]]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int MeasureTriangles()
    {
        int count = 0;
        for (int i = 0; i < _indices.Length / 3; i++)
        {
            var triangle = TriangleAt(i);
            if (triangle.HasArea)
            {
                _triangleOf[count] = i;
                _pieces[count++] = Extent.Empty.With(triangle.A.AsVector128()).With(triangle.B.AsVector128()).With(triangle.C.AsVector128());
            }
        }

        return count;
    }

    /// <summary>Builds the subtree over the top of the stack. <paramref name="spare"/> is how many more pieces it may make.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Divide(int start, int count, ref int spare, int depth)
    {
        Extent bounds = Extent.Empty, centres = Extent.Empty;
        foreach (ref readonly var piece in _pieces.AsSpan(start, count))
        {
            bounds = bounds.With(piece);
            centres = centres.With(piece.DoubleCentre);
        }

        if (count <= Width)
        {
            Nodes.Add(new Node(bounds, count, Triangles.Count, 0));
            Triangles.AddRange(_triangleOf.AsSpan(start, count));
            return Nodes.Count - 1;
        }

        int total = count, left = depth < HalvingDepth ? Partition(start, ref total, bounds, centres, spare) : 0;
        left = left > 0 && left < total ? left : total / 2;
        spare -= total - count;
        int kept = (int)((long)spare * left / total);
        spare -= kept;
        int second = Divide(start + left, total - left, ref spare, depth + 1);
        spare += kept;
        int first = Divide(start, left, ref spare, depth + 1);
        Nodes.Add(new Node(bounds, Nodes[first].Pieces + Nodes[second].Pieces, first, second));
        return Nodes.Count - 1;
    }

    /// <summary>Reorders the group into the two parts that are cheapest to cast against, and returns the size of the first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Partition(int start, ref int count, Extent bounds, Extent centres, int spare)
    {
        int bins = Math.Min(MaxBins, 6 + count / 16);
        var scale = ScaleFor(centres, bins);
        BinByCentre(_pieces.AsSpan(start, count), centres.Min, scale, bins);
        var sorting = CheapestSplit(bins, _binEntries, count, 0);
        if (spare > 0 && count >= PiecesWorthCutting && sorting.Overlap > OverlapWorthCutting * bounds.Area)
        {
            var cuttingScale = ScaleFor(bounds, CuttingBins);
            BinByCutting(_pieces.AsSpan(start, count), bounds.Min, cuttingScale);
            var cutting = CheapestSplit(CuttingBins, _binExits, count, spare);
            if (cutting.Cost < sorting.Cost)
            {
                float plane = bounds.Min[cutting.Axis] + cutting.FirstRightBin / cuttingScale[cutting.Axis];
                count += Cut(start, count, cutting.Axis, plane, spare);
                return Sort(start, count, cutting.Axis, Vector128.Create(2 * plane), Vector128<float>.One, 0);
            }
        }

        return sorting.Cost < float.PositiveInfinity ? Sort(start, count, sorting.Axis, centres.Min, scale, sorting.FirstRightBin) : 0;
    }

    private static Vector128<float> ScaleFor(Extent range, int bins) =>
        Vector128.Create(bins * 0.999f) / Vector128.MaxNative(range.Max - range.Min, Vector128.Create(1e-6f));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void BinByCentre(ReadOnlySpan<Extent> pieces, Vector128<float> origin, Vector128<float> scale, int bins)
    {
        var extents = _binExtents.AsSpan(0, 3 * bins);
        var counts = _binEntries.AsSpan(0, 3 * bins);
        extents.Fill(Extent.Empty);
        counts.Clear();
        foreach (ref readonly var piece in pieces)
        {
            var bin = Vector128.ConvertToInt32Native((piece.DoubleCentre - origin) * scale);
            int x = bin[0], y = bins + bin[1], z = 2 * bins + bin[2];
            extents[x] = extents[x].With(piece);
            extents[y] = extents[y].With(piece);
            extents[z] = extents[z].With(piece);
            counts[x]++;
            counts[y]++;
            counts[z]++;
        }
    }

    /// <summary>Estimates with the pieces' boxes, which is far quicker than clipping the triangles and nearly as good.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void BinByCutting(ReadOnlySpan<Extent> pieces, Vector128<float> origin, Vector128<float> scale)
    {
        var extents = _binExtents.AsSpan(0, 3 * CuttingBins);
        extents.Fill(Extent.Empty);
        _binEntries.AsSpan().Clear();
        _binExits.AsSpan().Clear();
        foreach (ref readonly var piece in pieces)
        {
            Vector128<int> first = Vector128.ConvertToInt32Native((piece.Min - origin) * scale), last = Vector128.ConvertToInt32Native((piece.Max - origin) * scale);
            Add(piece, first[0], last[0]);
            Add(piece, CuttingBins + first[1], CuttingBins + last[1]);
            Add(piece, 2 * CuttingBins + first[2], 2 * CuttingBins + last[2]);
        }

        for (int axis = 0; axis < 3; axis++)
        {
            // A piece was added only to its first and last bin. Each side of a plane that cuts it holds one of the two.
            for (int bin = 0; bin < CuttingBins; bin++)
            {
                var slab = new Extent(
                    Extent.Endless.Min.WithElement(axis, origin[axis] + bin / scale[axis]),
                    Extent.Endless.Max.WithElement(axis, origin[axis] + (bin + 1) / scale[axis]));
                ref var extent = ref extents[axis * CuttingBins + bin];
                extent = extent.Within(slab).With(new Extent(Extent.Empty.Min.WithElement(axis, slab.Min[axis]), Extent.Empty.Max.WithElement(axis, slab.Max[axis])));
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        void Add(in Extent piece, int first, int last)
        {
            _binExtents[first] = _binExtents[first].With(piece);
            _binExtents[last] = _binExtents[last].With(piece);
            _binEntries[first]++;
            _binExits[last]++;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Split CheapestSplit(int bins, int[] binExits, int total, int spare)
    {
        var best = new Split(0, 0, float.PositiveInfinity, 0);
        for (int axis = 0; axis < 3; axis++)
        {
            var extents = _binExtents.AsSpan(axis * bins, bins);
            Span<int> entries = _binEntries.AsSpan(axis * bins, bins), exits = binExits.AsSpan(axis * bins, bins);
            var side = Extent.Empty;
            for (int bin = bins - 1, count = 0; bin > 0; bin--)
            {
                _rightExtents[bin] = side = side.With(extents[bin]);
                count += exits[bin];
                _rightCosts[bin] = side.Area * CostOf(count);
            }

            side = Extent.Empty;
            for (int bin = 1, left = 0, right = total; bin < bins; bin++)
            {
                side = side.With(extents[bin - 1]);
                (left, right) = (left + entries[bin - 1], right - exits[bin - 1]);
                float cost = side.Area * CostOf(left) + _rightCosts[bin];
                if (cost < best.Cost && left > 0 && right > 0 && left + right - total <= spare)
                {
                    var shared = side.Within(_rightExtents[bin]);
                    best = new Split(axis, bin, cost, shared.IsEmpty ? 0 : shared.Area);
                }
            }
        }

        return best;
    }

    /// <summary>Cuts the pieces that cross a plane, and returns how many new ones that put on the stack.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Cut(int start, int count, int axis, float plane, int spare)
    {
        int end = start + count, added = 0;
        for (int i = start; i < end && added < spare; i++)
        {
            if (_pieces[i].Min[axis] < plane && _pieces[i].Max[axis] > plane)
            {
                var (a, b, c) = TriangleAt(_triangleOf[i]);
                Extent below = Extent.Empty, above = Extent.Empty;
                CutEdge(a.AsVector128(), b.AsVector128(), axis, plane, ref below, ref above);
                CutEdge(b.AsVector128(), c.AsVector128(), axis, plane, ref below, ref above);
                CutEdge(c.AsVector128(), a.AsVector128(), axis, plane, ref below, ref above);
                (below, above) = (below.Within(_pieces[i]), above.Within(_pieces[i]));
                if (!below.IsEmpty && !above.IsEmpty)
                {
                    (_pieces[i], _pieces[end + added], _triangleOf[end + added]) = (below, above, _triangleOf[i]);
                    added++;
                }
            }
        }

        return added;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CutEdge(Vector128<float> from, Vector128<float> to, int axis, float plane, ref Extent below, ref Extent above)
    {
        float start = from[axis], end = to[axis];
        below = start <= plane ? below.With(from) : below;
        above = start >= plane ? above.With(from) : above;
        if ((start < plane && end > plane) || (start > plane && end < plane))
        {
            var crossing = (from + (to - from) * ((plane - start) / (end - start))).WithElement(axis, plane);
            (below, above) = (below.With(crossing), above.With(crossing));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Sort(int start, int count, int axis, Vector128<float> origin, Vector128<float> scale, float firstRightBin)
    {
        var pieces = _pieces.AsSpan(start, count);
        var triangles = _triangleOf.AsSpan(start, count);
        int left = 0;
        for (int i = 0; i < pieces.Length; i++)
        {
            // Swapping every time is quicker than a branch that is taken at random.
            var piece = pieces[i];
            uint isLeft = Vector128.LessThan((piece.DoubleCentre - origin) * scale, Vector128.Create(firstRightBin)).ExtractMostSignificantBits() >> axis & 1;
            (pieces[i], pieces[left]) = (pieces[left], piece);
            (triangles[i], triangles[left]) = (triangles[left], triangles[i]);
            left += (int)isLeft;
        }

        return left;
    }

    /// <summary>First and Second are the children's places in <see cref="Nodes"/>. A leaf's pieces start at First in <see cref="Triangles"/>.</summary>
    public readonly record struct Node(Extent Bounds, int Pieces, int First, int Second)
    {
        public bool IsLeaf => Pieces <= Width;
    }

    private readonly record struct Split(int Axis, int FirstRightBin, float Cost, float Overlap);
}
