using GameBots.Geometry;

namespace GameBots.Arena;

/// <summary>Where a ray ended. No actor means the level itself.</summary>
internal readonly record struct TraceHit(float Distance, Vector3 Point, Vector3 Normal, Actor? Actor);

/// <summary>The level with its lifts and doors, and rays through them.</summary>
internal sealed class Scenery
{
    private readonly ArenaGame _game;

    public Scenery(ArenaGame game)
    {
        _game = game;
        Geometry = game.Map.Geometry is { TriangleCount: > 0 } geometry ? geometry : throw new InvalidDataException(
            $"{game.Map.Name} has no geometry, and the arena moves pawns against triangles. Give a map with an .obj, .xml, .t3d or .ut2 file.");
        Movers = [.. game.Map.Facts.Movers.Select((mover, index) => new ArenaMover(game, mover, index + 1))];
        LevelId = game.Level + ".LevelInfo0";
        KillZ = MathF.Max(game.Map.Facts.KillZ ?? float.MinValue, Geometry.Bounds.Min.Z - 500);
    }

    public LevelGeometry Geometry { get; }

    /// <summary>A mover's obstacle id is its index here plus one.</summary>
    public ArenaMover[] Movers { get; }

    /// <summary>The id of the level's walls and floors.</summary>
    public string LevelId { get; }

    /// <summary>What falls below this height has left the world.</summary>
    public float KillZ { get; }

    public void MoveMovers()
    {
        foreach (var mover in Movers)
        {
            mover.Update();
        }
    }

    public bool IsBlocked(Vector3 from, Vector3 to, Actor? ignored = null)
    {
        if (Geometry.IsBlocked(from, to))
        {
            return true;
        }

        foreach (var mover in Movers)
        {
            if (mover != ignored && mover.ShapeNear(from, to)?.IsBlocked(from - mover.Offset, to - mover.Offset) == true)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The engine's test: the centre, the top or the bottom of the target.</summary>
    public bool HasLineOfSight(Vector3 eye, Actor target)
    {
        Vector3 centre = target.Location, up = new(0, 0, target.HalfHeight * 0.9f);
        return !IsBlocked(eye, centre, target) || (up.Z > 0 && (!IsBlocked(eye, centre + up, target) || !IsBlocked(eye, centre - up, target)));
    }

    /// <summary>The first hit on the level or a mover.</summary>
    public TraceHit? Cast(Vector3 from, Vector3 to)
    {
        TraceHit? first = Geometry.Cast(from, to, out var hit) ? new(hit.Distance, hit.Point, hit.Normal, null) : null;
        foreach (var mover in Movers)
        {
            if (mover.ShapeNear(from, to) is { } shape && shape.Cast(from - mover.Offset, to - mover.Offset, out hit) && !(hit.Distance >= first?.Distance))
            {
                first = new(hit.Distance, hit.Point + mover.Offset, hit.Normal, mover);
            }
        }

        return first;
    }

    /// <summary>The first hit on the level, a mover or a player.</summary>
    public TraceHit? CastWithPlayers(Vector3 from, Vector3 to, ArenaPlayer? ignored)
    {
        var first = Cast(from, to);
        var direction = (to - from).Unit();
        float length = first?.Distance ?? Vector3.Distance(from, to);
        foreach (var player in _game.Roster.Players)
        {
            if (player.IsAlive && player != ignored && length > 0
                && player.Size.Cast(from - player.Location, direction, length, out float distance, out var normal))
            {
                (first, length) = (new(distance, from + (direction * distance), normal, player), distance);
            }
        }

        return first;
    }

    public TraceHit? FloorUnder(Vector3 point, float depth) => Cast(point, point with { Z = point.Z - depth });

    /// <summary>Where a dropped thing comes to rest, at a height over the floor. Null if it leaves the world.</summary>
    public Vector3? RestingPlace(Vector3 point, float height) =>
        FloorUnder(point, MathF.Max(0, point.Z - KillZ))?.Point + new Vector3(0, 0, height);

    public ActorName NameOf(TraceHit? hit) => hit is { } some ? some.Actor?.WireName ?? new(LevelId) : new("None");
}
