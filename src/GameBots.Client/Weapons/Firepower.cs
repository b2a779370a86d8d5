namespace GameBots;

/// <summary>A rough model of the damage a second that a fire mode does to a moving player. It only has to rank weapons.</summary>
internal static class Firepower
{
    /// <summary>The distance of a typical fight, where nothing better is known.</summary>
    public const float UsualDistance = 700;

    // The angle by which the server's best aim strays.
    private const float AimError = 0.02f;

    // How fast a player drifts from where the last sighting said that it would be; faster, the longer it has to react.
    private const float Evasion = 140;

    // A sighting is about this old when a shot leaves.
    private const float SightingAge = 0.1f;

    // Nobody takes more than this from one shot.
    private const float Overkill = 150;

    public static float Of(FireMode mode, float distance)
    {
        if (mode.Damage <= 0 || distance > mode.Range + Body.Radius || IsTooClose(mode, distance))
        {
            return 0;
        }

        float flight = mode.FlightSeconds(distance);
        float drift = mode.Speed > 0 ? Evasion * (SightingAge + flight) * (1 + flight) : 0;
        float scatter = float.Hypot(drift, distance * float.Hypot(AimError, mode.Spread));

        // A blast weakens towards its edge, and not every near miss meets a floor or a wall to burst on.
        float reach = Body.Radius + (mode.Bounces ? 0 : mode.SplashRadius / 6);
        float hits = Math.Min(1, reach / Math.Max(scatter, 1));
        return hits * Math.Min(mode.Damage, Overkill) / (mode.Interval + mode.ChargeSeconds);
    }

    /// <summary>The better mode's figure, whatever ammunition is left.</summary>
    public static float Of(WeaponType type, float distance) => Math.Max(Of(type.Primary, distance), Of(type.Alt, distance));

    /// <summary>The mean over a close, a usual and a distant fight.</summary>
    public static float Overall(WeaponType type) => (Of(type, UsualDistance / 2) + Of(type, UsualDistance) + Of(type, 2 * UsualDistance)) / 3;

    public static bool IsTooClose(FireMode mode, float distance) => mode.SplashRadius > 0 && distance < mode.SplashRadius + (2 * Body.Radius);
}
