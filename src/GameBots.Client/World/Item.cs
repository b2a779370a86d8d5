namespace GameBots;

/// <summary>Something to pick up: one of the map's own, which comes back after a time, or a dropped weapon, which does not.</summary>
public sealed partial class Item : Entity
{
    private readonly World _world;

    internal Item(ObjectId id, World world)
        : base(id) => _world = world;

    /// <summary>The pickup class, such as <c>XPickups.HealthPack</c>.</summary>
    public string PickupClass { get; internal set; } = "";

    /// <summary>What kind of thing it gives.</summary>
    public ItemCategory Category { get; internal set; }

    /// <summary>The health, armour, adrenaline or rounds that it gives; 0 for other kinds.</summary>
    public int Amount { get; internal set; }

    /// <summary>Whether a player threw or lost it.</summary>
    public bool IsDropped { get; internal set; }

    /// <summary>The navpoint that marks it, if any.</summary>
    public NavPoint? NavPoint { get; internal set; }

    /// <summary>Returns the class without its package.</summary>
    public override string ToString() => PickupClass[(PickupClass.LastIndexOf('.') + 1)..];
}
