using System.CommandLine;
using GameBots.Arena;
using GameBots.Maps;

namespace GameBots.Hosting;

/// <summary>MATCH on the command line: the flags that describe a match in the arena.</summary>
internal sealed class MatchFlags
{
    private const string DefaultFlagMap = "CTF-Bridges";

    private readonly Option<string?>? _map;
    private readonly Option<string?> _game;
    private readonly Option<double?> _latency;

    /// <param name="command">The command that gets the flags.</param>
    /// <param name="declareMap">False for a command that takes its map as an argument.</param>
    /// <param name="secondsHelp">What the command does without --seconds.</param>
    public MatchFlags(ToolCommand command, bool declareMap = true, string secondsHelp = "")
    {
        _map = declareMap
            ? command.Declare(Flags.Text("--map", "MAP", $"A map's path, or a built-in level: {string.Join(", ", BuiltInLevels.Names)}."))
            : null;
        _game = command.Declare(Flags.Choice("--game", "The game to play. Default: ctf on a map with flags, else dm.", "dm", "tdm", "ctf"));
        Seconds = command.Declare(Flags.Number("--seconds", $"Game seconds to play; 0 for no limit. {secondsHelp}".TrimEnd(), min: 0, max: 1e9));
        Seed = command.Declare(Flags.Integer("--seed", "Seeds the arena and the bots. Default: 0.", min: int.MinValue));
        _latency = command.Declare(Flags.Number("--latency", "Milliseconds that the arena adds to a round trip.", min: 0, max: 5000, "MS"));
    }

    public Option<double?> Seconds { get; }

    public Option<int?> Seed { get; }

    /// <summary>The arena's settings, checked.</summary>
    public static ArenaOptions Checked(ArenaOptions options, Settings settings) =>
        options.Problems().FirstOrDefault() is { } problem ? throw settings.Refuse(problem) : options;

    /// <summary>The game that the arena would choose. Throws if the map does not suit it.</summary>
    public static ArenaGameType GameOn(GameMap map, ArenaOptions options) => new ArenaGame(map, options).Type;

    /// <summary>Where no game is named and a bot asks for a team, a deathmatch becomes a team deathmatch.</summary>
    public static ArenaOptions WithTeamsOf(Lineup lineup, GameMap map, ArenaOptions options) =>
        options.Game is null && lineup.Bots.Exists(bot => bot.Team is not null) && GameOn(map, options) == ArenaGameType.Deathmatch
            ? options with { Game = ArenaGameType.TeamDeathmatch }
            : options;

    /// <summary>Throws a usage error if a flag that only the arena can obey stands beside --server.</summary>
    public void RefuseOnLive(Invocation run, LiveFlags live) =>
        run.RefuseTogether(live.Server, _map is null ? [_game, _latency] : [_map, _game, _latency]);

    /// <summary>The settings' section Arena, with the flags over it.</summary>
    public ArenaOptions Read(Invocation run, double defaultSeconds = 0)
    {
        var options = run.Settings.Bind<ArenaOptions>(ArenaOptions.Section);
        options.Game = run.Get(_game) switch
        {
            "dm" => ArenaGameType.Deathmatch,
            "tdm" => ArenaGameType.TeamDeathmatch,
            "ctf" => ArenaGameType.CaptureTheFlag,
            _ => options.Game,
        };
        options.Seconds = run.Get(Seconds) ?? (run.Settings.Has(ArenaOptions.Section, nameof(options.Seconds)) ? options.Seconds : defaultSeconds);
        options.Seed = run.Get(Seed) ?? options.Seed;
        options.Latency = run.Get(_latency) ?? options.Latency;
        return Checked(options, run.Settings);
    }

    /// <summary>What --map says, or else the built-in level that suits the game.</summary>
    public string MapSource(Invocation run, ArenaOptions options) =>
        (_map is null ? null : run.Get(_map)) ?? (options.Game == ArenaGameType.CaptureTheFlag ? DefaultFlagMap : BuiltInLevels.Default);

    public GameMap LoadMap(Invocation run, ArenaOptions options) =>
        MapLoader.Load(MapSource(run, options), new() { Logger = run.Log, Cancellation = run.Cancellation });
}
