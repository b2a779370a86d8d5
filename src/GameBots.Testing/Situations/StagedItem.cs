using GameBots.Arena;

namespace GameBots.Testing;

/// <summary>A pickup in a <see cref="Situation{TBot}"/>. A change shows at the next tick.</summary>
public sealed class StagedItem
{
    internal StagedItem(ObjectId id, PickupType type, Vector3 location) => (Id, Type, Location) = (id, type, location);

    /// <summary>The id that the bot's world uses for the item.</summary>
    public ObjectId Id { get; }

    /// <summary>Where it lies, in Unreal units.</summary>
    public Vector3 Location { get; }

    /// <summary>False after someone has taken it. Defaults to true.</summary>
    public bool IsThere { get; set; } = true;

    /// <summary>Whether the bot sees its spot. Defaults to true.</summary>
    public bool IsVisible { get; set; } = true;

    internal PickupType Type { get; }

    internal string SpotId => $"{Id}Spot";
}
