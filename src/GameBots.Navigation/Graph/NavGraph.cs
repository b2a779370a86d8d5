namespace GameBots.Navigation;

/// <summary>A map's navpoints and the links between them. Immutable, so bots on any thread can share it.</summary>
public sealed class NavGraph
{
    private readonly Dictionary<string, NavPoint> _pointsById;

    internal NavGraph(NavPoint[] points, NavLink[] links, Dictionary<string, MoverTiming> movers)
    {
        (Points, Links, Movers) = (points, links, movers);
        _pointsById = points.ToDictionary(point => point.Id, IdComparer);
    }

    /// <summary>A graph with no navpoints.</summary>
    public static NavGraph Empty { get; } = new([], [], []);

    /// <summary>Every navpoint.</summary>
    public IReadOnlyList<NavPoint> Points { get; }

    /// <summary>Every link, including those that a bot cannot use.</summary>
    public IReadOnlyList<NavLink> Links { get; }

    // The engine's names ignore case, and real sources do differ in it.
    internal static StringComparer IdComparer => StringComparer.OrdinalIgnoreCase;

    internal IReadOnlyDictionary<string, MoverTiming> Movers { get; }

    /// <summary>The navpoint with this id, in any letter case, or null.</summary>
    public NavPoint? Find(string id) => _pointsById.GetValueOrDefault(id);

    /// <summary>The navpoint nearest to a location in a straight line, or null if the graph is empty.</summary>
    public NavPoint? Nearest(Vector3 location)
    {
        NavPoint? nearest = null;
        float least = float.PositiveInfinity;
        for (int i = 0; i < Points.Count; i++)
        {
            float distance = Vector3.DistanceSquared(Points[i].Location, location);
            if (distance < least)
            {
                (nearest, least) = (Points[i], distance);
            }
        }

        return nearest;
    }

    /// <summary>A builder that holds this graph's points and movers, in the same order, and its links if asked.</summary>
    internal NavGraphBuilder ToBuilder(bool withLinks = true)
    {
        var builder = new NavGraphBuilder();
        foreach (var point in Points)
        {
            builder.AddPoint(point.Data);
        }

        foreach (var link in withLinks ? Links : [])
        {
            builder.AddLink(link.Data);
        }

        foreach (var (id, timing) in Movers)
        {
            builder.AddMover(id, timing);
        }

        return builder;
    }
}
