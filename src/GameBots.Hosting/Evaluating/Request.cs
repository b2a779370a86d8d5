namespace GameBots.Hosting.Evaluating;

/// <summary>How one planner's bot did between two navpoints.</summary>
/// <param name="Planned">Whether the planner found a path.</param>
/// <param name="Length">That path's length seen from above, in Unreal units.</param>
/// <param name="Reached">Whether the bot got there alive.</param>
/// <param name="Seconds">The game time from setting out to getting there, or to failing.</param>
/// <param name="Failure">Why it did not get there.</param>
/// <param name="FailedAt">Where it was then, if it had set out.</param>
internal sealed record Walk(bool Planned, float? Length = null, bool Reached = false, float? Seconds = null, string? Failure = null, Vector3? FailedAt = null)
{
    public bool IsFailure => Planned && !Reached;
}

/// <summary>One ordered pair of navpoints, walked both ways of planning.</summary>
internal sealed record Request(string From, string To, Walk Graph, Walk Mesh)
{
    public bool BothReached => Graph.Reached && Mesh.Reached;
}

/// <summary>One planner's totals. The means are over the pairs that both bots reached, so that they can be compared.</summary>
internal sealed record Totals(int Requests, int Planned, int Reached, double? MeanLength, double? MeanSeconds)
{
    public static Totals Of(IReadOnlyCollection<Request> requests, Func<Request, Walk> side)
    {
        var common = requests.Where(request => request.BothReached).Select(side).ToList();
        return new Totals(
            requests.Count,
            requests.Count(request => side(request).Planned),
            requests.Count(request => side(request).Reached),
            common.Average(walk => (double?)walk.Length),
            common.Average(walk => (double?)walk.Seconds));
    }
}
