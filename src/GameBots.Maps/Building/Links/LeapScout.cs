using System.Runtime.CompilerServices;
using GameBots.Geometry;

namespace GameBots.Maps;

/// <summary>Looks straight out from the mesh's border for floors that a drop or a jump might reach. One scout serves one thread.</summary>
internal sealed class LeapScout(BuildSite site, FloorGrid grid, FloorPlan plan)
{
    private const float Spacing = 96;
    private const float Reach = 560;

    // A link starts this far inside the border, and ends this far inside the other, where the floor allows.
    private const float StartInset = 2;
    private const float LandingInset = 24;

    private readonly Spot[] _spots = grid.Spots;
    private readonly PawnPhysics _physics = site.Options.Physics;
    private readonly List<int> _passed = [];

    private float HighestRise => TestPawn.DoubleJumpRise(_physics);

    private float DeepestFall => _physics.MaxFallSpeed * _physics.MaxFallSpeed / (2 * _physics.Gravity);

    public List<Leap> From(int polygon)
    {
        var leaps = new List<Leap>();
        for (int side = 0; side < plan.Polygons[polygon].Length; side++)
        {
            if (plan.Neighbours[polygon][side] != FloorPlan.None)
            {
                continue;
            }

            var (a, b) = plan.Side(polygon, side);
            var along = (b - a).AsVector2();
            var outwards = Vector2.Normalize(new Vector2(-along.Y, along.X));
            int samples = (int)MathF.Ceiling(along.Length() / Spacing);
            for (int i = 0; i < samples; i++)
            {
                float share = (i + 0.5f) / samples, toCorner = along.Length() * Math.Min(share, 1 - share);
                Look(polygon, a + ((b - a) * share) - new Vector3(outwards * StartInset, 0), outwards, Math.Max(0, Spacing - toCorner), leaps);
            }
        }

        return leaps;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Look(int polygon, Vector3 from, Vector2 direction, float awkwardness, List<Leap> leaps)
    {
        float clear = Math.Max(ClearDistance(from, direction, _physics.HalfHeight), ClearDistance(from, direction, HighestRise));
        float lowest = from.Z - DeepestFall, highest = from.Z + HighestRise;
        _passed.Clear();
        for (float distance = _physics.Radius + grid.CellSize; distance < clear - _physics.Radius; distance += grid.CellSize)
        {
            var (x, y) = grid.CellAt(from + new Vector3(direction * distance, 0));
            for (var (spot, end) = grid.Column(x, y); spot < end; spot++)
            {
                // A floor that is roofed over below the take-off cannot be come down on.
                ref var floor = ref _spots[spot];
                if (floor.IsCramped || floor.Floor < lowest || floor.Floor > highest || floor.Ceiling < from.Z || _passed.Contains(spot))
                {
                    continue;
                }

                int landing = FollowFloor(spot, from, direction, distance, clear - _physics.Radius);
                if (plan.PolygonAt(_spots[landing]) is var target and not FloorPlan.None && target != polygon)
                {
                    leaps.Add(new Leap(polygon, from, target, grid.ToWorld(landing))
                    {
                        Awkwardness = awkwardness + (_spots[landing].IsNearObstacle ? Spacing : 0),
                    });
                }
            }
        }
    }

    // Passes over a floor from where it comes under the line to where it ends, and returns the best spot on it to land.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FollowFloor(int spot, Vector3 from, Vector2 direction, float distance, float limit)
    {
        float fall = Math.Max(0, from.Z - _spots[spot].Floor);
        float runOff = (2 * _physics.Radius) + (_physics.RunSpeed * MathF.Sqrt(2 * fall / _physics.Gravity));
        int first = _passed.Count, wanted = (int)(Math.Max(LandingInset, runOff - distance) / grid.CellSize);
        do
        {
            _passed.Add(spot);
            distance += grid.CellSize;
            var (x, y) = grid.CellAt(from + new Vector3(direction * distance, 0));
            spot = grid.Nearest(x, y, _spots[spot].Floor, grid.Climb);
        }
        while (distance < limit && spot != Spot.None && !_spots[spot].IsCramped);

        // Overshooting is what takes a pawn off a narrow floor, so the landing is never past its middle.
        return _passed[first + Math.Min(wanted, (_passed.Count - first - 1) / 2)];
    }

    private float ClearDistance(Vector3 from, Vector2 direction, float height)
    {
        from.Z += height;
        return site.Geometry.Cast(from, from + new Vector3(direction * Reach, 0), out var hit) ? hit.Distance : Reach;
    }
}
