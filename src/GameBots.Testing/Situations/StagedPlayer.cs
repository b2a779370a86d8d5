namespace GameBots.Testing;

/// <summary>The bot's own body, or another player, in a <see cref="Situation{TBot}"/>. A change shows at the next tick.</summary>
public sealed class StagedPlayer
{
    internal StagedPlayer(ObjectId id, string name, Team team, Vector3 location) => (Id, Name, Team, Location) = (id, name, team, location);

    /// <summary>The id that the bot's world and commands use for the player.</summary>
    public ObjectId Id { get; }

    /// <summary>The body's centre in Unreal units, which is at a height of 44 when it stands on the floor.</summary>
    public Vector3 Location { get; set; }

    /// <summary>In Unreal units a second. It is only reported: nothing moves unless the test moves it.</summary>
    public Vector3 Velocity { get; set; }

    /// <summary>Where the player looks. Defaults to along the x axis.</summary>
    public Rotation Rotation { get; set; }

    /// <summary>Defaults to 100. A bot is told only its own.</summary>
    public int Health { get; set; } = 100;

    /// <summary>Defaults to 0. A bot is told only its own.</summary>
    public int Armor { get; set; }

    /// <summary>Whether the bot sees this other player, wherever it looks. Defaults to true.</summary>
    public bool IsVisible { get; set; } = true;

    /// <summary>Whether the player fires its weapon. Defaults to false.</summary>
    public bool IsFiring { get; set; }

    internal string Name { get; }

    internal Team Team { get; }
}
