using System.CommandLine;

namespace GameBots.Hosting;

/// <summary>LIVE on the command line, but for --seconds: the flags that name a server and its maps' files.</summary>
internal sealed class LiveFlags(ToolCommand command)
{
    public Option<ServerAddress?> Server { get; } = command.Declare(Flags.Parsed(
        "--server",
        "HOST[:PORT]",
        "Play on this server. Its password is the setting GameBots:Password.",
        "a host with an optional port from 1 to 65535, such as my-host:3000",
        ServerAddress.Parse));

    public Option<string?> Maps { get; } = command.Declare(Flags.Text("--maps", "DIR", "The folder with the files of the server's maps."));

    public static void UseMaps(string? folder, Lineup lineup)
    {
        if (folder is not null && !Directory.Exists(folder))
        {
            throw new CommandFailedException($"{folder}: there is no such folder. Give --maps the folder that holds the maps' files.");
        }

        lineup.Configure(options => options.MapsFolder = folder ?? options.MapsFolder);
    }

    public bool IsLive(Invocation run) => run.Has(Maps) && !run.Has(Server)
        ? throw new UsageException("--maps goes with --server. For the arena, name one map instead.")
        : run.Has(Server);

    public void Apply(Invocation run, Lineup lineup)
    {
        var server = run.Get(Server);
        UseMaps(run.Get(Maps), lineup);
        lineup.Configure(options => (options.Host, options.Port) = (server?.Host ?? options.Host, server?.Port ?? options.Port));
    }
}
