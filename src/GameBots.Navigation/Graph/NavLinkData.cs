namespace GameBots.Navigation;

/// <summary>What a source tells about a link. <see cref="NavLink"/> documents each value.</summary>
internal sealed record NavLinkData(string FromId, string ToId, NavLinkFlags Flags = NavLinkFlags.Walk)
{
    // A source that does not measure its links gives ones that a bot fits through.
    public int CollisionRadius { get; init; } = 72;

    public int CollisionHeight { get; init; } = 100;

    public Vector3? NeededJump { get; init; }

    public float? CalculatedGravityZ { get; init; }

    public bool ForceDoubleJump { get; init; }

    public bool NeverImpactJump { get; init; }

    public bool NoLowGravity { get; init; }

    public bool OnlyTranslocator { get; init; }

    public string? TranslocatorTargetTag { get; init; }

    public float TranslocatorZOffset { get; init; }
}
