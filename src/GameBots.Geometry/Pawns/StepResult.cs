namespace GameBots.Geometry;

/// <summary>What happened to a pawn during a step.</summary>
internal struct StepResult
{
    /// <summary>It ran or flew into the level or a brush.</summary>
    public bool HitWall;

    public Vector3 WallNormal;

    /// <summary>The <see cref="Obstacle.Id"/> of the brush that it hit, or <see cref="Obstacle.Level"/>.</summary>
    public int WallId;

    /// <summary>The <see cref="Obstacle.Id"/> of the pawn that it ran into or came down on, or 0.</summary>
    public int BumpedId;

    /// <summary>The ground ended under it, and it is falling.</summary>
    public bool LeftLedge;

    /// <summary>It was walking, and stopped where the ground ends.</summary>
    public bool StoppedAtLedge;

    public bool Landed;

    /// <summary>Downwards, at the landing.</summary>
    public float LandingSpeed;

    public void Record(in WallContact wall)
    {
        if (wall.IsPawn)
        {
            BumpedId = wall.Owner;
        }
        else if (wall.Exists && !HitWall)
        {
            (HitWall, WallNormal, WallId) = (true, wall.SurfaceNormal, wall.Owner);
        }
    }
}
