namespace GameBots.Formations;

/// <summary>What a leader says at each tick.</summary>
/// <param name="Time">When, in game seconds.</param>
/// <param name="At">Its body's centre.</param>
/// <param name="Velocity">Its velocity.</param>
/// <param name="Turn">Its yaw, the yaw that it is turning to, and how fast, in radians; the last is 0 unless it turns gradually.</param>
/// <param name="Way">The next few corners that it will run to.</param>
/// <param name="Leaps">Whether the last of them is the far end of a jump, a lift or the like.</param>
internal sealed record FormationCall(double Time, Vector3 At, Vector3 Velocity, Vector3 Turn, Vector3[] Way, bool Leaps);

/// <summary>What a follower says at each tick.</summary>
/// <param name="Time">When, in game seconds.</param>
/// <param name="At">Its body's centre.</param>
/// <param name="Velocity">Its velocity.</param>
/// <param name="Leader">Whom it follows.</param>
/// <param name="Offset">Its slot, x ahead of the leader and y to the right; z is 1 for a place that was dealt.</param>
/// <param name="Lag">How far it has to run to its slot, and to the leader; both are -1 if it knows no way.</param>
internal sealed record FormationReport(double Time, Vector3 At, Vector3 Velocity, ObjectId Leader, Vector3 Offset, int[] Lag);

/// <summary>Carries calls and reports, by the team channel or, where a game has no teams, among the host's bots, and keeps the newest.</summary>
internal sealed class FormationRadio
{
    private const string InputKind = "formation";

    // Several ticks, so that a late line of chat does not reshuffle the places.
    private const double SilentSeconds = 1.5;

    private readonly BotContext _context;
    private readonly Squad? _squad;
    private readonly Dictionary<Player, FormationCall> _calls = [];

    public FormationRadio(BotContext context)
    {
        _context = context;
        if (context.World.Game.IsTeamGame)
        {
            _squad = context.Module<Squad>().Join();
            _squad.On<FormationCall>(Keep);
            _squad.On<FormationReport>(Keep);
        }
        else
        {
            context.Inputs.On(InputKind, OnPosted);
            Hub.Join(context.Inputs);
        }
    }

    /// <summary>The followers of any leader, in the order of their ids.</summary>
    public List<(Player Sender, FormationReport Report)> Reports { get; } = [];

    /// <summary>Those of them who follow this bot.</summary>
    public List<Player> Followers { get; } = [];

    public List<Player> Leaders { get; } = [];

    private FormationHub Hub => _context.Shared.Get<FormationHub>();

    public static int ById(ObjectId one, ObjectId other) => string.CompareOrdinal(one.Value, other.Value);

    public FormationCall? CallOf(Player leader) => _calls.GetValueOrDefault(leader);

    public void Send(object message)
    {
        if (_squad is not null)
        {
            _squad.Send(message);
        }
        else
        {
            Hub.Post(_context.Inputs, InputKind, $"{_context.World.Self.Id} {TeamCodec.Write(message)}");
        }
    }

    /// <summary>Drops those who have fallen silent.</summary>
    public void Forget()
    {
        for (int i = Leaders.Count - 1; i >= 0; i--)
        {
            if (IsSilent(Leaders[i], _calls[Leaders[i]].Time))
            {
                Leaders.RemoveAt(i);
            }
        }

        Followers.Clear();
        for (int i = Reports.Count - 1; i >= 0; i--)
        {
            var (sender, report) = Reports[i];
            if (IsSilent(sender, report.Time))
            {
                Reports.RemoveAt(i);
            }
            else if (report.Leader == _context.World.Self.Id)
            {
                Followers.Insert(0, sender);
            }
        }
    }

    public void Close()
    {
        if (_squad is null)
        {
            Hub.Leave(_context.Inputs);
        }
    }

    private bool IsSilent(Player sender, double heardAt) => sender.HasLeft || _context.World.Time.Seconds - heardAt > SilentSeconds;

    // Anybody on the team can type a line of chat.
    private bool IsPlausible(double time, Vector3 at, Vector3 velocity) =>
        Math.Abs(time - _context.World.Time.Seconds) <= SilentSeconds && at.Length() < 1e6f && velocity.Length() < 1e4f;

    private void Keep(Player sender, FormationCall call)
    {
        if (IsPlausible(call.Time, call.At, call.Velocity) && call.Turn.Length() < 10 && call is { Turn.Z: >= 0, Way: not null }
            && Array.TrueForAll(call.Way, static corner => corner.Length() < 1e6f))
        {
            _calls[sender] = call;
            if (!Leaders.Contains(sender))
            {
                Leaders.Add(sender);
            }
        }
    }

    private void Keep(Player sender, FormationReport report)
    {
        if (!IsPlausible(report.Time, report.At, report.Velocity) || !(report.Offset.Length() < 1e7f) || report.Lag is not [_, _])
        {
            return;
        }

        int index = 0;
        while (index < Reports.Count && ById(Reports[index].Sender.Id, sender.Id) < 0)
        {
            index++;
        }

        if (index < Reports.Count && Reports[index].Sender == sender)
        {
            Reports.RemoveAt(index);
        }

        Reports.Insert(index, (sender, report));
    }

    private void OnPosted(string posted)
    {
        var world = _context.World;
        if (posted.Split(' ', 2) is not [var id, var text] || world.FindPlayer(new ObjectId(id)) is not { } sender)
        {
            return;
        }

        switch (TeamCodec.TypeNameOf(text))
        {
            case nameof(FormationCall) when TeamCodec.Read(text, typeof(FormationCall), world) is FormationCall call:
                Keep(sender, call);
                break;
            case nameof(FormationReport) when TeamCodec.Read(text, typeof(FormationReport), world) is FormationReport report:
                Keep(sender, report);
                break;
        }
    }
}
