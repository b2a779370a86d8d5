namespace GameBots.Maps;

/// <summary>A rotation as levels store it, with 65536 units to a turn.</summary>
internal readonly record struct Rotator(int Pitch, int Yaw, int Roll)
{
    public Vector3 Forward => Vector3.TransformNormal(Vector3.UnitX, ToMatrix());

    /// <summary>Rolls about x, then pitches about y, then yaws about z. Right angles are exact, so turned brushes stay on the grid.</summary>
    public Matrix4x4 ToMatrix()
    {
        var ((sp, cp), (sy, cy), (sr, cr)) = (SinCos(Pitch), SinCos(Yaw), SinCos(Roll));
        return new Matrix4x4(
            (float)(cp * cy), (float)(cp * sy), (float)sp, 0,
            (float)((sr * sp * cy) - (cr * sy)), (float)((sr * sp * sy) + (cr * cy)), (float)(-sr * cp), 0,
            (float)-((cr * sp * cy) + (sr * sy)), (float)((cy * sr) - (cr * sp * sy)), (float)(cr * cp), 0,
            0, 0, 0, 1);
    }

    private static (double Sin, double Cos) SinCos(int angle) => double.SinCosPi((angle & 0xFFFF) / 32768.0);
}
