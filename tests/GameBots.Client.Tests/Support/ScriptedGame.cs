using System.Text;
using GameBots.Maps;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace GameBots.Client.Tests.Support;

/// <summary>A bot whose behaviour a test sets from outside.</summary>
internal sealed class Puppet : Bot
{
    public Action<Puppet>? Started { get; set; }

    public Action<Puppet>? Ticked { get; set; }

    public new void Send(Command command) => base.Send(command);

    public new void Say(string text) => base.Say(text);

    protected override void OnStart() => Started?.Invoke(this);

    protected override void OnTick() => Ticked?.Invoke(this);
}

/// <summary>One bot's session, fed composed lines on the test's thread. It is a lockstep game, so a given map is ready at once.</summary>
internal sealed class ScriptedGame<TBot> : IDisposable
    where TBot : Bot
{
    private readonly ServiceProvider _services;

    public ScriptedGame(GameMap? map = null, Action<IServiceCollection>? configure = null)
    {
        var services = new ServiceCollection().AddBot<TBot>().Configure<GameBotsOptions>(options => options.Seed = 1);
        services.AddLogging(logging => logging.AddProvider(Log));
        configure?.Invoke(services);
        _services = services.BuildServiceProvider();
        if (map is not null)
        {
            _services.GetRequiredService<MapLibrary>().Provide(map, map.Name);
        }

        Session = _services.GetRequiredService<BotRoster>().Runners[0].StartSession();
    }

    public BotSession Session { get; }

    public TBot Bot => (TBot)Session.Bot;

    public World World => Session.World;

    public LogSink Log { get; } = new();

    /// <summary>What the next batch and update say of the bot.</summary>
    public SelfMessage Me { get; set; } = Lines.Self();

    /// <summary>The time of the last batch.</summary>
    public double Time { get; set; } = 10;

    /// <summary>Whether an exception in the bot or a module fails the test. Defaults to true.</summary>
    public bool Rethrows { get; set; } = true;

    /// <summary>Plays the whole handshake, with the given lines in its lists.</summary>
    public Command[] Join(params string[] lists) => Feed(["HELLO_BOT {Lockstep True}", .. Lines.Lists(lists), .. Lines.Initialized]);

    /// <summary>Plays a batch a quarter of a second after the last, in which the bot sees the given lines.</summary>
    public Command[] Tick(params string[] seen) => Feed(Lines.Batch(Time += 0.25, Me, seen));

    /// <summary>Plays one position update of <see cref="Me"/>.</summary>
    public Command[] Update() => Feed(Lines.Update(Me));

    /// <summary>Passes lines in, lets the bot act once, and returns what it sent, less its PINGs.</summary>
    public Command[] Feed(params string[] lines)
    {
        Session.Receive(Lines.ToBytes(lines));
        Session.Act();
        string sent = Encoding.Latin1.GetString(Session.Output);
        Session.ClearOutput();
        return Rethrows && Session.Runner.Errors.LastException is { } error
            ? throw new InvalidOperationException("The bot threw.", error)
            : [.. sent.Split("\r\n", StringSplitOptions.RemoveEmptyEntries).Select(Command.Parse).Where(command => command is not Ping)];
    }

    public void Dispose()
    {
        Session.Dispose();
        _services.Dispose();
    }
}
