namespace GameBots.Geometry;

/// <summary>One ray of a batch.</summary>
/// <param name="From">Where it starts.</param>
/// <param name="To">Where it ends.</param>
public readonly record struct Segment(Vector3 From, Vector3 To);
