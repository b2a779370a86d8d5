namespace GameBots.Viewer;

/// <summary>The frames and events so far. When it grows too large it keeps every second frame, so a night's log fits as a minute's does.</summary>
internal sealed class Timeline(int maxWeight = 100_000)
{
    private const int MaxEvents = 20_000;
    private const int EventsShown = 40;

    // One weight is about half a kilobyte: a player, or this many polygons or lines.
    private const int ShapesPerWeight = 10;

    private readonly Lock _gate = new();
    private readonly List<FeedEntry> _events = [];
    private List<Frame> _frames = [];
    private Frame? _newest;
    private double _spacing = 0.04;
    private long _weight;

    public void Add(Frame frame)
    {
        lock (_gate)
        {
            _newest = frame;
            if (_frames.Count > 0 && frame.Time < _frames[^1].Time + _spacing)
            {
                return;
            }

            _weight += WeightOf(frame, _frames.LastOrDefault());
            _frames.Add(frame);
            if (_weight > maxWeight)
            {
                _frames = [.. _frames.Where((_, index) => index % 2 == 0)];
                _weight = _frames.Select((kept, index) => WeightOf(kept, index > 0 ? _frames[index - 1] : null)).Sum();
                _spacing *= 2;
            }
        }
    }

    public void Add(FeedEntry entry)
    {
        lock (_gate)
        {
            _events.RemoveRange(0, _events.Count == MaxEvents ? MaxEvents / 10 : 0);
            _events.Add(entry);
        }
    }

    /// <summary>The last frame at or before a time, or the newest if no time is given. Null while there is none.</summary>
    public Frame? At(double? time)
    {
        lock (_gate)
        {
            if (_newest is null || !(time < _newest.Time))
            {
                return _newest;
            }

            var (low, high) = (0, _frames.Count - 1);
            while (low < high)
            {
                int middle = (low + high + 1) / 2;
                (low, high) = _frames[middle].Time <= time ? (middle, high) : (low, middle - 1);
            }

            return _frames[low];
        }
    }

    /// <summary>The last few events up to a time, newest first.</summary>
    public FeedEntry[] EventsUpTo(double time)
    {
        lock (_gate)
        {
            int end = _events.FindLastIndex(entry => entry.Time <= time) + 1;
            return [.. Enumerable.Reverse(_events[Math.Max(0, end - EventsShown)..end])];
        }
    }

    private static long WeightOf(Frame frame, Frame? before)
    {
        int polygons = frame.Learned is { } learned && learned != before?.Learned ? learned.Mesh.PolygonCount : 0;
        int lines = frame.Players.Sum(player => player.Bot is { } bot ? bot.Path.Length + bot.Rays.Length + bot.Drawing.Length : 0);
        return 1 + frame.Players.Length + ((polygons + lines + (frame.Things.Items.Length / 2)) / ShapesPerWeight);
    }
}
