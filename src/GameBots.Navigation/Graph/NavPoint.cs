namespace GameBots.Navigation;

/// <summary>A place that the mapper marked for bots: a node of the <see cref="NavGraph"/>.</summary>
public sealed class NavPoint
{
    internal NavPoint(int index, NavPointData data) => (Index, Data) = (index, data);

    /// <summary>The server's name for it, such as <c>DM-Flux2.PathNode12</c>.</summary>
    public string Id => Data.Id;

    /// <summary>Its position in <see cref="NavGraph.Points"/>.</summary>
    public int Index { get; }

    /// <summary>About where the centre of a body standing here is, in Unreal units.</summary>
    public Vector3 Location => Data.Location;

    /// <summary>What it marks.</summary>
    public NavPointKind Kind => Data.Kind;

    /// <summary>The number of the team that starts here (0 is red, 1 is blue), if known.</summary>
    public int? Team => Data.Team;

    /// <summary>The id of the item that lies here, if any.</summary>
    public string? ItemId => Data.ItemId;

    /// <summary>The pickup class of that item, such as <c>XPickups.HealthPack</c>.</summary>
    public string? ItemClass => Data.ItemClass;

    /// <summary>The id of the lift or door that it belongs to, if any.</summary>
    public string? MoverId => Data.MoverId;

    /// <summary>A lift centre's position relative to its mover, in Unreal units.</summary>
    public Vector3 LiftOffset => Data.LiftOffset;

    /// <summary>Whether this lift exit is reached by jumping off the rising lift.</summary>
    public bool IsLiftJumpExit => Data.IsLiftJumpExit;

    /// <summary>Whether that lift jump must be a single jump.</summary>
    public bool NoDoubleJump => Data.NoDoubleJump;

    /// <summary>A unit vector in the direction worth facing from here, if the mapper gave one.</summary>
    public Vector3? Facing => Data.Facing;

    /// <summary>Whether the mapper marked it as a place to roam to.</summary>
    public bool IsRoamingSpot => Data.IsRoamingSpot;

    /// <summary>Whether the mapper marked it as a place to snipe from.</summary>
    public bool IsSnipingSpot => Data.IsSnipingSpot;

    /// <summary>The weapon class that the mapper suggests here, if any.</summary>
    public string? PreferredWeapon => Data.PreferredWeapon;

    /// <summary>The links that leave it.</summary>
    public IReadOnlyList<NavLink> Links { get; internal set; } = [];

    /// <summary>The links that arrive at it.</summary>
    public IReadOnlyList<NavLink> IncomingLinks { get; internal set; } = [];

    internal NavPointData Data { get; }

    /// <summary>The link from here to <paramref name="other"/>, or null if there is none.</summary>
    public NavLink? LinkTo(NavPoint other)
    {
        for (int i = 0; i < Links.Count; i++)
        {
            if (Links[i].To == other)
            {
                return Links[i];
            }
        }

        return null;
    }

    /// <summary>Returns <see cref="Id"/>.</summary>
    public override string ToString() => Id;
}
