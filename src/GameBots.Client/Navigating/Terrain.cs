using GameBots.Geometry;
using GameBots.Maps;

namespace GameBots.Navigating;

/// <summary>What is known of the ground: the level's geometry and mesh where there are files, and else what the server's rays find.</summary>
internal sealed class Terrain(BotContext context)
{
    private readonly FloorSurvey _survey = new(context);
    private PawnMover? _mover;

    /// <summary>Whether to do without the map's files although they are there, as the evaluator's graph bot does.</summary>
    public bool IgnoresFiles { get; set; }

    public LevelGeometry? Geometry => Map?.Geometry;

    private GameMap? Map => IgnoresFiles ? null : context.Map;

    /// <summary>Starts finding out about the floor along a track, if that takes time.</summary>
    public void Prepare(in Track track)
    {
        if (Geometry is null)
        {
            _survey.Request(track);
        }
    }

    /// <summary>The level round a track, or null while the server is still being asked.</summary>
    public LevelGeometry? LevelAround(in Track track) => Geometry ?? _survey.Sketch(track);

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
        if (Geometry is { } level)
        {
            return !level.IsBlocked(from, Flat.Moved(to, Flat.Direction(from, to) * 15))
                && level.IsBlocked(to, to with { Z = to.Z - (2.5f * Body.HalfHeight) }) && !IsHarmful(to);
        }

        return Map?.Mesh?.IsWalkable(from, to);
    }
}
