namespace GameBots.Navigation;

/// <summary>A one-way connection between two navpoints.</summary>
/// <remarks>Two links are equal when they join the same ids in the same direction, so a ban outlives a reconnection.</remarks>
public sealed class NavLink : IEquatable<NavLink>
{
    private readonly int _hash;

    internal NavLink(int index, NavPoint from, NavPoint to, NavLinkData data)
    {
        (Index, From, To, Data) = (index, from, to, data);
        _hash = HashCode.Combine(NavGraph.IdComparer.GetHashCode(from.Id), NavGraph.IdComparer.GetHashCode(to.Id));
    }

    /// <summary>Its position in <see cref="NavGraph.Links"/>.</summary>
    public int Index { get; }

    /// <summary>Where it starts.</summary>
    public NavPoint From { get; }

    /// <summary>Where it ends.</summary>
    public NavPoint To { get; }

    /// <summary>What it needs.</summary>
    public NavLinkFlags Flags => Data.Flags;

    /// <summary>The radius of the widest body that fits, in Unreal units. A bot's is 25.</summary>
    public int CollisionRadius => Data.CollisionRadius;

    /// <summary>Half the height of the tallest body that fits, in Unreal units. A bot's is 44.</summary>
    public int CollisionHeight => Data.CollisionHeight;

    /// <summary>The take-off velocity that the game worked out, in Unreal units a second, if it did.</summary>
    public Vector3? NeededJump => Data.NeededJump;

    /// <summary>The gravity that <see cref="NeededJump"/> assumes, in Unreal units a second squared; normally -950.</summary>
    public float? CalculatedGravityZ => Data.CalculatedGravityZ;

    /// <summary>Whether the mapper asks for a double jump onto the destination.</summary>
    public bool ForceDoubleJump => Data.ForceDoubleJump;

    /// <summary>Whether a boost from the shield gun is ruled out.</summary>
    public bool NeverImpactJump => Data.NeverImpactJump;

    /// <summary>Whether the jump is ruled out under low gravity.</summary>
    public bool NoLowGravity => Data.NoLowGravity;

    /// <summary>Whether a jump onto the destination needs the translocator.</summary>
    public bool OnlyTranslocator => Data.OnlyTranslocator;

    /// <summary>The tag of the actor to throw the translocator at, if any.</summary>
    public string? TranslocatorTargetTag => Data.TranslocatorTargetTag;

    /// <summary>How far above that actor to aim, in Unreal units.</summary>
    public float TranslocatorZOffset => Data.TranslocatorZOffset;

    /// <summary>The straight distance between its ends, in Unreal units.</summary>
    public float Length => Vector3.Distance(From.Location, To.Location);

    internal NavLinkData Data { get; }

    /// <inheritdoc/>
    public bool Equals(NavLink? other) =>
        ReferenceEquals(this, other)
        || (other is not null && _hash == other._hash
            && NavGraph.IdComparer.Equals(From.Id, other.From.Id) && NavGraph.IdComparer.Equals(To.Id, other.To.Id));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as NavLink);

    /// <inheritdoc/>
    public override int GetHashCode() => _hash;

    /// <summary>Returns the ids of both ends.</summary>
    public override string ToString() => $"{From.Id} -> {To.Id}";
}
