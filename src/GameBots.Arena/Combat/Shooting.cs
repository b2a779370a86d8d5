namespace GameBots.Arena;

/// <summary>One discharge of a weapon. The server aims it, with an error that depends on the bot's skill.</summary>
internal readonly struct Shooting(ArenaPlayer shooter, WeaponType weapon, FireMode mode, Actor? target)
{
    // Guesses: the part of a body's half-height above which a hit is on the head, and the size of a shock ball.
    private const float NeckHeight = 0.7f;
    private const float ComboRadius = 20;

    private ArenaGame Game => shooter.Game;

    /// <param name="charge">From 0 to 1, for a mode that fires on release.</param>
    /// <param name="rounds">How many were loaded.</param>
    public void Fire(float charge, int rounds)
    {
        if (ReferenceEquals(weapon, Game.Arsenal.Translocator) && UseBeacon())
        {
            return;
        }

        Ears.Spread(Game, shooter, Sound.Shot);
        var shot = mode.Projectile;
        float speed = shot is null ? 0 : mode is { FiresOnRelease: true, MaxLoad: 1 } ? float.Lerp(shot.Speed, shot.MaxSpeed, charge) : shot.Speed;
        var aim = Aim(speed);
        shooter.Gaze.Snap(aim);
        if (shot is null)
        {
            Strike(Scatter(aim), mode.FiresOnRelease ? float.Lerp(mode.DamageMin, mode.DamageMax, charge) : Game.Random.Next(mode.DamageMin, mode.DamageMax + 1));
            return;
        }

        int count = mode.IsVolley ? rounds : mode.Count;
        for (int i = 0; i < count; i++)
        {
            var velocity = ((count > 1 ? Scatter(aim) : aim.ToDirection()) * speed) + new Vector3(0, 0, shot.TossZ);
            var launched = Game.Projectiles.Launch(shooter, shot, velocity, mode.IsVolley ? 1 : rounds);
            if (ReferenceEquals(weapon, Game.Arsenal.Translocator))
            {
                shooter.Hands.Beacon = new(launched);
            }
        }
    }

    /// <returns>False if there is no disc out and the trigger is the one that throws it.</returns>
    private bool UseBeacon()
    {
        if (shooter.Hands.Beacon.Current is not ArenaShot beacon)
        {
            return mode.Kind == FireKind.Translocate;
        }

        if (mode.Kind == FireKind.Translocate)
        {
            Game.FlagRules.Drop(shooter);
            Game.Motion.TryTeleport(shooter, beacon.Location + new Vector3(0, 0, shooter.HalfHeight));
        }

        beacon.Destroy();
        return true;
    }

    private Rotation Aim(float speed)
    {
        var way = target is null ? shooter.Gaze.Forward * Gaze.FocalDistance : (target is ArenaPlayer player ? SpotOn(player, speed) : target.Location) - shooter.Eye;
        var aim = Rotation.FromDirection(mode.IsTossed ? Toss(way, speed) : way);

        // A guess: the error grows for each point of skill below 7, and by half for a target that crosses at a run.
        float crossing = target is ArenaPlayer moving ? Vector3.Cross(moving.Velocity.Flat(), way.Flat().Unit()).Length() / 440 : 0;
        float error = mode.AimError * (0.6f + (0.4f * (7 - shooter.Settings.Skill))) * (1 + (0.5f * crossing)) * Game.Options.AimErrorFactor;
        int turn = (short)(aim.Yaw + (int)(error * Game.Random.NextSigned()) - shooter.Gaze.Yaw);
        int most = (int)(Game.Options.ShotTurnLimit / 360 * Rotation.FullTurn);
        return aim with { Yaw = shooter.Gaze.Yaw + Math.Clamp(turn, -most, most) };
    }

    private Vector3 SpotOn(ArenaPlayer victim, float speed)
    {
        var (spot, eye, scenery, skill) = (victim.Location, shooter.Eye, Game.Scenery, shooter.Settings.Skill);
        if (speed > 0 && shooter.Settings.LeadsTargets)
        {
            var ahead = spot + (victim.Velocity.Flat() * (Vector3.Distance(spot, eye) / speed * MathF.Min(1, 0.7f + (0.6f * Game.Random.NextSingle()))));
            spot = scenery.IsBlocked(eye, ahead) ? Vector3.Lerp(spot, ahead, 0.5f) : ahead;
        }

        if (mode.HasSplash && skill >= 4 && shooter.Location.Z + 19 >= victim.Location.Z
            && scenery.FloorUnder(spot, victim.HalfHeight + 6)?.Point + new Vector3(0, 0, 3) is { } feet && !scenery.IsBlocked(eye, feet))
        {
            return feet;
        }

        bool triesHead = weapon.IsSniping && shooter.Legs.IsIdle && skill > 5 + (6 * Game.Random.NextSingle());
        return triesHead || scenery.IsBlocked(eye, spot) ? spot + new Vector3(0, 0, 0.9f * victim.HalfHeight) : spot;
    }

    /// <summary>The direction of the lower arc that ends at an offset, or of the longest one if none does.</summary>
    private Vector3 Toss(Vector3 way, float speed)
    {
        float gravity = Game.Motion.Physics.Gravity, across = way.Flat().Length(), square = speed * speed;

        // The upward speed that the launcher adds is worth this much height on the way.
        float rise = way.Z - (mode.Projectile!.TossZ * across / speed);
        float slack = (square * square) - (gravity * ((gravity * across * across) + (2 * rise * square)));
        return across < 1 ? way : way with { Z = slack < 0 ? across : (square - MathF.Sqrt(slack)) / gravity };
    }

    private Vector3 Scatter(Rotation aim)
    {
        float spread = mode.Spread * Rotation.FullTurn / MathF.Tau;
        return new Rotation(aim.Pitch + (int)(spread * Game.Random.NextSigned()), aim.Yaw + (int)(spread * Game.Random.NextSigned()), 0).ToDirection();
    }

    private void Strike(Vector3 direction, float damage)
    {
        var from = shooter.Eye;
        var hit = Game.Scenery.CastWithPlayers(from, from + (direction * mode.Range), shooter);
        if (mode.SetsOffCombo && Game.Projectiles.TrySetOffCombo(shooter, from, direction, hit?.Distance ?? mode.Range, ComboRadius))
        {
            return;
        }

        if (hit is { Actor: ArenaPlayer victim, Point.Z: float height })
        {
            bool isHeadShot = mode.HeadShot is not null && height > victim.Location.Z + (NeckHeight * victim.HalfHeight);
            Game.Harm.Hurt(victim, shooter, isHeadShot ? 2 * damage : damage, isHeadShot ? mode.HeadShot! : mode.DamageType!, direction * mode.Push, from);
        }
    }
}
