namespace GameBots;

public sealed partial class World
{
    /// <summary>The items that are probably there now.</summary>
    public IEnumerable<Item> AvailableItems => ItemTable.All.Where(item => item.IsAvailable);

    /// <summary>The nearest of <see cref="AvailableItems"/> in a straight line, if any.</summary>
    public Item? NearestAvailableItem => Nearest(ItemTable.All, static item => item.IsAvailable);
}
