namespace GameBots;

/// <summary>The bot died.</summary>
public sealed class Death
{
    internal Death(Player? killer, string damageClass) => (Killer, DamageClass) = (killer, damageClass);

    /// <summary>Who killed it; null for a fall, a hazard, its own shot or a respawn that was asked for.</summary>
    public Player? Killer { get; }

    /// <summary>The cause, such as <c>XWeapons.DamTypeRocket</c> or <c>Engine.Fell</c>.</summary>
    public string DamageClass { get; }
}

/// <summary>Another player died, anywhere in the map.</summary>
public sealed class Kill
{
    internal Kill(Player victim, Player? killer, bool isByMe, string? damageClass) =>
        (Victim, Killer, IsByMe, DamageClass) = (victim, killer, isByMe, damageClass);

    /// <summary>Who died.</summary>
    public Player Victim { get; }

    /// <summary>Who did it; null if it was this bot or nobody.</summary>
    public Player? Killer { get; }

    /// <summary>Whether this bot did it.</summary>
    public bool IsByMe { get; }

    /// <summary>The cause, if the bot saw it happen.</summary>
    public string? DamageClass { get; }
}

/// <summary>The bot was hurt.</summary>
public sealed class Damage
{
    internal Damage(int amount, string damageClass, Player? attacker, bool isFromWorld, GameTime time) =>
        (Amount, DamageClass, Attacker, IsFromWorld, Time) = (amount, damageClass, attacker, isFromWorld, time);

    /// <summary>The health lost; 0 when armour took it all.</summary>
    public int Amount { get; }

    /// <summary>The cause, such as <c>XWeapons.DamTypeRocket</c>.</summary>
    public string DamageClass { get; }

    /// <summary>The other player who did it, if the bot was facing that way.</summary>
    public Player? Attacker { get; }

    /// <summary>Whether the level did it, as by a fall or lava.</summary>
    public bool IsFromWorld { get; }

    /// <summary>About when it happened.</summary>
    public GameTime Time { get; }
}

/// <summary>The bot hurt another player.</summary>
public sealed class Hit
{
    internal Hit(Player victim, int amount, string damageClass) => (Victim, Amount, DamageClass) = (victim, amount, damageClass);

    /// <summary>Who was hurt.</summary>
    public Player Victim { get; }

    /// <summary>The health lost; 0 when armour took it all.</summary>
    public int Amount { get; }

    /// <summary>The cause, such as <c>XWeapons.DamTypeRocket</c>.</summary>
    public string DamageClass { get; }
}

/// <summary>The bot heard something. Sounds pass through walls.</summary>
public sealed class Noise
{
    internal Noise(Vector3 location, Player? player, string sourceClass, bool isPickup, GameTime time) =>
        (Location, Player, SourceClass, IsPickup, Time) = (location, player, sourceClass, isPickup, time);

    /// <summary>Where it came from, in Unreal units.</summary>
    public Vector3 Location { get; }

    /// <summary>The other player who made it, if it was one.</summary>
    public Player? Player { get; }

    /// <summary>The class of what made it.</summary>
    public string SourceClass { get; }

    /// <summary>Whether an item made it, by being taken or coming back.</summary>
    public bool IsPickup { get; }

    /// <summary>When it was reported.</summary>
    public GameTime Time { get; }
}

/// <summary>The bot ran into a wall or an actor. The server reports each kind twice a second at most.</summary>
public sealed class Bump
{
    internal Bump(bool isWall, Vector3 normal, Player? player, GameTime time) => (IsWall, Normal, Player, Time) = (isWall, normal, player, time);

    /// <summary>Whether it was a part of the level.</summary>
    public bool IsWall { get; }

    /// <summary>A unit vector that points away from the obstacle.</summary>
    public Vector3 Normal { get; }

    /// <summary>The player in the way, if it was one.</summary>
    public Player? Player { get; }

    /// <summary>About when it happened.</summary>
    public GameTime Time { get; }
}

/// <summary>A line of chat from someone else.</summary>
public sealed class Chat
{
    /// <summary>Starts the lines that carry the team channel between processes, which are not chat to a bot.</summary>
    internal const string TeamChannelPrefix = "~gb1 ";

    internal Chat(Player? sender, string senderName, string text, ChatAudience audience) =>
        (Sender, SenderName, Text, Audience) = (sender, senderName, text, audience);

    /// <summary>Who said it; null for a control connection.</summary>
    public Player? Sender { get; }

    /// <summary>The sender's name.</summary>
    public string SenderName { get; }

    /// <summary>What was said. The server turns braces into underscores.</summary>
    public string Text { get; }

    /// <summary>Who was meant to hear it.</summary>
    public ChatAudience Audience { get; }
}

/// <summary>Who hears a line of chat.</summary>
public enum ChatAudience
{
    /// <summary>All players.</summary>
    Everyone,

    /// <summary>One team.</summary>
    Team,

    /// <summary>One player.</summary>
    Private,
}
