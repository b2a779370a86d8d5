using GameBots.Geometry;

namespace GameBots;

/// <summary>Where to send a shot, and whether it is safe to. Without the map's geometry it takes the floor for level and the air for clear.</summary>
internal sealed class Aiming(BotContext context)
{
    private const float EyeHeight = 38;

    // A little above the floor, so that the shot does not burst on a bump short of the target.
    private const float FeetBelowCentre = Body.HalfHeight - 4;

    // A straight run is a fair guess for about this long.
    private const float LongestLead = 1.5f;

    // A teammate who was seen this lately is probably still about there.
    private const double TeammateMemorySeconds = 0.75;

    private LevelGeometry? Geometry => context.Map?.Geometry;

    private Vector3 Muzzle => context.World.Self.Location + (context.World.Self.Velocity * context.Latency) + new Vector3(0, 0, EyeHeight);

    /// <summary>Where a shot meets a player who keeps to a velocity. The server never leads a location, so this is not led twice.</summary>
    public Vector3 Intercept(Player target, Vector3 velocity, FireMode mode)
    {
        var muzzle = Muzzle;
        float age = (float)(context.Now - (target.LastSeen ?? context.Now)) + context.Latency;
        var point = target.Location;
        float seconds = 0;
        for (int round = 0; round < 3; round++)
        {
            seconds = Math.Min(LongestLead, age + mode.FlightSeconds(Vector3.Distance(muzzle, point)));
            point = target.Location + (velocity with { Z = 0 } * seconds);
        }

        var (centre, isOnFloor) = Settle(target.Location, point, velocity.Z, seconds);
        var feet = centre - new Vector3(0, 0, FeetBelowCentre);

        // From below, the floor hides the feet, and a shot at them would hit the ledge.
        if (mode.SplashRadius > 0 && isOnFloor && muzzle.Z > centre.Z && IsClear(muzzle, feet))
        {
            return feet;
        }

        var halfway = (centre + target.Location) / 2;
        return IsClear(muzzle, centre) ? centre : IsClear(muzzle, halfway) ? halfway : target.Location;
    }

    /// <summary>Whether a shot would spare the bot and its teammates.</summary>
    public bool IsSafe(Vector3 point, FireMode mode, Entity? target)
    {
        var (self, muzzle) = (context.World.Self, Muzzle);
        var burst = mode.SplashRadius > 0 && Geometry is { } level && level.Cast(muzzle, point, out var hit) ? hit.Point : point;
        float flight = mode.FlightSeconds(Vector3.Distance(muzzle, burst));
        float gap = Math.Min(self.DistanceTo(burst) - Body.Radius, Vector3.Distance(self.Location + (self.Velocity * flight), burst));
        if (mode.SplashRadius > 0 && gap < mode.SplashRadius)
        {
            return false;
        }

        foreach (var player in context.World.PlayerTable.All)
        {
            if (!player.IsEnemy && player != target && context.Now - player.LastSeen < TeammateMemorySeconds && !(player.LastDied >= player.LastSeen)
                && (IsInTheWay(player.Location, muzzle, burst)
                    || (mode.SplashRadius > 0 && Vector3.Distance(player.Location + (player.Velocity * flight), burst) < mode.SplashRadius + Body.Radius)))
            {
                return false;
            }
        }

        return true;
    }

    private static bool IsInTheWay(Vector3 body, Vector3 from, Vector3 to)
    {
        float along = Vector3.Dot(body - from, to - from) / Math.Max(1, Vector3.DistanceSquared(from, to));
        var gap = Vector3.Lerp(from, to, along) - body;
        return along is > 0 and < 1 && gap.AsVector2().Length() < Body.Radius + 5 && Math.Abs(gap.Z) < Body.HalfHeight + 5;
    }

    private bool IsClear(Vector3 from, Vector3 to) => Geometry?.IsBlocked(from, to) != true;

    /// <summary>Stops a predicted run at the first wall, and gives it the height of the floor or of its jump.</summary>
    private (Vector3 Centre, bool IsOnFloor) Settle(Vector3 start, Vector3 end, float rise, float seconds)
    {
        float airborneZ = start.Z + (rise * seconds) - (Body.Gravity * seconds * seconds / 2);
        if (Geometry is not { } level)
        {
            // With no floor to land on, a jump is taken to end no lower than it is now.
            return (end with { Z = Math.Max(start.Z, airborneZ) }, rise == 0);
        }

        if (level.Cast(start, end, out var wall))
        {
            end = Vector3.Lerp(start, end, Math.Max(0, wall.Distance - Body.Radius) / Math.Max(1, Vector3.Distance(start, end)));
        }

        var lowest = end with { Z = Math.Min(airborneZ, end.Z) - Body.HalfHeight - Body.StepHeight };
        return level.Cast(end, lowest, out var floor) && floor.Point.Z + Body.HalfHeight + Body.StepHeight >= airborneZ
            ? (end with { Z = floor.Point.Z + Body.HalfHeight }, true)
            : (end with { Z = rise == 0 ? start.Z : airborneZ }, false);
    }
}
