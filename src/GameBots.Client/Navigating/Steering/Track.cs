using GameBots.Geometry;

namespace GameBots.Navigating;

/// <summary>A straight piece of a way between two places of the body's centre, and the law that keeps a running body on it.</summary>
internal readonly struct Track(Vector3 from, Vector3 to)
{
    // A running body's velocity follows its heading with a lag of about 0.08 s. Steering the point that it has by then
    // all but reached leaves no overshoot; a little less than that keeps it from cutting corners.
    private const float LeadSeconds = 0.06f;

    private const float Lookahead = 45;

    public Vector3 From => from;

    public Vector3 To => to;

    public Vector2 Direction { get; } = Flat.Direction(from, to);

    public float Length { get; } = Flat.Distance(from, to);

    /// <summary>How far along a point is; less than 0 before the start.</summary>
    public float Along(Vector3 point) => Vector2.Dot((point - from).AsVector2(), Direction);

    public Vector3 At(float along) => Length > 0 ? Vector3.Lerp(from, to, Math.Clamp(along / Length, 0, 1)) : to;

    public Track ShiftedRight(float distance) =>
        distance == 0 ? this : new Track(Flat.Moved(from, Flat.RightOf(Direction) * distance), Flat.Moved(to, Flat.RightOf(Direction) * distance));

    public float DistanceTo(Vector3 point) => Flat.Distance(point, At(Along(point)));

    /// <summary>Whether it is time to turn into the next track, for a body that is steered every so many seconds.</summary>
    public bool IsPassedBy(in PawnState body, float interval) =>
        Along(body.Location + (body.Velocity * (LeadSeconds + (interval / 2)))) >= Length - 4
        && Flat.Distance(body.Location, to) < 70 + (body.Velocity.Length() * interval * 2);

    /// <summary>The way to run. Past its end, it leads back to the end, unless the track is taken to go on.</summary>
    public Vector2 HeadingFor(in PawnState body, float interval, bool goesOn = false)
    {
        var lead = body.Location + (body.Velocity * LeadSeconds);
        float along = Along(lead);
        if (Length == 0 || (along > Length && !goesOn))
        {
            return Flat.Direction(body.Location, to);
        }

        float ahead = MathF.Max(Lookahead, body.Velocity.Length() * interval * 2);
        return Flat.Direction(lead, Flat.Moved(from, Direction * MathF.Max(0, along + ahead)));
    }
}
