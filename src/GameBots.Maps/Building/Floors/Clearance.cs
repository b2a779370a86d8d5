using System.Runtime.CompilerServices;

namespace GameBots.Maps;

/// <summary>Marks the spots where the pawn's body does not fit: near a wall or a ledge, or under a ceiling too low for a slope.</summary>
internal static class Clearance
{
    private const int SpotsPerJob = 1 << 15;

    // Kept beyond the radius, in cells, so that the mesh's border has room to cut across the grid's corners.
    private const float Slack = 0.37f;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Mark(FloorGrid grid, BuildSite site)
    {
        var (spots, options) = (grid.Spots, site.Options);
        var edges = new List<int>[(spots.Length + SpotsPerJob - 1) / SpotsPerJob];
        Workers.Run(edges.Length, () => job => edges[job] = FindEdges(grid, job * SpotsPerJob, site));

        var queue = new Queue<int>();
        foreach (var found in edges)
        {
            found.ForEach(queue.Enqueue);
        }

        // Each spot hands its nearest obstacle on to its neighbours. That follows the floor, so other storeys do not count.
        float cramped = (options.Radius / grid.CellSize) + Slack, known = cramped + 1;
        while (queue.TryDequeue(out int index))
        {
            ref var spot = ref spots[index];
            spot.IsCramped = SquaredDistanceToCell(spot.ObstacleX, spot.ObstacleY) < cramped * cramped;
            for (int direction = 0; direction < 4; direction++)
            {
                if (spot.Next[direction] == Spot.None)
                {
                    continue;
                }

                ref var next = ref spots[spot.Next[direction]];
                int x = spot.ObstacleX - Spot.StepX(direction), y = spot.ObstacleY - Spot.StepY(direction);
                if (SquaredDistanceToCell(x, y) < (next.IsNearObstacle ? SquaredDistanceToCell(next.ObstacleX, next.ObstacleY) : known * known))
                {
                    (next.ObstacleX, next.ObstacleY, next.IsNearObstacle) = ((sbyte)x, (sbyte)y, true);
                    queue.Enqueue(spot.Next[direction]);
                }
            }
        }
    }

    /// <summary>From a point to the nearest part of the cell whose centre is at this offset from it, in cells.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float SquaredDistanceToCell(float x, float y)
    {
        (x, y) = (float.MaxNative(Math.Abs(x) - 0.5f, 0), float.MaxNative(Math.Abs(y) - 0.5f, 0));
        return (x * x) + (y * y);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static List<int> FindEdges(FloorGrid grid, int first, BuildSite site)
    {
        var (spots, options) = (grid.Spots, site.Options);
        var edges = new List<int>();
        int across = (int)(2 * options.Radius / grid.CellSize);
        float slope = MathF.Tan(float.DegreesToRadians(options.MaxSlopeDegrees));
        float steepest = Math.Max(options.StepHeight, 2 * grid.CellSize * slope) + 1;
        float roomy = options.Height + (2 * options.Radius * slope) + options.StepHeight;
        for (int index = first; index < Math.Min(spots.Length, first + SpotsPerJob); index++)
        {
            ref var spot = ref spots[index];
            int open = spot.Next[0] | spot.Next[1] | spot.Next[2] | spot.Next[3];
            if (open == Spot.None)
            {
                for (int direction = 0, nearest = int.MaxValue; direction < 4 && nearest > 1; direction++)
                {
                    if (spot.Next[direction] == Spot.None && 1 + Overhang(grid, index, direction, site) is var cells && cells < nearest)
                    {
                        (spot.ObstacleX, spot.ObstacleY, nearest) = ((sbyte)(cells * Spot.StepX(direction)), (sbyte)(cells * Spot.StepY(direction)), cells);
                    }
                }
            }
            else if (Math.Abs(spots[spot.Next[Spot.East]].Floor - spots[spot.Next[Spot.West]].Floor) <= steepest
                && Math.Abs(spots[spot.Next[Spot.North]].Floor - spots[spot.Next[Spot.South]].Floor) <= steepest
                && (spot.Ceiling - spot.Floor >= roomy || HighestFloorNear(spots, index, across) + options.Height <= spot.Ceiling))
            {
                continue;
            }

            spot.IsNearObstacle = true;
            edges.Add(index);
        }

        return edges;
    }

    // A pawn may hang over a drop. On a beam too narrow to keep a whole radius from both edges, the edges count as this many
    // cells further out. The mesh stays over the beam, and a handrail is too thin to get one.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Overhang(FloorGrid grid, int index, int outwards, BuildSite site)
    {
        var options = site.Options;
        int radius = (int)(options.Radius / grid.CellSize), wide = (5 * radius) + 1, width = 0;
        for (int at = index; at != Spot.None && width < wide; at = grid.Spots[at].Next[outwards ^ 2])
        {
            width++;
        }

        int cells = Math.Min(radius - 1, (wide - width) / 2);
        if (cells <= 0 || width <= radius + 1)
        {
            return 0;
        }

        Vector3 edge = grid.ToWorld(index), step = new(0, 0, options.StepHeight);
        var beyond = edge + (new Vector3(Spot.StepX(outwards), Spot.StepY(outwards), 0) * (2 * grid.CellSize));
        bool isOpenAir = !site.Geometry.IsBlocked(beyond + step, beyond - step) && !site.Geometry.IsBlocked(edge + step, beyond + step)
            && !site.Geometry.Overlaps(edge + new Vector3(0, 0, (options.Height + options.StepHeight) / 2), options.Radius, (options.Height - options.StepHeight) / 2);
        return isOpenAir && !KeepOut.AnyHolds(site.KeepOuts, beyond) ? cells : 0;
    }

    // A pawn stands on the highest floor under any part of it, while its head may be under this spot's ceiling.
    private static float HighestFloorNear(Spot[] spots, int index, int cells)
    {
        float highest = spots[index].Floor;
        for (int direction = 0; direction < 4; direction++)
        {
            for (int i = 0, at = spots[index].Next[direction]; i < cells && at != Spot.None; i++, at = spots[at].Next[direction])
            {
                highest = float.MaxNative(highest, spots[at].Floor);
            }
        }

        return highest;
    }
}
