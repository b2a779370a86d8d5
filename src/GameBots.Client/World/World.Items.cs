namespace GameBots;

public sealed partial class World
{
    /// <summary>The items that are probably there now.</summary>
    public IEnumerable<Item> AvailableItems => ItemTable.All.Where(item => item.IsAvailable);

    /// <summary>The nearest by path of the <see cref="AvailableItems"/> that the bot can reach and take, if any; the same as <c>Items.Nearest()</c>.</summary>
    public Item? NearestAvailableItem => ItemFinder.Nearest();

    /// <summary>Set as the modules are made, before the first line is read.</summary>
    internal Items ItemFinder { get; set; } = null!;
}
