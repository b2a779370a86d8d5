using System.CommandLine;
using GameBots.Maps;
using GameBots.Navigation;

namespace GameBots.Cli;

/// <summary>The flags that ask for a path, which <c>path</c> and <c>map draw</c> share.</summary>
internal sealed class PathFlags
{
    private readonly Option<string?> _planner;
    private readonly Option<double?> _clearance;
    private readonly Option<bool> _followSurface, _partial;

    public PathFlags(ToolCommand command)
    {
        From = command.Declare(Flags.Point("--from", "Where the path starts: on the floor, or a body's centre."));
        To = command.Declare(Flags.Point("--to", "Where the path ends."));
        _planner = command.Declare(Flags.Choice("--planner", "Plan over the mesh and its links (the default), or along the navpoint graph.", "mesh", "graph"));
        _clearance = command.Declare(Flags.Number("--clearance", "Keep this many units from the mesh's edge where there is room. Defaults to 0.", 0));
        _followSurface = command.Declare(Flags.Switch("--follow-surface", "Add a point wherever the slope changes."));
        _partial = command.Declare(Flags.Switch("--partial", "If the goal cannot be reached, go as near to it as possible."));
    }

    public Option<Vector3?> From { get; }

    public Option<Vector3?> To { get; }

    public static GameMap Load(Invocation run, string map) => MapLoader.Load(map, new MapLoadOptions { Logger = run.Log, Cancellation = run.Cancellation });

    public static string Describe(PathStatus status) => status switch
    {
        PathStatus.Complete => "found",
        PathStatus.Partial => "found part of the way",
        PathStatus.StartOffMesh => "no floor or navpoint is near the start",
        PathStatus.GoalOffMesh => "no floor or navpoint is near the goal",
        _ => "the goal cannot be reached from the start",
    };

    /// <summary>Null if neither end was given.</summary>
    public (Vector3 From, Vector3 To)? Ends(Invocation run) => (run.Get(From), run.Get(To)) switch
    {
        ({ } from, { } to) => (from, to),
        (null, null) => null,
        _ => throw new UsageException("A path needs both --from and --to."),
    };

    public PathOptions Options(Invocation run) =>
        new() { Clearance = (float)(run.Get(_clearance) ?? 0), FollowSurface = run.Get(_followSurface), AllowPartial = run.Get(_partial) };

    public IPathPlanner CreatePlanner(Invocation run, GameMap map)
    {
        string? asked = run.Get(_planner);
        if (asked != "graph" && map.Mesh is not null)
        {
            return ProcessedMeshCache.Prepare(map, run.Cancellation).CreatePlanner();
        }

        if (asked == "mesh" || map.Graph is not { Points.Count: > 0 })
        {
            throw new CommandFailedException(asked == "graph"
                ? $"{map.Name} has no navpoint graph. Give a map with a .graph.json or a level file, or leave out --planner."
                : $"{map.Name} has no navigation mesh. Give a map with a .navmesh, or with geometry to build one from.");
        }

        if (asked is null)
        {
            run.Note($"{map.Name} has no navigation mesh, so paths follow its navpoint graph.");
        }

        return new NavigationData(null, map.Graph).CreatePlanner(PlannerKind.Graph);
    }
}
