namespace GameBots.Navigation.Planning;

/// <summary>All that can be reached from a start.</summary>
internal sealed class Reach(LinkNetwork network)
{
    private readonly List<int> _zones = [];
    private readonly bool[] _marks = new bool[network.Zones.Count];

    public Reach From(PathEnd start, PathOptions options)
    {
        _zones.Clear();
        if (start.Place.IsOnMesh)
        {
            _zones.Add(network.Surface!.Island[start.Place.Triangle]);
        }

        foreach (var (stop, _) in start.Anchors)
        {
            if (!_zones.Contains(network.Zones.Of(stop)))
            {
                _zones.Add(network.Zones.Of(stop));
            }
        }

        network.Zones.Flood(_zones, _marks, options);
        return this;
    }

    public bool Includes(PathEnd goal)
    {
        bool found = goal.Place.IsOnMesh && _marks[network.Surface!.Island[goal.Place.Triangle]];
        foreach (var (stop, _) in goal.Anchors)
        {
            found |= _marks[network.Zones.Of(stop)];
        }

        return found;
    }

    /// <summary>Moves a goal to the reachable point that is nearest to it in a straight line.</summary>
    public bool MoveToNearest(PathEnd goal)
    {
        var (wanted, least) = (goal.Point, float.PositiveInfinity);
        foreach (int zone in _zones)
        {
            int stop = zone - network.Zones.IslandCount;
            if (stop >= 0)
            {
                if (IsNearer(network.Stops[stop].Location))
                {
                    goal.SetToStop(stop);
                }

                continue;
            }

            foreach (int triangle in network.Surface!.Sampler.Triangles[zone])
            {
                var point = network.Surface.Faces[triangle].Nearest(new(wanted));
                if (IsNearer(point))
                {
                    goal.Set(new Place(triangle, point), point);
                }
            }
        }

        return float.IsFinite(least);

        bool IsNearer(Vector3 point) => least > (least = Math.Min(least, Vector3.Distance(point, wanted)));
    }

    /// <summary>A point of the floor, uniform by area, or a navpoint if there is no floor.</summary>
    public Vector3? Pick(Random random)
    {
        var (island, area) = (-1, 0.0);
        foreach (int zone in _zones)
        {
            double own = zone < network.Zones.IslandCount ? network.Surface!.Sampler.AreaOf(zone) : 0;
            area += own;
            island = own > 0 && random.NextDouble() * area <= own ? zone : island;
        }

        if (island >= 0)
        {
            return network.Surface!.Sampler.Pick(random, island).Point;
        }

        _zones.RemoveAll(zone => zone < network.Zones.IslandCount);
        return _zones.Count > 0 ? network.Stops[_zones[random.Next(_zones.Count)] - network.Zones.IslandCount].Location : null;
    }
}
