using GameBots.Arena;
using GameBots.Hosting;
using GameBots.Maps;
using GameBots.Protocol;

namespace GameBots.Testing.Tests.Discovering;

/// <summary>A bot without map files, which explores unless its test has other plans.</summary>
internal sealed class Pioneer(DiscoveryOptions options = null) : Bot
{
    public bool Explores { get; set; } = true;

    public bool IsDone { get; private set; }

    protected override bool UsesMapFiles => false;

    protected override void OnStart() => Discovery.Start(options);

    protected override void OnTick() => IsDone = Explores && !Discovery.Explore();
}

/// <summary>Pioneers in the arena, on any map.</summary>
internal sealed class Expedition : IDisposable
{
    public Expedition(GameMap map, DiscoveryOptions options = null, ArenaOptions arena = null, params Team[] teams)
    {
        var lineup = new Lineup();
        lineup.Bots.AddRange(teams.DefaultIfEmpty(Team.None).Select(team =>
            new BotEntry(typeof(Pioneer)) { Team = team == Team.None ? null : team, Create = _ => new Pioneer(options) }));
        Match = new EmbeddedMatch(map, MatchFlags.WithTeamsOf(lineup, map, arena ?? new()), lineup);
        Until(() => Match.HasStarted && Bot.Self.IsAlive, 10);
    }

    public EmbeddedMatch Match { get; }

    public Pioneer Bot => this[0];

    public Pioneer this[int index] => (Pioneer)Match.Sessions[index].Bot;

    public void Run(double seconds) => Assert.False(TryUntil(() => false, seconds));

    public void Until(Func<bool> condition, double seconds) => Assert.True(TryUntil(condition, seconds), $"Still waiting, with the bot at {Bot.Self.Location}.");

    public void Dispose() => Match.Dispose();

    private bool TryUntil(Func<bool> condition, double seconds)
    {
        bool isMet = Match.RunUntil(condition, seconds);
        Assert.All(Match.Runners, runner => Assert.Null(runner.Errors.LastException));
        return isMet;
    }
}
