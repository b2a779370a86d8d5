namespace GameBots;

/// <summary>A moving part of the map: a lift, a door or a decoration.</summary>
public sealed class Mover : Entity
{
    internal Mover(ObjectId id)
        : base(id)
    {
    }

    /// <summary>Where it rests, in Unreal units.</summary>
    public Vector3 RestLocation { get; internal set; }

    /// <summary>Its velocity when last seen, in Unreal units a second.</summary>
    public Vector3 Velocity { get; internal set; }

    /// <summary>Whether it was moving when last seen.</summary>
    public bool IsMoving { get; internal set; }

    /// <summary>The game seconds that it takes from one stop to the next.</summary>
    public float MoveSeconds { get; internal set; }

    /// <summary>The game seconds that it waits before it returns.</summary>
    public float OpenSeconds { get; internal set; }

    /// <summary>The game seconds from being set off to moving.</summary>
    public float DelaySeconds { get; internal set; }

    /// <summary>What sets it off, in the engine's words, such as <c>StandOpenTimed</c> or <c>BumpOpenTimed</c>.</summary>
    public string Trigger { get; internal set; } = "";

    /// <summary>Whether shooting it sets it off.</summary>
    public bool IsTriggeredByDamage { get; internal set; }
}
