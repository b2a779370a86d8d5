namespace GameBots;

/// <summary>The one way out for SHOOT, STOPSHOOT and CHANGEWEAPON. It sends only what differs from what the server is doing.</summary>
internal sealed class Trigger(BotContext context, Inventory inventory)
{
    // Lowering takes a third of a second, after the last shot's wait of up to 1.6.
    private const double LongestChangeSeconds = 2;

    // The server drops a pull that comes while the weapon is being raised, and says nothing.
    private const double UnansweredSeconds = 0.3;

    // Half a body's radius: a smaller correction would not turn a miss into a hit.
    private const float AimTolerance = 12;

    private readonly Shoot _shoot = new();
    private readonly StopShooting _stop = new();
    private (Weapon Weapon, GameTime Since)? _drawing;
    private int _changesSeen;
    private bool _isStale;
    private GameTime _pulledAt;
    private GameTime _sentAt;
    private GameTime _readyAt;

    public bool IsHeld { get; private set; }

    /// <summary>Whether a shot is being charged, which letting go would fire.</summary>
    public bool IsCharging => IsHeld && Mode.ChargeSeconds > 0;

    /// <summary>The mode that was pulled last.</summary>
    public FireMode Mode { get; private set; } = FireMode.None;

    public bool IsAlt => _shoot.Alt == true;

    public void Reset()
    {
        // The next body comes at once, so a SHOOT that was on its way would set it firing.
        Release();
        (_drawing, _readyAt) = (null, default);
    }

    /// <summary>Asks for a weapon unless it is on its way. True once it is in hand.</summary>
    public bool Draw(Weapon weapon)
    {
        if (_changesSeen != inventory.Changes)
        {
            // CHANGEWEAPON lets the trigger go, but a change that the game makes itself carries it over to the new weapon.
            (_changesSeen, _drawing, _isStale) = (inventory.Changes, null, IsHeld);
        }

        if (_drawing is var (wanted, since) && wanted != inventory.Current && context.Now - since < LongestChangeSeconds + context.Latency)
        {
            return false;
        }

        _drawing = null;
        if (weapon == inventory.Current)
        {
            return true;
        }

        context.Send(new ChangeWeapon { Id = weapon.Id });
        (_drawing, IsHeld) = ((weapon, context.Now), false);
        return false;
    }

    /// <summary>Holds the trigger, aimed at an actor that the server follows or else at a point.</summary>
    public void Pull(FireMode mode, bool alt, ObjectId? target, Vector3 point)
    {
        if (!IsHeld && context.Now < _readyAt)
        {
            return;
        }

        bool isNewPull = !IsHeld || _isStale || alt != IsAlt;
        bool isIgnored = !inventory.IsFiring && context.World.Time - _sentAt > UnansweredSeconds + context.Latency;
        bool hasMoved = target is null && !(Vector3.Distance(_shoot.Location ?? default, point) <= AimTolerance);
        if (isNewPull || isIgnored || hasMoved || target != _shoot.Target)
        {
            // The location goes with a target too: one that has just left sight would else leave the aim on the last.
            (_shoot.Target, _shoot.Location, _shoot.Alt) = (target, point, alt ? true : null);
            context.Send(_shoot);
            _isStale = false;
            (IsHeld, Mode, _sentAt, _pulledAt) = (true, mode, context.Now, isNewPull ? context.Now : _pulledAt);
        }
    }

    public void FireIfCharged()
    {
        if (IsCharging && context.Now - _pulledAt >= Mode.ChargeSeconds)
        {
            Release();
        }
    }

    public void Release()
    {
        if (IsHeld)
        {
            _readyAt = IsCharging ? context.Now + Mode.Interval : default;
            IsHeld = false;
            context.Send(_stop);
        }
    }
}
