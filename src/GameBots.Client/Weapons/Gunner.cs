namespace GameBots;

/// <summary>Carries out an order to shoot: it chooses once a tick, and aims again at every position update.</summary>
internal sealed class Gunner(BotContext context, Inventory inventory, WeaponChooser chooser)
{
    // At skill 0: the widest miss as a slope, and the wait before the first shot at a new sighting.
    private const float WorstError = 0.2f;
    private const float SlowestReaction = 0.75f;

    // How long to wait for a clear shot with a blast weapon, and then how long to do without one.
    private const double PatienceSeconds = 0.6;
    private const double NoBlastSeconds = 2;

    // A target that has just stepped behind something is often back at once, so the bot keeps facing it.
    private const double LingerSeconds = 0.6;

    // Each change of facing repeats the MOVE, so the facing follows the aim only in steps of about 10 degrees.
    private const float FacingTolerance = 0.985f;

    // The cosine of 40 degrees. The engine turns a shot at most 45 from where the body faces, and a blast must not go down an unchecked line.
    private const float WidestShot = 0.766f;

    private readonly Trigger _trigger = new(context, inventory);
    private readonly Aiming _aiming = new(context);
    private Entity? _target;
    private Vector3? _location;
    private GameTime _orderedAt;
    private GameTime? _inSightSince;
    private GameTime? _unsafeSince;
    private GameTime _noBlastUntil;
    private Vector3 _error;
    private Vector3 _course;

    // How far off targets tend to appear on this map, which is what the weapon is drawn for between fights.
    private float _usualDistance = Firepower.UsualDistance;

    public float Skill { get; set; } = 1;

    public bool IsShooting => _trigger.IsHeld;

    private Vector3? TargetLocation => _target is null ? _location : _target.IsVisible ? _target.Location : null;

    public void Engage(Entity? target, Vector3? location)
    {
        if (target != _target)
        {
            (_inSightSince, _orderedAt) = (null, context.Now);
        }

        (_target, _location) = (target, location);
    }

    public void Reset()
    {
        Engage(null, null);
        _trigger.Reset();
        chooser.Reset();
    }

    public void Decide()
    {
        if (_target is Player { IsVisible: false } gone && (gone.HasLeft || gone.LastDied >= _orderedAt))
        {
            Engage(null, null);
        }

        if (_target is Player { IsVisible: true } player)
        {
            // Someone who zigzags gets no further than the mean of its velocities.
            _course = _inSightSince is null ? player.Velocity : Vector3.Lerp(_course, player.Velocity, 0.4f);
        }

        var location = TargetLocation;
        if (_inSightSince is null && location is { } sighted)
        {
            _usualDistance = float.Lerp(_usualDistance, context.World.Self.DistanceTo(sighted), 0.25f);
        }

        _inSightSince = location is null ? null : _inSightSince ?? context.Now;
        if (Skill < 1 && location is not null)
        {
            var random = context.Random;
            _error = new Vector3(random.NextSingle() - 0.5f, random.NextSingle() - 0.5f, (random.NextSingle() - 0.5f) / 2) * (1 - Skill) * WorstError * 2;
        }

        // A change would fire a charged projectile at whatever made it a bad choice, such as a target that has come too near.
        if (!_trigger.IsCharging || _trigger.Mode.Speed == 0)
        {
            float distance = location is { } point ? context.World.Self.DistanceTo(point) : _usualDistance;
            bool isFighting = location is not null || context.World.NearestVisibleEnemy is not null;
            chooser.Choose(distance, context.Now, isFighting, mayBlast: context.Now >= _noBlastUntil);
        }
    }

    public void Act()
    {
        var (weapon, alt, _, _) = chooser.Last;
        bool isInHand = weapon is not null && inventory.Weapons.Contains(weapon) && _trigger.Draw(weapon);
        if (TargetLocation is not { } location)
        {
            _trigger.Release();
            context.Legs.Aim = _target is Player && context.Now - _target.LastSeen < LingerSeconds ? Focus.On(_target.Location) : default;
            return;
        }

        var mode = weapon?.Type.Mode(alt) ?? FireMode.None;
        var (followed, point) = AimAt(location, mode);
        Face(followed, point);
        bool hasReacted = context.Now - (_inSightSince ?? context.Now) >= (1 - Skill) * SlowestReaction;
        if (!isInHand || !weapon!.CanFire(alt) || !hasReacted)
        {
            // The last round may be the one that is being charged.
            if (!isInHand || !_trigger.IsCharging)
            {
                _trigger.Release();
                return;
            }
        }

        Fire(mode, alt, followed, point);
    }

    private void Fire(FireMode mode, bool alt, ObjectId? followed, Vector3 point)
    {
        bool isSafe = mode.Damage == 0 || _aiming.IsSafe(point, mode, _target);
        _unsafeSince = isSafe || mode.SplashRadius == 0 ? null : _unsafeSince ?? context.Now;
        if (context.Now - _unsafeSince > PatienceSeconds)
        {
            (_noBlastUntil, _unsafeSince) = (context.Now + NoBlastSeconds, null);
        }

        if (isSafe && context.World.Self.DistanceTo(point) <= mode.Range + Body.Radius && (mode.SplashRadius == 0 || IsFacing(point)))
        {
            _trigger.Pull(mode, alt, followed, point);
            _trigger.FireIfCharged();
        }
        else if (_trigger.IsCharging || (isSafe && mode.ChargeSeconds > 0))
        {
            _trigger.Pull(mode, alt, followed, point);
        }
        else
        {
            _trigger.Release();
        }
    }

    private bool IsFacing(Vector3 point)
    {
        var (self, way) = (context.World.Self, Bearing.Direction(point - context.World.Self.Location));
        return way == default || Vector3.Dot(Bearing.Direction(self.Rotation.ToDirection()), way) >= WidestShot;
    }

    /// <summary>The server follows a target between batches, which is best for what hits at once. All else goes to a point.</summary>
    private (ObjectId? Followed, Vector3 Point) AimAt(Vector3 location, FireMode mode)
    {
        var error = Skill < 1 ? _error * context.World.Self.DistanceTo(location) : default;
        if (_target is Projectile || (_target is Player && mode.Speed == 0 && Skill == 1))
        {
            return (_target.Id, location);
        }

        if (_target is not Player player)
        {
            return (null, location + error);
        }

        float flight = mode.FlightSeconds(context.World.Self.DistanceTo(location));
        var velocity = Vector3.Lerp(player.Velocity, _course, Math.Min(1, flight)) with { Z = player.Velocity.Z };
        return (null, _aiming.Intercept(player, velocity * Skill, mode) + error);
    }

    // A MOVE that faces a player also aims at it, which would undo the lead, so a led shot is faced as a point.
    private void Face(ObjectId? followed, Vector3 point)
    {
        var self = context.World.Self.Location;
        if (followed is not null && _target is Player)
        {
            context.Legs.Aim = new Focus(followed, null);
        }
        else if (context.Legs.Aim.Location is not { } faced
            || !(Vector3.Dot(Vector3.Normalize(faced - self), Vector3.Normalize(point - self)) >= FacingTolerance))
        {
            context.Legs.Aim = Focus.On(point);
        }
    }
}
