using GameBots.Navigation;

namespace GameBots.Maps;

/// <summary>
/// Reads navpoints and their links. A built package holds every link as a reach spec. Text holds none, so only those that the
/// mapper set up (lifts, pads, teleporters, forced and forbidden paths) are known, and the graph is marked incomplete.
/// </summary>
internal sealed class ActorNavPoints
{
    private const int MaxPathsByHand = 4;

    private readonly ActorLevel _level;
    private readonly OrderedDictionary<string, LevelMover> _movers;
    private readonly List<Actor> _points;
    private readonly HashSet<Actor> _isPoint;
    private readonly ILookup<string, Actor> _moversByTag;
    private readonly ILookup<string, Actor> _teleportersByTag;
    private readonly ILookup<string?, Actor> _liftCentres;
    private readonly ILookup<string?, Actor> _liftExits;
    private readonly bool _isBuilt;

    public ActorNavPoints(ActorLevel level, OrderedDictionary<string, LevelMover> movers)
    {
        (_level, _movers) = (level, movers);
        _moversByTag = level.Actors.Where(ActorShapes.IsMover).ToLookup(actor => actor.Tag, LevelGraph.IdComparer);
        var listed = Listed();
        _isBuilt = listed.Any(point => Specs(point).Any());
        _points = level.Actors.FindAll(actor => listed.Contains(actor)
            || (!_isBuilt && (GameClasses.KindOf(actor.Class) is not null || actor.Values.Has("nextNavigationPoint"))));
        _isPoint = [.. _points];
        IEnumerable<Actor> Of(NavPointKind kind) => _points.Where(point => IsKind(point, kind));
        _teleportersByTag = Of(NavPointKind.Teleporter).ToLookup(point => point.Tag, LevelGraph.IdComparer);
        _liftCentres = Of(NavPointKind.LiftCenter).ToLookup(point => point.Values.Text("LiftTag"), LevelGraph.IdComparer);
        _liftExits = Of(NavPointKind.LiftExit).ToLookup(point => point.Values.Text("LiftTag"), LevelGraph.IdComparer);
    }

    public LevelGraph? ToGraph()
    {
        bool statesTeams = _points.Exists(point => GameClasses.IsFlagBase(point.Class)) && _points.Exists(point => point.Values.Has("TeamNumber"));
        List<LevelPoint> points = [.. _points.Select(point => ToPoint(point, statesTeams)), .. _isBuilt ? [] : UnmarkedItems()];
        var links = points.Count > MapLimits.NavPoints ? [] : (_isBuilt ? _points.SelectMany(BuiltLinks) : _points.SelectMany(LinksByHand))
            .Take(MapLimits.Links + 1).ToList();
        if (points.Count > MapLimits.NavPoints || links.Count > MapLimits.Links)
        {
            throw BadFile.Whole(_level.Path, $"the limit is {MapLimits.NavPoints} navpoints and {MapLimits.Links} links.");
        }

        return points.Count > 0 ? new LevelGraph(points, [.. links.DistinctBy(link => (link.From, link.To))], _isBuilt) : null;
    }

    /// <summary>The pads whose launch the editor worked out. <see cref="GraphFacts"/> works out the others.</summary>
    public List<LevelJumpPad> JumpPads() =>
    [
        .. from pad in _points
           let target = Point(pad.Values.Text("JumpTarget"))
           where target is not null && pad.Values.Has("JumpVelocity")
           select new LevelJumpPad(_level.IdOf(pad), pad.Location, _level.IdOf(target), pad.Values.Vector("JumpVelocity")!.Value),
    ];

    public List<LevelTeleporter> Teleporters() =>
    [
        .. from entry in _points
           from exit in Exits(entry).Take(1)
           select new LevelTeleporter(_level.IdOf(entry), entry.Location, _level.IdOf(exit), exit.Location, exit.Rotation.Yaw),
    ];

    private static bool IsKind(Actor actor, NavPointKind kind) => GameClasses.KindOf(actor.Class) == kind;

    private HashSet<Actor> Listed()
    {
        var listed = new HashSet<Actor>();
        var next = _level.Find(_level.Actors.Find(actor => actor.Is("LevelInfo"))?.Values.Text("NavigationPointList"));
        while (next is not null && listed.Add(next))
        {
            next = _level.Find(next.Values.Text("nextNavigationPoint"));
        }

        return listed;
    }

    private Actor? Point(string? path) => _level.Find(path) is { } actor && _isPoint.Contains(actor) ? actor : null;

    private IEnumerable<Actor> Specs(Actor point) => point.Values.Texts("PathList").Select(_level.Find).OfType<Actor>();

    private Actor? ItemOf(Actor spot) => _level.Find(spot.Values.Text("markedItem")) ?? _level.Find(spot.Values.Text("myPickupBase"));

