namespace GameBots;

/// <summary>Another bot or a human. What needs sight holds its value from <see cref="Entity.LastSeen"/>.</summary>
public sealed class Player : Entity
{
    private readonly World _world;

    internal Player(ObjectId id, World world)
        : base(id) => _world = world;

    /// <summary>The name as typed. Names can repeat and change, so tell players apart by <see cref="Entity.Id"/>.</summary>
    public string Name { get; internal set; } = "";

    /// <summary>The player's team. It is <see cref="Team.None"/> for one who joined after this bot and has not been seen.</summary>
    public Team Team { get; internal set; } = Team.None;

    /// <summary>Whether the player plays against this bot: anyone in a deathmatch, else anyone not known to be on its team.</summary>
    public bool IsEnemy => !IsSpectator && !(_world.Game.IsTeamGame && Team != Team.None && Team == _world.Self.Team);

    /// <summary>Whether the player only watches.</summary>
    public bool IsSpectator { get; internal set; }

    /// <summary>Whether the player has left the game.</summary>
    public bool HasLeft { get; internal set; }

    /// <summary>Where the player looks.</summary>
    public Rotation Rotation { get; internal set; }

    /// <summary>The player's velocity, in Unreal units a second.</summary>
    public Vector3 Velocity { get; internal set; }

    /// <summary>The class of the weapon in the player's hands, such as <c>XWeapons.Minigun</c>, if any.</summary>
    public string? WeaponClass { get; internal set; }

    /// <summary>Whether the player is firing, in either mode.</summary>
    public bool IsFiring { get; internal set; }

    /// <summary>Whether the player is firing in the second mode.</summary>
    public bool IsAltFiring { get; internal set; }

    /// <summary>Whether the player is crouching.</summary>
    public bool IsCrouched { get; internal set; }

    /// <summary>The player's score. The server tells it about once a second, seen or not.</summary>
    public int Score { get; internal set; }

    /// <summary>How often the player has died, as of the same report as <see cref="Score"/>.</summary>
    public int Deaths { get; internal set; }

    /// <summary>When the player last died, if at all. A sighting from before then says nothing of where the player is.</summary>
    public GameTime? LastDied { get; internal set; }

    /// <summary>Returns <see cref="Name"/>, or the id while that is unknown.</summary>
    public override string ToString() => Name.Length > 0 ? Name : base.ToString();
}
