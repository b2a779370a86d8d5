namespace GameBots.Arena;

/// <summary>What one player can see at this moment.</summary>
internal readonly struct Sight(ArenaPlayer player)
{
    /// <summary>How far items, projectiles and navpoints are seen.</summary>
    public const float Radius = 5000;

    private const float AllRoundRadius = 300;
    private const float PlayerCosine = -0.3f;

    private readonly Vector3 _eye = player.Eye;
    private readonly Vector3 _forward = player.Gaze.Forward;
    private readonly float _coneCosine = float.CosPi(player.Game.Options.FieldOfView / 360);

    /// <summary>Whether a point is near or in the cone, whatever stands between.</summary>
    public bool Covers(Vector3 point)
    {
        var way = point - _eye;
        float distance = way.Length();
        return distance < AllRoundRadius || Vector3.Dot(way, _forward) >= _coneCosine * distance;
    }

    public bool Sees(Actor thing) => Covers(thing.Location) && player.Game.Scenery.HasLineOfSight(_eye, thing);

    public bool SeesInRange(Actor thing) => thing.Location.IsWithin(Radius, player.Location) && Sees(thing);

    /// <summary>Players are noticed over a much wider angle than things, but not behind the back, however near.</summary>
    public bool Notices(ArenaPlayer other)
    {
        var way = other.Location - player.Location;
        float distance = way.Length();
        return distance <= player.Game.Options.PlayerSightRange
            && Vector3.Dot(way, _forward) > PlayerCosine * distance
            && player.Game.Scenery.HasLineOfSight(_eye, other);
    }
}
