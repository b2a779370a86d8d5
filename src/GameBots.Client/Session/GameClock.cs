namespace GameBots;

/// <summary>Game time between batches, and the delay of commands. Both come from the server's lines alone, so they replay.</summary>
internal sealed class GameClock(BotContext context)
{
    private const int TicksBetweenPings = 8;
    private const float MaxLatency = 1;

    private static readonly Ping PingCommand = new();

    private readonly float[] _delays = new float[5];
    private int _delayCount;
    private int _updatesInBatch;
    private int _ticksSincePing;
    private GameTime _batchTime;
    private GameTime? _pingedAt;

    public GameTime Now { get; private set; }

    /// <summary>The game seconds from one position update to the next.</summary>
    public float UpdateInterval { get; private set; } = 0.05f;

    /// <summary>The median of the last few measurements, in game seconds; until there is one, a tick of a typical server.</summary>
    public float Latency { get; private set; } = 0.04f;

    public void OnBatch(GameTime time)
    {
        // One update shares its batch's time. The script's sleep of 0.05 lasts whole ticks, and control's CONF can shorten it to 0.02.
        if (_updatesInBatch > 0 && (float)(time - _batchTime) / _updatesInBatch is >= 0.01f and <= 2.1f and float interval)
        {
            UpdateInterval += (interval - UpdateInterval) / 2;
        }

        (_batchTime, Now, _updatesInBatch) = (time, time, 0);
    }

    public void OnUpdate() => Now = _batchTime + (_updatesInBatch++ * UpdateInterval);

    /// <summary>No updates come to a dead bot, which would spoil the next division.</summary>
    public void OnDeath() => _updatesInBatch = 0;

    /// <summary>PONG carries the time at which the server ran the PING, which is when it ran the commands beside it.</summary>
    public void PingIfDue()
    {
        if (_pingedAt is null && (++_ticksSincePing >= TicksBetweenPings || _delayCount < _delays.Length))
        {
            (_pingedAt, _ticksSincePing) = (Now, 0);
            context.Send(PingCommand);
        }
    }

    public void OnPong(GameTime? time)
    {
        if (_pingedAt is { } sent && time is { } ran)
        {
            _delays[_delayCount++ % _delays.Length] = Math.Clamp((float)(ran - sent), 0, MaxLatency);
            Span<float> sorted = stackalloc float[Math.Min(_delayCount, _delays.Length)];
            _delays.AsSpan(0, sorted.Length).CopyTo(sorted);
            sorted.Sort();
            Latency = sorted[sorted.Length / 2];
        }

        _pingedAt = null;
    }
}
