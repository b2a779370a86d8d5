using System.Runtime.CompilerServices;

namespace GameBots.Maps;

/// <summary>Joins an island's triangles into convex polygons, across the longest edges first.</summary>
internal static class PolygonMerger
{
    // Pogamut's format holds no more.
    private const int MaxCorners = 6;

    /// <summary>The polygons' corners, clockwise. Each follows the floor when cut as a fan from its first corner.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static List<int[]> Merge(Surface surface, int[] island, FloorGauge gauge)
    {
        // A polygon is a list of the surface's edges. Each triangle points to the polygon that it is now part of.
        var owners = new Dictionary<int, int[]>();
        var shared = new List<long>();
        foreach (int triangle in island)
        {
            if (surface.Origin[3 * triangle] == Surface.None)
            {
                continue;
            }

            owners[triangle] = [3 * triangle, (3 * triangle) + 1, (3 * triangle) + 2];
            foreach (int edge in owners[triangle])
            {
                if (surface.Twin[edge] > edge)
                {
                    float length = GridPoint.SquaredDistance(Start(surface, edge), Start(surface, Surface.Next(edge)));
                    shared.Add(((long)BitConverter.SingleToInt32Bits(length) << 32) | (uint)edge);
                }
            }
        }

        shared.Sort();
        for (int i = shared.Count - 1; i >= 0; i--)
        {
            int edge = (int)shared[i], twin = surface.Twin[edge];
            if (Join(surface, owners[edge / 3], edge, owners[twin / 3], twin, gauge) is { } joined)
            {
                owners[edge / 3] = owners[twin / 3] = joined;
                foreach (int side in joined)
                {
                    owners[side / 3] = joined;
                }
            }
        }

        var polygons = new List<int[]>();
        foreach (int triangle in island)
        {
            if (owners.TryGetValue(triangle, out int[]? sides) && sides[0] / 3 == triangle)
            {
                int[] corners = new int[sides.Length];
                for (int i = 0; i < sides.Length; i++)
                {
                    corners[i] = surface.Origin[sides[(sides.Length - i) % sides.Length]];
                }

                polygons.Add(corners);
            }
        }

        return polygons;
    }

    private static GridPoint Start(Surface surface, int edge) => surface.Points[surface.Origin[edge]];

    private static int[]? Join(Surface surface, int[] one, int edge, int[] other, int twin, FloorGauge gauge)
    {
        int count = one.Length + other.Length - 2;
        if (count > MaxCorners)
        {
            return null;
        }

        int cut = Array.IndexOf(one, edge), otherCut = Array.IndexOf(other, twin);
        int[] sides = [.. one.AsSpan(cut + 1), .. one.AsSpan(0, cut), .. other.AsSpan(otherCut + 1), .. other.AsSpan(0, otherCut)];
        var corners = new GridPoint[count];
        for (int i = 0; i < count; i++)
        {
            corners[i] = Start(surface, sides[i]);
        }

        for (int i = 0; i < count; i++)
        {
            if (GridPoint.Turn(corners[i], corners[(i + 1) % count], corners[(i + 2) % count]) <= 0)
            {
                return null;
            }
        }

        for (int first = 0; first < count; first++)
        {
            if (FanFollowsFloor(corners, first, gauge))
            {
                return [.. sides.AsSpan(first), .. sides.AsSpan(0, first)];
            }
        }

        return null;
    }

    private static bool FanFollowsFloor(GridPoint[] corners, int first, FloorGauge gauge)
    {
        for (int i = 1; i < corners.Length - 1; i++)
        {
            GridPoint b = corners[(first + i) % corners.Length], c = corners[(first + i + 1) % corners.Length];
            if ((i > 1 && !gauge.AcceptsEdge(corners[first], b, gauge.HeightTolerance, isBorder: false))
                || !gauge.AcceptsTriangle(corners[first], b, c, gauge.HeightTolerance))
            {
                return false;
            }
        }

        return true;
    }
}
