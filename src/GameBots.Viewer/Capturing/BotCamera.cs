namespace GameBots.Viewer;

/// <summary>Copies what one bot is and knows into immutable shots, on that bot's thread.</summary>
internal sealed class BotCamera
{
    private const int LinesKept = 12;
    private const int BytesKept = 300;

    // Each is a whole mesh, which the timeline keeps.
    private const double SecondsBetweenMeshes = 2;

    private static long _lastMeshId;

    private readonly Queue<byte[]> _messages = new();
    private readonly Queue<byte[]> _commands = new();
    private BotShot? _mind;
    private LearnedMesh? _learned;
    private double _learnedAt = double.NegativeInfinity;
    private volatile PlayerShot? _self;
    private volatile Sighting? _sighting;

    public PlayerShot? Self => _self;

    /// <summary>What the bot knew of the others and of things at its last tick.</summary>
    public Sighting? Seen => _sighting;

    public void NoteMessage(ReadOnlySpan<byte> line)
    {
        // Twenty of these a second would push out all the rest.
        if (!line.StartsWith("UPD "u8) && !line.StartsWith("END "u8))
        {
            Keep(_messages, line);
        }
    }

    public void NoteCommand(ReadOnlySpan<byte> line) => Keep(_commands, line);

    public void Shoot(BotSession session, bool wasTick, bool withSighting)
    {
        var (bot, self) = (session.Bot, session.World.Self);
        if (wasTick || _mind is null || !self.IsAlive)
        {
            _mind = new(bot.GetType().Name, bot.Status, [], self.IsAlive ? [.. Sketches.Rays(bot.Rays)] : [], [.. bot.Draw.Lines], bot.Draw.Slot)
            {
                Messages = [.. _messages],
                Commands = [.. _commands],
                Learned = Learned(bot.Draw.LearnedMesh, session.Runner.Totals.GameSeconds),
            };
            _sighting = withSighting ? Sighting.Of(session.World) : null;
        }

        _self = new(self.Id.Value, session.Runner.Name, self.Team, self.IsAlive ? self.Location : null, self.Rotation.YawDegrees, self.Score, self.Deaths)
        {
            Health = self.Health,
            Armor = self.Armor,
            Weapon = bot.Weapons.Current?.ToString(),
            IsFiring = bot.Weapons.IsShooting,
            Bot = _mind with { Path = PathAhead(bot) },
        };
    }

    public void Clear() => (_self, _sighting, _mind) = (null, null, null);

    private static void Keep(Queue<byte[]> lines, ReadOnlySpan<byte> line)
    {
        _ = lines.Count == LinesKept ? lines.Dequeue() : null;
        lines.Enqueue(line[..Math.Min(line.Length, BytesKept)].ToArray());
    }

    private static DrawnLine[] PathAhead(Bot bot)
    {
        var navigator = bot.Navigator;
        DrawnLine[] lines = navigator.IsNavigating ? [.. Sketches.Path(navigator.Path, Math.Max(0, navigator.NextStep - 1))] : [];
        if (lines is [var first, ..])
        {
            lines[0] = first with { Segment = first.Segment with { From = bot.Self.Location } };
        }

        return lines;
    }

    private LearnedMesh? Learned(NavMesh? mesh, double seconds)
    {
        if (mesh is not null && mesh != _learned?.Mesh && seconds - _learnedAt >= SecondsBetweenMeshes)
        {
            (_learned, _learnedAt) = (new(Interlocked.Increment(ref _lastMeshId), mesh), seconds);
        }

        return mesh is null ? null : _learned;
    }
}
