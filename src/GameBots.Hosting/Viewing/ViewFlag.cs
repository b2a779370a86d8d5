using System.CommandLine;

namespace GameBots.Hosting;

/// <summary>--view, on run and replay.</summary>
internal sealed class ViewFlag(ToolCommand command)
{
    private readonly Option<bool> _view = command.Declare(Flags.Switch("--view", "Print the address of a page that shows the bots."));

    /// <summary>Starts the viewer and adds its observer to the lineup's services. Null without the flag.</summary>
    public async Task<MatchView?> StartAsync(Invocation run, Lineup lineup) => run.Get(_view) ? await MatchView.StartAsync(run, lineup) : null;
}
