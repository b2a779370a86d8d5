using System.Runtime.CompilerServices;

namespace GameBots.Navigation.Planning;

/// <summary>How a start or a goal joins the map: at a place on the mesh, or by a straight run to some stops, or both.</summary>
internal sealed class PathEnd(LinkNetwork network, bool isStart)
{
    /// <summary>The longest link that the game makes. A navpoint further away than this says nothing about a place.</summary>
    private const float FurthestNavPoint = 1200;

    private const float NearLink = 60;
    private const float Exactly = 1;

    private readonly Surface? _surface = network.Surface;
    private readonly bool _hasNavPoints = network.Graph.Points.Count > 0;

    /// <summary>The point as it was given.</summary>
    public Vector3 Point { get; private set; }

    public Place Place { get; private set; }

    /// <summary>Where the path starts or ends.</summary>
    public Vector3 Settled { get; private set; }

    /// <summary>The place, moved strictly inside its triangle.</summary>
    public Point2 Inside { get; private set; }

    /// <summary>The navpoint that it is exactly at, if any.</summary>
    public NavPoint? NavPoint { get; private set; }

    public List<(int Stop, float Cost)> Anchors { get; } = new(8);

    /// <summary>Returns false if there is neither floor nor navpoint near. A goal on pruned floor is near something, and joins nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Resolve(Vector3 point)
    {
        Set(Place.Nowhere, point);
        if (!NavMesh.IsInWorld(point))
        {
            return false;
        }

        if (!_hasNavPoints)
        {
            return _surface is not null && StandOn(_surface.Locate(point));
        }

        return ResolveAmongNavPoints(point);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(Place place, Vector3 point)
    {
        (Point, NavPoint) = (point, null);
        StandOn(place);
        Anchors.Clear();
    }

    public void SetToStop(int stop)
    {
        Set(Place.Nowhere, network.Stops[stop].Location);
        NavPoint = network.Stops[stop].NavPoint;
        Anchors.Add((stop, 0));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool StandOn(Place place)
    {
        (Place, Settled) = (place, place.IsOnMesh ? place.Point : Point);
        Inside = place.IsOnMesh ? _surface!.Faces[place.Triangle].Inside(place.Point) : default;
        return place.IsOnMesh;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool ResolveAmongNavPoints(Vector3 point)
    {
        var nearest = network.Finder.Nearest(point);
        float gap = nearest is null || Math.Abs(nearest.Location.Z - point.Z) > NearLink ? float.PositiveInfinity : Point2.Distance(nearest.Location, point);
        if (gap <= Exactly)
        {
            NavPoint = nearest;
            StandOn(network.Stops[network.EntranceOf(nearest!)].Place);
            AnchorAt(nearest!);
            return true;
        }

        var floor = _surface?.Locate(point) ?? Place.Nowhere;
        bool isLevel = _surface?.IsStandingOn(floor, point) == true, isKept = floor.IsOnMesh && network.Zones.Kept[_surface!.Island[floor.Triangle]];
        float offMesh = isLevel && isKept ? Point2.Distance(floor.Point, point) : float.PositiveInfinity;
        if (gap <= NearLink && nearest!.Kind == NavPointKind.LiftCenter)
        {
            AnchorAt(nearest);
        }

        // Just beside the mesh, a navpoint that is nearer than its edge is the better guide to which side of a wall this is.
        if (offMesh <= Math.Min(gap, 2 * Body.Radius))
        {
            return StandOn(floor);
        }

        if (gap <= Body.Radius || (gap <= NearLink && _surface is not null))
        {
            AnchorAt(nearest!);
            AnchorAlongLinks(point);
            return true;
        }

        if (AnchorAlongLinks(point))
        {
            return true;
        }

        if (isKept && (isLevel || gap > 2 * NearLink))
        {
            return StandOn(floor);
        }

        if (isLevel && !isKept && !isStart && gap > 2 * NearLink)
        {
            return true;
        }

        if (nearest is not null && Vector3.Distance(nearest.Location, point) <= FurthestNavPoint)
        {
            AnchorAt(nearest);
        }

        return Anchors.Count > 0 || floor.IsOnMesh;
    }

    private void AnchorAt(NavPoint point)
    {
        AnchorAt(point.Index);
        AnchorAt(network.EntranceOf(point));
    }

    private void AnchorAt(int stop)
    {
        var anchor = (stop, NavPoint is null ? Point2.Distance(Point, network.Stops[stop].Location) : 0);
        if (!Anchors.Contains(anchor))
        {
            Anchors.Add(anchor);
        }
    }

    /// <summary>A body that is on a walking link can go on along it, and need not turn back to the nearest navpoint.</summary>
    private bool AnchorAlongLinks(Vector3 point)
    {
        int before = Anchors.Count;
        float least = NearLink;
        foreach (var hop in network.Walks)
        {
            least = Math.Min(least, DistanceFrom(hop, point));
        }

        foreach (var hop in least < NearLink ? network.Walks : [])
        {
            if (DistanceFrom(hop, point) <= least + Exactly)
            {
                AnchorAt(isStart ? hop.To : hop.From);
            }
        }

        return Anchors.Count > before;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float DistanceFrom(in Hop hop, Vector3 point)
    {
        var (from, to) = (network.Stops[hop.From].BodyLocation, network.Stops[hop.To].BodyLocation);
        var nearest = Vector3.Lerp(from, to, (float)new Point2(point).ShareAlong(new(from), new(to)));
        return Math.Abs(nearest.Z - point.Z) <= NearLink ? Point2.Distance(nearest, point) : float.PositiveInfinity;
    }
}
