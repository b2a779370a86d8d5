namespace GameBots;

/// <summary>The games that the server can run.</summary>
public enum GameType
{
    /// <summary>Everyone against everyone.</summary>
    Deathmatch,

    /// <summary>Two teams, scored by kills.</summary>
    TeamDeathmatch,

    /// <summary>Two teams, each after the other's flag.</summary>
    CaptureTheFlag,

    /// <summary>Two teams that try to hold two points at once.</summary>
    Domination,

    /// <summary>Two teams that carry a ball into the other's goal.</summary>
    BombingRun,

    /// <summary>A game of another kind.</summary>
    Other,
}
