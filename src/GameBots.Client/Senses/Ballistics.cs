using GameBots.Geometry;

namespace GameBots;

/// <summary>Whether and when a projectile hurts a body. The server's own figure is distance over speed, whichever way it flies.</summary>
internal static class Ballistics
{
    private const float HorizonSeconds = 3;

    // An arc is followed in this many straight pieces.
    private const int ArcPieces = 12;

    // Room for the projectile's own size, and for the error in two rounded velocities.
    private const float Margin = 25;

    private static readonly HashSet<string> Lobbed = new(StringComparer.OrdinalIgnoreCase) { "XWeapons.Grenade", "XWeapons.FlakShell", "XWeapons.BioGlob" };

    public static (float Seconds, Vector3 Location)? Impact(Projectile shot, Vector3 body, Vector3 bodyVelocity, LevelGeometry? level)
    {
        float gravity = Lobbed.Contains(shot.ProjectileClass) ? Body.Gravity : 0;
        int pieces = gravity > 0 ? ArcPieces : 1;
        float step = HorizonSeconds / pieces;
        Vector3 At(float time) => shot.Location + (shot.Velocity * time) - new Vector3(0, 0, gravity * time * time / 2);

        for (int piece = 0; piece < pieces; piece++)
        {
            float start = piece * step;
            var (from, to) = (At(start), At(start + step));
            float? burst = Burst(from, to, body.Z - Body.HalfHeight, level);
            foreach (var velocity in (ReadOnlySpan<Vector3>)[default, bodyVelocity with { Z = 0 }])
            {
                if (Meet(from - body - (velocity * start), to - body - (velocity * (start + step)), burst, shot.DamageRadius) is { } share)
                {
                    return (start + (share * step), Vector3.Lerp(from, to, share));
                }
            }

            if (burst is not null)
            {
                break;
            }
        }

        return null;
    }

    /// <summary>The share of a flight at which it meets the level, which without geometry is a plane under the body's feet.</summary>
    private static float? Burst(Vector3 from, Vector3 to, float floor, LevelGeometry? level) =>
        level is null ? (from.Z > floor && to.Z <= floor ? (from.Z - floor) / (from.Z - to.Z) : null)
        : level.Cast(from, to, out var hit) ? hit.Distance / Vector3.Distance(from, to)
        : null;

    /// <summary>The share of a flight, as the body sees it, at which the body is hit or caught in the blast.</summary>
    private static float? Meet(Vector3 from, Vector3 to, float? burst, float radius)
    {
        float nearest = -Vector3.Dot(from, to - from) / Math.Max(1, Vector3.DistanceSquared(from, to));
        var gap = Vector3.Lerp(from, to, Math.Min(nearest, burst ?? 1));
        if (nearest > 0 && gap.AsVector2().Length() < Body.Radius + Margin && Math.Abs(gap.Z) < Body.HalfHeight + Margin)
        {
            return Math.Min(nearest, burst ?? 1);
        }

        return burst is { } share && Vector3.Lerp(from, to, share).Length() < radius + Body.Radius ? share : null;
    }
}
