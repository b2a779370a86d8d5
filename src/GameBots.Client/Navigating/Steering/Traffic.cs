using GameBots.Geometry;

namespace GameBots.Navigating;

/// <summary>Other players, as things to run round.</summary>
internal sealed class Traffic(World world, Pilot pilot, Terrain terrain)
{
    // Two bodies' radii, and a hand's breadth.
    private const float Berth = 66;

    private const float ForesightSeconds = 0.7f;
    private const float LevelWithin = 88;

    /// <summary>The player whom the body is pressed against, if any.</summary>
    public Player? Blocker(Vector2 heading)
    {
        var self = pilot.Reported.Location;
        foreach (var player in world.PlayerTable.Visible)
        {
            if (Flat.Distance(self, player.Location) < Berth + 15 && MathF.Abs(player.Location.Z - self.Z) < LevelWithin + 10
                && Vector2.Dot(Flat.Direction(self, player.Location), heading) > -0.2f)
            {
                return player;
            }
        }

        return null;
    }

    /// <summary>Bends a heading round the first player that it would run into, where there is floor to do so.</summary>
    /// <param name="heading">The way that the path leads.</param>
    /// <param name="distanceLeft">How far the bot is still going; a player beyond that is not in the way.</param>
    /// <param name="sought">The player whom the bot is going to, if any.</param>
    public Vector2 Avoid(Vector2 heading, float distanceLeft, Entity? sought)
    {
        ref readonly var body = ref pilot.Ahead;
        float soonest = MathF.Min(ForesightSeconds, distanceLeft / pilot.Physics.RunSpeed);
        Vector3? meeting = null;
        float side = 0;
        foreach (var player in world.PlayerTable.Visible)
        {
            var place = player.Location + (player.Velocity with { Z = 0 } * ((float)(pilot.Now - world.Time) + pilot.Latency));
            var offset = (place - body.Location).AsVector2();
            var closing = (heading * pilot.Physics.RunSpeed) - player.Velocity.AsVector2();
            if (player == sought || MathF.Abs(place.Z - body.Location.Z) > LevelWithin || Vector2.Dot(offset, heading) <= 0
                || closing.LengthSquared() < 50 * 50)
            {
                continue;
            }

            float seconds = Vector2.Dot(offset, closing) / closing.LengthSquared();
            var miss = offset - (closing * seconds);
            if (seconds > 0 && seconds < soonest && miss.Length() < Berth)
            {
                // Two who meet head on both keep right.
                side = Vector2.Dot(miss, Flat.RightOf(heading)) > 8 ? -1 : 1;
                (soonest, meeting) = (seconds, place + (player.Velocity with { Z = 0 } * seconds));
            }
        }

        return meeting is { } other ? Past(other, side, heading, body) ?? Past(other, -side, heading, body) ?? heading : heading;
    }

    private Vector2? Past(Vector3 other, float side, Vector2 heading, in PawnState body)
    {
        var toward = Flat.Direction(body.Location, other);
        float sine = MathF.Min(1, Berth / MathF.Max(1, Flat.Distance(body.Location, other)));
        var tangent = (toward * MathF.Sqrt(1 - (sine * sine))) + (Flat.RightOf(toward) * (side * sine));
        var beside = Flat.Moved(other, Flat.RightOf(heading) * (side * Berth * 0.8f)) with { Z = body.Location.Z };
        return terrain.CanStepAside(body.Location, beside) ?? true ? tangent : null;
    }
}
