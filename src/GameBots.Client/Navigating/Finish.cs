namespace GameBots.Navigating;

/// <summary>The last few steps of a trip: when the bot counts as there, and the jump for a goal that hangs above the floor.</summary>
internal sealed class Finish(Pilot pilot, PathFollower follower)
{
    private const float RightUnder = 16;
    private const float HighestReach = 200;

    // A goal may be a point of the floor, and so a body's half below its centre, on a slope at that.
    private const float Below = 100;

    // A pad or a teleporter acts on a body this near at the most.
    private const float Triggering = 140;

    private Vector3? _last;
    private bool _hasJumped;

    /// <summary>How near to the path's end to stop; null to run through it.</summary>
    public float? Tolerance { get; private set; }

    public void Reset() => (_last, _hasJumped) = (null, false);

    /// <param name="destination">The goal.</param>
    /// <param name="radius">How near, seen from above, is near enough.</param>
    /// <param name="runsOn">Whether a next goal waits; the turn is then ordered early enough to come where this one is reached.</param>
    public bool IsReached(in Destination destination, float radius, bool runsOn)
    {
        var (end, last) = (follower.Path[^1], _last);
        var body = runsOn && destination.Target is null ? pilot.Ahead : pilot.Reported;
        (_last, Tolerance) = (pilot.Reported.Location, runsOn ? null : radius * 0.75f);
        if (follower.IsCrossing || follower.IsGoalOccupied)
        {
            return follower.IsGoalOccupied;
        }

        if (end.NavPoint is { Kind: NavPointKind.JumpPad or NavPointKind.Teleporter } && last is { } before
            && Vector3.Distance(before, end.BodyLocation) < Triggering && WasTaken(before))
        {
            return true;
        }

        float distance = Flat.Distance(body.Location, end.BodyLocation);
        if (distance > radius || body.Location.Z - end.BodyLocation.Z > MathF.Max(Below, radius)
            || !(follower.IsOnLastTrack || follower.RemainingDistance <= (2 * radius) + Course.SameFloor))
        {
            return false;
        }

        bool hangs = destination.Target is not Player && follower.Path.Status == PathStatus.Complete
            && destination.Location.Z - end.BodyLocation.Z is > 0 and < HighestReach - Course.SameFloor;
        float rise = (hangs ? destination.Location.Z : end.BodyLocation.Z) - body.Location.Z;
        if (rise <= MathF.Max(Course.SameFloor, radius) || (_hasJumped && !pilot.IsAirborne && hangs))
        {
            return true;
        }

        Tolerance = RightUnder;
        if (rise < HighestReach && !_hasJumped && pilot.IsAtRest)
        {
            pilot.Jump(rise < 110 ? JumpStyle.Single : JumpStyle.Double);
            _hasJumped = true;
        }

        return false;
    }

    private bool WasTaken(Vector3 before) =>
        pilot.Reported.Velocity.Z > 1.25f * Body.JumpSpeed || pilot.Reported.Velocity.Length() > 1.6f * pilot.Physics.RunSpeed
        || Vector3.Distance(before, pilot.Reported.Location) > Triggering + (pilot.Physics.RunSpeed * pilot.Interval);
}
