namespace GameBots;

/// <summary>The navpoints whose state batches report: item spots and domination points.</summary>
internal sealed class ListedSpots
{
    private readonly Dictionary<ObjectId, Item> _items = [];
    private readonly Dictionary<ObjectId, DominationPoint> _dominationPoints = [];
    private readonly List<Item> _missingAtJoin = [];

    public void Add(ObjectId navPoint, Item item, bool isThere)
    {
        _items[navPoint] = item;
        if (!isThere)
        {
            _missingAtJoin.Add(item);
        }
    }

    public void Add(ObjectId navPoint, DominationPoint point) => _dominationPoints[navPoint] = point;

    /// <summary>The handshake carries no time, so what it says of items is dated by the first batch.</summary>
    public void StartClocks(GameTime time) => _missingAtJoin.ForEach(item => item.NoteMissing(time));

    public void Update(NavPointMessage message, GameTime time)
    {
        if (message.ItemSpawned is { } isThere && _items.TryGetValue(message.Id, out var item))
        {
            if (isThere)
            {
                item.NotePresent(time);
            }
            else
            {
                item.NoteMissing(time);
            }
        }
        else if (message.DomPointController is { } owner && _dominationPoints.TryGetValue(message.Id, out var point))
        {
            point.Owner = owner;
        }
    }
}
