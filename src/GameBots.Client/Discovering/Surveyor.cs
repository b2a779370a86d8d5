namespace GameBots.Discovering;

/// <summary>One bot's learning: it senses, trades findings with its group, and redraws the known space now and then.</summary>
internal sealed partial class Surveyor
{
    // Drawing takes time by the size of the mesh, so a larger one is drawn less often.
    private const double ShortestRedrawSeconds = 0.5;
    private const double SamplesPerRedrawSecond = 12_000;

    private readonly BotContext _context;
    private readonly DiscoveryOptions _options;
    private readonly RayScanner _scanner;
    private readonly BodySense _body;
    private readonly List<Finding> _unshared = [];
    private SharedSurvey? _group;
    private long _drawnVersion = -1;
    private GameTime? _drawnAt;
    private int _ticks;
    private bool _hasSaidFull;

    public Surveyor(BotContext context, DiscoveryOptions options)
    {
        (_context, _options) = (context, options);
        (_scanner, _body) = (new RayScanner(context, Survey, Learn, options.RaysPerTick), new BodySense(context, Survey, Learn));
        context.Inputs.On(SharedSurvey.FindingsInput, note => FindingText.FromNote(note).ForEach(finding => Survey.Add(finding)));
    }

    public Survey Survey { get; } = new();

    public NavMesh? Mesh { get; private set; }

    /// <summary>As of the last drawing.</summary>
    public List<Lookout> Lookouts { get; private set; } = [];

    /// <summary>Whether what its group knew has had time to arrive.</summary>
    public bool HasLookedRound => _drawnAt is not null;

    public bool IsMeshStale => _drawnVersion != Survey.Version;

    public bool IsIdle => _scanner.IsIdle;

    public void Learn(Finding finding)
    {
        if (Survey.Add(finding))
        {
            _unshared.Add(finding);
        }
    }

    public void Claim(string text) => _group?.Tell(_context.Inputs, SharedSurvey.ClaimInput, text);

    /// <summary>Tells whether <see cref="Mesh"/> is new.</summary>
    public bool Redraw()
    {
        if (_ticks == 0 || !IsMeshStale || _context.Now - _drawnAt < Math.Max(ShortestRedrawSeconds, Survey.Floors.Count / SamplesPerRedrawSecond) - 0.01)
        {
            return false;
        }

        (_drawnVersion, _drawnAt) = (Survey.Version, _context.Now);
        var (file, before) = (KnownSpace.Draw(Survey, _context.World.Graph), Mesh);
        Lookouts = Lookout.All(Survey, _context.World.Graph);
        bool isSame = before is not null && file?.Polygons.Length == before.PolygonCount && before.Vertices.SequenceEqual(file.Vertices);
        Mesh = isSame ? before : file is null ? null : new NavMesh(file.Vertices, file.Polygons);
        return Mesh != before;
    }

    /// <param name="ahead">The unit direction in which the bot is running through assumed space, or zero.</param>
    public void Sense(Vector2 ahead)
    {
        // The bot's team is known from its first tick, and what the group knows arrives with the second.
        if (_ticks++ == 0)
        {
            _group = _context.IsReplay ? null : _context.Shared.Get<SharedSurveys>().Join(_context, _options);
            return;
        }

        _body.OnTick();
        Share();
        if (!Survey.IsFull)
        {
            _scanner.Scan(ahead);
        }
        else if (!_hasSaidFull)
        {
            _hasSaidFull = true;
            LogFull(_context.Log);
        }
    }

    public void OnMoved() => _body.OnMoved();

    public void Stop()
    {
        Share();
        _group?.Leave(_context.Inputs);
    }

    private void Share()
    {
        _group?.Share(_context.Inputs, _unshared, _context.Now);
        _unshared.Clear();
    }

    [LoggerMessage(LogLevel.Warning, "Discovery holds its limit of 1,000,000 findings, and learns no more of this map.")]
    private static partial void LogFull(ILogger logger);
}
