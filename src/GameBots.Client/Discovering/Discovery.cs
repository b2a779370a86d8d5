using GameBots.Discovering;

namespace GameBots;

/// <summary>
/// Changes the map that a bot plans on. Once started, it learns the level from the server's rays and from the bot's own steps, together
/// with the process's other bots. Started or not, it can block a passage.
/// </summary>
public sealed class Discovery : IBotModule
{
    private readonly BotContext _context;
    private MapOverlay? _overlay;
    private Surveyor? _surveyor;
    private Explorer? _explorer;
    private bool _isHoping;

    internal Discovery(BotContext context) => _context = context;

    /// <summary>The floor that is known to have room for a body; null until there is some. All else is assumed. Growth gives a new instance.</summary>
    public NavMesh? KnownMesh => _surveyor?.Mesh;

    /// <summary>The area of <see cref="KnownMesh"/> seen from above, in square Unreal units.</summary>
    public float KnownArea => (float)(KnownMesh?.Surface.Faces.Sum(static face => face.DoubleArea / 2) ?? 0);

    internal Survey? Survey => _surveyor?.Survey;

    private MapOverlay Overlay => _overlay ??= new(_context);

    /// <summary>Starts learning, wherever the bot goes. Unless the map has a mesh, the bot plans on what is learned. Call it in <c>OnStart</c>.</summary>
    /// <exception cref="InvalidOperationException">It has been started.</exception>
    public void Start(DiscoveryOptions? options = null)
    {
        _surveyor = _surveyor is null ? new(_context, options ?? new()) : throw new InvalidOperationException("Discovery has been started. Call Start once, in OnStart.");
        _explorer = new(_context, _surveyor);
        Overlay.Assumed = new(_context, _surveyor.Survey);
        Overlay.Apply();
    }

    /// <summary>Sends the Navigator to the frontier, to a part that no other bot is going to. Call it in every tick. It starts learning if need be.</summary>
    /// <returns>False while the bot knows a way to nothing that is worth a look.</returns>
    public bool Explore()
    {
        if (_explorer is null)
        {
            Start();
        }

        return _explorer!.Step();
    }

    /// <summary>Whether a point on the floor, or a body's centre, is in known space rather than assumed.</summary>
    public bool IsKnown(Vector3 location) =>
        KnownMesh is { } mesh && mesh.TryFindFloor(location, out var floor) && location.Z - floor.Z <= 2 * Body.HalfHeight;

    /// <summary>
    /// Keeps this bot's paths out of something, such as a closed door, and plans its trip again. Give the thing's own shape: room for the
    /// body is added. It is cut out of the mesh, loaded or learned, and the links through it are closed.
    /// </summary>
    /// <returns>False if it is blocked already.</returns>
    public bool Block(Blockage obstacle)
    {
        ArgumentNullException.ThrowIfNull(obstacle);
        return Overlay.Block(obstacle);
    }

    /// <summary>Gives back the space of something that was blocked, and plans the trip again.</summary>
    /// <returns>False if it is not blocked.</returns>
    public bool Unblock(Blockage obstacle)
    {
        ArgumentNullException.ThrowIfNull(obstacle);
        return Overlay.Unblock(obstacle);
    }

    void IBotModule.BeforeTick()
    {
        if (_surveyor is null)
        {
            return;
        }

        if (_surveyor.Redraw())
        {
            _context.Module<Drawing>().LearnedMesh = Overlay.Known = _surveyor.Mesh;
            if (!Overlay.HasOwnMesh)
            {
                Overlay.Apply();
            }
        }

        var navigator = _context.Module<Navigator>();
        if (Overlay.Assumed!.Update(navigator.Path))
        {
            navigator.Replan();
        }
    }

    void IBotModule.AfterTick()
    {
        if (_surveyor is null)
        {
            return;
        }

        var (navigator, here) = (_context.Module<Navigator>(), _context.World.Self.Location);
        var (assumed, wasHoping) = (Overlay.Assumed!, _isHoping);
        _isHoping = navigator is { Goal: { } goal, Path.Count: > 0 } && assumed.HopedFor is { } hoped && Vector3.Distance(hoped, goal) < Body.Radius;
        if (_isHoping || wasHoping)
        {
            // At full speed a bot outruns its rays, so it keeps a second's worth of seen floor before it.
            navigator.Pace = _isHoping ? Math.Max(1, assumed.SeenAhead(here, navigator.Path.Steps[navigator.NextStep..], navigator.TopSpeed)) : null;
        }

        var way = _isHoping ? (navigator.Path[navigator.NextStep].Location - here).AsVector2() : default;
        _surveyor.Sense(way == default ? way : Vector2.Normalize(way));
    }

    void IBotModule.Steer() => _surveyor?.OnMoved();

    void IBotModule.OnStop() => _surveyor?.Stop();
}
