using GameBots.Geometry;

namespace GameBots;

/// <summary>
/// Casts rays for a bot. With the map's geometry they are answered here and at once, and know nothing of lifts and doors.
/// Without it, or with <see cref="RayOptions.TraceActors"/>, the server answers, from the next tick on.
/// </summary>
public sealed partial class Rays : IBotModule
{
    // Each is a line of every batch when the server answers.
    private const int MaxStanding = 64;

    // Twice across the engine's world.
    private const float MaxLength = 1_048_576;
    private const float FloorSearchDepth = 100;

    private readonly BotContext _context;
    private readonly List<Ray> _standing = [];
    private ServerTraces? _traces;
    private bool _needsSync;
    private bool _isAutoTraceOn;
    private bool _hasSaidServerAnswers;
    private long _lastNumber;

    internal Rays(BotContext context)
    {
        _context = context;
        context.MapChanged += () => _needsSync = true;
        context.Listen<AutoTraceMessage>(OnReport);
    }

    /// <summary>The standing rays, in the order in which they were added.</summary>
    public IReadOnlyList<Ray> All => _standing;

    /// <summary>Whether to ask the server even when the geometry is known, as where doors matter. Defaults to false.</summary>
    public bool UseServer
    {
        get;
        set => (field, _needsSync) = (value, true);
    }

    /// <summary>Whether rays against the level are answered at once. On a live server it turns true when the map has loaded.</summary>
    public bool IsLocal => LocalLevel is not null;

    internal LevelGeometry? LocalLevel => UseServer ? null : _context.Map?.Geometry;

    /// <summary>The standing ray of a name.</summary>
    /// <exception cref="KeyNotFoundException">There is none.</exception>
    public Ray this[string name] => Find(name) ?? throw new KeyNotFoundException($"There is no ray named '{name}'. Add it first, in OnStart.");

    /// <summary>Sets up a standing ray, or changes the one of that name. A bot can have 64.</summary>
    /// <param name="name">Any name.</param>
    /// <param name="direction">With x to the bot's front, y to its right and z up. Its length does not matter.</param>
    /// <param name="length">In Unreal units.</param>
    /// <param name="options">How it is cast.</param>
    public Ray Add(string name, Vector3 direction, float length, RayOptions options = RayOptions.None)
    {
        ArgumentNullException.ThrowIfNull(name);
        if (!float.IsNormal(direction.LengthSquared()))
        {
            throw new ArgumentOutOfRangeException(nameof(direction), direction, "A ray's direction must be finite and not zero.");
        }

        if (length is not (>= 0 and <= MaxLength))
        {
            throw new ArgumentOutOfRangeException(nameof(length), length, "A ray's length must be from 0 to 1,048,576.");
        }

        if (Find(name) is not { } ray)
        {
            _standing.Add(ray = _standing.Count < MaxStanding
                ? new Ray(this, name)
                : throw new InvalidOperationException($"A bot can have {MaxStanding} standing rays. Remove one, or use {nameof(Trace)}."));
        }

        if ((ray.Direction, ray.Length, ray.Options) != (direction, length, options))
        {
            (ray.Direction, ray.Length, ray.Options, _needsSync) = (direction, length, options, true);
            Withdraw(ray);
        }

        return ray;
    }

    /// <summary>Removes a standing ray, and tells whether there was one of that name.</summary>
    public bool Remove(string name)
    {
        if (Find(name) is not { } ray)
        {
            return false;
        }

        Withdraw(ray);
        (ray.IsRemoved, _needsSync) = (true, true);
        return _standing.Remove(ray);
    }

    /// <summary>Removes every standing ray.</summary>
    public void Clear()
    {
        while (_standing.Count > 0)
        {
            Remove(_standing[^1].Name);
        }
    }

    /// <summary>Casts one ray between two locations, in Unreal units. The server is asked about 50 a tick, and 1,024 more can wait.</summary>
    public RayTrace Trace(Vector3 from, Vector3 to, RayOptions options = RayOptions.None)
    {
        RequireFinite(from, to);
        var trace = new RayTrace(from, to, options);
        if (LevelFor(options) is { } level)
        {
            trace.Result = RayResult.Cast(level, from, to, options);
        }
        else
        {
            SayIfGeometryIsMissing();
            (_traces ??= new ServerTraces(_context)).Ask(trace);
        }

        return trace;
    }

