namespace GameBots;

/// <summary>Something in the game that the bot can see and remember. The same object stands for it throughout a connection.</summary>
public abstract class Entity
{
    private protected Entity(ObjectId id) => Id = id;

    /// <summary>The server's name for it.</summary>
    public ObjectId Id { get; }

    /// <summary>Where it is, or where it was last seen, in Unreal units. Zero for one that was never seen or listed.</summary>
    public Vector3 Location { get; internal set; }

    /// <summary>Whether the bot sees it in this tick.</summary>
    public bool IsVisible { get; internal set; }

    /// <summary>When the bot last saw it, or null if it never has.</summary>
    public GameTime? LastSeen { get; internal set; }

    /// <summary>The number of the last batch that showed it. Two batches can carry the same time.</summary>
    internal long SeenInBatch { get; set; }

    /// <summary>Returns <see cref="Id"/> as text.</summary>
    public override string ToString() => Id.ToString();
}
