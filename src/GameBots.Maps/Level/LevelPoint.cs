using GameBots.Navigation;

namespace GameBots.Maps;

/// <summary>A navpoint, with the name of its class in the game.</summary>
internal sealed record LevelPoint(string Id, Vector3 Location, string Class)
{
    public NavPointKind Kind => GameClasses.KindOf(Class) ?? (Item is null ? NavPointKind.PathNode : NavPointKind.InventorySpot);

    public Rotator Rotation { get; init; }

    public int? Team { get; init; }

    public LevelItem? Item { get; init; }

    public Vector3? NeededJump { get; init; }

    public bool ForceDoubleJump { get; init; }

    public bool OnlyTranslocator { get; init; }

    public string? LiftTag { get; init; }

    public Vector3? LiftOffset { get; init; }

    /// <summary>The lift or door that it belongs to.</summary>
    public LevelMover? Mover { get; init; }

    public bool IsLiftJumpExit { get; init; }

    public bool NoDoubleJump { get; init; }
}

/// <summary>A pickup, or the base that spawns one; a base may say what it gives.</summary>
internal sealed record LevelItem(string Id, Vector3 Location, string Class, string? Gives = null)
{
    public string? PickupClass => GameClasses.PickupOf(Class, Gives);
}