    void IBotModule.BeforeTick() => _traces?.BeginTick();

    void IBotModule.AfterTick()
    {
        if (_needsSync)
        {
            _needsSync = false;
            SyncWithServer();
        }
    }

    void IBotModule.OnDied() => _traces?.AskAgainAfterDeath();

    internal static void RequireFinite(Vector3 from, Vector3 to)
    {
        if (!float.IsFinite(from.LengthSquared() + to.LengthSquared()))
        {
            throw new ArgumentOutOfRangeException(float.IsFinite(from.LengthSquared()) ? nameof(to) : nameof(from), "An end of the ray is not finite.");
        }
    }

    internal RayResult? ResultOf(Ray ray)
    {
        var self = _context.World.Self;
        if (ray.IsRemoved || !self.IsAlive)
        {
            return null;
        }

        if (LevelFor(ray.Options) is not { } level)
        {
            return ray.Reported;
        }

        // As the server does it: the body stays upright wherever the bot looks, and a corrected ray is not brought back to its length.
        var relative = Rotation.FromDirection(ray.Direction);
        var direction = (relative with { Yaw = relative.Yaw + self.Rotation.Yaw }).ToDirection();
        if (ray.Options.HasFlag(RayOptions.FloorCorrection) && level.Cast(self.Location, self.Location - Vector3.UnitZ * FloorSearchDepth, out var floor))
        {
            direction -= floor.Normal * Vector3.Dot(direction, floor.Normal);
        }

        return RayResult.Cast(level, self.Location, self.Location + direction * ray.Length, ray.Options);
    }

    private LevelGeometry? LevelFor(RayOptions options) => options.HasFlag(RayOptions.TraceActors) ? null : LocalLevel;

    private Ray? Find(string name)
    {
        foreach (var ray in _standing)
        {
            if (ray.Name == name)
            {
                return ray;
            }
        }

        return null;
    }

    private void OnReport(AutoTraceMessage message)
    {
        foreach (var ray in _standing)
        {
            if (ray.WireId == message.Id)
            {
                ray.Reported = RayResult.Reported(
                    message.From, message.To, message.Result, message.FastTrace, message.HitLocation, message.HitNormal, message.HitId);
                return;
            }
        }
    }

    private void SyncWithServer()
    {
        bool needsAutoTrace = false;
        foreach (var ray in _standing)
        {
            if (LevelFor(ray.Options) is not null)
            {
                Withdraw(ray);
                continue;
            }

            needsAutoTrace = true;
            if (ray.WireId is null)
            {
                Install(ray);
            }
        }

        if (needsAutoTrace != _isAutoTraceOn)
        {
            _isAutoTraceOn = needsAutoTrace;
            _context.Send(new Configure { AutoTrace = needsAutoTrace });
        }
    }

    private void Install(Ray ray)
    {
        SayIfGeometryIsMissing();

        // A new id each time, so that an answer to the ray as it was is not taken for one to the ray as it is.
        ray.WireId = FormattableString.Invariant($"ray{++_lastNumber}");
        _context.Send(new AddRay
        {
            Id = ray.WireId,

            // Only its angles count, and the wire's few decimals keep those of a long vector better.
            Direction = Vector3.Normalize(ray.Direction) * 1000,
            Length = ray.Length,
            FastTrace = RayResult.IsFast(ray.Options),
            FloorCorrection = ray.Options.HasFlag(RayOptions.FloorCorrection),
            TraceActors = ray.Options.HasFlag(RayOptions.TraceActors),
        });
    }

    private void Withdraw(Ray ray)
    {
        if (ray.WireId is { } id)
        {
            _context.Send(new RemoveRay { Id = id });
            (ray.WireId, ray.Reported) = (null, null);
        }
    }

    private void SayIfGeometryIsMissing()
    {
        if (!_hasSaidServerAnswers && !UseServer && !IsLocal)
        {
            _hasSaidServerAnswers = true;
            LogServerAnswers(_context.Log);
        }
    }

    [LoggerMessage(LogLevel.Information, "Rays go to the server while the map's geometry is not loaded.")]
    private static partial void LogServerAnswers(ILogger logger);
}
