namespace GameBots.Arena;

/// <summary>Flies the projectiles, each as a point, and sets off their blasts.</summary>
internal sealed class Projectiles(ArenaGame game)
{
    // Guesses: the share of its speed that a grenade keeps on a bounce, and the speed below which it lies still.
    private const float Bounciness = 0.4f;
    private const float RestingSpeed = 60;

    private readonly Stack<ArenaShot> _spare = new();
    private readonly Dictionary<string, string> _stems = [];
    private int _serial;

    public List<ArenaShot> Shots { get; } = [];

    public ArenaShot Launch(ArenaPlayer shooter, ProjectileType type, Vector3 velocity, int load)
    {
        if (!_stems.TryGetValue(type.Class, out string? stem))
        {
            _stems[type.Class] = stem = $"{game.Level}.{PickupType.ShortName(type.Class)}ProID";
        }

        var shot = _spare.TryPop(out var spare) ? spare : new ArenaShot(type, shooter);
        shot.Launch(new ActorName(stem, _serial = (_serial + 1) & int.MaxValue), type, shooter, velocity, load);
        Shots.Add(shot);
        return shot;
    }

    public ArenaShot? Find(ReadOnlySpan<char> id)
    {
        foreach (var shot in Shots)
        {
            if (!shot.IsDestroyed && shot.WireName.Matches(id))
            {
                return shot;
            }
        }

        return null;
    }

    public void Reset() => Shots.ForEach(shot => shot.Destroy());

    public void Fly()
    {
        int kept = 0;
        for (int i = 0; i < Shots.Count; i++)
        {
            var shot = Shots[i];
            if (!shot.IsDestroyed)
            {
                Fly(shot);
            }

            if (shot.IsDestroyed)
            {
                _spare.Push(shot);
            }
            else
            {
                Shots[kept++] = shot;
            }
        }

        Shots.RemoveRange(kept, Shots.Count - kept);
    }

    /// <summary>Blows up the first shock ball that a beam passes through.</summary>
    public bool TrySetOffCombo(ArenaPlayer shooter, Vector3 from, Vector3 direction, float length, float radius)
    {
        ArenaShot? first = null;
        foreach (var shot in Shots)
        {
            if (shot is { IsDestroyed: false, Type.Combo: not null } && new Cylinder(radius, radius).Cast(from - shot.Location, direction, length, out float distance, out _))
            {
                (first, length) = (shot, distance);
            }
        }

        if (first is not null)
        {
            Explode(first, first.Type.Combo!, shooter, null);
        }

        return first is not null;
    }

    private void Fly(ArenaShot shot)
    {
        var (type, seconds) = (shot.Type, game.TickSeconds);
        if (shot.Position.Z < game.Scenery.KillZ)
        {
            shot.Destroy();
            return;
        }

        if (game.IsDue(shot.EndsAt) || (shot.IsResting && type.Impact == ImpactKind.Stick && IsTrodden(shot)))
        {
            Explode(shot, type, shot.Shooter, null);
            return;
        }

        if (shot.IsResting)
        {
            return;
        }

        var before = shot.Velocity;
        shot.Velocity = type.Falls ? before - new Vector3(0, 0, game.Motion.Physics.Gravity * seconds)
            : type.Acceleration > 0 ? shot.Direction * MathF.Min(type.MaxSpeed, before.Length() + (type.Acceleration * seconds))
            : before;
        shot.Direction = shot.Velocity.Unit();
        var end = shot.Position + ((before + shot.Velocity) * (seconds / 2));
        var found = type.Damage > 0 ? game.Scenery.CastWithPlayers(shot.Position, end, shot.Shooter) : game.Scenery.Cast(shot.Position, end);
        shot.Position = found?.Point + found?.Normal ?? end;
        if (found is not { } hit)
        {
            return;
        }

        if (hit.Actor is ArenaPlayer || type.Impact == ImpactKind.Explode)
        {
            Explode(shot, type, shot.Shooter, hit.Actor as ArenaPlayer);
            return;
        }

        shot.Velocity = Vector3.Reflect(shot.Velocity, hit.Normal) * Bounciness;
        shot.IsResting = type.Impact == ImpactKind.Stick || (hit.Normal.Z > 0.7f && shot.Velocity.Length() < RestingSpeed);
        shot.Velocity = shot.IsResting ? default : shot.Velocity;
    }

    private bool IsTrodden(ArenaShot shot)
    {
        foreach (var player in game.Roster.Players)
        {
            if (player.IsAlive && player.Touches(shot.Location, new Cylinder(10, 10)))
            {
                return true;
            }
        }

        return false;
    }

    private void Explode(ArenaShot shot, ProjectileType type, ArenaPlayer attacker, ArenaPlayer? struck)
    {
        var (centre, damage) = (shot.Location, type.Damage * shot.Load);
        shot.Destroy();
        if (struck is not null)
        {
            game.Harm.Hurt(struck, attacker, damage, type.DamageType, shot.Direction * type.Push, centre);
        }

        if (type.Radius <= 0 || damage <= 0)
        {
            return;
        }

        Ears.Spread(game, shot, type.Class, Sound.Explosion, null);
        foreach (var victim in game.Roster.Players)
        {
            var way = victim.Location - centre;
            float gap = MathF.Max(0, way.Length() - victim.Size.Radius);
            if (victim.IsAlive && victim != struck && gap < type.Radius && game.Scenery.HasLineOfSight(centre, victim))
            {
                float share = 1 - (game.Options.SplashFalloff * gap / type.Radius);
                game.Harm.Hurt(victim, attacker, damage * share, type.DamageType, way.Unit() * (type.Push * share), centre);
            }
        }
    }
}
