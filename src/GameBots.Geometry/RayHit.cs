namespace GameBots.Geometry;

/// <summary>Where a ray meets the level.</summary>
/// <param name="Distance">From the ray's start, in Unreal units.</param>
/// <param name="Point">The point on the surface.</param>
/// <param name="Normal">The surface's unit normal, on the side that the ray came from.</param>
public readonly record struct RayHit(float Distance, Vector3 Point, Vector3 Normal);
