using System.Runtime.CompilerServices;

namespace GameBots.Maps;

/// <summary>Finds gaps that the pawn may just fit through, but that were too tight for a square of the grid and so split the mesh.</summary>
internal static class SqueezeScout
{
    private const float LongestGap = 256;
    private const int SpotsPerJob = 1 << 16;

    // Walls are rounded outwards to whole cells, by up to this many.
    private const float Rounding = 1.5f;

    public static List<Leap> Find(BuildSite site, FloorGrid grid, FloorPlan plan)
    {
        var found = new List<Leap>[(grid.Spots.Length + SpotsPerJob - 1) / SpotsPerJob];
        Workers.Run(found.Length, () => job => found[job] = Find(job * SpotsPerJob, Math.Max(0, (site.Options.Radius / grid.CellSize) - Rounding), grid, plan));
        return [.. found.SelectMany(leaps => leaps).OrderBy(leap => leap.Length)];
    }

    // The middle of a gap is where two neighbours have their nearest obstacles on opposite sides.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static List<Leap> Find(int first, float leastRoom, FloorGrid grid, FloorPlan plan)
    {
        var leaps = new List<Leap>();
        var spots = grid.Spots;
        for (int index = first; index < Math.Min(spots.Length, first + SpotsPerJob); index++)
        {
            ref var spot = ref spots[index];
            for (int direction = Spot.East; direction <= Spot.North && spot.IsNearObstacle; direction++)
            {
                if (spot.Next[direction] == Spot.None || spots[spot.Next[direction]] is not { IsNearObstacle: true } next)
                {
                    continue;
                }

                Vector2 one = new(spot.ObstacleX, spot.ObstacleY), other = new(next.ObstacleX, next.ObstacleY);
                if (Vector2.Dot(one, other) >= -0.7f * one.Length() * other.Length() || Math.Min(spot.Room(0, 0), next.Room(0, 0)) < leastRoom)
                {
                    continue;
                }

                other += new Vector2(Spot.StepX(direction), Spot.StepY(direction));
                Vector2 middle = new Vector2(spot.X, spot.Y) + ((one + other) / 2), through = Vector2.Normalize(new(one.Y - other.Y, other.X - one.X));
                if (Exit(middle, through, spot.Floor, grid, plan) is { } a && Exit(middle, -through, spot.Floor, grid, plan) is { } b && a.Polygon != b.Polygon)
                {
                    leaps.Add(new Leap(a.Polygon, a.Floor, b.Polygon, b.Floor));
                    leaps.Add(new Leap(b.Polygon, b.Floor, a.Polygon, a.Floor));
                }
            }
        }

        return leaps;
    }

    private static (int Polygon, Vector3 Floor)? Exit(Vector2 middle, Vector2 direction, float floor, FloorGrid grid, FloorPlan plan)
    {
        for (int cells = 1; cells * grid.CellSize <= LongestGap; cells++)
        {
            var cell = Vector2.Round(middle + (direction * cells));
            int spot = grid.Nearest((int)cell.X, (int)cell.Y, floor, grid.Climb);
            if (spot == Spot.None)
            {
                return null;
            }

            if (plan.PolygonAt(grid.Spots[spot]) is var polygon and not FloorPlan.None)
            {
                return (polygon, grid.ToWorld(spot));
            }

            floor = grid.Spots[spot].Floor;
        }

        return null;
    }
}
