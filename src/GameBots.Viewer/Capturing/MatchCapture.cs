using System.Collections.Concurrent;
using GameBots.Arena;

namespace GameBots.Viewer;

/// <summary>Fills the timeline: from the arena's true state where the match is in the embedded arena, and else from what the bots know.</summary>
/// <param name="describe">Puts a bot's event into words, or gives null for one that is not worth telling.</param>
internal sealed class MatchCapture(Func<BotSession, object, string?> describe) : ISessionObserver
{
    private const double FrameSeconds = 0.045;

    private readonly ConcurrentDictionary<BotRunner, BotCamera> _cameras = new();
    private readonly Lock _gate = new();
    private volatile Level? _level;
    private volatile ArenaGame? _arena;
    private (Chat Chat, BotRunner Hearer)? _lastChat;
    private double _time;
    private double _framedAt = double.NegativeInfinity;

    public Timeline Timeline { get; } = new();

    public ArenaPace? Pace { get; private set; }

    /// <summary>The arena's steps in one tick of a bot.</summary>
    public int StepsPerTick => _arena?.TicksIn(0.25) ?? 0;

    public bool IsReplay { get; private set; }

    public bool IsOver { get; set; }

    public void ShowArena(ArenaGame game, ArenaPace pace) => (_arena, Pace) = (game, pace);

    /// <summary>Called on the arena's thread.</summary>
    public void OnStepped(ArenaGame game)
    {
        if (_level is { } level && (IsDue(game.Time) || Pace?.IsHeld == true || game.IsOver))
        {
            var truth = Sighting.Of(game);
            var minds = Cameras().Select(camera => camera.Self).OfType<PlayerShot>().DistinctBy(self => self.Id).ToDictionary(self => self.Id, self => self.Bot);
            Timeline.Add(new Frame(game.Time, level, [.. truth.Players.Select(player => player with { Bot = minds.GetValueOrDefault(player.Id) })], truth.Things));
        }
    }

    public void OnReceived(BotSession session, ReadOnlySpan<byte> line) => CameraOf(session).NoteMessage(line);

    public void OnSent(BotSession session, ReadOnlySpan<byte> line) => CameraOf(session).NoteCommand(line);

    public void OnStarted(BotSession session)
    {
        lock (_gate)
        {
            IsReplay = session.Context.IsReplay;
            if (_level?.Graph != session.World.Graph && (_level is null || _arena is null))
            {
                _level = new Level(session.World.Game.MapName, SharedGraph.Of(session.World.Graph).Alone.Navigation);
            }
        }
    }

    public void OnHappened(BotSession session, object happening)
    {
        double time = _arena is null ? TimeOf(session) : Volatile.Read(ref _time);
        if (happening is Chat chat && IsNews(chat, session.Runner))
        {
            Timeline.Add(new FeedEntry(time, chat.SenderName, $"says: {chat.Text}"));
        }
        else if (happening is not (StatusChanged or Spawned) && describe(session, happening) is { } text)
        {
            Timeline.Add(new FeedEntry(time, session.Runner.Name, text));
        }
    }

    public void OnActed(BotSession session, bool wasTick)
    {
        CameraOf(session).Shoot(session, wasTick, withSighting: _arena is null);
        if (_level is not { } level)
        {
            return;
        }

        if (_arena is not null || level.Graph == session.World.Graph)
        {
            level.Improve(session.Context.Map ?? _arena?.Map, session.Context.Navigation);
        }

        if (_arena is null && (IsDue(TimeOf(session)) || !session.World.Self.IsAlive))
        {
            var cameras = Cameras();
            var known = Sighting.Join([.. cameras.Select(camera => camera.Seen).OfType<Sighting>()]);
            PlayerShot[] players = [.. cameras.Select(camera => camera.Self).OfType<PlayerShot>().UnionBy(known.Players, player => player.Id)];
            Timeline.Add(new Frame(Volatile.Read(ref _time), level, players, known.Things));
        }
    }

    public void OnEnded(BotSession session) => CameraOf(session).Clear();

    /// <summary>The server's clock starts again with each map, and the bot's total does not.</summary>
    private static double TimeOf(BotSession session) => session.Runner.Totals.GameSeconds + Math.Max(0, session.Context.Now - session.World.Time);

    private BotCamera CameraOf(BotSession session) => _cameras.GetOrAdd(session.Runner, static _ => new());

    private List<BotCamera> Cameras() => [.. _cameras.ToArray().OrderBy(pair => pair.Key.Registration.Index).Select(pair => pair.Value)];

    private bool IsDue(double time)
    {
        lock (_gate)
        {
            _time = Math.Max(_time, time);
            bool isDue = _time >= _framedAt + FrameSeconds;
            _framedAt = isDue ? _time : _framedAt;
            return isDue;
        }
    }

    /// <summary>Every bot hears the same line, and the feed needs it once.</summary>
    private bool IsNews(Chat chat, BotRunner hearer)
    {
        lock (_gate)
        {
            bool isNews = _lastChat is not { } last || last.Hearer == hearer || (last.Chat.SenderName, last.Chat.Text) != (chat.SenderName, chat.Text);
            _lastChat = isNews ? (chat, hearer) : _lastChat;
            return isNews;
        }
    }
}
