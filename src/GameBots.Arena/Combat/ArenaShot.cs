namespace GameBots.Arena;

/// <summary>A projectile. Its object serves again for a later one, so keep its values rather than a reference.</summary>
internal sealed class ArenaShot(ProjectileType type, ArenaPlayer shooter) : Actor
{
    public Vector3 Position;
    public Vector3 Velocity;

    private ActorName _name;
    private Tracked _shootersBody;

    public override ActorName WireName => _name;

    public override Vector3 Location => Position;

    public ProjectileType Type { get; private set; } = type;

    public ArenaPlayer Shooter { get; private set; } = shooter;

    /// <summary>Where the shooter stands now; zero once that body is dead.</summary>
    public Vector3 Origin => _shootersBody.Current?.Location ?? default;

    /// <summary>The way that it last flew.</summary>
    public Vector3 Direction { get; set; }

    /// <summary>The rounds that fly as this one.</summary>
    public int Load { get; private set; }

    public double EndsAt { get; private set; }

    public bool IsResting { get; set; }

    public bool IsDestroyed { get; private set; }

    public void Launch(ActorName name, ProjectileType type, ArenaPlayer shooter, Vector3 velocity, int load)
    {
        (_name, Type, Shooter, Position, Velocity, Direction, Load) = (name, type, shooter, shooter.Eye, velocity, velocity.Unit(), load);
        (EndsAt, IsResting, IsDestroyed, _shootersBody) = (shooter.Game.Time + type.LifeSpan, false, false, new(shooter));
    }

    public void Destroy()
    {
        IsDestroyed = true;
        Generation++;
    }
}
