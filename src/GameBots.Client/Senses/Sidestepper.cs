namespace GameBots;

/// <summary>Chooses the legs of a zigzag. Each ends on the mesh, where the server would stop the bot dead if no other came.</summary>
internal sealed class Sidestepper(BotContext context)
{
    private const int Directions = 16;

    // Shorter legs never reach full speed, and longer ones are easy to lead.
    private const float ShortestSeconds = 0.35f;
    private const float LongestSeconds = 0.9f;

    // A body that turns at full speed slides on for about this far.
    private const float Overshoot = 45;

    // The next leg is sent this far from the end of the last, before the dead stop.
    private const float HandOver = 50;

    private const float EyeHeight = 38;

    private Vector3 _goal;
    private GameTime? _until;
    private float _side = 1;

    public void Reset() => _until = null;

    public void RunTo(Vector3 goal, float seconds)
    {
        (_goal, _until) = (goal, context.Now + seconds);
        context.Legs.Move(goal);
    }

    public void Steer(Entity target, float distance)
    {
        var self = context.World.Self;
        var start = self.Location + (self.Velocity with { Z = 0 } * context.Latency);
        if (context.Now < _until && (self.IsInAir || Bearing.Distance(start, _goal) > HandOver))
        {
            return;
        }

        // Mostly back the other way, but not so surely that it can be counted on.
        _side = context.Random.NextSingle() < 0.7f ? -_side : _side;
        float seconds = float.Lerp(ShortestSeconds, LongestSeconds, context.Random.NextSingle());
        var toward = Bearing.Direction(target.Location - start);
        float closing = Math.Clamp((Bearing.Distance(start, target.Location) - distance) / 250, -1.5f, 1.5f);
        var wish = new Wish(start, Bearing.Right(toward) * _side, toward * closing, target.Location);
        var goal = context.Navigation.Mesh is { } mesh ? OnOrToMesh(mesh, wish, (seconds * self.RunSpeed) + HandOver) : OnGraph(wish);
        if (goal is { } point)
        {
            _side = Vector3.Dot(point - start, Bearing.Right(toward)) < 0 ? -1 : 1;
            RunTo(point, seconds);
        }
        else
        {
            (_goal, _until) = (new Vector3(float.MaxValue), context.Now + ShortestSeconds);
            context.Legs.Stop();
        }
    }

    private static bool IsLevelFloor(NavLink link) =>
        (link.Flags & ~NavLinkFlags.Forced) == NavLinkFlags.Walk && link.To.LinkTo(link.From) is not null
        && link.To.Kind is not (NavPointKind.JumpPad or NavPointKind.Teleporter or NavPointKind.LiftCenter);

    // A body can stand off the mesh, against a wall or on a flag's base. A step just back to its edge would be too short for the server to make.
    private Vector3? OnOrToMesh(NavMesh mesh, Wish wish, float length)
    {
        if (!mesh.TryFindNearest(wish.Start, out var floor))
        {
            return null;
        }

        var nearest = floor + new Vector3(0, 0, Body.HalfHeight);
        if (Bearing.Distance(nearest, wish.Start) > HandOver + Body.Radius)
        {
            return nearest;
        }

        wish = wish with { Start = nearest + Bearing.Direction(nearest - wish.Start) };
        return OnMesh(mesh, wish, length) ?? OnMesh(mesh, wish, 2 * HandOver);
    }

    private Vector3? OnMesh(NavMesh mesh, Wish wish, float length)
    {
        (Vector3? Goal, float Score) best = (null, float.NegativeInfinity);
        for (int i = 0; i < Directions; i++)
        {
            var direction = Bearing.Compass(i, Directions);
            float score = wish.Rate(direction);
            if (score > best.Score && mesh.IsWalkable(wish.Start, wish.Start + (direction * (length + Overshoot))))
            {
                var goal = wish.Start + (direction * length);
                score -= context.Map?.Geometry?.IsBlocked(goal + new Vector3(0, 0, EyeHeight), wish.Target) == true ? 1 : 0;
                best = score > best.Score ? (goal, score) : best;
            }
        }

        return best.Goal;
    }

    private Vector3? OnGraph(Wish wish)
    {
        if (context.World.Graph.Nearest(wish.Start) is not { } point)
        {
            return null;
        }

        // Only a link is known to be floor, so the bot goes out along one, and back to its navpoint before it takes another.
        if (Bearing.Distance(wish.Start, point.Location) > 2 * HandOver)
        {
            return point.Location;
        }

        (Vector3? Goal, float Score) best = (null, float.NegativeInfinity);
        for (int i = 0; i < point.Links.Count; i++)
        {
            var link = point.Links[i];
            float score = wish.Rate(Bearing.Direction(link.To.Location - point.Location));
            best = IsLevelFloor(link) && score > best.Score ? (link.To.Location, score) : best;
        }

        return best.Goal;
    }

    private readonly record struct Wish(Vector3 Start, Vector3 Side, Vector3 Radial, Vector3 Target)
    {
        // Either side beats running along the line of fire, and the chosen side beats the other.
        public float Rate(Vector3 direction) =>
            (0.7f * Math.Abs(Vector3.Dot(direction, Side))) + (0.3f * Vector3.Dot(direction, Side)) + (0.7f * Vector3.Dot(direction, Radial));
    }
}
