using System.CommandLine;
using GameBots.Maps;
using GameBots.Navigation;

namespace GameBots.Cli;

internal sealed class MapDrawCommand : ToolCommand
{
    private readonly Argument<string> _map;
    private readonly Option<string?> _out;
    private readonly PathFlags _path;

    public MapDrawCommand()
        : base("draw", "Draws a map's mesh and links from above, and a path if its ends are given.")
    {
        _map = Declare(Flags.Map());
        _out = Declare(Flags.Text("--out", "FILE.svg", "The picture to write.", required: true));
        _path = new PathFlags(this);
    }

    public override Task RunAsync(Invocation run)
    {
        // A slip of the hand must not put a picture over one of the map's own files.
        string file = run.Get(_out)!;
        if (!file.EndsWith(".svg", StringComparison.OrdinalIgnoreCase) || Directory.Exists(file))
        {
            throw new UsageException($"--out needs the name of an .svg file, not '{file}'.");
        }

        var ends = _path.Ends(run);
        var map = PathFlags.Load(run, run.Get(_map));
        if (map.Mesh is not { PolygonCount: > 0 } && map.Graph is not { Points.Count: > 0 })
        {
            throw new CommandFailedException($"{map.Name} has neither a mesh nor navpoints to draw. Give a map with a .navmesh, a graph or geometry.");
        }

        var path = new NavPath();
        if (ends is var (from, to) && _path.CreatePlanner(run, map).FindPath(from, to, path, _path.Options(run)) is not PathStatus.Complete and var status)
        {
            run.Note($"Path: {PathFlags.Describe(status)}.");
        }

        var picture = new MapPicture(map.Name, new NavigationData(map.Mesh, map.Graph, map.MeshLinks).Network, path);
        AtomicFile.Write(file, picture.Draw().Save);
        run.Note($"Wrote {file}.");
        return Task.CompletedTask;
    }
}
