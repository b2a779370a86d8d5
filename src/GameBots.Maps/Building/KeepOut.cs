namespace GameBots.Maps;

/// <summary>A space that would carry off a pawn which only meant to pass: a lift's shaft, a jump pad, a teleporter.</summary>
/// <param name="Min">The least corner of a box; its heights are those of the pawn's feet.</param>
/// <param name="Max">The greatest corner.</param>
/// <param name="Margin">How far the space reaches beyond the box, seen from above.</param>
internal readonly record struct KeepOut(Vector3 Min, Vector3 Max, float Margin)
{
    public static bool AnyHolds(ReadOnlySpan<KeepOut> spaces, Vector3 feet)
    {
        foreach (var space in spaces)
        {
            if (space.Depth(feet) >= 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>How far inside a point is, seen from above; negative outside.</summary>
    public float Depth(Vector3 feet)
    {
        if (feet.Z < Min.Z || feet.Z > Max.Z)
        {
            return float.MinValue;
        }

        var beyond = Vector2.Max((Min - feet).AsVector2(), (feet - Max).AsVector2());
        return Margin - Vector2.Max(beyond, Vector2.Zero).Length() - Math.Min(0, Math.Max(beyond.X, beyond.Y));
    }

    public bool IsOver(Vector2 min, Vector2 max) =>
        Min.X - Margin <= max.X && Max.X + Margin >= min.X && Min.Y - Margin <= max.Y && Max.Y + Margin >= min.Y;
}
