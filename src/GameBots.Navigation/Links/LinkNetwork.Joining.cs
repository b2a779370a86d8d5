namespace GameBots.Navigation.Planning;

internal sealed partial class LinkNetwork
{
    /// <summary>A navpoint higher than this over the mesh stands on something that the mesh lacks.</summary>
    private const float HighestOverMesh = 100;

    /// <summary>The mesh's edge and a navpoint are each a body's radius clear of any wall, so none fits into a gap this short.</summary>
    private const float LongestStub = 2 * Body.Radius;

    private const float SeamSpacing = 64;

    private void JoinTo(Surface surface)
    {
        Hop[] links = [.. _hops];
        _hops.Clear();
        for (int stop = 0, count = _stops.Count; stop < count; stop++)
        {
            Settle(surface, stop);
        }

        foreach (var hop in links)
        {
            var (from, to) = (_stops[hop.From], _stops[hop.To]);
            if (hop.Travel is Travel.Walk or Travel.Jump or Travel.DoubleJump or Travel.Drop or Travel.Door or Travel.Lift
                && hop.Cost >= Point2.Distance(from.Location, to.Location) && from.IsOnMesh && to.IsOnMesh && surface.Connects(from.Place, to.Place))
            {
                // Over open floor the mesh does the same for no more.
                continue;
            }

            _hops.Add(hop.Travel == Travel.Walk && from.IsOnMesh != to.IsOnMesh ? Trim(surface, hop) : hop);
        }

        foreach (var (edge, other) in surface.Seams)
        {
            Stitch(surface, edge, other);
        }
    }

    /// <summary>Stands a stop on the mesh, or joins it to the mesh's edge if that is just beside it.</summary>
    private void Settle(Surface surface, int index)
    {
        var stop = _stops[index];

        // The floor under a lift is not its platform: a lift is boarded from its exits.
        if (stop.NavPoint?.Kind == NavPointKind.LiftCenter || !NavMesh.IsInWorld(stop.Location))
        {
            return;
        }

        bool launches = stop.NavPoint is { } point && EntranceOf(point) != point.Index;
        bool isExit = launches && index == stop.NavPoint!.Index;
        var floor = surface.FloorUnder(stop.Location);
        bool isOver = surface.IsStandingOn(floor, stop.Location, HighestOverMesh);
        if (isOver && !isExit)
        {
            _stops[index] = stop with { Location = floor.Point, Triangle = floor.Triangle };
            return;
        }

        floor = isOver ? floor : surface.NearestFloor(stop.Location, LongestStub);
        float depth = stop.Location.Z - floor.Point.Z;
        if (isOver || (floor.IsOnMesh && Math.Abs(depth - Body.HalfHeight) <= Body.StepHeight))
        {
            int foot = Add(new Stop(floor.Point, floor.Triangle));
            float gap = Point2.Distance(floor.Point, stop.Location);
            if (!isExit)
            {
                _hops.Add(new Hop(foot, index, gap));
            }

            if (isExit || !launches)
            {
                _hops.Add(new Hop(index, foot, gap));
            }
        }
    }

    /// <summary>Cuts a walking link short where it meets the mesh, so that a path need not go on to its navpoint.</summary>
    private Hop Trim(Surface surface, Hop hop)
    {
        bool leaves = _stops[hop.From].IsOnMesh;
        var (on, off) = leaves ? (_stops[hop.From], _stops[hop.To]) : (_stops[hop.To], _stops[hop.From]);
        if (surface.Trace(on.Place, new(off.Location), out var rim))
        {
            return hop;
        }

        // The mesh may have followed another floor than the link does.
        float run = Point2.Distance(rim.Point, off.Location), rise = Math.Abs(off.Location.Z - Body.HalfHeight - rim.Point.Z);
        float wholeRise = Math.Abs(off.Location.Z - Body.HalfHeight - on.Location.Z);
        if (rise > Math.Min(wholeRise, run / 2) + Body.StepHeight || !surface.Connects(on.Place, rim))
        {
            return hop;
        }

        var end = new Stop(rim.Point, rim.Triangle);
        int stop = _stops.LastIndexOf(end) is >= 0 and var known ? known : Add(end);
        return leaves ? hop with { From = stop, Cost = run } : hop with { To = stop, Cost = run };
    }

    private void Stitch(Surface surface, int edge, int other)
    {
        int pieces = Math.Clamp((int)((surface.EndOf(edge) - surface.StartOf(edge)).Length / SeamSpacing), 2, 16);
        for (int i = 0; i <= pieces; i++)
        {
            var point = surface.PlaceOf(edge, i / (float)pieces).Point;
            (int near, int far) = (Add(new Stop(point, edge / 3)), Add(new Stop(point, other / 3)));
            _hops.AddRange(new Hop(near, far, 0), new Hop(far, near, 0));
        }
    }
}
