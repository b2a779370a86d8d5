using System.Runtime.CompilerServices;

namespace GameBots.Geometry;

/// <summary>A line, or with thickness another pawn. NormalZ is that of the slope, where the line is the cut through one.</summary>
internal readonly record struct Outline(Vector2 Start, Vector2 End, float Thickness, float NormalZ, int Owner)
{
    /// <summary>From the line's nearest point to the position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector2 AwayFrom(Vector2 position)
    {
        Vector2 along = End - Start, offset = position - Start;
        float progress = Vector2.Dot(offset, along), lengthSquared = along.LengthSquared();
        var across = new Vector2(-along.Y, along.X);
        return progress <= 0 ? offset : progress >= lengthSquared ? position - End : across * (Vector2.Dot(offset, across) / lengthSquared);
    }

    /// <summary>The fraction of the way at which a point that starts farther off comes within reach; infinity if it never does.</summary>
    public float FirstTouch(Vector2 position, Vector2 way, float reach)
    {
        Vector2 along = End - Start, offset = position - Start;
        float length = along.Length();
        if (length > 1e-4f)
        {
            var across = new Vector2(-along.Y, along.X) / length;
            float side = Vector2.Dot(offset, across), approach = side > 0 ? -Vector2.Dot(way, across) : Vector2.Dot(way, across);
            float fraction = MathF.Max(0, (MathF.Abs(side) - reach) / approach), progress = Vector2.Dot(offset + way * fraction, along);
            if (approach > 0 && progress >= 0 && progress <= length * length)
            {
                return fraction;
            }
        }

        return MathF.Min(FirstTouchOfPoint(offset, way, reach), FirstTouchOfPoint(position - End, way, reach));
    }

    private static float FirstTouchOfPoint(Vector2 offset, Vector2 way, float reach)
    {
        float approach = -Vector2.Dot(offset, way), gap = offset.LengthSquared() - reach * reach;
        float discriminant = approach * approach - way.LengthSquared() * gap;
        return approach > 0 && discriminant >= 0 ? MathF.Max(0, gap / (approach + MathF.Sqrt(discriminant))) : float.PositiveInfinity;
    }
}
