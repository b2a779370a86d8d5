namespace GameBots;

/// <summary>One of the two control points of a domination game.</summary>
public sealed class DominationPoint
{
    internal DominationPoint(NavPoint navPoint) => NavPoint = navPoint;

    /// <summary>Its navpoint.</summary>
    public NavPoint NavPoint { get; }

    /// <summary>The team that holds it. This is current even when it is out of sight.</summary>
    public Team Owner { get; internal set; } = Team.None;
}
