using System.CommandLine;
using GameBots.Maps;

namespace GameBots.Cli;

internal sealed class MapBuildCommand : ToolCommand
{
    private readonly Argument<string> _map;
    private readonly Option<string?> _out;
    private readonly Option<string?> _gameFolder;
    private readonly Option<bool> _rebuild;
    private readonly Option<double?> _radius;
    private readonly Option<double?> _height;
    private readonly Option<double?> _step;
    private readonly Option<double?> _slope;
    private readonly Option<double?> _cell;

    public MapBuildCommand()
        : base("build", "Makes a navmesh and a navpoint graph from a level, and writes them with its geometry as Pogamut's files.")
    {
        var defaults = new MeshBuildOptions();
        Option<double?> Setting(string name, string what, float value, double min, double max) =>
            Declare(Flags.Number(name, FormattableString.Invariant($"{what} Defaults to {value:0.#}."), min, max));

        _map = Declare(Flags.Map());
        _out = Declare(Flags.Text("--out", "DIR", "The folder to write to. It is made if need be.", required: true));
        _gameFolder = Declare(GameFolderFlag());
        _rebuild = Declare(Flags.Switch("--rebuild", "Build a mesh even if the map has a .navmesh. Each of the next five flags implies it."));
        _radius = Setting("--radius", "The pawn's radius, in Unreal units.", defaults.Radius, 1, 500);
        _height = Setting("--height", "The pawn's whole height.", defaults.Height, 4, 2000);
        _step = Setting("--step", "The highest step that it walks up.", defaults.StepHeight, 1, 1000);
        _slope = Setting("--slope", "The steepest floor, in degrees.", defaults.MaxSlopeDegrees, 1, 80);
        _cell = Setting("--cell", "The side of a cell of the flood fill; smaller is finer and slower.", defaults.CellSize, 1, 128);
        DeclareJson();
    }

    public static Option<string?> GameFolderFlag() =>
        Flags.Text("--game-folder", "DIR", "The game's folder, for static meshes. Defaults to GAMEBOTS_GAME_FOLDER, or the folder above the map's.");

    public override Task RunAsync(Invocation run)
    {
        string folder = run.Get(_out)!;
        if (File.Exists(folder))
        {
            throw new CommandFailedException($"{folder} is a file. Give --out a folder.");
        }

        var options = new MapLoadOptions { Mesh = MeshOptions(run), IgnoreNavMesh = new Option[] { _rebuild, _radius, _height, _step, _slope, _cell }.Any(run.Has) };
        var map = MapReport.Load(run, run.Get(_map), options with { GameFolder = run.Get(_gameFolder) ?? options.GameFolder });
        if (map.Mesh is null)
        {
            throw new CommandFailedException(map.Content.Geometry is null
                ? $"{map.Name} has no geometry to build a mesh from. Give a .ut2, .t3d, .obj or .xml file."
                : $"{map.Name} has no floor with room for a pawn. Check the level's scale, and that an OBJ has y up.");
        }

        if (map.Content.Geometry is null)
        {
            run.Note($"warning: {map.Name} has no geometry, so no .obj is written.");
        }

        MapReport.Print(run, map, MapWriter.Write(map, folder));
        return Task.CompletedTask;
    }

    private MeshBuildOptions MeshOptions(Invocation run)
    {
        var mesh = new MeshBuildOptions();
        float height = (float?)run.Get(_height) ?? mesh.Height;
        mesh = mesh with
        {
            Radius = (float?)run.Get(_radius) ?? mesh.Radius,
            Height = height,
            StepHeight = (float?)run.Get(_step) ?? MathF.Min(mesh.StepHeight, height / 2),
            MaxSlopeDegrees = (float?)run.Get(_slope) ?? mesh.MaxSlopeDegrees,
            CellSize = (float?)run.Get(_cell) ?? mesh.CellSize,
        };
        try
        {
            mesh.Validate();
            return mesh;
        }
        catch (ArgumentException error)
        {
            throw new UsageException(error.Message);
        }
    }
}
