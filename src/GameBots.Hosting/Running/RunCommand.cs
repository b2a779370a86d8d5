using System.CommandLine;
using GameBots.Arena;
using Microsoft.Extensions.DependencyInjection;

namespace GameBots.Hosting;

/// <summary>`gamebots run`, and the whole command line of a user's own program.</summary>
internal sealed class RunCommand : ToolCommand
{
    private const double DefaultSeconds = 60;

    private readonly Type? _own;
    private readonly Action<IServiceCollection>? _configureServices;
    private readonly Argument<string[]> _bots;
    private readonly LiveFlags _live;
    private readonly MatchFlags _match;
    private readonly Option<bool> _fast;
    private readonly Option<string?> _record;
    private readonly ViewFlag _view;

    public RunCommand()
        : this("run", "Runs bots, on a live server or else in the embedded arena.", own: null, configureServices: null)
    {
    }

    public RunCommand(string name, string description, Type? own, Action<IServiceCollection>? configureServices)
        : base(name, description)
    {
        (_own, _configureServices) = (own, configureServices);
        string who = own is null ? "Who plays" : $"Who plays beside {own.Name}, whom you can list as '{BotWord.Own}'";
        _bots = Declare(new Argument<string[]>("BOT") { Description = $"{who}. Add :red or :blue for a team. {BotWord.Help}" });
        _live = new(this);
        _match = new(this, secondsHelp: $"Default: {DefaultSeconds} in the arena, and no limit on a server, with --view or under dotnet watch.");
        _fast = Declare(Flags.Switch("--fast", "Run the arena as fast as the bots can think. The same seed gives the same match."));
        _record = Declare(Flags.Text("--record", "DIR", "Write one log for each bot into this folder."));
        _view = new(this);
        DeclareJson();
    }

    public override async Task RunAsync(Invocation run)
    {
        bool isLive = _live.IsLive(run);
        _match.RefuseOnLive(run, _live);
        var lineup = new Lineup(run);
        lineup.Bots.AddRange(ReadBots(run));
        _configureServices?.Invoke(lineup.Services);
        Prepare(run, lineup);

        await using var view = await _view.StartAsync(run, lineup);
        var play = new Play(run, lineup, view);
        var result = isLive ? await PlayLiveAsync(run, lineup, play) : await PlayInArenaAsync(run, lineup, play, isWatched: view is not null);
        result.Print(run);
        run.Output.Flush();
        if (play.Failure is { } failure)
        {
            throw new CommandFailedException(failure.Message, failure);
        }

        await (view?.LingerAsync(run.Cancellation) ?? Task.CompletedTask);
    }

    private static IEnumerable<BotEntry> DefaultBots(bool hasFlags) =>
        (hasFlags ? (string[])["flagrunner", "flagrunner", "flagrunner", "flagrunner"] : ["hunter", "greedy", "collector"])
            .Select(name => new BotEntry(SampleBots.Find(name) ?? typeof(Samples.Idle)));

    private List<BotEntry> ReadBots(Invocation run)
    {
        List<BotEntry> bots = [.. run.Get(_bots).Select(word => BotWord.Parse(word, _own))];
        if (_own is not null && !bots.Exists(bot => bot.Type == _own))
        {
            bots.Insert(0, new(_own));
        }

        return bots;
    }

    private void Prepare(Invocation run, Lineup lineup)
    {
        string? record = run.Get(_record);
        if (record is not null)
        {
            OutputFolder.Create(record, _record.Name);
        }

        int? seed = run.Get(_match.Seed);
        lineup.Configure(options => (options.RecordFolder, options.Seed) = (record ?? options.RecordFolder, seed ?? options.Seed));
        if (!run.WantsJson)
        {
            lineup.Services.AddSingleton<ISessionObserver>(new Narrator(run.Terminal));
        }
    }

    private Task<RunResult> PlayLiveAsync(Invocation run, Lineup lineup, Play play)
    {
        if (run.Get(_fast))
        {
            run.Note("warning: --fast has no effect with --server, as the server sets the pace.");
        }

        lineup.Bots.AddRange(lineup.Bots.Count == 0 ? DefaultBots(hasFlags: false) : []);
        _live.Apply(run, lineup);
        return play.OnServerAsync(run.Get(_match.Seconds) is > 0 and var seconds ? seconds : null);
    }

    private async Task<RunResult> PlayInArenaAsync(Invocation run, Lineup lineup, Play play, bool isWatched)
    {
        bool isFast = run.Get(_fast);
        bool isOpenEnded = !isFast && (isWatched || Environment.GetEnvironmentVariable("DOTNET_WATCH") == "1");
        var options = _match.Read(run, isOpenEnded ? 0 : DefaultSeconds);
        var map = _match.LoadMap(run, options);
        lineup.MapSource = _match.MapSource(run, options);
        if (lineup.Bots.Count == 0)
        {
            lineup.Bots.AddRange(DefaultBots(hasFlags: MatchFlags.GameOn(map, options) == ArenaGameType.CaptureTheFlag));
        }

        options = MatchFlags.WithTeamsOf(lineup, map, options);
        return isFast ? play.Fast(map, options) : await play.InRealTimeAsync(map, options);
    }
}
