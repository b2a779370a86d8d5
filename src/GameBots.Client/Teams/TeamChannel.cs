using System.Globalization;

namespace GameBots;

/// <summary>
/// Moves texts between the members of a team. Each goes through memory to the host's own bots, and also through team chat while a member may
/// be in another process. All that it acts on is in the log, so a replay sends and delivers the same.
/// </summary>
internal sealed class TeamChannel
{
    private const string Hello = "hello ";

    // After a hello, the answers of other processes need this long to come back.
    private const double GreetingSeconds = 2;

    // A bot that is dead takes none, while its team goes on talking.
    private const int MaxWaiting = 1024;

    private readonly BotContext _context;
    private readonly Action<Player, string> _deliver;
    private readonly List<Letter> _inbox = [];
    private readonly List<string> _outbox = [];
    private readonly HashSet<ObjectId> _inThisHost = [];
    private Team _team = Team.None;
    private GameTime _greetedAt;

    public TeamChannel(BotContext context, Action<Player, string> deliver)
    {
        (_context, _deliver) = (context, deliver);
        context.Inputs.On(TeamHub.InputKind, OnPosted);
        context.Listen<TeamChatMessage>(OnChat);
        Hub.Join(context.Inputs, context.World.Self.Team);
    }

    /// <summary>The teammates who have been heard on the channel, in the order of their ids.</summary>
    public List<Player> Members { get; } = [];

    private TeamHub Hub => _context.Shared.Get<TeamHub>();

    private World World => _context.World;

    public void Send(string text)
    {
        if (_outbox.Count == MaxWaiting)
        {
            throw new InvalidOperationException($"A bot can send its team {MaxWaiting} messages in a tick.");
        }

        _outbox.Add(text);
    }

    public void Close() => Hub.Leave(_context.Inputs);

    /// <summary>Hands over what was sent before this tick, so that it does not matter which bot acts first within one.</summary>
    public void Deliver()
    {
        for (int i = Members.Count - 1; i >= 0; i--)
        {
            if (Members[i].HasLeft || !MayBeTeammate(Members[i]))
            {
                _inThisHost.Remove(Members[i].Id);
                Members.RemoveAt(i);
            }
        }

        while (TakeOldest() is { } letter)
        {
            bool isCopy = letter.IsChat && _inThisHost.Contains(letter.Sender);
            if (!isCopy && (letter.IsChat || letter.Team == World.Self.Team) && World.FindPlayer(letter.Sender) is { } sender && MayBeTeammate(sender))
            {
                Admit(sender, letter.Text);
            }
        }
    }

    public void Flush()
    {
        var self = World.Self;
        if (!World.Game.IsTeamGame || self.Team == Team.None)
        {
            _outbox.Clear();
            return;
        }

        if (_team != self.Team)
        {
            (_team, _greetedAt) = (self.Team, World.Time);
            Hub.Join(_context.Inputs, _team);
            _outbox.Insert(0, Hello + "new");
        }

        foreach (string text in _outbox)
        {
            Hub.Post(_context.Inputs, _team, FormattableString.Invariant($"{World.Time} {(int)_team} {self.Id} {text}"));
            if (NeedsChat())
            {
                _context.Send(new Say { Text = TeamCodec.ChatPrefix + text, TeamIndex = _team });
            }
        }

        _outbox.Clear();
    }

    private static int ById(Player one, Player other) => string.CompareOrdinal(one.Id.Value, other.Id.Value);

    // The server does not tell the team of one who joined later and has not been seen.
    private bool MayBeTeammate(Player player) => !player.IsSpectator && (player.Team == World.Self.Team || player.Team == Team.None);

    private bool NeedsChat()
    {
        foreach (var player in World.PlayerTable.All)
        {
            if (MayBeTeammate(player) && !_inThisHost.Contains(player.Id) && (World.Time - _greetedAt < GreetingSeconds || Members.Contains(player)))
            {
                return true;
            }
        }

        return false;
    }

    private void Admit(Player sender, string text)
    {
        if (!Members.Contains(sender))
        {
            Members.Add(sender);
            Members.Sort(ById);
        }

        if (!text.StartsWith(Hello, StringComparison.Ordinal))
        {
            _deliver(sender, text);
        }
        else if (text.StartsWith(Hello + "new", StringComparison.Ordinal) && !_outbox.Contains(Hello + "back"))
        {
            Send(Hello + "back");
        }
    }

    private Letter? TakeOldest()
    {
        int oldest = -1;
        for (int i = 0; i < _inbox.Count; i++)
        {
            if ((_inbox[i].IsChat || _inbox[i].Sent < World.Time) && (oldest < 0 || _inbox[i].IsBefore(_inbox[oldest])))
            {
                oldest = i;
            }
        }

        if (oldest < 0)
        {
            return null;
        }

        var letter = _inbox[oldest];
        _inbox.RemoveAt(oldest);
        return letter;
    }

    private void OnPosted(string posted)
    {
        if (posted.Split(' ', 4) is [var time, var team, var sender, var text]
            && double.TryParse(time, CultureInfo.InvariantCulture, out double seconds) && int.TryParse(team, CultureInfo.InvariantCulture, out int index))
        {
            _inThisHost.Add(new ObjectId(sender));
            Keep(new(new GameTime(seconds), new ObjectId(sender), (Team)index, text, IsChat: false));
        }
    }

    private void OnChat(TeamChatMessage chat)
    {
        if (chat.Text.StartsWith(TeamCodec.ChatPrefix, StringComparison.Ordinal))
        {
            Keep(new(_context.Now, chat.Id, Team.None, chat.Text[TeamCodec.ChatPrefix.Length..], IsChat: true));
        }
    }

    private void Keep(Letter letter)
    {
        if (_inbox.Count == MaxWaiting)
        {
            _inbox.RemoveAt(0);
        }

        _inbox.Add(letter);
    }

    private readonly record struct Letter(GameTime Sent, ObjectId Sender, Team Team, string Text, bool IsChat)
    {
        public bool IsBefore(Letter other) => Sent != other.Sent ? Sent < other.Sent : string.CompareOrdinal(Sender.Value, other.Sender.Value) < 0;
    }
}
