namespace GameBots;

/// <summary>What the bot faces: an actor that the server tracks, or else a point. The default is nothing, and so the way that it runs.</summary>
internal readonly record struct Focus(ObjectId? Target, Vector3? Location)
{
    public bool IsNone => Target is null && Location is null;

    public static Focus On(Vector3 location) => new(null, location);

    /// <summary>The server ignores a target that is out of sight, and the location with it, so an unseen one is faced by its place.</summary>
    public static Focus On(Entity entity) => entity is Player && entity.IsVisible ? new(entity.Id, null) : On(entity.Location);
}
