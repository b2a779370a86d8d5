using GameBots.Navigation;

namespace GameBots.Maps;

/// <summary>Navpoints and links as a level holds them, which is more than a server tells.</summary>
/// <param name="Points">The navpoints.</param>
/// <param name="Links">The directed links.</param>
/// <param name="IsComplete">False if links are missing, and have to be found by moving a pawn.</param>
internal sealed record LevelGraph(IReadOnlyList<LevelPoint> Points, IReadOnlyList<LevelLink> Links, bool IsComplete)
{
    public static StringComparer IdComparer => StringComparer.OrdinalIgnoreCase;

    /// <summary>The graph as a server would report it.</summary>
    public NavGraph ToNavGraph(LevelFacts facts)
    {
        var builder = new NavGraphBuilder();
        var points = Points.ToDictionary(point => point.Id, IdComparer);
        var teams = facts.Starts.Where(start => start.Team != LevelFacts.NoTeam).ToDictionary(start => start.NavPointId, start => (int?)start.Team);
        foreach (var point in Points)
        {
            builder.AddPoint(new NavPointData(point.Id, point.Location, point.Kind)
            {
                Team = teams.GetValueOrDefault(point.Id),
                ItemId = point.Item?.Id,
                ItemClass = point.Item?.PickupClass,
                MoverId = point.Mover?.Id,
                LiftOffset = point.LiftOffset ?? default,
                IsLiftJumpExit = point.IsLiftJumpExit,
                NoDoubleJump = point.NoDoubleJump,
                Facing = point.Kind == NavPointKind.AIMarker ? point.Rotation.Forward : null,
            });
        }

        foreach (var link in Links)
        {
            builder.AddLink(ToNavLink(link, points[link.To]));
        }

        foreach (var mover in facts.Movers)
        {
            builder.AddMover(mover.Id, new MoverTiming(mover.MoveTime, mover.StayOpenTime, mover.DelayTime));
        }

        return builder.Build();
    }

    /// <summary>Takes the links of a completed graph, keeping what was already known of each.</summary>
    public LevelGraph CompletedBy(NavGraph completed)
    {
        var known = Links.ToLookup(link => $"{link.From}\n{link.To}", IdComparer);
        var links = completed.Links.Select(link => (known[$"{link.From.Id}\n{link.To.Id}"].FirstOrDefault() ?? new(link.From.Id, link.To.Id)) with
        {
            Flags = link.Flags,
            CollisionRadius = link.CollisionRadius,
            CollisionHeight = link.CollisionHeight,
            NeededJump = link.NeededJump,
            ForceDoubleJump = link.ForceDoubleJump,
        });
        return new LevelGraph(Points, [.. links], IsComplete: true);
    }

    private static NavLinkData ToNavLink(LevelLink link, LevelPoint target)
    {
        const float NormalGravity = -950;

        // A graph file may give a jump spot's take-off without saying which link it is for; the game works it out for forced ones.
        var neededJump = link.NeededJump ?? (link.IsForced ? target.NeededJump : null);
        var data = new NavLinkData(link.From, link.To, link.Flags ?? NavLinkFlags.Walk);
        return data with
        {
            CollisionRadius = link.CollisionRadius ?? data.CollisionRadius,
            CollisionHeight = link.CollisionHeight ?? data.CollisionHeight,
            NeededJump = neededJump,
            CalculatedGravityZ = neededJump is null ? null : NormalGravity,
            ForceDoubleJump = link.ForceDoubleJump || target.ForceDoubleJump,
            OnlyTranslocator = target.OnlyTranslocator,
        };
    }
}

/// <summary>A reach spec. Null is a value that the source does not give.</summary>
internal sealed record LevelLink(string From, string To)
{
    public NavLinkFlags? Flags { get; init; }

    public int? Distance { get; init; }

    public int? CollisionRadius { get; init; }

    public int? CollisionHeight { get; init; }

    public int? MaxLandingVelocity { get; init; }

    public bool IsForced { get; init; }

    public Vector3? NeededJump { get; init; }

    public bool ForceDoubleJump { get; init; }
}
