using GameBots.Navigation;

namespace GameBots.Maps;

/// <summary>The links that no pawn makes on its own legs: lifts, jump pads and teleporters.</summary>
internal static class SpecialLinks
{
    // How far from a lift, seen from above, an exit that names no lift may be.
    private const float ExitReach = 400;

    public static IEnumerable<LevelLink> Find(LevelGraph graph, LevelFacts facts)
    {
        var centres = graph.Points.Where(point => point.Kind == NavPointKind.LiftCenter).ToList();
        var listed = graph.Links.SelectMany(link => new[] { (link.From, link.To), (From: link.To, To: link.From) })
            .ToLookup(pair => pair.From, pair => pair.To, LevelGraph.IdComparer);
        foreach (var exit in graph.Points.Where(point => point.Kind == NavPointKind.LiftExit))
        {
            float Across(LevelPoint centre) => (centre.Location - exit.Location).AsVector2().Length();
            var own = centres.FindAll(centre => listed[exit.Id].Contains(centre.Id, LevelGraph.IdComparer) || ShareLift(centre, exit));
            foreach (var centre in own.Count > 0 ? own : centres.Where(centre => Across(centre) <= ExitReach).OrderBy(Across).Take(1))
            {
                yield return new LevelLink(exit.Id, centre.Id) { Flags = NavLinkFlags.Special };
                yield return new LevelLink(centre.Id, exit.Id) { Flags = NavLinkFlags.Special };
            }
        }

        foreach (var pad in facts.JumpPads)
        {
            yield return new LevelLink(pad.NavPointId, pad.TargetId) { Flags = NavLinkFlags.Special | NavLinkFlags.Forced, IsForced = true };
        }

        foreach (var teleporter in facts.Teleporters)
        {
            yield return new LevelLink(teleporter.NavPointId, teleporter.DestinationId) { Flags = NavLinkFlags.Special };
        }
    }

    private static bool ShareLift(LevelPoint centre, LevelPoint exit) =>
        (exit.LiftTag is { Length: > 0 } tag && GameClasses.Is(centre.LiftTag, tag)) || (exit.Mover is { } mover && GameClasses.Is(centre.Mover?.Id, mover.Id));
}
