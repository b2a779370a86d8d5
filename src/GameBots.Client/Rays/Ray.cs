namespace GameBots;

/// <summary>A standing ray from the centre of the bot's body, which turns with the bot. <see cref="Rays.Add"/> makes one.</summary>
public sealed class Ray
{
    private readonly Rays _owner;

    internal Ray(Rays owner, string name) => (_owner, Name) = (owner, name);

    /// <summary>The name that it was given.</summary>
    public string Name { get; }

    /// <summary>The way that it points, with x to the bot's front, y to its right and z up.</summary>
    public Vector3 Direction { get; internal set; }

    /// <summary>Its length, in Unreal units.</summary>
    public float Length { get; internal set; }

    /// <summary>How it is cast.</summary>
    public RayOptions Options { get; internal set; }

    /// <summary>What it meets. Null until the server's first answer, while the bot is dead, and once the ray is removed.</summary>
    public RayResult? Result => _owner.ResultOf(this);

    /// <summary>Whether something is known to be in the way.</summary>
    public bool IsBlocked => Result is { IsBlocked: true };

    /// <summary>Its id on the server, while it is there. It is not the name, since the server gives "All" and "Default" meanings.</summary>
    internal string? WireId { get; set; }

    internal RayResult? Reported { get; set; }

    internal bool IsRemoved { get; set; }

    /// <summary>Returns <see cref="Name"/>.</summary>
    public override string ToString() => Name;
}
