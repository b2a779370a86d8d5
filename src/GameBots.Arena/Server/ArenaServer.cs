using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using GameBots.Maps;
using Microsoft.Extensions.Logging;

namespace GameBots.Arena;

/// <summary>
/// Serves a game over TCP. Like the real server it has one thread, which reads every socket, runs a tick and writes; no socket can
/// hold it up, except that in lockstep it waits for the bots' answers.
/// </summary>
internal sealed class ArenaServer : IAsyncDisposable
{
    private const int MaxAcceptsAtOnce = 64;

    /// <summary>Open and closing sockets together. A storm of connections is turned away past this.</summary>
    private const int MaxLinks = 1024;

    private static readonly TimeSpan ShortWait = TimeSpan.FromMilliseconds(5);

    private readonly Listeners _listeners;
    private readonly ArenaMaps _maps;
    private readonly GameMap _firstMap;
    private readonly List<SocketLink> _links = [];
    private readonly byte[] _buffer = new byte[64 * 1024];
    private readonly ManualResetEventSlim _stopping = new(initialState: false, spinCount: 0);
    private long _lastAccept;
    private int _stepsWithoutAnswer = int.MaxValue / 2;

    private ArenaServer(GameMap map, ArenaOptions options, ILogger? logger, ArenaMaps maps)
    {
        (_firstMap, _maps) = (map, maps);
        Game = NewGame(map, options, logger);
        _listeners = new Listeners(options);
        Completion = Task.Factory.StartNew(Run, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    }

    /// <summary>The present match. Read it in <see cref="Stepped"/>, or after <see cref="Completion"/>.</summary>
    public ArenaGame Game { get; private set; }

    /// <summary>Called after each step, on the server's thread.</summary>
    public Action<ArenaGame>? Stepped { get; set; }

    public ArenaPace Pace { get; } = new();

    public IPEndPoint BotEndPoint => _listeners.EndPoints[(int)ArenaPort.Bot];

    public IPEndPoint ControlEndPoint => _listeners.EndPoints[(int)ArenaPort.Control];

    public IPEndPoint ObserverEndPoint => _listeners.EndPoints[(int)ArenaPort.Observer];

    /// <summary>Ends when the last match has, or the server is disposed. By then the ports are free.</summary>
    public Task Completion { get; }

    /// <exception cref="InvalidDataException">The options are out of range, or the map cannot hold this game.</exception>
    /// <exception cref="IOException">A port cannot be had.</exception>
    public static ArenaServer Start(GameMap map, ArenaOptions options, ILogger? logger = null, ArenaMaps? maps = null) =>
        new(map, options, logger, maps ?? ArenaMaps.BuiltIn);

    /// <summary>Closes every socket at once and without a word, as a killed server does.</summary>
    public async ValueTask DisposeAsync()
    {
        _stopping.Set();
        await Completion.ConfigureAwait(false);
    }

    private ArenaGame NewGame(GameMap map, ArenaOptions options, ILogger? logger) => new(map, options, logger) { OtherMaps = [_firstMap.Name, .. _maps.Names] };

    private void Run()
    {
        try
        {
            while (Play())
            {
                if (Game.NextMap is null && !Game.Options.Repeat)
                {
                    SeeOff(seconds: 0);
                    break;
                }

                var next = NextGame();
                SeeOff(Game.Options.Intermission);
                Game = next;
            }
        }
        finally
        {
            _links.ForEach(link => link.Dispose());
            _listeners.Dispose();
        }
    }

    /// <returns>False if the server was stopped first.</returns>
    private bool Play()
    {
        while (!Game.IsOver && !_stopping.IsSet)
        {
            // With no bot to wait for, lockstep runs in real time: it would only burn a core, and the match.
            bool hurry = Game.Options.Lockstep && _stepsWithoutAnswer <= Game.TicksIn(2) && Game.HasStarted && Game.Players.Count > 0;
            if (!Pace.TryTakeStep(Game, hurry))
            {
                _stopping.Wait((int)Math.Ceiling(Pace.UntilNextStep(Game).TotalMilliseconds));
                continue;
            }

            Accept();
            ReadAll();
            Game.Step();
            WriteAll(isLast: false);
            Stepped?.Invoke(Game);
            _stepsWithoutAnswer = Game.IsAwaitingAnswers ? 0 : Math.Min(_stepsWithoutAnswer + 1, int.MaxValue / 2);
            AwaitAnswers();
        }

        return !_stopping.IsSet;
    }

    private void AwaitAnswers()
    {
        long start = Stopwatch.GetTimestamp();
        foreach (var link in _links)
        {
            while (link.Connection.IsAwaited && !_stopping.IsSet)
            {
                // Read before judging: the time may have gone on waiting for another bot.
                link.Socket.Poll(ShortWait, SelectMode.SelectRead);
                link.Read(_buffer);
                link.Write();
                if (link.Connection.IsAwaited && Stopwatch.GetElapsedTime(start).TotalSeconds > Game.Options.AnswerTimeout)
                {
                    link.Connection.Fail("it did not answer STEP with DONE in time, which fast mode needs");
                }
            }
        }
    }

    /// <summary>Turns newcomers away for some wall seconds, and until the last match's sockets have closed.</summary>
    private void SeeOff(double seconds)
    {
        long start = Stopwatch.GetTimestamp();
        bool isTime;
        do
        {
            isTime = Stopwatch.GetElapsedTime(start).TotalSeconds >= seconds;
            Accept();
            ReadAll();
            WriteAll(isLast: isTime || !Game.Options.HoldSocketsAfterEnd);
        }
        while ((_links.Count > 0 || !isTime) && !_stopping.Wait(ShortWait));
    }

    private ArenaGame NextGame()
    {
        // What control changed stays, as the real server saves it to its ini.
        var (rules, wanted) = (Game.Rules, Game.NextMap ?? Game.Level);
        var options = Game.Options with
        {
            Seed = unchecked(Game.Options.Seed + 1),
            Seconds = Math.Min(rules.Seconds, 1e9),
            ScoreLimit = rules.ScoreLimit,
            Password = Game.Switchboard.Password,
        };
        ArenaGame next;
        try
        {
            var map = wanted == Game.Level ? Game.Map : wanted == LinePrinter.Printable(_firstMap.Name) ? _firstMap : _maps.Load(wanted);
            next = NewGame(map, options, Game.Logger);
        }
        catch (Exception error) when (error is IOException or InvalidDataException or UnauthorizedAccessException)
        {
            Game.Logger.MapNotChanged(Game.Map.Name, wanted, error.Message);
            next = NewGame(Game.Map, options, Game.Logger);
        }

        next.Speed = Game.Speed;
        return next;
    }

    private void Accept()
    {
        // In fast mode, asking three sockets at every step would cost more than the step.
        if (Stopwatch.GetElapsedTime(_lastAccept) < ShortWait)
        {
            return;
        }

        _lastAccept = Stopwatch.GetTimestamp();
        for (var port = ArenaPort.Bot; port <= ArenaPort.Observer; port++)
        {
            for (int i = 0; i < MaxAcceptsAtOnce && _listeners.TryAccept(port) is { } socket; i++)
            {
                if (Game.Switchboard.IsOpen(port) && _links.Count < MaxLinks)
                {
                    _links.Add(new SocketLink(socket, Game.Connect(port)));
                }
                else
                {
                    socket.Close(timeout: 0);
                }
            }
        }
    }

    private void ReadAll()
    {
        foreach (var link in _links)
        {
            link.Read(_buffer);
        }
    }

    private void WriteAll(bool isLast)
    {
        for (int i = _links.Count - 1; i >= 0; i--)
        {
            _links[i].Write(isLast);
            if (_links[i].IsFinished)
            {
                _links[i].Dispose();
                _links.RemoveAt(i);
            }
        }
    }
}
