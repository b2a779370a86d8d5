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
        Workers.Run(edges.Length, () => job => edges[job] = FindEdges(grid, job * SpotsPerJob, options));
        new Beams(grid, site).Mark(edges);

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
            spot.IsCramped = spot.Room(0, 0) < cramped;
            for (int direction = 0; direction < 4; direction++)
            {
                if (spot.Next[direction] == Spot.None)
                {
                    continue;
                }

                ref var next = ref spots[spot.Next[direction]];
                int x = spot.ObstacleX - Spot.StepX(direction), y = spot.ObstacleY - Spot.StepY(direction);
                if (spot.Room(Spot.StepX(direction), Spot.StepY(direction)) < (next.IsNearObstacle ? next.Room(0, 0) : known))
                {
                    (next.ObstacleX, next.ObstacleY, next.Overhang, next.IsNearObstacle) = ((sbyte)x, (sbyte)y, spot.Overhang, true);
                    queue.Enqueue(spot.Next[direction]);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static List<int> FindEdges(FloorGrid grid, int first, MeshBuildOptions options)
    {
        var spots = grid.Spots;
        var edges = new List<int>();
        int across = (int)(2 * options.Radius / grid.CellSize);
        float slope = MathF.Tan(float.DegreesToRadians(options.MaxSlopeDegrees));
        float steepest = Math.Max(options.StepHeight, 2 * grid.CellSize * slope) + 1;
        float roomy = options.Height + (2 * options.Radius * slope) + options.StepHeight;
        for (int index = first; index < Math.Min(spots.Length, first + SpotsPerJob); index++)
        {
            ref var spot = ref spots[index];
            if (spot.IsEdge)
            {
                int direction = ((ReadOnlySpan<int>)spot.Next).IndexOf(Spot.None);
                (spot.ObstacleX, spot.ObstacleY) = ((sbyte)Spot.StepX(direction), (sbyte)Spot.StepY(direction));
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
