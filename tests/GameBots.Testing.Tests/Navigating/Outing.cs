using GameBots.Arena;
using GameBots.Hosting;
using GameBots.Maps;
using GameBots.Navigation;
using GameBots.Protocol;
using GameBots.Protocol.Commands;
using Microsoft.Extensions.DependencyInjection;

namespace GameBots.Testing.Tests.Navigating;

/// <summary>A bot that does only what its test tells it, and keeps its outcomes.</summary>
internal sealed class Traveller : Bot
{
    public List<NavigationOutcome> Outcomes { get; } = [];

    public Action Ticked { get; set; }

    public Action<NavigationOutcome> Ended { get; set; }

    public int Deaths { get; private set; }

    public NavPoint this[string name] => World.Graph.Find($"{World.Game.MapName}.{name}");

    public new void Send(Command command) => base.Send(command);

    protected override void OnTick() => Ticked?.Invoke();

    protected override void OnDied(Death death) => Deaths++;

    protected override void OnNavigationEnded(NavigationOutcome outcome)
    {
        Outcomes.Add(outcome);
        Ended?.Invoke(outcome);
    }
}

/// <summary>Travellers in the arena, on any map.</summary>
internal sealed class Outing : IDisposable
{
    private readonly Recorder _recorder = new();

    public Outing(GameMap map, ArenaOptions arena = null, int bots = 1, Action<Lineup> prepare = null)
    {
        var lineup = new Lineup();
        lineup.Bots.AddRange(Enumerable.Repeat(new BotEntry(typeof(Traveller)), bots));
        lineup.Services.AddSingleton<ISessionObserver>(_recorder);
        prepare?.Invoke(lineup);
        Match = new EmbeddedMatch(map, arena ?? new(), lineup);
        Until(() => Bot.Self.IsAlive && Match.Game.Time > 1, 10);
    }

    public EmbeddedMatch Match { get; }

    public Traveller Bot => this[0];

    public Navigator Navigator => Bot.Navigator;

    /// <summary>The lines that the bots have sent.</summary>
    public List<string> Sent => _recorder.Lines;

    public Traveller this[int index] => (Traveller)Match.Sessions[index].Bot;

    public void Run(double seconds, Action eachStep = null) => TryUntil(() => { eachStep?.Invoke(); return false; }, seconds);

    public void Until(Func<bool> condition, double seconds) => Assert.True(TryUntil(condition, seconds), $"Still waiting, with the bot at {Bot.Self.Location}.");

    public void Place(Traveller bot, Vector3 location)
    {
        int deaths = bot.Deaths;
        Match.Control.Send(new Respawn { Id = bot.Self.Id, StartLocation = location });
        Until(() => bot.Deaths > deaths && bot.Self.IsAlive && bot.Self.DistanceTo(location) < 60, 5);
    }

    /// <summary>Runs the first bot's present trip to its end.</summary>
    public NavigationOutcome Finish(double seconds = 60, Action eachStep = null)
    {
        Until(() => { eachStep?.Invoke(); return !Navigator.IsNavigating; }, seconds);
        return Navigator.Outcome;
    }

    /// <summary>Sends the first bot to a navpoint, checks that it gets there, and returns the game seconds that it took.</summary>
    public double Arrive(NavPoint goal, Action eachStep = null)
    {
        double start = Match.Game.Time;
        Assert.True(Navigator.GoTo(goal), Navigator.Outcome?.ToString());
        var outcome = Finish(eachStep: eachStep);
        Assert.True(outcome.Result == NavigationResult.Arrived, outcome.ToString());
        Assert.InRange(Bot.Self.DistanceTo(goal.Location), 0, 80);
        return Match.Game.Time - start;
    }

    public void Dispose() => Match.Dispose();

    private bool TryUntil(Func<bool> condition, double seconds)
    {
        bool isMet = Match.RunUntil(condition, seconds);
        Assert.All(Match.Runners, runner => Assert.Null(runner.Errors.LastException));
        return isMet;
    }

    private sealed class Recorder : ISessionObserver
    {
        public List<string> Lines { get; } = [];

        public void OnSent(BotSession session, ReadOnlySpan<byte> line) => Lines.Add(System.Text.Encoding.Latin1.GetString(line));
    }
}
