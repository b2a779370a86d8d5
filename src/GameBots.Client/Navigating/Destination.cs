namespace GameBots.Navigating;

/// <summary>What a trip leads to.</summary>
/// <param name="Point">The place, unless there is a target.</param>
/// <param name="Target">A player or a thing, whose place is read afresh.</param>
/// <param name="FollowDistance">How near to keep to the target; null if the trip ends on reaching it.</param>
internal readonly record struct Destination(Vector3 Point, Entity? Target = null, float? FollowDistance = null)
{
    // A point that has moved less than this is still the same goal.
    private const float SamePlace = 150;

    /// <summary>An item is found by its navpoint, which is sure to be on the graph.</summary>
    public Vector3 Location => Target switch
    {
        null => Point,
        Item { NavPoint: { } spot } item when Flat.Distance(spot.Location, item.Location) < 30 => spot.Location,
        _ => Target.Location,
    };

    public bool IsKnown => Target is null || Target.LastSeen is not null || Target.Location != Vector3.Zero;

    /// <summary>Why there is no point in going on, if the target is gone.</summary>
    public string? Loss => Target switch
    {
        Player { HasLeft: true } => "the player left the game",
        Player { LastDied: { } died } player when !player.IsVisible && !(player.LastSeen > died) => "the player died",
        _ => null,
    };

    public bool IsSameAs(in Destination other) => Target == other.Target && (Target is not null || Vector3.Distance(Point, other.Point) < SamePlace);
}
