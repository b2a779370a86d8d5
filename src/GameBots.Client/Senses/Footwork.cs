namespace GameBots;

/// <summary>
/// How a bot moves in a fight. Every step and leap is tested against the navmesh first. Without a mesh the bot strafes along the walking
/// links of the navpoint graph, and does not dodge.
/// </summary>
public sealed class Footwork : IBotModule, ILegsOwner
{
    // The server allows one dodge a second, and counts one that comes too soon.
    private const double DodgeInterval = 1.1;
    private const float DodgeSeconds = 0.45f;

    // A dodge covers 292; the rest is for the slide after it.
    private const float DodgeLength = 340;
    private const int Directions = 16;

    // A leap any earlier lands before the projectile does, and wastes the dodge.
    private const float DodgeWithinSeconds = 1;

    private const double LostSeconds = 1;

    private readonly BotContext _context;
    private readonly Sidestepper _sidestepper;
    private readonly Weaver _weaver;
    private Entity? _target;
    private float _distance;
    private GameTime? _dodgedAt;

    internal Footwork(BotContext context) => (_context, _sidestepper, _weaver) = (context, new Sidestepper(context), new Weaver(context));

    /// <summary>Whether <see cref="Strafe"/> has the legs.</summary>
    public bool IsStrafing => _target is not null;

    /// <summary>
    /// Whether to zigzag along the Navigator's path while an enemy with a projectile weapon is in sight, and for two game seconds after.
    /// It costs a quarter of the speed meanwhile. Defaults to false.
    /// </summary>
    public bool Weaves
    {
        get => _context.Legs.Swerve is not null;
        set => _context.Legs.Swerve = value ? _context.Legs.Swerve ?? _weaver.Swerve : null;
    }

    private Self Self => _context.World.Self;

    /// <summary>
    /// Takes the legs, and zigzags across a target's line of fire while closing in or backing off. It ends when something else takes the legs,
    /// or when the target has been out of sight for a second.
    /// </summary>
    /// <param name="target">Whom to move around.</param>
    /// <param name="distance">The distance to keep, in Unreal units. Defaults to the one at which the bot's weapons do best.</param>
    public void Strafe(Entity target, float? distance = null)
    {
        ArgumentNullException.ThrowIfNull(target);
        if (distance is not (null or (>= 0 and < float.PositiveInfinity)))
        {
            throw new ArgumentOutOfRangeException(nameof(distance), distance, "A distance is a finite number, 0 or more.");
        }

        if (_target is null)
        {
            _sidestepper.Reset();
        }

        _context.Legs.Take(this);
        _target = target;
        _distance = distance ?? (target is Player player ? _context.Module<Weapons>().BestRangeAgainst(player) : Firepower.UsualDistance);
    }

    /// <summary>Leaps away from a projectile once it is less than a second off. Whoever has the legs keeps them.</summary>
    /// <returns>Whether the bot leapt; see <see cref="Dodge(Vector3)"/>.</returns>
    public bool Dodge(Projectile projectile)
    {
        ArgumentNullException.ThrowIfNull(projectile);
        if (!(projectile.TimeToImpact <= DodgeWithinSeconds) || !CanDodge())
        {
            return false;
        }

        var course = Bearing.Direction(projectile.Velocity);
        (Vector3 Direction, float Clearance) best = default;
        for (int i = 0; i < Directions; i++)
        {
            var direction = Bearing.Compass(i, Directions);
            var gap = (Self.Location + (direction * DodgeLength) - projectile.ImpactLocation) with { Z = 0 };

            // Both far from the blast and far from the line of flight.
            float clearance = gap.Length() + (gap - (course * Vector3.Dot(gap, course))).Length();
            best = clearance > Math.Max(best.Clearance, DodgeLength * 1.3f) && CanLand(direction) ? (direction, clearance) : best;
        }

        return best.Clearance > 0 && Leap(best.Direction);
    }

    /// <summary>Leaps about 290 Unreal units in a direction of the world. Whoever has the legs keeps them.</summary>
    /// <returns>False if it would leave the mesh, the bot is in the air or on a jump or lift of its path, or it dodged within the last second.</returns>
    public bool Dodge(Vector3 direction)
    {
        direction = Bearing.Direction(direction);
        return direction != default && CanDodge() && CanLand(direction) && Leap(direction);
    }

    void IBotModule.OnDied() => End();

    void IBotModule.AfterTick()
    {
        if (Weaves)
        {
            _weaver.Watch();
        }
    }

    void IBotModule.Steer()
    {
        if (_target is null)
        {
            return;
        }

        if (_target is Player && !_target.IsVisible && !(_context.Now - _target.LastSeen < LostSeconds))
        {
            _context.Legs.Stop();
            End();
        }
        else
        {
            _sidestepper.Steer(_target, _distance);
        }
    }

    void ILegsOwner.OnLegsTaken() => _target = null;

    private void End()
    {
        _target = null;
        _context.Legs.Release(this);
    }

    private bool CanDodge() =>
        Self is { IsAlive: true, IsInAir: false, IsCrouched: false } && !(_context.Now - _dodgedAt < DodgeInterval)
        && _context.Legs.Owner is not (Navigator { IsNearCrossing: true } or Formation { IsOnLink: true });

    private bool CanLand(Vector3 direction)
    {
        if (_context.Navigation.Mesh is not { } mesh)
        {
            return false;
        }

        // Nobody has measured whether a dodge keeps the speed across it, and the body may turn before the server reads the direction.
        var start = Self.Location + (Self.Velocity with { Z = 0 } * _context.Latency);
        var across = Bearing.Right(direction);
        float drift = Vector3.Dot(Self.Velocity, across) * DodgeSeconds;
        var landing = start + (direction * DodgeLength);
        return mesh.IsWalkable(start, landing + (across * (Math.Max(drift, 0) + Body.Radius)))
            && mesh.IsWalkable(start, landing + (across * (Math.Min(drift, 0) - Body.Radius)))
            && mesh.IsWalkable(start, landing);
    }

    private bool Leap(Vector3 direction)
    {
        var ahead = Bearing.Direction(Self.Rotation.ToDirection());
        var focus = _context.Legs.Aim.IsNone ? _context.Legs.Look : _context.Legs.Aim;
        _context.Send(new Dodge
        {
            Direction = new(Vector3.Dot(direction, ahead), Vector3.Dot(direction, Bearing.Right(ahead)), 0),
            FocusPoint = focus.Location ?? _context.World.FindPlayer(focus.Target ?? default)?.Location,
        });
        _dodgedAt = _context.Now;
        if (IsStrafing)
        {
            _sidestepper.RunTo(Self.Location + (direction * DodgeLength), DodgeSeconds + _context.Latency);
        }

        return true;
    }
}
