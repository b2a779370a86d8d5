using System.CommandLine;

namespace GameBots.Cli;

/// <summary>Every command of the tool, in the order that the help shows them.</summary>
internal static class CommandList
{
    public static Command Create() => new("gamebots", "Runs bots for Unreal Tournament 2004, and works with their maps and logs.")
    {
        // Playing
        new RunCommand(),
        new ArenaCommand(),
        new TournamentCommand(),
        new CheckCommand(),

        // Logs
        new DecodeCommand(),
        new ReplayCommand(),

        // Planning
        new PathCommand(),
        new EvaluateCommand(),

        // Rays
        new RaycastCommand(),

        new Command("map", "Describes, builds and draws maps.")
        {
            // Reading and building
            new MapInfoCommand(),
            new MapBuildCommand(),

            // Drawing
            new MapDrawCommand(),
        },
    };
}
