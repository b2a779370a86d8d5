namespace GameBots;

/// <summary>A side in a team game.</summary>
public enum Team
{
    /// <summary>The red team.</summary>
    Red = 0,

    /// <summary>The blue team.</summary>
    Blue = 1,

    /// <summary>No team, as in a deathmatch.</summary>
    None = 255,
}
