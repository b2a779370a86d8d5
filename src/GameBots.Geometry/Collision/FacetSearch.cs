using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static GameBots.Geometry.TriangleTree;

namespace GameBots.Geometry;

/// <summary>A leaf near a pawn. Adding the offset to its triangles makes them relative to the pawn.</summary>
internal readonly record struct NearLeaf(int Tree, int Leaf, Vector3 Offset, int Owner);

/// <summary>
/// Goes through the gathered triangles whose bounds a moving disc may touch between two heights, eight at a time.
/// Callers narrow it as they find things, which is what keeps a step cheap beside a finely modelled wall.
/// </summary>
internal ref struct FacetSearch(ReadOnlySpan<TriangleTree> trees, ReadOnlySpan<NearLeaf> leaves)
{
    // More than is lost in going between the pawn's coordinates and the level's.
    private const float Margin = 0.05f;

    private readonly ReadOnlySpan<TriangleTree> _trees = trees;
    private readonly ReadOnlySpan<NearLeaf> _leaves = leaves;
    private int _index = -1;
    private uint _lanes;
    private Vector2 _centre, _halfWay;
    private float _radius, _reach;

    public float Bottom { get; set; }

    public float Top { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Aim(Vector2 position, Vector2 way, float radius)
    {
        (_centre, _halfWay, _radius) = (position + way * 0.5f, way * 0.5f, radius + Margin);
        _reach = _radius + _halfWay.Length();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Next(out Facet facet)
    {
        while (_lanes == 0)
        {
            if (++_index >= _leaves.Length)
            {
                Unsafe.SkipInit(out facet);
                return false;
            }

            _lanes = Vector256.IsHardwareAccelerated ? Touched<Lanes256>(_leaves[_index]) : Touched<Lanes128>(_leaves[_index]);
        }

        ref readonly var near = ref _leaves[_index];
        facet = new Facet(TriangleAt(ref RowsOf(near), BitOperations.TrailingZeroCount(_lanes)).Moved(near.Offset), near.Owner);
        _lanes &= _lanes - 1;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly ref float RowsOf(in NearLeaf near) => ref Unsafe.Add(ref _trees[near.Tree].Root, near.Leaf);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly uint Touched<T>(in NearLeaf near)
        where T : struct, ILanes<T>
    {
        ref float leaf = ref RowsOf(near);
        T x = Gap(ref leaf, 0, T.All(_centre.X - near.Offset.X)), y = Gap(ref leaf, Width, T.All(_centre.Y - near.Offset.Y));

        // Within the box round the move, and within the circle round it.
        T beyondX = T.Max(default, x - T.All(MathF.Abs(_halfWay.X))), beyondY = T.Max(default, y - T.All(MathF.Abs(_halfWay.Y)));
        return Spans(ref leaf, 2 * Width, T.All(Bottom - Margin - near.Offset.Z), T.All(Top + Margin - near.Offset.Z))
            & T.AtMost(beyondX * beyondX + beyondY * beyondY, T.All(_radius * _radius))
            & T.AtMost(x * x + y * y, T.All(_reach * _reach));
    }

    /// <summary>How far each triangle's bounds are from a place, along one axis.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Gap<T>(ref float leaf, nuint axis, T place)
        where T : struct, ILanes<T>
    {
        T a = T.Load(ref leaf, axis), b = T.Load(ref leaf, axis + CornerSize), c = T.Load(ref leaf, axis + 2 * CornerSize);
        return T.Max(default, T.Max(T.Min(a, T.Min(b, c)) - place, place - T.Max(a, T.Max(b, c))));
    }
}
