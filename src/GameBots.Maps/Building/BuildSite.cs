using GameBots.Geometry;
using GameBots.Navigation;

namespace GameBots.Maps;

/// <summary>A level as the builders see it: doors open, lifts, pads and teleporters fenced off, and other movers solid where they rest.</summary>
internal sealed class BuildSite
{
    // The game's cylinder for a navpoint, and so for a pad or a teleporter, with room for a bot that steers late.
    private const float TouchRadius = 40 + 12;
    private const float TouchHalfHeight = 43;

    // A trigger further than this from a door is a switch, which a passing bot will not touch.
    private const float TriggerReach = 64;

    private readonly Lazy<LevelGeometry> _geometry;

    public BuildSite(Triangles level, LevelGraph? graph, LevelFacts facts, MeshBuildOptions options)
    {
        options.Validate();
        (Options, Facts, Points) = (options, facts, graph?.Points ?? []);
        List<KeepOut> keepOuts = [];
        List<Box> doors = [];
        List<LevelMover> solid = [];
        var kinds = Points.Where(point => point.Mover is not null).ToLookup(point => point.Mover!.Id, point => point.Kind, LevelGraph.IdComparer);
        foreach (var mover in facts.Movers.Where(mover => mover.Indices.Length > 0))
        {
            var bounds = new Box(mover.Vertices.Aggregate(Vector3.Min), mover.Vertices.Aggregate(Vector3.Max));
            if (kinds[mover.Id].Contains(NavPointKind.LiftCenter) || GameClasses.Is(mover.State, "StandOpenTimed"))
            {
                Vector3 min = bounds.Min + mover.KeyOffsets.Aggregate(Vector3.Zero, Vector3.Min), max = bounds.Max + mover.KeyOffsets.Aggregate(Vector3.Zero, Vector3.Max);
                keepOuts.Add(new KeepOut(min - new Vector3(0, 0, options.Height - 1), max + Vector3.UnitZ, 0));
            }
            else if (kinds[mover.Id].Contains(NavPointKind.Door) || OpensForPassers(mover, bounds))
            {
                doors.Add(bounds);
            }
            else
            {
                solid.Add(mover);
            }
        }

        foreach (var centre in facts.JumpPads.Select(pad => pad.Location).Concat(facts.Teleporters.Select(entry => entry.Location)))
        {
            keepOuts.Add(new KeepOut(centre - new Vector3(0, 0, TouchHalfHeight + options.Height), centre + new Vector3(0, 0, TouchHalfHeight), TouchRadius));
        }

        (KeepOuts, Doors, Solid) = ([.. keepOuts], [.. doors], solid.Count == 0 ? level : WithMovers(level, solid));
        _geometry = new(() => new LevelGeometry(Solid.Vertices, Solid.Indices));
    }

    public MeshBuildOptions Options { get; }

    public LevelFacts Facts { get; }

    public IReadOnlyList<LevelPoint> Points { get; }

    /// <summary>A mapper laid out paths, and so marked every floor that matters.</summary>
    public bool HasPaths => Points.Any(point => point.Kind == NavPointKind.PathNode);

    public Triangles Solid { get; }

    public LevelGeometry Geometry => _geometry.Value;

    public KeepOut[] KeepOuts { get; }

    public Box[] Doors { get; }

    public static BuildSite Of(MapContent content, MeshBuildOptions options) =>
        new(content.Geometry ?? throw new ArgumentException("The map has no geometry.", nameof(content)), content.Graph, content.AllFacts(), options);

    /// <summary>Water that leaves the centre dry is waded through; lava round the ankles is not worth the risk.</summary>
    public bool IsDeadly(Vector3 feet, IReadOnlyList<Hazard> hazards)
    {
        var centre = feet + new Vector3(0, 0, Options.Height / 2);
        for (int i = 0; i < hazards.Count; i++)
        {
            if (hazards[i].Contains(centre) || (hazards[i].Kind != HazardKind.Water && hazards[i].Contains(feet + Vector3.UnitZ)))
            {
                return true;
            }
        }

        return centre.Z < Facts.KillZ;
    }

    private static bool OpensForPassers(LevelMover mover, Box bounds) =>
        GameClasses.Is(mover.State, "BumpOpenTimed") || mover.Triggers.Any(trigger =>
            Box.Around(trigger.Location, new Vector3(trigger.Radius, trigger.Radius, trigger.HalfHeight) + new Vector3(TriggerReach)).Touches(bounds));

    private static Triangles WithMovers(Triangles level, List<LevelMover> movers)
    {
        List<Vector3> vertices = [.. level.Vertices];
        List<int> indices = [.. level.Indices];
        foreach (var mover in movers)
        {
            int first = vertices.Count;
            indices.AddRange(mover.Indices.Select(index => first + index));
            vertices.AddRange(mover.Vertices);
        }

        return level with { Vertices = [.. vertices], Indices = [.. indices] };
    }
}
