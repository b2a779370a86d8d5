namespace GameBots.Formations;

/// <summary>What a follower was asked to hold: an offset of its own, or a place in a shape.</summary>
/// <param name="Leader">Whom to follow.</param>
/// <param name="Offset">From the leader, x ahead and y to the right; unused with a shape.</param>
/// <param name="Shape">The shape, if any.</param>
/// <param name="Spacing">The shape's scale.</param>
/// <param name="Place">The place in the shape; null to have one dealt.</param>
internal readonly record struct Post(Player Leader, Vector2 Offset, FormationShape? Shape = null, float Spacing = 0, int? Place = null);
