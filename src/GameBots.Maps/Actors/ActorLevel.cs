namespace GameBots.Maps;

/// <summary>A level's actors, and what had to be left out while making a map of them.</summary>
internal sealed class ActorLevel
{
    private readonly Dictionary<string, Actor> _byName = new(StringComparer.OrdinalIgnoreCase);
    private readonly OrderedDictionary<string, List<string>> _omissions = [];
    private readonly string _mapName;

    public ActorLevel(string mapName, string path, IEnumerable<Actor> actors)
    {
        (_mapName, Path) = (mapName, path);
        int number = 0;
        foreach (var actor in actors)
        {
            // Text that was pasted together repeats names; the editor renames the later actor too. No number is tried twice.
            var named = actor;
            for (number = Math.Max(number, Actors.Count); !_byName.TryAdd(named.Name, named); number++)
            {
                named = actor with { Name = $"{actor.Name}_{number}" };
            }

            Actors.Add(named);
        }
    }

    public string Path { get; }

    public List<Actor> Actors { get; } = [];

    /// <summary>The actor that a path such as <c>MyLevel.PathNode3</c> names.</summary>
    public Actor? Find(string? path) => path is null ? null : _byName.GetValueOrDefault(GameClasses.WithoutPackage(path));

    public string IdOf(Actor actor) => $"{_mapName}.{actor.Name}";

    public void Omit(Actor actor, string cause)
    {
        _omissions.TryAdd(cause, []);
        _omissions[cause].Add(actor.Name);
    }

    /// <summary>Adds the placed meshes, terrain and volumes to the level's own surface, and reads the rest from the actors.</summary>
    public MapContent ToMap(TriangleCollector geometry, Assets assets)
    {
        var shapes = new ActorShapes(this, assets);
        shapes.AddObstacles(geometry);
        var movers = ActorMovers.Read(this, shapes);
        var navPoints = new ActorNavPoints(this, movers);
        var graph = navPoints.ToGraph();
        var facts = new LevelFacts
        {
            Movers = [.. movers.Values],
            JumpPads = navPoints.JumpPads(),
            Teleporters = navPoints.Teleporters(),
            Hazards = ActorHazards.Read(this),
            KillZ = ActorHazards.KillZ(this, graph),
        };
        return new MapContent
        {
            Geometry = geometry.Count > 0 ? geometry.ToTriangles() : null,
            Graph = graph,
            Facts = facts,
            Omissions = [.. _omissions.Select(omission => BadFile.Printable($"{omission.Key} ({string.Join(", ", omission.Value)})"))],
        };
    }
}
