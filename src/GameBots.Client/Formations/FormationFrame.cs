namespace GameBots;

/// <summary>What "ahead" means in a formation.</summary>
public enum FormationFrame
{
    /// <summary>The way that the leader faces.</summary>
    Facing,

    /// <summary>The way that the leader runs, or last ran. It suits a leader who looks about or fights.</summary>
    Course,

    /// <summary>The world's x axis, however the leader turns.</summary>
    World,
}
