using System.Runtime.CompilerServices;

namespace GameBots.Testing;

/// <summary>
/// Feeds a log to a bot, tick by tick. The log was made with <c>--record</c> or holds bare server lines; it may be gzipped or cut off.
/// The world follows the log, whatever the bot sends.
/// </summary>
/// <typeparam name="TBot">The bot's class. Its constructor may take <see cref="TestRig.Services"/>.</typeparam>
public sealed class Replay<TBot> : TestRig
    where TBot : Bot
{
    private readonly LogReader _log;
    private readonly Func<TBot>? _create;
    private readonly List<Command> _commands = [];
    private ServiceProvider? _services;
    private BotRunner? _runner;
    private LogPlayer? _player;

    /// <summary>Opens a log.</summary>
    /// <param name="path">The log. A relative path is looked for in the current folder, and then beside the test's assembly.</param>
    /// <param name="create">Makes the bot, once for each connection in the log. Defaults to its constructor.</param>
    /// <exception cref="InvalidDataException">It is not a log.</exception>
    public Replay(string path, Func<TBot>? create = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        string beside = Path.Combine(AppContext.BaseDirectory, path);
        (_log, _create) = (LogReader.Open(!File.Exists(path) && File.Exists(beside) ? beside : path), create);
    }

    /// <summary>The bot of the log's present connection.</summary>
    public TBot Bot => (TBot)(_player?.Session?.Bot ?? throw new InvalidOperationException("Nothing has been played. Call Tick or RunToEnd first."));

    /// <summary>What the bot knows; short for <c>Bot.World</c>.</summary>
    public World World => Bot.World;

    /// <summary>How many ticks have been played.</summary>
    public long Ticks => _player?.Ticks ?? 0;

    /// <summary>Every command that the bot has sent in this replay, oldest first.</summary>
    public IReadOnlyList<Command> Commands => _commands;

    /// <summary>The commands that the last <see cref="Tick"/> added.</summary>
    public IReadOnlyList<Command> LastCommands { get; private set; } = [];

    /// <summary>Where the commands so far first differ from the recorded ones; null if they do not.</summary>
    public CommandDifference? FirstDifference => _player is not null && ReplayDifference.FirstIn(_player) is { } difference ? new(difference) : null;

    /// <summary>Whether the log ended in the middle of a line, as after a crash. Known once it has been played to its end.</summary>
    public bool WasCutOff => _log.WasCutOff;

    /// <summary>Plays up to and including the bot's next tick. False when the log ends before one.</summary>
    /// <exception cref="InvalidDataException">The log is damaged.</exception>
    public bool Tick()
    {
        if (_player is null)
        {
            _services = CloseLineup([new(typeof(TBot)) { Create = _create is null ? null : _ => _create() }]).Build(options => options.Seed ??= 0);
            _runner = _services.GetRequiredService<BotRoster>().Runners[0];
            _player = new(_runner, _log);
        }

        bool hasTicked = _player.PlayTick();
        LastCommands = [.. _player.Replayed.Skip(_commands.Count).Select(command => Command.Parse(command.Line))];
        _commands.AddRange(LastCommands);
        BotTestException.ThrowIfBotThrew(_runner!);
        return hasTicked;
    }

    /// <summary>Plays the rest of the log.</summary>
    public void RunToEnd()
    {
        while (Tick())
        {
        }
    }

    /// <summary>Plays tick after tick until a condition holds.</summary>
    /// <param name="condition">What to wait for.</param>
    /// <param name="description">The condition in words, for the failure. Defaults to its source text.</param>
    /// <exception cref="BotTestException">The log ended first.</exception>
    public void RunUntil(Func<bool> condition, [CallerArgumentExpression(nameof(condition))] string? description = null)
    {
        ArgumentNullException.ThrowIfNull(condition);
        for (bool hasMore = true; hasMore;)
        {
            hasMore = Tick();
            if (condition())
            {
                return;
            }
        }

        throw new BotTestException(FormattableString.Invariant($"The log ended after {Ticks} ticks, and this was never true: {description}."));
    }

    /// <summary>Plays the rest of the log, and checks that the bot sent exactly the recorded commands at the recorded ticks.</summary>
    /// <exception cref="BotTestException">It did not, or the log holds no commands. The message names the first tick that differs.</exception>
    public void VerifyCommands()
    {
        RunToEnd();
        if (_player!.Recorded.Count == 0)
        {
            throw new BotTestException("The log holds no commands to compare with. Record one with --record.");
        }

        if (FirstDifference is { } difference)
        {
            throw new BotTestException(difference.ToString());
        }
    }

    private protected override void Stop()
    {
        _player?.Dispose();
        _log.Dispose();
        _services?.DisposeAsync().AsTask().GetAwaiter().GetResult();
    }
}
