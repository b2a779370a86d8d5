using GameBots.Geometry;
using GameBots.Navigation;

namespace GameBots.Arena;

/// <summary>GETPATH and CHECKREACH. As in the engine, they know the navpoints and the walls, and nothing of a mesh.</summary>
internal sealed class Routes(ArenaGame game)
{
    private const int MaxNodes = 16;

    // Guesses: the furthest that the engine tests a straight run, and how many navpoints it tries at each end of a route.
    private const float MaxReach = 1200;
    private const int MaxAnchors = 12;

    private const float TrialSeconds = 0.05f;
    private const NavLinkFlags Unusable = NavLinkFlags.Fly | NavLinkFlags.Proscribed;

    private NavGraph Graph => game.Landmarks.Graph;

    public static bool IsUsable(NavLink link) =>
        (link.Flags & Unusable) == 0 && link.CollisionRadius >= PawnPhysics.Default.Radius && link.CollisionHeight >= PawnPhysics.Default.CrouchedHalfHeight;

    public void PrintPath(ArenaPlayer player, ReceivedCommand command, LinePrinter output)
    {
        output.Begin("SPTH"u8).Add("MessageId"u8, command["Id"u8]).End();
        if (player.IsAlive && GoalOf(command) is { } goal && NearestReachable(player.Pawn) is { } start)
        {
            var route = Search(start, goal);
            bool isAtStart = player.Touches(start.Location, default);
            foreach (var point in route.Skip(isAtStart && (route.Count > 1 || game.Options.EmptyPathAtGoal) ? 1 : 0).Take(MaxNodes))
            {
                var landmark = game.Landmarks.NavPoints[point.Index];
                output.Begin("IPTH"u8).Add("RouteId"u8, landmark.Id).Add("Location"u8, landmark.Location).End();
            }
        }

        output.Line("EPTH"u8);
    }

    /// <summary>Whether running straight at a point gets there unhurt, with drops but no jumps. Other players do not count.</summary>
    public bool CanReach(PawnState pawn, Vector3 goal)
    {
        var (mover, physics) = (game.Motion.Mover, game.Motion.Physics);
        if (!goal.IsWithin(MaxReach, pawn.Location))
        {
            return false;
        }

        var obstacles = game.Motion.ObstaclesNear(goal, 0, null);
        pawn.Velocity = pawn.Velocity with { X = 0, Y = 0 };
        float nearest = float.MaxValue, arrival = physics.Radius + (physics.RunSpeed * TrialSeconds / 2);
        for (int stalls = 0; stalls < 40;)
        {
            var way = goal - pawn.Location;
            float across = way.Flat().Length();
            if (across <= arrival && MathF.Abs(way.Z) <= physics.HalfHeight + physics.StepHeight)
            {
                return !game.Scenery.IsBlocked(pawn.Location, goal + Vector3.UnitZ);
            }

            (stalls, nearest) = across < nearest - 1 ? (0, across) : (stalls + (pawn.IsOnGround ? 10 : 1), nearest);
            var result = mover.Step(ref pawn, new PawnInput(way), TrialSeconds, obstacles);
            if (physics.FallDamage(result.LandingSpeed) > 0 || game.Motion.IsDeadly(pawn.Location)
                || (result.HitWall && Vector3.Dot(result.WallNormal, way.Flat().Unit()) < -0.5f && across > 2 * arrival))
            {
                return false;
            }
        }

        return false;
    }

    public NavPoint? NearestReachable(PawnState pawn) => Near(pawn.Location).FirstOrDefault(point => CanReach(pawn, PlaceOf(point)));

    private Vector3 PlaceOf(NavPoint point) => game.Landmarks.NavPoints[point.Index].Location;

    private IEnumerable<NavPoint> Near(Vector3 location) =>
        Graph.Points.Where(point => PlaceOf(point).IsWithin(MaxReach, location)).OrderBy(point => Vector3.DistanceSquared(PlaceOf(point), location)).Take(MaxAnchors);

    private NavPoint? GoalOf(ReceivedCommand command)
    {
        if (command.Has("Target"u8))
        {
            string id = command.Text("Target"u8);
            return Graph.Points.FirstOrDefault(point => game.Landmarks.NavPoints[point.Index].Id == id);
        }

        return command.Vector("Location"u8) is not { } location ? null : Near(location).FirstOrDefault(point =>
            game.Motion.Mover.TryPlace(PlaceOf(point), out var pawn, game.Motion.ObstaclesNear(location, 0, null)) && CanReach(pawn, location));
    }

    /// <summary>The shortest route with both of its ends, or none.</summary>
    private static List<NavPoint> Search(NavPoint start, NavPoint goal)
    {
        // Backwards, so that each point's successor is known and the route reads forwards.
        var next = new Dictionary<NavPoint, NavPoint?>();
        var open = new PriorityQueue<(NavPoint Point, NavPoint? Next), float>([((goal, null), 0)]);
        while (!next.ContainsKey(start) && open.TryDequeue(out var entry, out float cost))
        {
            if (next.TryAdd(entry.Point, entry.Next))
            {
                foreach (var link in entry.Point.IncomingLinks.Where(IsUsable))
                {
                    bool teleports = link is { From.Kind: NavPointKind.Teleporter, To.Kind: NavPointKind.Teleporter };
                    open.Enqueue((link.From, entry.Point), cost + (teleports ? 100 : link.Length));
                }
            }
        }

        List<NavPoint> route = [];
        for (var point = next.ContainsKey(start) ? start : null; point is not null; point = next[point])
        {
            route.Add(point);
        }

        return route;
    }
}
