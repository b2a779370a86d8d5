using System.CommandLine;
using GameBots.Maps;

namespace GameBots.Cli;

internal sealed class MapInfoCommand : ToolCommand
{
    private readonly Argument<string> _map;
    private readonly Option<string?> _gameFolder;
    private readonly Option<bool> _noBuild;

    public MapInfoCommand()
        : base("info", "Describes a map, and lists what of it could not be found or read.")
    {
        _map = Declare(Flags.Map());
        _gameFolder = Declare(MapBuildCommand.GameFolderFlag());
        _noBuild = Declare(Flags.Switch("--no-build", "Describe the files as they are: build no mesh and find no links."));
        DeclareJson();
    }

    public override Task RunAsync(Invocation run)
    {
        var options = new MapLoadOptions { BuildMissing = !run.Get(_noBuild) };
        var map = MapReport.Load(run, run.Get(_map), options with { GameFolder = run.Get(_gameFolder) ?? options.GameFolder });
        MapReport.Print(run, map, map.Sources);
        return Task.CompletedTask;
    }
}
