using System.Runtime.CompilerServices;

namespace GameBots.Navigation.Planning;

/// <summary>
/// The nodes of the exact search: the network's stops, and then the corners at which a shortest path can bend.
/// A corner is one fan of triangles round a vertex, so the two sides of a pinch are different corners.
/// </summary>
internal sealed class Corners
{
    public const int None = -1;

    public Corners(LinkNetwork network, Corner[] corners)
    {
        var surface = network.Surface!;
        (All, StopCount) = (corners, network.Stops.Length);
        Nodes = new Node[StopCount + corners.Length];
        Points = new Point2[surface.Points.Length + StopCount + (2 * corners.Length)];
        surface.Points.CopyTo(Points, 0);
        FirstExtraPoint = surface.Points.Length;
        for (int stop = 0; stop < StopCount; stop++)
        {
            var place = network.Stops[stop].Place;
            Nodes[stop] = new Node(place.IsOnMesh ? surface.Faces[place.Triangle].Inside(place.Point) : new(place.Point), default, default, place);
            Points[FirstExtraPoint + stop] = Nodes[stop].At;
        }

        for (int i = 0; i < corners.Length; i++)
        {
            var (first, last) = corners[i];
            var at = surface.StartOf(first);
            var (a, b) = last == None ? default : (surface.EndOf(first) - at, surface.StartOf(Surface.Previous(last)) - at);
            Nodes[StopCount + i] = new Node(at, a, b, new Place(first / 3, surface.Vertices[surface.Origin[first]]));
            (Points[BeyondWalls(StopCount + i)], Points[BeyondWalls(StopCount + i) + 1]) = (at - a, at - b);
        }
    }

    public Corner[] All { get; }

    public int StopCount { get; }

    public Node[] Nodes { get; }

    /// <summary>All that a cone of sight can be bounded by: the vertices, the stops, and each corner's walls carried on beyond it.</summary>
    public Point2[] Points { get; }

    public int FirstExtraPoint { get; }

    public static Corner[] Find(LinkNetwork network)
    {
        var surface = network.Surface!;
        var corners = new List<Corner>();
        bool[] done = new bool[surface.Origin.Length];
        for (int seed = 0; seed < done.Length; seed++)
        {
            if (done[seed] || !network.Zones.Kept[surface.Island[seed / 3]])
            {
                continue;
            }

            var at = surface.StartOf(seed);
            int first = surface.FirstInFan(seed), last = first;
            var (angle, irregular) = (0.0, false);
            for (int edge = first; edge != Surface.Wall; edge = surface.NextInFan(edge, first))
            {
                Point2 right = surface.EndOf(edge) - at, left = surface.StartOf(Surface.Previous(edge)) - at;
                angle += Math.Atan2(Point2.Cross(right, left), Point2.Dot(right, left));
                irregular |= Point2.Cross(right, left) <= 0;
                (done[edge], last) = (true, edge);
            }

            bool onWall = surface.Twin[first] == Surface.Wall;
            bool juts = Point2.Cross(surface.EndOf(first) - at, surface.StartOf(Surface.Previous(last)) - at) < 0;
            if (irregular || angle > 7 || (onWall && angle > 4 && !juts))
            {
                corners.Add(new Corner(first, None));
            }
            else if (onWall && juts)
            {
                corners.Add(new Corner(first, last));
            }
        }

        return [.. corners];
    }

    /// <summary>The index in <see cref="Points"/> of a corner's first wall carried on beyond it. Its second wall's is next.</summary>
    public int BeyondWalls(int node) => FirstExtraPoint + StopCount + (2 * (node - StopCount));

    /// <summary>The first and last edges of a fan. There is no last for a fan that is folded or goes all round, where a path may bend any way.</summary>
    internal readonly record struct Corner(int First, int Last);

    /// <summary>A node's position and, for a corner, the directions of its two walls.</summary>
    internal readonly record struct Node(Point2 At, Point2 FirstWall, Point2 LastWall, Place Place)
    {
        /// <summary>Whether a line in this direction grazes the corner. A line that would cut into it cannot be part of a taut path.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool IsGrazedBy(Point2 direction) => Point2.Cross(direction, FirstWall) * Point2.Cross(direction, LastWall) >= 0;
    }
}
