using GameBots.Geometry;
using GameBots.Maps;

namespace GameBots;

// Enemies may turn, so here they see all round. Every location is the centre of a standing body.
public sealed partial class Sight
{
    /// <summary>Whether the visibility matrix has arrived. Until then no spot is found and no route is hidden.</summary>
    public bool IsReady => _binding.Matrix is not null;

    /// <summary>Starts to build the visibility matrix, or to read it from the cache, as the first query would. Call it in <c>OnStart</c>.</summary>
    public void Prepare() => _binding.Want();

    /// <summary>The spot nearest by path that none of these players can see, or null. Those not seen in this life are left out.</summary>
    public Vector3? FindCover(params IEnumerable<Player> enemies) => FindCover(LocationsOf(enemies));

    /// <summary>The spot nearest by path that nobody at these locations can see, or null.</summary>
    public Vector3? FindCover(params IEnumerable<Vector3> enemies) => NearestByPath(Query(null, enemies));

    /// <summary>The spot nearest by path from which the bot sees one player and none of the others sees it, or null.</summary>
    /// <param name="target">The player to see.</param>
    /// <param name="others">The players to hide from. The target may be among them.</param>
    public Vector3? FindFiringSpot(Player target, params IEnumerable<Player> others)
    {
        ArgumentNullException.ThrowIfNull(target);
        return IsPlaced(target) ? FindFiringSpot(target.Location, LocationsOf(others.Where(other => other != target))) : null;
    }

    /// <summary>The spot nearest by path from which the bot sees one location and nobody at the others sees it, or null.</summary>
    public Vector3? FindFiringSpot(Vector3 target, params IEnumerable<Vector3> others) => NearestByPath(Query(target, others));

    /// <summary>Every spot that nobody at these locations can see, for a choice of your own. Some may be out of reach.</summary>
    public IReadOnlyList<Vector3> CoverSpots(params IEnumerable<Vector3> enemies) => Listed(Query(null, enemies));

    /// <summary>Every spot from which the bot sees one location and nobody at the others sees it. Some may be out of reach.</summary>
    public IReadOnlyList<Vector3> FiringSpots(Vector3 target, params IEnumerable<Vector3> others) => Listed(Query(target, others));

    /// <summary>A <see cref="PathOptions.AreaCost"/> for routes that keep out of these players' sight.</summary>
    /// <param name="enemies">The players, as they are now.</param>
    /// <param name="exposedCost">How many times its length it costs to run in their sight: 1 or more, or infinity to keep out.</param>
    /// <returns>Null, which costs nothing extra, until <see cref="IsReady"/>.</returns>
    public Func<Vector3, float>? ExposureCost(IEnumerable<Player> enemies, float exposedCost = 10) => ExposureCost(LocationsOf(enemies), exposedCost);

    /// <summary>A <see cref="PathOptions.AreaCost"/> for routes that keep out of the sight of anybody at these locations.</summary>
    /// <param name="enemies">The locations.</param>
    /// <param name="exposedCost">How many times its length it costs to run in their sight: 1 or more, or infinity to keep out.</param>
    /// <returns>Null, which costs nothing extra, until <see cref="IsReady"/>.</returns>
    public Func<Vector3, float>? ExposureCost(IEnumerable<Vector3> enemies, float exposedCost = 10)
    {
        if (exposedCost is not >= 1)
        {
            throw new ArgumentOutOfRangeException(nameof(exposedCost), exposedCost, "The cost of being seen is 1 or more.");
        }

        if (Query(null, enemies) is not { } query)
        {
            return null;
        }

        var lift = Vector3.UnitZ * PawnPhysics.Default.HalfHeight;
        return floor => query.IsCandidate(query.Matrix.Spots.Nearest(floor + lift)) ? 1 : exposedCost;
    }

    private static IEnumerable<Vector3> LocationsOf(IEnumerable<Player> players) => players.Where(IsPlaced).Select(player => player.Location);

    private static List<Vector3> Listed(SpotQuery? query) =>
        query is null ? [] : [.. query.Candidates().Select(spot => query.Matrix.Spots[spot]).Where(query.Holds)];

    private SpotQuery? Query(Vector3? target, IEnumerable<Vector3> enemies)
    {
        Vector3[] locations = [.. enemies];
        if (!float.IsFinite(locations.Sum(location => location.LengthSquared()) + (target?.LengthSquared() ?? 0)))
        {
            throw new ArgumentOutOfRangeException(nameof(enemies), "A location is not finite.");
        }

        return _binding.Want() is { Spots.Count: > 0 } matrix ? new SpotQuery(matrix, target, locations) : null;
    }

    private Vector3? NearestByPath(SpotQuery? query)
    {
        if (query is null)
        {
            return null;
        }

        // Teleporters and jump pads apart, no path is shorter than the straight line, so the search can stop early.
        var (here, spots) = (_context.World.Self.Location, query.Matrix.Spots);
        var waiting = new PriorityQueue<int, float>(query.Candidates().Select(spot => (spot, Vector2.Distance(here.AsVector2(), spots[spot].AsVector2()))));
        var (best, bestCost) = ((Vector3?)null, float.PositiveInfinity);
        while (waiting.TryDequeue(out int spot, out float straight) && straight < bestCost)
        {
            if (query.Holds(spots[spot]) && _context.Planner.Distance(here, spots[spot]) is var cost && cost < bestCost)
            {
                (best, bestCost) = (spots[spot], cost);
            }
        }

        return best;
    }
}
