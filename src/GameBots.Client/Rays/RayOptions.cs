namespace GameBots;

/// <summary>How a ray is cast.</summary>
[Flags]
public enum RayOptions
{
    /// <summary>Against the level alone, telling where it hits.</summary>
    None = 0,

    /// <summary>Tells only whether the ray is blocked, which is quicker. Ignored together with <see cref="TraceActors"/>.</summary>
    FastTrace = 1,

    /// <summary>Tilts a standing ray with the floor within 100 Unreal units below the body's centre, so that a ramp is not a wall.</summary>
    FloorCorrection = 2,

    /// <summary>Players, lifts and doors block the ray too. Only the server knows them all, so it always answers.</summary>
    TraceActors = 4,
}
