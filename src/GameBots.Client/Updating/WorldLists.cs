namespace GameBots;

/// <summary>Collects the handshake's navpoints and links, and joins them with its items and movers at the end.</summary>
internal sealed class WorldLists(World world)
{
    // The largest real maps have a few thousand navpoints and some ten links for each.
    private const int MaxPoints = 50_000;
    private const int MaxLinks = 500_000;

    private readonly List<NavPointMessage> _points = [];
    private readonly List<NavLinkData> _links = [];
    private readonly Dictionary<ObjectId, Item> _itemsBySpot = [];

    public void AddPoint(NavPointMessage point)
    {
        if (point.Location is not null)
        {
            _points.Add(point with { });
            CheckSize();
        }
    }

    /// <summary>A link starts at the navpoint that was listed last.</summary>
    public void AddLink(NavLinkMessage link)
    {
        if (_points.Count > 0)
        {
            _links.Add(new NavLinkData(_points[^1].Id.Value, link.Id.Value, (NavLinkFlags)link.Flags)
            {
                CollisionRadius = link.CollisionRadius,
                CollisionHeight = link.CollisionHeight,
                NeededJump = link.NeededJump,
                CalculatedGravityZ = link.CalculatedGravityZ,
                ForceDoubleJump = link.ForceDoubleJump == true,
                NeverImpactJump = link.NeverImpactJump == true,
                NoLowGravity = link.NoLowGrav == true,
                OnlyTranslocator = link.OnlyTranslocator == true,
                TranslocatorTargetTag = TextOf(new ObjectId(link.TranslocTargetTag)),
                TranslocatorZOffset = link.TranslocZOffset ?? 0,
            });
            CheckSize();
        }
    }

    public void AddItemSpot(ObjectId navPoint, Item item) => _itemsBySpot[navPoint] = item;

    public ListedSpots Complete()
    {
        var builder = new NavGraphBuilder();
        _points.ForEach(point => builder.AddPoint(ToData(point)));
        _links.ForEach(builder.AddLink);
        world.MoverTable.All.ForEach(mover => builder.AddMover(mover.Id.Value, new(mover.MoveSeconds, mover.OpenSeconds, mover.DelaySeconds)));
        world.Graph = SharedGraph.Of(builder.Build()).Graph;

        var spots = new ListedSpots();
        foreach (var message in _points.DistinctBy(point => point.Id))
        {
            var point = world.Graph.Find(message.Id.Value)!;
            if ((world.FindItem(message.Item ?? default) ?? _itemsBySpot.GetValueOrDefault(message.Id)) is { } item)
            {
                item.NavPoint = point;
                spots.Add(message.Id, item, isThere: message.ItemSpawned != false);
            }

            if (message.DomPoint == true)
            {
                world.DominationPointList.Add(new DominationPoint(point) { Owner = message.DomPointController ?? Team.None });
                spots.Add(message.Id, world.DominationPointList[^1]);
            }
        }

        return spots;
    }

    private static string? TextOf(ObjectId? id) => id is { IsNone: false } named ? named.Value : null;

    private static NavPointKind KindOf(NavPointMessage point) => point switch
    {
        { DomPoint: true } => NavPointKind.DominationPoint,
        { InvSpot: true } => NavPointKind.InventorySpot,
        { PlayerStart: true } => NavPointKind.PlayerStart,
        { Door: true } => NavPointKind.Door,
        { LiftCenter: true } => NavPointKind.LiftCenter,
        { LiftExit: true } => NavPointKind.LiftExit,
        { AIMarker: true } => NavPointKind.AIMarker,
        { JumpSpot: true } => NavPointKind.JumpSpot,
        { JumpDest: true } => NavPointKind.JumpDestination,
        { JumpPad: true } => NavPointKind.JumpPad,
        { Teleporter: true } => NavPointKind.Teleporter,
        _ => NavPointKind.PathNode,
    };

    private NavPointData ToData(NavPointMessage point) => new(point.Id.Value, RestingLocation(point), KindOf(point))
    {
        Team = point.TeamNumber is null or Team.None ? null : (int)point.TeamNumber,
        ItemId = TextOf(point.Item),
        ItemClass = TextOf(point.ItemClass),
        MoverId = TextOf(point.Mover),
        LiftOffset = point.LiftOffset ?? default,
        IsLiftJumpExit = point.LiftJumpExit == true,
        NoDoubleJump = point.NoDoubleJump == true,
        Facing = point.Rotation?.ToDirection(),
        IsRoamingSpot = point.RoamingSpot == true,
        IsSnipingSpot = point.SnipingSpot == true,
        PreferredWeapon = TextOf(point.PreferredWeapon),
    };

    /// <summary>A lift's centre is listed wherever the lift happens to be, and the graph must not depend on when the bot joined.</summary>
    private Vector3 RestingLocation(NavPointMessage point)
    {
        const float Rounding = 2;
        var location = point.Location ?? default;
        return point is { LiftCenter: true, LiftOffset: { } offset } && world.FindMover(point.Mover ?? default) is { } lift
            && Vector3.Distance(lift.Location + offset, location) < Rounding ? lift.RestLocation + offset : location;
    }

    private void CheckSize()
    {
        if (_points.Count > MaxPoints || _links.Count > MaxLinks)
        {
            throw new ServerConnectionException($"The server listed over {MaxPoints} navpoints or {MaxLinks} links, which no real map has.");
        }
    }
}
