using GameBots.Geometry;

namespace GameBots.Navigating;

/// <summary>
/// The way through a jump or a drop: a run-up, the link itself, and room to land. The same steering serves the rehearsal and the
/// real thing, which is what makes the rehearsal worth anything.
/// </summary>
internal readonly struct Course
{
    /// <summary>How far apart two heights of a body's centre can be on one floor: navpoints stand at all heights above theirs.</summary>
    public const float SameFloor = 60;

    private const float Near = 40;

    /// <param name="entry">Where the body is now.</param>
    /// <param name="link">What has to be crossed.</param>
    /// <param name="landing">Where to come down: the link's end, or a place further along the path.</param>
    public Course(Vector3 entry, in Track link, Vector3 landing)
    {
        bool isOnLink = Flat.Distance(entry, link.From) < Near || (link.Along(entry) > 0 && link.DistanceTo(entry) < Near);
        RunUp = new Track(isOnLink ? link.From : entry, link.From);
        (Link, RunOut) = (link, new Track(link.To, landing));
    }

    public Track RunUp { get; }

    public Track Link { get; }

    public Track RunOut { get; }

    /// <summary>Whether to make flat out for the end, as the game does when it tests a link, instead of keeping to the line and braking to land.</summary>
    public bool IsHeadlong { get; init; }

    /// <summary>Whether the end's height is only a guess, as on a track that is cut short.</summary>
    public bool IsEndHeightVague { get; init; }

    /// <summary>How far a body has come from the link's start; less than 0 on the run-up.</summary>
    public float ProgressOf(in PawnState body, bool isOnLink) => isOnLink ? Link.Along(body.Location) : RunUp.Along(body.Location) - RunUp.Length;

    public bool IsOnLink(in PawnState body, float interval) => RunUp.Length == 0 || RunUp.IsPassedBy(body, interval);

    public bool IsFinishedBy(in PawnState body) =>
        body.IsOnGround && IsLevelWithEnd(body)
        && (RunOut.DistanceTo(body.Location) < Near || (Link.Along(body.Location) > Link.Length && RunOut.DistanceTo(body.Location) < 2 * Near));

    /// <summary>Whether a body on the ground has run under the end, or over it with no ledge to be found.</summary>
    public bool IsMissedBy(in PawnState body) =>
        !IsLevelWithEnd(body) && (body.Location.Z < Link.To.Z
            ? Flat.Distance(body.Location, Link.To) < Near
            : Link.Along(body.Location) > MathF.Max(Link.Length, Link.Along(RunUp.From)) + 200);

    public Vector2 HeadingFor(in PawnState body, bool isOnLink, SecondJump second, PawnPhysics physics, float interval)
    {
        if (!isOnLink)
        {
            return RunUp.HeadingFor(body, interval);
        }

        if (IsHeadlong && Link.Along(body.Location) < Link.Length - Near)
        {
            return Flat.Direction(body.Location, Link.To);
        }

        if (body.IsOnGround)
        {
            // Above the end, the ledge is still to come.
            return Link.HeadingFor(body, interval, goesOn: body.Location.Z > Link.To.Z + SameFloor);
        }

        return Flight.HeadingTo(RunOut.To, body, second, physics);
    }

    private bool IsLevelWithEnd(in PawnState body) => MathF.Abs(body.Location.Z - Link.To.Z) <= (IsEndHeightVague ? 2.5f * SameFloor : SameFloor);
}
