namespace GameBots.Arena;

internal enum ArenaEventKind
{
    Joined,
    Left,

    /// <summary>The other player is the killer, if any, and the detail is the damage type.</summary>
    Died,

    /// <summary>The detail is the pickup's class.</summary>
    PickedUp,
    TookFlag,
    DroppedFlag,
    ReturnedFlag,
    Captured,

    /// <summary>Public chat; the detail is the text.</summary>
    Said,
}

/// <summary>Something for a host's feed, at a game time.</summary>
internal readonly record struct ArenaEvent(ArenaEventKind Kind, double Time, ArenaPlayer Player, ArenaPlayer? Other = null, string? Detail = null);

/// <summary>A line drawn by a control connection. Its colour runs from 0 to 255.</summary>
internal readonly record struct DebugLine(Vector3 From, Vector3 To, Vector3 Color);