    private LevelItem ToItem(Actor item) => new(_level.IdOf(item), item.Location, item.Class, item.Values.Text("WeaponType") ?? item.Values.Text("PowerUp"));

    private LevelPoint ToPoint(Actor actor, bool statesTeams)
    {
        var values = actor.Values;
        var mover = MoverOf(actor);
        return new LevelPoint(_level.IdOf(actor), actor.Location, actor.Class)
        {
            Rotation = actor.Rotation,
            Team = statesTeams && IsKind(actor, NavPointKind.PlayerStart) ? values.Integer("TeamNumber") ?? 0
                : GameClasses.IsFlagBase(actor.Class) ? values.Integer("Team")
                : null,
            Item = ItemOf(actor) is { } item ? ToItem(item) : null,
            NeededJump = values.Vector("NeededJump"),
            ForceDoubleJump = values.Flag("bForceDoubleJump") ?? false,
            OnlyTranslocator = values.Flag("bOnlyTranslocator") ?? false,
            LiftTag = values.Text("LiftTag"),
            LiftOffset = values.Vector("LiftOffset") ?? (IsKind(actor, NavPointKind.LiftCenter) ? actor.Location - mover?.Location : null),
            Mover = mover,
            IsLiftJumpExit = values.Flag("bLiftJumpExit") ?? false,
            NoDoubleJump = values.Flag("bNoDoubleJump") ?? false,
        };
    }

    private LevelMover? MoverOf(Actor point)
    {
        var mover = _level.Find(point.Values.Text("MyLift") ?? point.Values.Text("MyDoor"))
            ?? _moversByTag[point.Values.Text("LiftTag") ?? point.Values.Text("DoorTag") ?? ""].FirstOrDefault();
        return mover is null ? null : _movers.GetValueOrDefault(mover.Name);
    }

    /// <summary>The editor marks each item with a navpoint when it builds paths, at the height of a pawn's centre.</summary>
    private IEnumerable<LevelPoint> UnmarkedItems()
    {
        const float OverBase = 44, OverPickup = 20;

        var marked = _points.Select(ItemOf).ToHashSet();
        int number = 0;
        foreach (var item in _level.Actors.Where(actor => !marked.Contains(actor) && ToItem(actor).PickupClass is not null))
        {
            Actor spot;
            do
            {
                spot = item with { Name = $"InventorySpot{number++}" };
            }
            while (_level.Find(spot.Name) is not null);

            var location = item.Location + (Vector3.UnitZ * (item.Is("Base") || item.Is("Charger") ? OverBase : OverPickup));
            yield return new LevelPoint(_level.IdOf(spot), location, "InventorySpot") { Item = ToItem(item) };
        }
    }

    private IEnumerable<LevelLink> BuiltLinks(Actor point) =>
        from spec in Specs(point)
        let end = Point(spec.Values.Text("End"))
        where end is not null
        select new LevelLink(_level.IdOf(point), _level.IdOf(end))
        {
            Flags = (NavLinkFlags)(spec.Values.Integer("reachFlags") ?? 0),
            Distance = spec.Values.Integer("Distance"),
            CollisionRadius = spec.Values.Integer("CollisionRadius"),
            CollisionHeight = spec.Values.Integer("CollisionHeight"),
            MaxLandingVelocity = spec.Values.Integer("MaxLandingVelocity"),
            IsForced = spec.Values.Flag("bForced") ?? false,
        };

    private IEnumerable<LevelLink> LinksByHand(Actor point)
    {
        IEnumerable<LevelLink> To(IEnumerable<Actor?> ends, NavLinkFlags flags) => ends.OfType<Actor>()
            .Select(end => new LevelLink(_level.IdOf(point), _level.IdOf(end)) { Flags = flags, IsForced = flags == NavLinkFlags.Forced });

        return To(point.Values.Texts("ProscribedPaths", MaxPathsByHand).Select(Point), NavLinkFlags.Proscribed)
            .Concat(To(LiftPartners(point).Concat(Exits(point)), NavLinkFlags.Special))
            .Concat(To(point.Values.Texts("ForcedPaths", MaxPathsByHand).Append(point.Values.Text("JumpTarget")).Select(Point), NavLinkFlags.Forced));
    }

    private IEnumerable<Actor> LiftPartners(Actor point) =>
        point.Values.Text("LiftTag") is { } tag ? (IsKind(point, NavPointKind.LiftCenter) ? _liftExits : _liftCentres)[tag] : [];

    private IEnumerable<Actor> Exits(Actor entry) =>
        IsKind(entry, NavPointKind.Teleporter) && entry.Values.Text("URL") is { } tag ? _teleportersByTag[tag].Where(exit => exit != entry) : [];
}
