using GameBots.Maps;

namespace GameBots;

/// <summary>Gets one bot the map's visibility matrix when it first wants it. Its arrival is a recorded input, so replays repeat.</summary>
internal sealed partial class MatrixBinding
{
    private const string InputKind = "sight";

    private readonly BotContext _context;
    private bool _isWanted;
    private bool _hasStarted;

    public MatrixBinding(BotContext context)
    {
        _context = context;
        context.MapChanged += StartIfWanted;
        context.Inputs.On(InputKind, _ => Matrix = context.Map is { Geometry: not null } map ? VisibilityCache.Of(map, context.World.Graph) : null);
    }

    /// <summary>Null until it is ready.</summary>
    public VisibilityMatrix? Matrix { get; private set; }

    public VisibilityMatrix? Want()
    {
        if (!_isWanted)
        {
            _isWanted = true;
            StartIfWanted();
            if (!_hasStarted)
            {
                LogNoGeometry(_context.Log);
            }
        }

        return Matrix;
    }

    private void StartIfWanted()
    {
        if (!_isWanted || _hasStarted || _context.Map is not { Geometry: not null } map)
        {
            return;
        }

        _hasStarted = true;
        var graph = _context.World.Graph;
        if (_context.IsLockstep || _context.IsReplay)
        {
            // The handler builds it, while the game waits.
            _context.Inputs.Post(InputKind, "ready");
            return;
        }

        new Thread(() => Build(map, graph)) { IsBackground = true, Name = "GameBots sight" }.Start();
    }

    private void Build(GameMap map, NavGraph graph)
    {
        try
        {
            VisibilityCache.Of(map, graph);
            _context.Inputs.Post(InputKind, "ready");
        }
        catch (Exception error)
        {
            // On a thread of its own, an exception would end the process.
            LogFailed(_context.Log, error.Message);
        }
    }

    [LoggerMessage(LogLevel.Information, "No cover can be found while the map's geometry is not loaded.")]
    private static partial void LogNoGeometry(ILogger logger);

    [LoggerMessage(LogLevel.Warning, "No cover can be found, as the visibility matrix could not be built: {Cause}")]
    private static partial void LogFailed(ILogger logger, string cause);
}
