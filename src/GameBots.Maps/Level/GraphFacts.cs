using GameBots.Navigation;

namespace GameBots.Maps;

/// <summary>Works out from the navpoints what the level's other files do not state.</summary>
internal static class GraphFacts
{
    private const float Gravity = 950;

    // A pad throws a pawn this far over the higher end, so that it clears the ledge that it lands on.
    private const float PadHeadroom = 150;

    public static LevelFacts Complete(LevelFacts stated, LevelGraph graph)
    {
        var points = graph.Points.ToDictionary(point => point.Id, LevelGraph.IdComparer);
        var targets = graph.Links.Where(link => link.Flags?.HasFlag(NavLinkFlags.Proscribed) != true).ToLookup(link => link.From, LevelGraph.IdComparer);
        var flags = Flags(graph);
        IEnumerable<LevelPoint> Of(NavPointKind kind) => graph.Points.Where(point => point.Kind == kind);

        var pads = Of(NavPointKind.JumpPad).Where(pad => targets[pad.Id].Any()).Select(pad =>
        {
            var target = points[targets[pad.Id].MaxBy(link => (IsSpecial(link), points[link.To].Location.Z))!.To];
            return new LevelJumpPad(pad.Id, pad.Location, target.Id, Launch(pad.Location, target.Location));
        });
        var teleporters =
            from entry in Of(NavPointKind.Teleporter)
            from link in targets[entry.Id].Where(link => points[link.To].Kind == NavPointKind.Teleporter && (link.Flags is null || IsSpecial(link))).Take(1)
            let exit = points[link.To]
            select new LevelTeleporter(entry.Id, entry.Location, exit.Id, exit.Location, exit.Rotation.Yaw);
        bool Joins(string from, string to) => points.ContainsKey(from) && points.ContainsKey(to);

        return stated with
        {
            Starts = [.. Of(NavPointKind.PlayerStart).Select(start => new StartSpot(start.Id, start.Location, start.Rotation.Yaw, TeamOf(start, flags)))],
            Items = [.. Of(NavPointKind.InventorySpot).Select(ItemAt)],
            Flags = flags,
            Movers = [.. stated.Movers.UnionBy(graph.Points.Select(point => point.Mover).OfType<LevelMover>(), mover => mover.Id, LevelGraph.IdComparer)],
            JumpPads = [.. stated.JumpPads.Where(pad => Joins(pad.NavPointId, pad.TargetId)).UnionBy(pads, pad => pad.NavPointId, LevelGraph.IdComparer)],
            Teleporters =
            [
                .. stated.Teleporters.Where(entry => Joins(entry.NavPointId, entry.DestinationId))
                    .UnionBy(teleporters, entry => entry.NavPointId, LevelGraph.IdComparer),
            ],
        };
    }

    /// <summary>The velocity of an arc from one place to the other.</summary>
    public static Vector3 Launch(Vector3 from, Vector3 to)
    {
        float apex = MathF.Max(from.Z, to.Z) + PadHeadroom;
        float upwards = MathF.Sqrt(2 * Gravity * (apex - from.Z));
        float seconds = (upwards / Gravity) + MathF.Sqrt(2 * (apex - to.Z) / Gravity);
        return ((to - from) / seconds) with { Z = upwards };
    }

    private static bool IsSpecial(LevelLink link) => link.IsForced || (link.Flags & (NavLinkFlags.Special | NavLinkFlags.Forced)) > 0;

    // A base stands on the floor and its pickup floats above it, about where the navpoint is.
    private static ItemSpot ItemAt(LevelPoint spot) => new(spot.Id, spot.Location, spot.Item?.Id, spot.Item?.PickupClass);

    private static FlagSpot[] Flags(LevelGraph graph) =>
    [
        .. graph.Points.Where(point => GameClasses.IsFlagBase(point.Class))
            .Select(flag => new FlagSpot(flag.Id, flag.Location, flag.Team ?? (GameClasses.Has(flag.Class, "Blue") ? 1 : 0))),
    ];

    private static int TeamOf(LevelPoint start, FlagSpot[] flags) =>
        start.Team ?? flags.MinBy(flag => Vector3.DistanceSquared(flag.Location, start.Location))?.Team ?? LevelFacts.NoTeam;
}
