namespace GameBots;

/// <summary>A flag of capture the flag, or the ball of a bombing run.</summary>
public sealed class Flag : Entity
{
    internal Flag(ObjectId id)
        : base(id)
    {
    }

    /// <summary>The team that defends it; <see cref="Team.None"/> for the ball.</summary>
    public Team Team { get; internal set; } = Team.None;

    /// <summary>Whether it is at home, carried or on the ground. This is current even when it is out of sight.</summary>
    public FlagState State { get; internal set; }

    /// <summary>Where its base is, in Unreal units, if the server has said.</summary>
    public Vector3? BaseLocation { get; internal set; }

    /// <summary>Whether this bot carries it.</summary>
    public bool IsCarriedByMe { get; internal set; }

    /// <summary>The other player who was seen carrying it since it was last taken, if any.</summary>
    public Player? Carrier { get; internal set; }
}
