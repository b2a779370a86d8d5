using System.Globalization;
using GameBots.Geometry;

namespace GameBots.Navigating;

/// <summary>
/// Sketches the floor along a track from the server's answers to downward rays, for a bot with no geometry: a link says that it
/// needs a jump, but not where. Each hit becomes a plate, and jumps are rehearsed on the plates.
/// </summary>
internal sealed class FloorSurvey
{
    private const string IdPrefix = "f";
    private const float Spacing = 16;
    private const float RunUp = 176;
    private const float RunOut = 96;
    private const float PlateHalfWidth = 140;
    private const int MaxStations = 120;
    private const int MaxRemembered = 64;
    private const float AnswerSeconds = 1;

    private readonly BotContext _context;
    private readonly List<Strip> _strips = [];
    private int _lastNumber;

    public FloorSurvey(BotContext context)
    {
        _context = context;
        context.Listen<TraceMessage>(OnAnswer);
    }

    public void Request(in Track track) => Find(track);

    /// <summary>The sketch, or null while answers are awaited. A server that gives none yields an empty one, after a time.</summary>
    public LevelGeometry? Sketch(in Track track)
    {
        var strip = Find(track);
        if (strip.Unsent is not null || (strip.Awaited > 0 && _context.Now - strip.AskedAt < AnswerSeconds + _context.Latency))
        {
            return null;
        }

        if (strip.Awaited > 0)
        {
            // The bot may have died in between; next time, ask again.
            _strips.Remove(strip);
        }

        return strip.ToGeometry();
    }

    public void Update()
    {
        if (_strips.Find(static strip => strip.Unsent is not null) is not { Unsent: { } rays } strip)
        {
            return;
        }

        while (_context.HasRoomForQuery && rays.TryDequeue(out var start))
        {
            // Whole numbers, so that twice as many rays fit into what the server reads in a tick.
            _context.SendQuery(new TraceRay { Id = strip.Id, From = Vector3.Round(start), To = Vector3.Round(start with { Z = strip.Bottom }) });
            (strip.Awaited, strip.AskedAt) = (strip.Awaited + 1, _context.Now);
        }

        strip.Unsent = rays.Count > 0 ? rays : null;
    }

    private Strip Find(in Track track)
    {
        foreach (var known in _strips)
        {
            if (known.Track.From == track.From && known.Track.To == track.To)
            {
                return known;
            }
        }

        if (_strips.Count == MaxRemembered)
        {
            _strips.RemoveAt(0);
        }

        _strips.Add(new Strip(IdPrefix + (++_lastNumber).ToString(CultureInfo.InvariantCulture), track));
        return _strips[^1];
    }

    // TRC {Id f7} {From …} {To …} {Result True} {HitId …} {HitLocation …} {HitNormal 0.00,0.00,1.00}
    private void OnAnswer(TraceMessage answer)
    {
        foreach (var strip in _strips)
        {
            if (strip.Awaited > 0 && strip.Id == answer.Id)
            {
                strip.Awaited--;

                // A ray that starts inside a wall ends at once.
                if (answer.Result && answer.From.Z - answer.HitLocation.Z > 1 && answer.HitLocation.Z >= strip.Bottom - 1)
                {
                    strip.Add(answer.From, answer.HitLocation.Z, answer.HitNormal);
                }
            }
        }
    }

    private sealed class Strip
    {
        private readonly List<(float Along, float Height, float Slope)> _plates = [];
        private readonly Vector2 _direction;
        private readonly float _spacing;

        public Strip(string id, in Track track)
        {
            (Id, Track) = (id, track);
            _direction = track.Length > 0 ? track.Direction : Vector2.UnitX;
            _spacing = MathF.Max(Spacing, (RunUp + track.Length + RunOut) / MaxStations);
            float low = MathF.Min(track.From.Z, track.To.Z), high = MathF.Max(track.From.Z, track.To.Z);
            Bottom = low - 300;
            Unsent = new();
            for (int station = 0; station <= MaxStations && (station * _spacing) - RunUp is var along && along <= track.Length + RunOut; station++)
            {
                // From the height of a head on the straight line, and at either end: one of them is under the ceiling and over the floor.
                var place = Flat.Moved(track.From, _direction * along);
                float line = track.At(along).Z;
                bool isBetween = along > 0 && along < track.Length;
                Unsent.Enqueue(place with { Z = line + 36 });
                foreach (float end in (ReadOnlySpan<float>)[low, high])
                {
                    if (isBetween && MathF.Abs(end - line) > 30)
                    {
                        Unsent.Enqueue(place with { Z = end + 36 });
                    }
                }
            }
        }

        public string Id { get; }

        public Track Track { get; }

        public float Bottom { get; }

        public Queue<Vector3>? Unsent { get; set; }

        public int Awaited { get; set; }

        public GameTime AskedAt { get; set; }

        public void Add(Vector3 start, float height, Vector3 normal)
        {
            float along = Vector2.Dot((start - Track.From).AsVector2(), _direction);
            float slope = -Vector2.Dot(normal.AsVector2(), _direction) / MathF.Max(0.2f, normal.Z);
            bool isKnown = _plates.Count > 0 && MathF.Abs(_plates[^1].Along - along) < 1 && MathF.Abs(_plates[^1].Height - height) < 1;
            if (!isKnown && MathF.Abs(slope) <= 5 && MathF.Abs(along) < Track.Length + (2 * RunUp) && height < 1e6f)
            {
                _plates.Add((along, height, slope));
            }
        }

        public LevelGeometry ToGeometry()
        {
            var vertices = new Vector3[4 * _plates.Count];
            var indices = new int[6 * _plates.Count];
            var across = new Vector3(Flat.RightOf(_direction) * PlateHalfWidth, 0);
            for (int i = 0; i < _plates.Count; i++)
            {
                var (along, height, slope) = _plates[i];
                var centre = Flat.Moved(Track.From, _direction * along) with { Z = height };
                var forward = new Vector3(_direction, slope) * (_spacing / 2);
                int first = 4 * i;
                ReadOnlySpan<Vector3> corners = [centre - forward - across, centre + forward - across, centre + forward + across, centre - forward + across];
                ReadOnlySpan<int> triangles = [first, first + 1, first + 2, first, first + 2, first + 3];
                corners.CopyTo(vertices.AsSpan(first));
                triangles.CopyTo(indices.AsSpan(6 * i));
            }

            return new LevelGeometry(vertices, indices);
        }
    }
}
