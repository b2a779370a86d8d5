using System.Diagnostics;
using GameBots.Protocol;
using GameBots.Protocol.Messages;

namespace GameBots.Cli;

/// <summary>Looks at every line of a server: the handshake's order, what is unknown or unreadable, and the pace of the batches.</summary>
internal sealed class WireWatcher : ISessionObserver
{
    private const int MostKept = 100;

    // Over a shorter time, one hiccup of either machine would pass for another clock.
    private const double LeastClockSeconds = 10;

    private static readonly string[] HandshakeOrder = ["HELLO_BOT", "SHS", "NFO", "SMUT", "SITC", "SNAV", "SMOV", "SINV", "SPLR", "EHS", "CONFCH", "INITED"];

    private readonly MessageReader _reader = new();
    private readonly List<string> _handshake = [];
    private readonly SortedSet<string> _unknownLines = new(StringComparer.Ordinal);
    private readonly SortedSet<string> _unknownAttributes = new(StringComparer.Ordinal);
    private readonly SortedSet<string> _unreadable = new(StringComparer.Ordinal);
    private (GameTime Time, long Wall)? _firstBatch;
    private (GameTime Time, long Wall) _lastBatch;
    private (int Batches, double Seconds, int Updates) _whole;
    private int? _updatesSinceBatch;
    private bool _isLockstep;

    /// <summary>The game seconds between two position updates.</summary>
    public double UpdateSeconds => _whole.Seconds / _whole.Updates;

    public void OnReceived(BotSession session, ReadOnlySpan<byte> line)
    {
        _isLockstep = session.IsLockstep;
        if (!_reader.TryRead(line, out var message, out _))
        {
            Keep(_unreadable, BotErrors.Quote(line));
            return;
        }

        if (message is UnknownMessage)
        {
            Keep(_unknownLines, BotErrors.Quote(message.WireName));
            return;
        }

        foreach (string attribute in message.UnknownAttributes.Keys)
        {
            Keep(_unknownAttributes, BotErrors.Quote($"{message.WireName}.{attribute}"));
        }

        if (!session.HasJoined && HandshakeOrder.Contains(message.WireName) && !_handshake.Contains(message.WireName))
        {
            _handshake.Add(message.WireName);
        }

        CountPace(message);
    }

    public IEnumerable<Measurement> Measure()
    {
        var present = HandshakeOrder.Intersect(_handshake);
        string[] faults =
        [
            .. HandshakeOrder.Except(_handshake).Select(name => $"no {name}"),
            .. present.Zip(_handshake).Where(pair => pair.First != pair.Second).Take(1).Select(pair => $"{pair.Second} before {pair.First}"),
        ];
        double wallSeconds = _firstBatch is { } first ? Stopwatch.GetElapsedTime(first.Wall, _lastBatch.Wall).TotalSeconds : 0;
        double? clock = _isLockstep || wallSeconds < LeastClockSeconds ? null : (_lastBatch.Time - _firstBatch!.Value.Time) / wallSeconds;
        return
        [
            Measurement.None("handshake", faults, "faults"),
            Measurement.None("unknown lines", _unknownLines, "kinds"),
            Measurement.None("unknown attributes", _unknownAttributes, "kinds"),
            Measurement.None("unreadable lines", _unreadable, "lines"),
            Measurement.Near("tick", 0.25, _whole.Seconds / _whole.Batches, "game s"),
            Measurement.Near("position updates", 5, (double)_whole.Updates / _whole.Batches, "a tick"),
            Measurement.Near("game clock", 1.1, clock, "game s a second", _isLockstep ? "the server is in fast mode" : "needs 12 --seconds or more"),
        ];
    }

    private static void Keep(SortedSet<string> kept, string text)
    {
        if (kept.Count < MostKept)
        {
            kept.Add(text);
        }
    }

    private void CountPace(ServerMessage message)
    {
        switch (message)
        {
            case PositionUpdateMessage:
                _updatesSinceBatch++;
                break;
            case SpawnedMessage or PausedMessage or ResumedMessage:
                // Each of these starts the server's count again.
                _updatesSinceBatch = null;
                _firstBatch = message is SpawnedMessage ? _firstBatch : null;
                break;
            case BatchBeginMessage batch:
                if (_updatesSinceBatch is { } updates)
                {
                    _whole = (_whole.Batches + 1, _whole.Seconds + (batch.Time - _lastBatch.Time), _whole.Updates + updates);
                }

                (_lastBatch, _updatesSinceBatch) = ((batch.Time, Stopwatch.GetTimestamp()), 0);
                _firstBatch ??= _lastBatch;
                break;
        }
    }
}
