namespace GameBots;

/// <summary>What the bot has lately felt and heard, what flies at it, and where its enemies probably are.</summary>
public sealed class Senses : IBotModule
{
    // How long an event counts as having just happened.
    private const double FreshSeconds = 2;

    // Two bodies are never this close, so a shooter who stands here is the bot.
    private const float SamePlace = 20;

    private const float BehindDistance = 500;

    private readonly BotContext _context;
    private (Vector3 Location, GameTime Time)? _threat;
    private GameTime? _hurtItselfAt;

    internal Senses(BotContext context)
    {
        _context = context;
        Memory = new PlayerMemory(context);
        context.Watch<Damage>(OnDamaged);
        context.Watch<Noise>(OnHeard);
        context.Watch<Bump>(bump => Bump = bump);
        context.Watch<PlayerLeft>(left => Memory.Forget(left.Player));
        context.Listen<HitMessage>(hit => _hurtItselfAt = hit.Id == World.Self.Id ? context.Now : _hurtItselfAt);
        context.Listen<ProjectileMessage>(OnProjectile);
    }

    /// <summary>The newest damage that the bot took in the last two game seconds, if any.</summary>
    public Damage? Damage { get => IsFresh(field?.Time) ? field : null; private set; }

    /// <summary>The newest noise of the last two game seconds, if any.</summary>
    public Noise? Noise { get => IsFresh(field?.Time) ? field : null; private set; }

    /// <summary>The newest bump of the last two game seconds, if any.</summary>
    public Bump? Bump { get => IsFresh(field?.Time) ? field : null; private set; }

    /// <summary>The projectile in sight with the least <see cref="Projectile.TimeToImpact"/>, if any is on course for the bot.</summary>
    public Projectile? Incoming { get; private set; }

    /// <summary>Where to look for an unseen enemy who has hurt the bot or made a noise in the last two game seconds, if any.</summary>
    public Vector3? Threat => IsFresh(_threat?.Time) ? _threat?.Location : null;

    /// <summary>The enemy of whom the bot has the newest news, by sight, by ear or from a teammate; the nearest of those in sight.</summary>
    public Player? LastEnemy
    {
        get
        {
            if (World.NearestVisibleEnemy is { } seen)
            {
                return seen;
            }

            (Player? Player, GameTime? Time) newest = default;
            foreach (var player in World.PlayerTable.All)
            {
                if (player.IsEnemy && Memory.TimeOf(player) is { } time && !(newest.Time >= time))
                {
                    newest = (player, time);
                }
            }

            return newest.Player;
        }
    }

    /// <summary>For how many game seconds news of a player counts, 0 or more. Defaults to 10.</summary>
    public float MemorySeconds
    {
        get => Memory.Seconds;
        set => Memory.Seconds = value >= 0 ? value : throw new ArgumentOutOfRangeException(nameof(MemorySeconds), value, "A time is 0 or more.");
    }

    internal PlayerMemory Memory { get; }

    private World World => _context.World;

    /// <summary>
    /// Where a player probably is, in Unreal units: on from where it was last seen or heard, along the map's links. Null if the news is too
    /// old, the player has died since, or the bot has been there and found nobody.
    /// </summary>
    public Vector3? Locate(Player player)
    {
        ArgumentNullException.ThrowIfNull(player);
        return Memory.Locate(player);
    }

    void IBotModule.OnSpawned() => (Damage, Noise, Bump, Incoming, _threat) = (null, null, null, null, null);

    void IBotModule.BeforeTick()
    {
        Incoming = null;
        foreach (var shot in World.ProjectileTable.Visible)
        {
            var impact = shot.IsMine ? null : Ballistics.Impact(shot, World.Self.Location, World.Self.Velocity, _context.Map?.Geometry);
            (shot.TimeToImpact, shot.ImpactLocation) = (impact?.Seconds, impact?.Location ?? default);
            if (impact is null)
            {
                continue;
            }

            Incoming = Incoming?.TimeToImpact <= shot.TimeToImpact ? Incoming : shot;
            if (!shot.WasAnnounced)
            {
                shot.WasAnnounced = true;
                _context.Raise(new ProjectileIncoming(shot));
            }
        }
    }

    private bool IsFresh(GameTime? time) => World.Time - time < FreshSeconds;

    // As the line comes, since the shooter's place is of the same moment as this batch's SLF and no later UPD.
    private void OnProjectile(ProjectileMessage shot) =>
        World.ProjectileTable.Find(shot.Id)?.IsMine |= shot.Origin != default && World.Self.DistanceTo(shot.Origin) < SamePlace;

    private void OnHeard(Noise noise)
    {
        Noise = noise;
        if (noise.Player is { IsVisible: false } player)
        {
            Memory.Note(player, noise.Location, default, noise.Time);
            _threat = player.IsEnemy ? (noise.Location, noise.Time) : _threat;
        }
    }

    private void OnDamaged(Damage damage)
    {
        Damage = damage;
        if (damage.IsFromWorld || damage.Time == _hurtItselfAt || damage.Attacker is { IsVisible: true } || World.NearestVisibleEnemy is not null)
        {
            return;
        }

        // The server names an attacker who is in front of the bot, so one without a name is behind it.
        var ahead = World.Self.Rotation.ToDirection() with { Z = 0 };
        var known = damage.Attacker is { } attacker ? Memory.Locate(attacker) ?? World.Self.Location + (ahead * BehindDistance) : Threat;
        bool fits = damage.Attacker is not null || Vector3.Dot((known ?? default) - World.Self.Location, ahead) < 0;
        _threat = (fits && known is { } location ? location : World.Self.Location - (ahead * BehindDistance), damage.Time);
    }
}
