namespace GameBots;

/// <summary>The bot itself. While it is dead, the values are those of its last moment.</summary>
public sealed class Self
{
    internal Self()
    {
    }

    /// <summary>The id by which other players know the bot.</summary>
    public ObjectId Id { get; internal set; }

    /// <summary>The bot's name in the game.</summary>
    public string Name { get; internal set; } = "";

    /// <summary>The bot's team, known from its first tick.</summary>
    public Team Team { get; internal set; } = Team.None;

    /// <summary>Whether the bot has a body.</summary>
    public bool IsAlive { get; internal set; }

    /// <summary>The centre of the body, 44 Unreal units above its feet.</summary>
    public Vector3 Location { get; internal set; }

    /// <summary>The body's velocity, in Unreal units a second.</summary>
    public Vector3 Velocity { get; internal set; }

    /// <summary>Where the bot looks.</summary>
    public Rotation Rotation { get; internal set; }

    /// <summary>Whether the bot is jumping or falling. The server does not say so; this is read from its vertical speed.</summary>
    public bool IsInAir { get; internal set; }

    /// <summary>Health: 100 at the start, at most 199, and 0 while dead.</summary>
    public int Health { get; internal set; }

    /// <summary>Armour, 0 to 150.</summary>
    public int Armor { get; internal set; }

    /// <summary>The part of <see cref="Armor"/> that came from small shield packs, 0 to 50.</summary>
    public int SmallArmor { get; internal set; }

    /// <summary>Adrenaline, 0 to 100.</summary>
    public int Adrenaline { get; internal set; }

    /// <summary>Whether the bot deals double damage.</summary>
    public bool HasDoubleDamage { get; internal set; }

    /// <summary>Whether an adrenaline combo is running.</summary>
    public bool HasCombo { get; internal set; }

    /// <summary>Whether the bot is crouching.</summary>
    public bool IsCrouched { get; internal set; }

    /// <summary>Whether the bot walks instead of running.</summary>
    public bool IsWalking { get; internal set; }

    /// <summary>The floor under the bot at the last tick, or null if there is none within 1000 Unreal units.</summary>
    public Vector3? FloorLocation { get; internal set; }

    /// <summary>The unit normal of that floor; zero if there is none.</summary>
    public Vector3 FloorNormal { get; internal set; }

    /// <summary>The bot's score. The server tells it about once a second.</summary>
    public int Score { get; internal set; }

    /// <summary>How often the bot has died, as of the same report as <see cref="Score"/>.</summary>
    public int Deaths { get; internal set; }

    /// <summary>The bot's top speed, in Unreal units a second; normally 440.</summary>
    public float RunSpeed => (Body?.GroundSpeed ?? 440) * (Settings?.SpeedMultiplier ?? 1);

    /// <summary>What the server says of the body: its speeds, jump and limits.</summary>
    internal InitializedMessage? Body { get; set; }

    /// <summary>The bot's present settings on the server.</summary>
    internal ConfigurationMessage? Settings { get; set; }

    /// <summary>The straight distance from the body's centre to a location, in Unreal units.</summary>
    public float DistanceTo(Vector3 location) => Vector3.Distance(Location, location);

    /// <summary>The straight distance to where something is or was last seen, in Unreal units.</summary>
    public float DistanceTo(Entity entity)
    {
        ArgumentNullException.ThrowIfNull(entity);
        return DistanceTo(entity.Location);
    }
}
