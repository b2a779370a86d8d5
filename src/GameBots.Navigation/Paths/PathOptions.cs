using System.Runtime.CompilerServices;

namespace GameBots.Navigation;

/// <summary>What a path should be like. Keep one and pass it to many queries; the collections in it may change between them.</summary>
public sealed record PathOptions
{
    /// <summary>The shortest path for a point, with nothing banned.</summary>
    public static PathOptions Default { get; } = new();

    /// <summary>How far to keep from the mesh's edge at corners, in Unreal units; less in a passage too tight for it. Defaults to 0.</summary>
    public float Clearance
    {
        get;
        init => field = value is >= 0 and < float.PositiveInfinity
            ? value
            : throw new ArgumentOutOfRangeException(nameof(Clearance), value, "A clearance is a finite number, 0 or more.");
    }

    /// <summary>Whether to add a step wherever the slope changes, so that every segment lies on the floor. Defaults to false.</summary>
    public bool FollowSurface { get; init; }

    /// <summary>Whether a goal that cannot be reached gives a path to the nearest place that can. Defaults to false.</summary>
    public bool AllowPartial { get; init; }

    /// <summary>Links that the path must not use. Open floor beside such a link can still be crossed.</summary>
    public IReadOnlySet<NavLink>? BannedLinks { get; init; }

    /// <summary>What to add to a link's cost, in Unreal units of running: 0 or more, or infinity to ban it.</summary>
    public Func<NavLink, float>? LinkPenalty { get; init; }

    /// <summary>How many times its length it costs to run at a place on the floor: 1 or more, or infinity to keep out.</summary>
    public Func<Vector3, float>? AreaCost { get; init; }

    internal bool ChangesLinks
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => LinkPenalty is not null || BannedLinks is { Count: > 0 };
    }

    // Less than nothing would let a search run in circles, so it counts as nothing, and so does NaN.
    internal float PenaltyOf(NavLink link) =>
        BannedLinks?.Contains(link) == true ? float.PositiveInfinity : LinkPenalty?.Invoke(link) is > 0 and var penalty ? penalty : 0;

    internal float FactorAt(Vector3 floor) => AreaCost?.Invoke(floor) is > 1 and var factor ? factor : 1;
}
