namespace GameBots.Arena;

/// <summary>The held weapon and its trigger: changing, charging and firing.</summary>
internal sealed class Hands(ArenaPlayer player)
{
    /// <summary>To lower a weapon, and again to raise the next.</summary>
    private const double ChangeSeconds = 0.33;

    // A guess: the shield gun regains a point this often, and its raised shield loses one twice as slowly.
    private const double RechargeInterval = 0.1;

    private readonly Landmark _spot = new("None");
    private Tracked _target;
    private Carried? _pending;
    private double _loweredAt;
    private double _nextShot;
    private double _nextRecharge;
    private double? _chargingSince;

    public Carried? Weapon { get; private set; }

    /// <summary>The mode whose trigger is held.</summary>
    public FireMode? Firing { get; private set; }

    public bool IsAltFiring { get; private set; }

    public bool IsCharging => _chargingSince is not null;

    public bool IsShielding => Firing is { Kind: FireKind.Shield } && _pending is null;

    /// <summary>The translocator's disc, while it is out.</summary>
    public Tracked Beacon { get; set; }

    public int PrimaryAmmo => player.Inventory.Rounds(Weapon?.Type.Primary.Ammo);

    public int SecondaryAmmo => player.Inventory.Rounds(Weapon?.Type.Secondary.Ammo);

    private ArenaGame Game => player.Game;

    public void Reset()
    {
        (Beacon.Current as ArenaShot)?.Destroy();
        (Weapon, Firing, IsAltFiring, _pending, _chargingSince, _target) = (null, null, false, null, null, default);
    }

    /// <summary>Takes an actor as the target, and turns to it.</summary>
    public void AimAt(Actor target)
    {
        _target = new(target);
        player.Gaze.Follow(target);
    }

    public void AimAt(Vector3 point)
    {
        _spot.Home = point;
        AimAt(_spot);
    }

    /// <summary>A SHOOT that names nothing usable keeps an earlier actor as its target, but not an earlier location.</summary>
    public void ForgetLocation() => _target = _target.Current == _spot ? default : _target;

    public void Press(bool alt)
    {
        if (Weapon is null || (Firing is not null && IsAltFiring == alt))
        {
            return;
        }

        Release();
        if (player.IsAlive && Weapon.Type.Mode(alt) is var mode && player.Inventory.CanFire(mode))
        {
            (Firing, IsAltFiring) = (mode, alt);
            _nextShot = Math.Max(_nextShot, Game.Time + mode.SpinUp);
            player.News.PulledTrigger(alt);
        }
    }

    /// <summary>Lets go of the trigger, which fires a charged mode.</summary>
    public void Release()
    {
        if (Firing is not { } mode)
        {
            return;
        }

        player.News.ReleasedTrigger(IsAltFiring);
        (Firing, IsAltFiring) = (null, false);
        Discharge(mode);
    }

    /// <summary>CHANGEWEAPON with an id.</summary>
    public void Change(Carried weapon)
    {
        Release();
        if (player.IsAlive && Weapon is { } old && old != weapon)
        {
            player.Connection?.Out.Begin("WUP"u8).Add("Id"u8, old.Id).Add("PrimaryAmmo"u8, PrimaryAmmo).Add("InventoryType"u8, old.Class)
                .Add("SecondaryAmmo"u8, SecondaryAmmo).End();
        }

        BeginChange(weapon);
    }

    public void ChangeToBest()
    {
        Release();
        BeginChange(player.Inventory.Best());
    }

    /// <summary>The game changes by itself to a better weapon that was just picked up.</summary>
    public void Consider(Carried weapon)
    {
        if (Game.Options.SwitchOnPickup && Firing is null && (_pending ?? Weapon) is { } held && weapon.Type.Rating > held.Type.Rating)
        {
            BeginChange(weapon);
        }
    }

    public void Lose(Carried weapon)
    {
        _pending = _pending == weapon ? null : _pending;
        if (Weapon == weapon)
        {
            (Weapon, Firing, IsAltFiring, _chargingSince) = (null, null, false, null);
        }
    }

    /// <summary>Empty hands take a weapon once the tick's batch is out, which is why the first SLF of a life has none.</summary>
    public void FillIfEmpty()
    {
        if (Weapon is null && (_pending ?? player.Inventory.Best()) is { } weapon)
        {
            Raise(weapon);
        }
    }

    public void Update()
    {
        Recharge();
        if (_pending is not null && Game.IsDue(_loweredAt))
        {
            Raise(_pending);
        }

        // A weapon may be quicker than the server's tick.
        while (Firing is { } mode && _pending is null && Game.IsDue(_nextShot))
        {
            if (!player.Inventory.CanFire(mode))
            {
                Release();
            }
            else if (mode.FiresOnRelease)
            {
                _chargingSince ??= Game.Time;
                if (mode.IsVolley && Game.IsDue(_chargingSince.Value + mode.ChargeTime))
                {
                    Discharge(mode);
                }

                break;
            }
            else
            {
                // A held trigger keeps the weapon's exact rate; a fresh pull starts from now.
                Fire(mode, _nextShot > Game.Time - Game.TickSeconds + 1e-4 ? _nextShot : Game.Time, charge: 0, rounds: 1);
                if (ReferenceEquals(Weapon?.Type, Game.Arsenal.Translocator))
                {
                    // One pull is one throw: held, it would take the disc back at once.
                    Release();
                }
            }
        }

        if (_pending is null && Weapon is { Type: var type } && !player.Inventory.CanFire(type.Primary)
            && !(type.UsesAltAmmo && player.Inventory.CanFire(type.Secondary)))
        {
            ChangeToBest();
        }
    }

    private void BeginChange(Carried? weapon)
    {
        _loweredAt = _pending is null ? Game.Time + ChangeSeconds : _loweredAt;
        _pending = weapon == Weapon || !player.IsAlive ? null : weapon;
    }

    private void Raise(Carried weapon)
    {
        (Weapon, _pending, _nextShot) = (weapon, null, Game.Time + ChangeSeconds);
        if (Firing is not null)
        {
            // The trigger was pulled during the change, and is still held.
            Firing = weapon.Type.Mode(IsAltFiring);
            _nextShot += Firing.SpinUp;
        }

        player.News.ChangedWeapon(weapon);
    }

    private void Recharge()
    {
        if (Game.IsDue(_nextRecharge))
        {
            _nextRecharge = Game.Time + (IsShielding ? 2 * RechargeInterval : RechargeInterval);
            player.Inventory.AddRounds(Game.Arsenal.ShieldGun.Primary.Ammo, IsShielding ? -1 : 1);
        }
    }

    private void Discharge(FireMode mode)
    {
        if (_chargingSince is { } since)
        {
            _chargingSince = null;
            float charge = MathF.Min(1, (float)(Game.Time - since + 1e-4) / mode.ChargeTime);
            int rounds = mode.MaxLoad == 1 ? 1 : Math.Min(1 + (int)(charge * (mode.MaxLoad - 1)), player.Inventory.Rounds(mode.Ammo));
            Fire(mode, Game.Time, charge, rounds);
        }
    }

    private void Fire(FireMode mode, double time, float charge, int rounds)
    {
        _nextShot = time + (mode.Interval * player.Vitals.FireIntervalFactor);
        if (mode.Kind is FireKind.Instant or FireKind.Projectile or FireKind.Translocate)
        {
            player.Inventory.AddRounds(mode.Ammo, -mode.AmmoPerFire * rounds);
            new Shooting(player, Weapon!.Type, mode, _target.Current).Fire(charge, rounds);
        }
    }
}
