namespace GameBots;

/// <summary>The one-off rays that a bot has put to the server.</summary>
internal sealed class ServerTraces
{
    public const int MaxWaiting = 1024;
    private const double PatienceSeconds = 5;

    private readonly BotContext _context;
    private readonly Queue<RayTrace> _unsent = new();
    private readonly List<(string Id, RayTrace Trace)> _sent = [];
    private long _lastNumber;

    public ServerTraces(BotContext context)
    {
        _context = context;
        context.Listen<FastTraceMessage>(message => Answer(message.Id, new RayResult(message.From, message.To, message.Result)));
        context.Listen<TraceMessage>(message => Answer(message.Id,
            RayResult.Reported(message.From, message.To, message.Result, isFast: false, message.HitLocation, message.HitNormal, message.HitId)));
    }

    public void Ask(RayTrace trace)
    {
        if (_unsent.Count < MaxWaiting)
        {
            trace.IsPending = true;
            _unsent.Enqueue(trace);
            SendSome();
        }
    }

    public void BeginTick()
    {
        while (_sent.Count > 0 && _context.Now.Seconds - _sent[0].Trace.SentAt.Seconds > PatienceSeconds)
        {
            _sent[0].Trace.IsPending = false;
            _sent.RemoveAt(0);
        }

        SendSome();
    }

    /// <summary>The server drops a dead bot's FTRACE, but answers its TRACE.</summary>
    public void AskAgainAfterDeath()
    {
        foreach (var (id, trace) in _sent)
        {
            if (RayResult.IsFast(trace.Options))
            {
                Send(id, trace, fast: false);
            }
        }
    }

    private void SendSome()
    {
        while (_context.HasRoomForQuery && _unsent.TryDequeue(out var trace))
        {
            string id = FormattableString.Invariant($"t{++_lastNumber}");
            trace.SentAt = _context.Now;
            _sent.Add((id, trace));
            Send(id, trace, RayResult.IsFast(trace.Options) && _context.World.Self.IsAlive);
        }
    }

    private void Send(string id, RayTrace trace, bool fast) => _context.SendQuery(fast
        ? new FastTraceRay { Id = id, From = trace.From, To = trace.To }
        : new TraceRay { Id = id, From = trace.From, To = trace.To, TraceActors = trace.Options.HasFlag(RayOptions.TraceActors) ? true : null });

    private void Answer(string id, RayResult result)
    {
        for (int i = 0; i < _sent.Count; i++)
        {
            if (_sent[i].Id == id)
            {
                var trace = _sent[i].Trace;
                trace.Result = RayResult.IsFast(trace.Options) ? result with { Hit = null, HitId = default } : result;
                trace.IsPending = false;
                _sent.RemoveAt(i);
                return;
            }
        }
    }
}
