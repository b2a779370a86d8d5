namespace GameBots.Navigation;

/// <summary>One point of a path.</summary>
/// <param name="Location">Where it is, in Unreal units: on the floor if <see cref="IsOnMesh"/>, else at the height of a body's centre.</param>
/// <param name="Travel">How it is reached from the step before.</param>
/// <param name="Link">The link that leads here from the step before, or null where the path crosses open floor.</param>
public readonly record struct PathStep(Vector3 Location, Travel Travel = Travel.Walk, NavLink? Link = null)
{
    /// <summary>The navpoint that this step stands at, if any.</summary>
    public NavPoint? NavPoint { get; init; }

    /// <summary>Whether <see cref="Location"/> is a point of the mesh, and so on the floor.</summary>
    public bool IsOnMesh { get; init; }

    /// <summary>About where the centre of a body standing at this step is, in Unreal units.</summary>
    public Vector3 BodyLocation => IsOnMesh ? Location with { Z = Location.Z + Body.HalfHeight } : Location;
}
