namespace GameBots.Navigation;

/// <summary>What a source tells about a navpoint. <see cref="NavPoint"/> documents each value.</summary>
internal sealed record NavPointData(string Id, Vector3 Location, NavPointKind Kind = NavPointKind.PathNode)
{
    public int? Team { get; init; }

    public string? ItemId { get; init; }

    public string? ItemClass { get; init; }

    public string? MoverId { get; init; }

    public Vector3 LiftOffset { get; init; }

    public bool IsLiftJumpExit { get; init; }

    public bool NoDoubleJump { get; init; }

    public Vector3? Facing { get; init; }

    public bool IsRoamingSpot { get; init; }

    public bool IsSnipingSpot { get; init; }

    public string? PreferredWeapon { get; init; }
}
