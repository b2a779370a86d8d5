namespace GameBots;

/// <summary>Finds items worth going for. Those that the bot cannot reach or take, and those that a teammate has claimed, are left out.</summary>
public sealed class Items : IBotModule
{
    // A body this near to an item touches it.
    private const float TouchRadius = 45;
    private const float TouchHeight = 70;

    // An item that is still there after this long under the bot's feet cannot be had, whatever we think.
    private const double RefusalSeconds = 1;
    private const double ShunSeconds = 20;

    // Added to every way, so that a trifle at the bot's feet does not outweigh all else.
    private const float Overhead = 400;

    // The last answer counts for this much more, so that two items of like value do not take turns.
    private const float Loyalty = 1.25f;

    // The longest that the bot would stand about for an item to come back.
    private const float PatienceSeconds = 1;

    private readonly BotContext _context;
    private readonly List<Item> _candidates = [];
    private readonly List<Vector3> _goals = [];
    private (Item Item, GameTime Since)? _underfoot;
    private Item? _lastBest;

    internal Items(BotContext context)
    {
        _context = context;
        context.World.ItemFinder = this;
        context.Listen<PickupHeardMessage>(heard => context.World.FindItem(heard.Source)?.NoteHeard(context.World.Time));
        context.Watch<NavigationOutcome>(outcome =>
        {
            if (outcome is { Target: Item item, Result: NavigationResult.NoPath or NavigationResult.Stuck })
            {
                item.Shun(ShunSeconds);
            }
        });
    }

    internal ItemAppraiser Appraiser => field ??= new ItemAppraiser(_context.World, _context.Module<Weapons>().Inventory);

    /// <summary>The nearest by path of the items that are available and useful, if any.</summary>
    /// <param name="filter">Which items count; all if null.</param>
    public Item? Nearest(Func<Item, bool>? filter = null) => Nearest(filter, null);

    /// <summary>The nearest by path of the items of a category that are available and useful, if any.</summary>
    public Item? Nearest(ItemCategory category) => Nearest(null, category);

    /// <summary>The item with the most <see cref="Item.Worth"/> for the way to it, of those that should be there when the bot arrives.</summary>
    /// <param name="filter">Which items count; all if null.</param>
    public Item? Best(Func<Item, bool>? filter = null)
    {
        var self = _context.World.Self;
        (Item? Item, float Score) best = default;
        void Consider(Item item)
        {
            float worth = IsOpen(item) && filter?.Invoke(item) != false ? item.Worth * (item == _lastBest ? Loyalty : 1) : 0;

            // The straight line is a cheap bound on the path, so most items need no planning.
            if (worth / (Overhead + self.DistanceTo(item)) > best.Score)
            {
                float way = _context.Planner.Distance(self.Location, item.Location);
                float wait = Math.Max(0, (float)item.SecondsToWait - (way / self.RunSpeed));
                float score = wait > PatienceSeconds ? 0 : worth / (Overhead + way + (wait * self.RunSpeed));
                best = score > best.Score ? (item, score) : best;
            }
        }

        if (_lastBest is not null)
        {
            Consider(_lastBest);
        }

        foreach (var item in _context.World.ItemTable.All)
        {
            if (item != _lastBest)
            {
                Consider(item);
            }
        }

        _lastBest = best.Item ?? _lastBest;
        return best.Item;
    }

    /// <summary>Describes a mod's pickup, or corrects a standard one.</summary>
    public void Define(ItemType type)
    {
        ArgumentNullException.ThrowIfNull(type);
        ArgumentException.ThrowIfNullOrWhiteSpace(type.PickupClass, nameof(type));
        if (!(type.RespawnSeconds >= 0 && float.IsFinite(type.RespawnSeconds) && (type.Worth ?? 0) >= 0))
        {
            throw new ArgumentException($"The respawn time and the worth of {type.PickupClass} must be numbers, 0 or more.", nameof(type));
        }

        Appraiser.Define(type);
    }

    void IBotModule.BeforeTick()
    {
        var (world, before) = (_context.World, _underfoot);
        _underfoot = null;
        if (world.Self.Velocity.AsVector2().Length() > world.Self.RunSpeed / 2)
        {
            return;
        }

        foreach (var item in world.ItemTable.All)
        {
            var gap = item.Location - world.Self.Location;
            if (gap.AsVector2().Length() < TouchRadius && Math.Abs(gap.Z) < TouchHeight && item.IsAvailable && item.IsUseful)
            {
                _underfoot = (item, before?.Item == item ? before.Value.Since : world.Time);
                if (world.Time - _underfoot.Value.Since >= RefusalSeconds)
                {
                    item.Shun(ShunSeconds);
                }

                return;
            }
        }
    }

    private static bool IsOpen(Item item) => !item.IsClaimed && double.IsFinite(item.RespawnsIn);

    private Item? Nearest(Func<Item, bool>? filter, ItemCategory? category)
    {
        _candidates.Clear();
        _goals.Clear();
        foreach (var item in _context.World.ItemTable.All)
        {
            if (item.IsAvailable && (category is null || Appraiser.FactsOf(item).Category == category) && IsOpen(item) && item.IsUseful
                && filter?.Invoke(item) != false)
            {
                _candidates.Add(item);
                _goals.Add(item.Location);
            }
        }

        int nearest = _goals.Count == 0 ? -1 : _context.Planner.FindNearest(_context.World.Self.Location, _goals, out _);
        return nearest < 0 ? null : _candidates[nearest];
    }
}
