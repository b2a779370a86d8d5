using System.Runtime.CompilerServices;

namespace GameBots.Maps;

/// <summary>Marks the spots where the pawn's body does not fit: near a wall or a ledge, or under a ceiling too low for a slope.</summary>
internal static class Clearance
{
    private const int SpotsPerJob = 1 << 15;

    // Kept beyond the radius, in cells, so that the mesh's border has room to cut across the grid's corners.
    private const float Slack = 0.37f;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Mark(FloorGrid grid, MeshBuildOptions options)
    {
        var spots = grid.Spots;
        var edges = new List<int>[(spots.Length + SpotsPerJob - 1) / SpotsPerJob];
        Workers.Run(edges.Length, () => job => edges[job] = FindEdges(grid, job * SpotsPerJob, options));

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
    private static List<int> FindEdges(FloorGrid grid, int first, MeshBuildOptions options)
    {
        var spots = grid.Spots;
        var edges = new List<int>();
        int across = (int)(2 * options.Radius / grid.CellSize);
        float slope = MathF.Tan(float.DegreesToRadians(options.MaxSlopeDegrees));
        float steepest = Math.Max(options.StepHeight, 2 * grid.CellSize * slope) + 1;
        float kerb = (grid.CellSize * slope) + 1;
        float roomy = options.Height + (2 * options.Radius * slope) + options.StepHeight;
        for (int index = first; index < Math.Min(spots.Length, first + SpotsPerJob); index++)
        {
            ref var spot = ref spots[index];
            int open = spot.Next[0] | spot.Next[1] | spot.Next[2] | spot.Next[3];
            if (open == Spot.None)
            {
                int direction = ((ReadOnlySpan<int>)spot.Next).IndexOf(Spot.None);
                (spot.ObstacleX, spot.ObstacleY) = ((sbyte)Spot.StepX(direction), (sbyte)Spot.StepY(direction));
            }
            else if (Math.Abs(spots[spot.Next[Spot.East]].Floor - spots[spot.Next[Spot.West]].Floor) <= steepest
                && Math.Abs(spots[spot.Next[Spot.North]].Floor - spots[spot.Next[Spot.South]].Floor) <= steepest
                && (spot.Ceiling - spot.Floor >= roomy || HighestFloorNear(spots, index, across) + options.Height <= spot.Ceiling)
                && !IsSkirting(spots, index, kerb, across))
            {
                continue;
            }

            spot.IsNearObstacle = true;
            edges.Add(index);
        }

        return edges;
    }

    // The front of a ledge narrower than the pawn, such as a pipe along a wall. Paths are better off beside it than half on it,
    // but only where the floor in front is so wide that no passage can close.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsSkirting(Spot[] spots, int index, float kerb, int pawnWidth)
    {
        for (int down = 0; down < 4; down++)
        {
            if (spots[index].Floor - spots[spots[index].Next[down]].Floor > kerb
                && !IsOpen(spots, index, down ^ 2, pawnWidth) && IsOpen(spots, index, down, 4 * pawnWidth))
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsOpen(Spot[] spots, int index, int direction, int cells)
    {
        for (; cells > 0 && index != Spot.None; cells--)
        {
            index = spots[index].Next[direction];
        }

        return index != Spot.None;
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
