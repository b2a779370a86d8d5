using System.Runtime.CompilerServices;

namespace GameBots.Maps;

/// <summary>Holds a proposed edge or triangle against the floor grid, so that errors never add up over many simplifications.</summary>
internal sealed class FloorGauge(FloorGrid grid, MeshBuildOptions options)
{
    // Triangles are sampled every fourth cell, which is closer than a pawn is wide.
    private const int Stride = 4;

    private readonly Spot[] _spots = grid.Spots;
    private readonly float _step = options.StepHeight;
    private readonly float _radiusInCells = (options.Radius / grid.CellSize) + 0.05f;

    /// <summary>How far the finished mesh may be above or below the floor: enough to lay one slope over a flight of stairs.</summary>
    public float HeightTolerance { get; } = Math.Max(options.StepHeight / 2, grid.CellSize);

    /// <summary>Whether an edge follows the floor and, if it is a border, keeps the pawn's radius from every obstacle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool AcceptsEdge(GridPoint a, GridPoint b, float tolerance, bool isBorder)
    {
        int cells = Math.Max(Math.Abs(b.X - a.X), Math.Abs(b.Y - a.Y));
        int samples = isBorder ? cells : (cells + 2) / 3;
        var step = new Vector3(b.X - a.X, b.Y - a.Y, b.Z - a.Z) / samples;
        for (int i = 1; i < samples; i++)
        {
            var offset = step * i;
            int x = float.ConvertToIntegerNative<int>(MathF.Round(offset.X)), y = float.ConvertToIntegerNative<int>(MathF.Round(offset.Y));
            int spot = SpotAt(a.X + x, a.Y + y, a.Z + offset.Z, tolerance);
            if (spot == Spot.None)
            {
                return false;
            }

            ref var near = ref _spots[spot];
            if (isBorder && near.IsNearObstacle && near.Room(offset.X - x, offset.Y - y) < _radiusInCells)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether the inside of a counter-clockwise triangle follows the floor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool AcceptsTriangle(GridPoint a, GridPoint b, GridPoint c, float tolerance)
    {
        float area = GridPoint.Turn(a, b, c);
        float slopeX = (((b.Z - a.Z) * (c.Y - a.Y)) - ((c.Z - a.Z) * (b.Y - a.Y))) / area;
        float slopeY = (((c.Z - a.Z) * (b.X - a.X)) - ((b.Z - a.Z) * (c.X - a.X))) / area;
        (a, b) = a.Y <= b.Y ? (a, b) : (b, a);
        (b, c) = b.Y <= c.Y ? (b, c) : (c, b);
        (a, b) = a.Y <= b.Y ? (a, b) : (b, a);
        for (int y = (a.Y + Stride) & -Stride; y < c.Y; y += Stride)
        {
            float one = XAt(a, c, y), other = y < b.Y ? XAt(a, b, y) : XAt(b, c, y);
            float right = float.MaxNative(one, other), z = a.Z + ((y - a.Y) * slopeY);
            for (int x = (float.ConvertToIntegerNative<int>(float.MinNative(one, other)) + Stride) & -Stride; x < right; x += Stride)
            {
                if (SpotAt(x, y, z + ((x - a.X) * slopeX), tolerance) == Spot.None)
                {
                    return false;
                }
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float XAt(GridPoint from, GridPoint to, int y) => from.X + ((float)(to.X - from.X) * (y - from.Y) / (to.Y - from.Y));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SpotAt(int x, int y, float z, float tolerance)
    {
        int spot = grid.Nearest(x, y, z, _step + tolerance);
        return spot == Spot.None || Math.Abs(_spots[spot].Floor - z) <= tolerance || IsBesideStep(spot, z, tolerance) ? spot : Spot.None;
    }

    // Within two cells of a step, any height between its two levels is as true as another.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool IsBesideStep(int spot, float z, float tolerance)
    {
        float side = z > _spots[spot].Floor ? 1 : -1;
        for (int direction = 0; direction < 4; direction++)
        {
            for (int i = 0, at = _spots[spot].Next[direction]; i < 2 && at != Spot.None; i++, at = _spots[at].Next[direction])
            {
                if ((z - _spots[at].Floor) * side <= tolerance / 2)
                {
                    return true;
                }
            }
        }

        return false;
    }
}
