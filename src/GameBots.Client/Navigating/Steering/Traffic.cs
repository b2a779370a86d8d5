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

    /// <summary>How far to the right of a track to run so as to pass the next player on it; 0 if there is none, or no room.</summary>
    /// <param name="track">The way that the path leads.</param>
    /// <param name="isLast">Whether the bot stops at its end, so that a player beyond is not in the way.</param>
    /// <param name="sought">The player whom the bot is going to, if any.</param>
    public float SwerveOn(in Track track, bool isLast, Entity? sought)
    {
        var here = pilot.Ahead.Location;
        var right = Flat.RightOf(track.Direction);
        float soonest = ForesightSeconds, across = 0;
        Vector3? meeting = null;
        foreach (var player in world.PlayerTable.Visible)
        {
            var velocity = player.Velocity with { Z = 0 };
            var place = player.Location + (velocity * ((float)(pilot.Now - world.Time) + pilot.Latency));
            float gap = track.Along(place) - track.Along(here), closing = pilot.Physics.RunSpeed - Vector2.Dot(velocity.AsVector2(), track.Direction);
            if (player == sought || gap < -Berth / 3 || closing < 50 || MathF.Abs(place.Z - here.Z) > LevelWithin + (gap / 2))
            {
                continue;
            }

            float seconds = MathF.Max(0, gap) / closing;
            place += velocity * seconds;
            float offset = Vector2.Dot((place - track.From).AsVector2(), right);
            if (seconds < soonest && MathF.Abs(offset) < Berth && track.Along(place) < track.Length + (isLast ? -Berth : Berth))
            {
                (soonest, across, meeting) = (seconds, offset, place);
            }
        }

        if (meeting is not { } other)
        {
            return 0;
        }

        // It keeps to the side that it is on, and two who meet head on both keep right.
        float side = Vector2.Dot((here - other).AsVector2(), right) < -8 ? -1 : 1;
        bool HasRoom(float way) => terrain.CanStepAside(here, Flat.Moved(other, right * (way * Berth * 0.8f))) ?? true;
        return HasRoom(side) ? across + (side * Berth) : HasRoom(-side) ? across - (side * Berth) : 0;
    }
}
