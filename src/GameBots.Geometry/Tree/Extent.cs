using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace GameBots.Geometry;

/// <summary>A box as the tree's builder uses it, in two registers.</summary>
internal readonly record struct Extent(Vector128<float> Min, Vector128<float> Max)
{
    public static Extent Empty => new(Vector128.Create(float.PositiveInfinity), Vector128.Create(float.NegativeInfinity));

    public static Extent Endless => new(Vector128.Create(float.NegativeInfinity), Vector128.Create(float.PositiveInfinity));

    public Vector128<float> DoubleCentre => Min + Max;

    public bool IsEmpty => Vector128.GreaterThanAny(Min, Max);

    /// <summary>Half the surface, to which the chance that a ray meets it is proportional.</summary>
    public float Area
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            var size = Max - Min;
            return size[0] * (size[1] + size[2]) + size[1] * size[2];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Extent With(Vector128<float> point) => With(new Extent(point, point));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Extent With(Extent other) => new(Vector128.MinNative(Min, other.Min), Vector128.MaxNative(Max, other.Max));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Extent Within(Extent other) => new(Vector128.MaxNative(Min, other.Min), Vector128.MinNative(Max, other.Max));
}
