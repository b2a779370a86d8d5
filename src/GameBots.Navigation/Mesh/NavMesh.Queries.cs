namespace GameBots.Navigation;

public sealed partial class NavMesh
{
    private Surface? _surface;

    /// <summary>Made at the first query, so a mesh that is only stored or drawn costs no more than its copy.</summary>
    internal Surface Surface => _surface ?? LazyInitializer.EnsureInitialized(ref _surface, () => new Surface(this));

    /// <summary>Finds the floor straight under a point, however far down. The point may be on the floor, a body's centre, or in mid-air.</summary>
    public bool TryFindFloor(Vector3 point, out Vector3 floor) => Unpack(IsInWorld(point) ? Surface.FloorUnder(point) : Place.Nowhere, out floor);

    /// <summary>The index of the polygon straight under a point, or -1.</summary>
    public int FindPolygon(Vector3 point) => IsInWorld(point) && Surface.FloorUnder(point) is { IsOnMesh: true } floor ? Surface.Polygon[floor.Triangle] : -1;

    /// <summary>Finds the nearest floor that is not overhead. A floor at the point's own level is preferred to one far below.</summary>
    /// <param name="point">On the floor, or a body's centre.</param>
    /// <param name="nearest">The point of the mesh.</param>
    /// <param name="radius">How far to look, seen from above, in Unreal units.</param>
    public bool TryFindNearest(Vector3 point, out Vector3 nearest, float radius = 200)
    {
        if (!IsInWorld(point) || !(radius >= 0))
        {
            return Unpack(Place.Nowhere, out nearest);
        }

        var under = Surface.FloorUnder(point);
        return Unpack(Surface.IsStandingOn(under, point) ? under : Surface.NearestFloor(point, Math.Max(radius, FloorGrid.Margin)), out nearest);
    }

    /// <summary>Whether a straight run from the floor under one point to the floor under the other stays on the mesh.</summary>
    public bool IsWalkable(Vector3 from, Vector3 to) =>
        IsInWorld(from) && IsInWorld(to)
        && Surface.FloorUnder(from) is { IsOnMesh: true } start && Surface.FloorUnder(to) is { IsOnMesh: true } goal
        && Surface.Connects(start, goal);

    /// <summary>How far a straight run stays on the mesh, seen from above, in Unreal units; 0 if there is no floor under the start.</summary>
    /// <param name="from">On the floor, or a body's centre.</param>
    /// <param name="direction">Of any length. Its z is ignored.</param>
    /// <param name="limit">The answer if the edge is further away than this.</param>
    public float DistanceToEdge(Vector3 from, Vector3 direction, float limit = float.PositiveInfinity)
    {
        var heading = new Point2(direction).Unit;
        if (!IsInWorld(from) || !(heading.Length > 0) || !(limit > 0) || Surface.FloorUnder(from) is not { IsOnMesh: true } start)
        {
            return 0;
        }

        var target = new Point2(start.Point) + (heading * Math.Min(limit, 4 * MaxCoordinate));
        return Surface.Trace(start, target, out var end) ? limit : Point2.Distance(start.Point, end.Point);
    }

    /// <summary>A point of the floor, uniform by area. It may be on an island that no bot can get to.</summary>
    /// <exception cref="InvalidOperationException">The mesh has no floor.</exception>
    public Vector3 RandomPoint(Random random)
    {
        ArgumentNullException.ThrowIfNull(random);
        return Surface.Sampler.Pick(random) is { IsOnMesh: true } place ? place.Point : throw new InvalidOperationException("The mesh has no floor.");
    }

    /// <summary>A point, uniform by area, that can be run to from <paramref name="from"/> without leaving the mesh. Null if that is not near the mesh.</summary>
    public Vector3? RandomPoint(Random random, Vector3 from)
    {
        ArgumentNullException.ThrowIfNull(random);
        return IsInWorld(from) && Surface.Locate(from) is { IsOnMesh: true } start ? Surface.Sampler.Pick(random, Surface.Island[start.Triangle]).Point : null;
    }

    private static bool Unpack(Place place, out Vector3 point)
    {
        point = place.IsOnMesh ? place.Point : default;
        return place.IsOnMesh;
    }
}
