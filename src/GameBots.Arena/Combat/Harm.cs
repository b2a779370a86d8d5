namespace GameBots.Arena;

/// <summary>Damage and death.</summary>
internal sealed class Harm(ArenaGame game)
{
    // Guesses: a push lifts a standing body by this share of its speed, and a kill is worth this much adrenaline.
    private const float Lift = 0.4f;
    private const int KillAdrenaline = 5;

    /// <summary>Pushes add up, as a flak cannon's do, to no more than this speed.</summary>
    private const float MaxPushedSpeed = 2500;

    /// <param name="victim">Who is hurt.</param>
    /// <param name="attacker">Null for the world.</param>
    /// <param name="amount">Before double damage, teams, shield and armour are counted.</param>
    /// <param name="cause">The damage type.</param>
    /// <param name="push">The velocity that it adds.</param>
    /// <param name="source">Where it comes from, for a raised shield.</param>
    public void Hurt(ArenaPlayer victim, ArenaPlayer? attacker, float amount, DamageType cause, Vector3 push = default, Vector3? source = null)
    {
        if (!victim.IsAlive)
        {
            return;
        }

        amount *= victim.Settings.Invulnerable ? 0 : attacker is null ? 1 : attacker.Vitals.DamageFactor * (attacker.IsTeammateOf(victim) ? game.Options.FriendlyFire : 1);
        int damage = (int)MathF.Min(amount, 100_000);
        if (victim.Hands.IsShielding && source is { } from && Vector3.Dot(from - victim.Location, victim.Gaze.Ahead) > 0)
        {
            var charge = game.Arsenal.ShieldGun.Secondary.Ammo;
            int blocked = Math.Min(damage, victim.Inventory.Rounds(charge));
            victim.Inventory.AddRounds(charge, -blocked);
            damage -= blocked;
        }

        damage = cause.ArmorStops ? victim.Vitals.Absorb(damage) : damage;
        victim.Vitals.Health -= damage;
        Push(victim, push * game.Options.KnockBackFactor);
        victim.News.Hurt(damage, cause, attacker is { IsAlive: true } && new Sight(victim).Covers(attacker.Location) ? attacker : null);
        attacker?.News.Hit(victim, damage, cause);
        if (victim.Health <= 0)
        {
            Kill(victim, attacker, cause);
        }
        else if (damage > 0)
        {
            Ears.Spread(game, victim, Sound.Pain);
        }
    }

    /// <summary>The death that RESPAWN and KILL bring.</summary>
    public void Execute(ArenaPlayer victim) => Kill(victim, null, DamageType.Plain, game.Options.RespawnCountsAsDeath);

    public void Kill(ArenaPlayer victim, ArenaPlayer? killer, DamageType cause, bool counts = true)
    {
        if (!victim.IsAlive)
        {
            return;
        }

        victim.News.Died(killer, cause);
        foreach (var witness in game.Roster.Players)
        {
            if (witness != victim)
            {
                witness.News.OtherDied(victim, killer, witness.IsAlive && new Sight(witness).Notices(victim) ? cause : null);
            }
        }

        game.FlagRules.Drop(victim);
        game.Pickups.DropWeapon(victim, distance: 0);
        victim.Disembody();
        victim.SpawnsAt = game.Time + Math.Max(game.Options.RespawnDelay, game.TickSeconds / 2);
        if (counts && game.Rules.ScoreDeath(victim, killer))
        {
            killer!.Vitals.AddAdrenaline(KillAdrenaline);
        }

        game.Announce(ArenaEventKind.Died, victim, killer, cause.Class);
    }

    private static void Push(ArenaPlayer victim, Vector3 push)
    {
        if (push != default)
        {
            var velocity = victim.Velocity + (victim.Pawn.IsOnGround ? push with { Z = MathF.Max(push.Z, Lift * push.Length()) } : push);
            victim.Pawn.Launch(velocity.Unit() * MathF.Min(velocity.Length(), MaxPushedSpeed));
        }
    }
}
