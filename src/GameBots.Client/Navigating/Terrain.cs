using GameBots.Geometry;
using GameBots.Maps;

namespace GameBots.Navigating;

/// <summary>What is known of the ground: the level's geometry and mesh where there are files, and else what the server's rays find.</summary>
internal sealed class Terrain(BotContext context)
{
    private static readonly Vector3[] Footprint = [default, new(24, 0, 0), new(-24, 0, 0), new(0, 24, 0), new(0, -24, 0)];

    private readonly FloorSurvey _survey = new(context);
    private PawnMover? _mover;

    /// <summary>Whether to do without the map's files although they are there, as the evaluator's graph bot does.</summary>
    public bool IgnoresFiles { get; set; }

    public LevelGeometry? Geometry => Map?.Geometry;

    private GameMap? Map => IgnoresFiles ? null : context.Map;

    /// <summary>Starts finding out about the floor along a track, if that takes time.</summary>
    public void Prepare(in Track track)
    {
        if (!HasFloorAt(track.From) || !HasFloorAt(track.To))
        {
            _survey.Request(track);
        }
    }

    /// <summary>
    /// The level round a track, or null while the server is still being asked. Geometry that has no floor where a body is known to
    /// stand has lost something, as a level file without its meshes has, and the server knows better.
    /// </summary>
    public LevelGeometry? LevelAround(in Track track, bool endsOnFloor) =>
        HasFloorAt(track.From) && (!endsOnFloor || HasFloorAt(track.To)) ? Geometry : _survey.Sketch(track);

    public PawnMover MoverOn(LevelGeometry level, PawnPhysics physics) =>
        _mover = _mover?.Level == level && ReferenceEquals(_mover.Physics, physics) ? _mover : new PawnMover(level, physics);

    /// <summary>Sends the next few of the rays that are wanted.</summary>
    public void Update() => _survey.Update();

    public bool IsHarmful(Vector3 centre)
    {
        var hazards = Map?.Facts.Hazards ?? [];
        for (int i = 0; i < hazards.Count; i++)
        {
            if (hazards[i].Contains(centre))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether a body can leave its path for a place close by without meeting a wall or a drop; null if that is not known.</summary>
    public bool? CanStepAside(Vector3 from, Vector3 to)
    {
        if (Geometry is { } level && HasFloorAt(from))
        {
            return !level.IsBlocked(from, Flat.Moved(to, Flat.Direction(from, to) * 15))
                && level.IsBlocked(to, to with { Z = to.Z - (2.5f * Body.HalfHeight) }) && !IsHarmful(to);
        }

        return Map?.Mesh is { } mesh && mesh.FindPolygon(from) >= 0 ? mesh.IsWalkable(from, to) : null;
    }

    // A body can stand with its centre beyond the edge, so its rim counts too.
    private bool HasFloorAt(Vector3 centre)
    {
        foreach (var offset in Geometry is null ? [] : Footprint)
        {
            if (Geometry!.IsBlocked(centre + offset, centre + offset - new Vector3(0, 0, 5 * Body.HalfHeight)))
            {
                return true;
            }
        }

        return false;
    }
}
