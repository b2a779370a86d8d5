namespace GameBots.Maps;

/// <summary>What a server knows of a level and never sends. Every id of a navpoint here is one of the map's graph.</summary>
internal sealed record LevelFacts
{
    public const int NoTeam = 255;

    public static LevelFacts None { get; } = new();

    public IReadOnlyList<StartSpot> Starts { get; init; } = [];

    public IReadOnlyList<ItemSpot> Items { get; init; } = [];

    public IReadOnlyList<FlagSpot> Flags { get; init; } = [];

    public IReadOnlyList<LevelMover> Movers { get; init; } = [];

    public IReadOnlyList<LevelJumpPad> JumpPads { get; init; } = [];

    public IReadOnlyList<LevelTeleporter> Teleporters { get; init; } = [];

    public IReadOnlyList<Hazard> Hazards { get; init; } = [];

    /// <summary>A pawn whose centre falls below this height dies. Null if the level does not say.</summary>
    public float? KillZ { get; init; }
}

/// <summary>A player start. Yaw has 65536 units to a turn; the team is 0, 1 or <see cref="LevelFacts.NoTeam"/>.</summary>
internal sealed record StartSpot(string NavPointId, Vector3 Location, int Yaw, int Team);

/// <summary>Where an item lies. Its id and its pickup class, such as <c>XWeapons.FlakCannonPickup</c>, are null if the map names none.</summary>
internal sealed record ItemSpot(string NavPointId, Vector3 Location, string? ItemId, string? PickupClass);

internal sealed record FlagSpot(string NavPointId, Vector3 Location, int Team);

/// <summary>Touching the pad sets a pawn's velocity, which takes it from the pad's location to the target.</summary>
internal sealed record LevelJumpPad(string NavPointId, Vector3 Location, string TargetId, Vector3 Velocity);

/// <summary>Touching the teleporter puts a pawn at the destination, facing the yaw. An exit that leads nowhere is not listed.</summary>
internal sealed record LevelTeleporter(string NavPointId, Vector3 Location, string DestinationId, Vector3 Destination, int Yaw);
