namespace GameBots.Geometry;

/// <summary>A body between two steps. Copy it to try a move out. <c>new PawnState { Location = p }</c> is in the air, and falls.</summary>
internal struct PawnState
{
    /// <summary>The cylinder's centre.</summary>
    public Vector3 Location;

    /// <summary>On the ground its z is 0, on slopes too, and the motion of a lift is not part of it.</summary>
    public Vector3 Velocity;

    public bool IsOnGround;

    public bool IsCrouched;

    /// <summary>From a dodge until the landing.</summary>
    public bool IsDodging;

    /// <summary>Meaningful on the ground.</summary>
    public Vector3 FloorNormal;

    /// <summary>The <see cref="Obstacle.Id"/> of the brush underfoot; <see cref="Obstacle.Level"/> on the level and in the air.</summary>
    public int StandingOn;

    /// <summary>Where that brush was at the last step; the pawn is carried by the difference.</summary>
    public Vector3 BrushLocation;

    /// <summary>How far the pawn has risen, or sunk, over ground too steep to walk on since it last had a floor, as on a bevelled step.</summary>
    public float SteepRise;

    /// <summary>Sets the velocity and leaves the ground, as a jump pad or a blast does.</summary>
    public void Launch(Vector3 velocity)
    {
        Velocity = velocity;
        IsOnGround = false;
        StandingOn = Obstacle.Level;
        SteepRise = 0;
    }

    /// <summary>Sets the vertical speed and keeps the rest, on the ground or off it: the caller decides whether a jump is allowed.</summary>
    public void Jump(float upwardSpeed) => Launch(Velocity with { Z = upwardSpeed });
}
