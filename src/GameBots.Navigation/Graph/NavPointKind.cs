namespace GameBots.Navigation;

/// <summary>What a navpoint marks. The server tells at most one kind for each.</summary>
public enum NavPointKind
{
    /// <summary>A plain node of the graph.</summary>
    PathNode,

    /// <summary>Where players spawn.</summary>
    PlayerStart,

    /// <summary>Where an item lies.</summary>
    InventorySpot,

    /// <summary>A control point of a domination game.</summary>
    DominationPoint,

    /// <summary>A doorway that a mover closes.</summary>
    Door,

    /// <summary>The platform of a lift, which rides with its mover.</summary>
    LiftCenter,

    /// <summary>Where one waits for a lift, or steps off it.</summary>
    LiftExit,

    /// <summary>A mapper's hint, such as a place to snipe from.</summary>
    AIMarker,

    /// <summary>A place that may need a special jump. Flag bases are of this kind too.</summary>
    JumpSpot,

    /// <summary>The landing place of a jump.</summary>
    JumpDestination,

    /// <summary>A pad that throws whoever touches it.</summary>
    JumpPad,

    /// <summary>The entrance or the exit of a teleporter.</summary>
    Teleporter,
}
