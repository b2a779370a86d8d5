namespace GameBots.Geometry;

/// <summary>The game's numbers for a body, in Unreal units and game seconds. The defaults are those of UT2004.</summary>
internal sealed record PawnPhysics
{
    public static PawnPhysics Default { get; } = new();

    public float Radius { get; init; } = 25;

    public float HalfHeight { get; init; } = 44;

    public float CrouchedHalfHeight { get; init; } = 29;

    /// <summary>Above the centre. Unverified.</summary>
    public float EyeHeight { get; init; } = 38;

    public float RunSpeed { get; init; } = 440;

    /// <summary>The share of the run speed left to a walking or crouched pawn. Unverified.</summary>
    public float WalkFactor { get; init; } = 0.4f;

    public float Acceleration { get; init; } = 2048;

    /// <summary>How quickly, per second, the velocity on the ground turns to the wanted direction.</summary>
    public float Friction { get; init; } = 8;

    /// <summary>The share of the acceleration left in the air. Unverified.</summary>
    public float AirControl { get; init; } = 0.35f;

    public float Gravity { get; init; } = 950;

    public float JumpSpeed { get; init; } = 340;

    /// <summary>The most that the second half of a double jump sets the vertical speed to.</summary>
    public float SecondJumpSpeed { get; init; } = 415;

    /// <summary>A dodge's speed along the ground, in run speeds.</summary>
    public float DodgeFactor { get; init; } = 1.5f;

    public float DodgeUpSpeed { get; init; } = 210;

    /// <summary>The share of its speed that a pawn keeps on landing from a dodge, before the run speed caps it. Unknown.</summary>
    public float DodgeLandingFactor { get; init; } = 1;

    public float StepHeight { get; init; } = 35;

    /// <summary>The least z of a floor's normal.</summary>
    public float WalkableNormalZ { get; init; } = 0.7f;

    /// <summary>The fastest landing that does no damage. Unverified.</summary>
    public float MaxFallSpeed { get; init; } = 1150;

    /// <summary>The health lost by landing at a downward speed.</summary>
    public float FallDamage(float landingSpeed) => MathF.Max(0, 100 * (landingSpeed - MaxFallSpeed) / MaxFallSpeed);
}
