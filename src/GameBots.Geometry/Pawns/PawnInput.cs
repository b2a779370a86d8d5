namespace GameBots.Geometry;

/// <summary>What a pawn wants during a step.</summary>
/// <param name="Direction">Where to go; its length and z are ignored. Zero stops dead on the ground, and coasts in the air.</param>
/// <param name="Walk">Go slowly, and stop at ledges.</param>
/// <param name="Crouch">Go low and slowly. A pawn stands up again only where there is room.</param>
/// <param name="SpeedMultiplier">Scales the run speed.</param>
internal readonly record struct PawnInput(Vector3 Direction, bool Walk = false, bool Crouch = false, float SpeedMultiplier = 1);
