namespace GameBots;

/// <summary>Lines of sight that the server answers. A question that is asked every tick, with ends that move, keeps one entry.</summary>
internal sealed class ServerSightLines(BotContext context)
{
    private const int MaxLines = 256;
    private const double FreshSeconds = 1;

    // Within one tick, ends farther apart than this are another question. Between ticks they may also have moved at a dodge's speed.
    private const float SamePlace = 4;
    private const float FastestEnd = 660;

    private readonly List<Line> _lines = [];

    public bool? IsClear(Vector3 from, Vector3 to)
    {
        double now = context.World.Time.Seconds;
        _lines.RemoveAll(line => now - line.AskedAt > FreshSeconds);
        if (Find(from, to, now) is not { } found)
        {
            if (_lines.Count == MaxLines)
            {
                return null;
            }

            _lines.Add(found = new Line());
        }

        bool isRepeat = found.Trace is not null && found.AskedAt == now;
        if (!isRepeat && found.Trace is not { IsPending: true })
        {
            found.IsClear = !found.Trace?.Result?.IsBlocked;
            found.Trace = context.Module<Rays>().Trace(from, to, RayOptions.FastTrace);
        }

        (found.From, found.To, found.AskedAt) = (from, to, now);
        return found.IsClear;
    }

    private Line? Find(Vector3 from, Vector3 to, double now)
    {
        var (nearest, nearestGap) = ((Line?)null, float.PositiveInfinity);
        foreach (var line in _lines)
        {
            float fromGap = Vector3.Distance(line.From, from), toGap = Vector3.Distance(line.To, to);
            if (fromGap + toGap < nearestGap && MathF.Max(fromGap, toGap) <= SamePlace + FastestEnd * Math.Min(now - line.AskedAt, 0.25))
            {
                (nearest, nearestGap) = (line, fromGap + toGap);
            }
        }

        return nearest;
    }

    private sealed class Line
    {
        public Vector3 From { get; set; }

        public Vector3 To { get; set; }

        public double AskedAt { get; set; }

        public RayTrace? Trace { get; set; }

        public bool? IsClear { get; set; }
    }
}
