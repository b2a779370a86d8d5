using GameBots.Geometry;

namespace GameBots;

/// <summary>What a ray met, whoever cast it.</summary>
/// <param name="From">Where it started, in Unreal units.</param>
/// <param name="To">Where it would have ended.</param>
/// <param name="IsBlocked">Whether something is in the way.</param>
/// <param name="Hit">Where; null for a miss, and always for a fast trace.</param>
/// <param name="HitId">The server's id for what was hit; none without a <paramref name="Hit"/>, and for a local cast.</param>
public readonly record struct RayResult(Vector3 From, Vector3 To, bool IsBlocked, RayHit? Hit = null, ObjectId HitId = default)
{
    /// <summary>How far the ray is known to be clear, in Unreal units: its whole length for a miss, and 0 for a blocked fast trace.</summary>
    public float ClearDistance => Hit?.Distance ?? (IsBlocked ? 0 : Vector3.Distance(From, To));

    internal static bool IsFast(RayOptions options) => (options & (RayOptions.FastTrace | RayOptions.TraceActors)) == RayOptions.FastTrace;

    internal static RayResult Cast(LevelGeometry level, Vector3 from, Vector3 to, RayOptions options) =>
        IsFast(options) ? new(from, to, level.IsBlocked(from, to))
        : level.Cast(from, to, out var hit) ? new(from, to, true, hit)
        : new(from, to, false);

    // On a miss and in a fast trace, the server's hit fields are left over from another ray.
    internal static RayResult Reported(Vector3 from, Vector3 to, bool isBlocked, bool isFast, Vector3 point, Vector3 normal, ObjectId id) =>
        isBlocked && !isFast ? new(from, to, true, new RayHit(Vector3.Distance(from, point), point, normal), id) : new(from, to, isBlocked);
}
