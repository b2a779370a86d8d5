using System.Runtime.CompilerServices;

namespace GameBots.Geometry;

internal readonly record struct Triangle(Vector3 A, Vector3 B, Vector3 C)
{
    public bool HasArea => Perpendicular() != (0, 0, 0);

    /// <summary>The unit normal, or zero without area. Its side follows the winding, which levels do not keep consistent.</summary>
    public Vector3 Normal
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            var (x, y, z) = Perpendicular();
            double length = Math.Sqrt(x * x + y * y + z * z), scale = length > 0 ? 1 / length : 0;
            return new Vector3((float)(x * scale), (float)(y * scale), (float)(z * scale));
        }
    }

    public Triangle Moved(Vector3 offset) => new(A + offset, B + offset, C + offset);

    // In doubles, because a sliver's products cancel; and spelled out, because Vector3.Cross rounds differently by processor.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (double X, double Y, double Z) Perpendicular()
    {
        double ux = (double)B.X - A.X, uy = (double)B.Y - A.Y, uz = (double)B.Z - A.Z;
        double vx = (double)C.X - A.X, vy = (double)C.Y - A.Y, vz = (double)C.Z - A.Z;
        return (uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx);
    }
}
