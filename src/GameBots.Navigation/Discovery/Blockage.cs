using GameBots.Navigation.Discovery;

namespace GameBots.Navigation;

/// <summary>An upright, convex obstacle to cut out of a mesh. It takes the floor that lies between its lowest and its highest point.</summary>
public sealed class Blockage
{
    // A path's bends are rounded to floats, which can put them this far to either side of an edge.
    private const double Hair = 0.05 * GridLine.StepsPerUnit;

    /// <summary>Makes the obstacle that encloses some points, in Unreal units. Seen from above they are rounded to a sixteenth.</summary>
    /// <exception cref="ArgumentException">A point is not a place in the world, or seen from above they enclose nothing.</exception>
    public Blockage(IEnumerable<Vector3> points)
    {
        Vector3[] all = [.. points];
        if (!Array.TrueForAll(all, NavMesh.IsInWorld))
        {
            throw new ArgumentException("A point is not a number within 10,000,000 units of the origin.", nameof(points));
        }

        Shape = ConvexShape.Around(all) ?? throw new ArgumentException("Seen from above, the points lie in one line. Give the obstacle some thickness.", nameof(points));
        (Bottom, Top) = (all.Min(point => point.Z), all.Max(point => point.Z));
    }

    internal ConvexShape Shape { get; }

    internal float Bottom { get; }

    internal float Top { get; }

    /// <summary>Makes a box along the axes from two opposite corners, in Unreal units.</summary>
    /// <exception cref="ArgumentException">A corner is not a place in the world, or the box has no width or no depth.</exception>
    public static Blockage Box(Vector3 corner, Vector3 opposite) => new([corner, corner with { X = opposite.X }, opposite, corner with { Y = opposite.Y }]);

    /// <summary>
    /// Whether a path made before this obstacle was inserted needs planning again. A touch counts, as it may close the gap to another.
    /// </summary>
    public bool Touches(NavPath path) => Cuts(path, margin: Hair);

    /// <summary>Whether a path runs over floor that the obstacle takes, were it wider by a margin. By default, to run along its side is not to.</summary>
    internal bool Cuts(NavPath path, double margin = -Hair)
    {
        ArgumentNullException.ThrowIfNull(path);
        for (int i = 1; i < path.Count; i++)
        {
            if (path[i].Travel != Travel.Teleporter && Cuts(path[i - 1].BodyLocation, path[i].BodyLocation, margin))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether it takes floor from under a straight run between two places of a body's centre.</summary>
    internal bool Cuts(Vector3 from, Vector3 to, double margin = -Hair)
    {
        double enter = 0, leave = 1;
        foreach (var side in Shape.Sides)
        {
            var normal = new Point2(side.A, side.B);
            double Depth(Vector3 point) => (((Point2.Dot(normal, new(point)) * GridLine.StepsPerUnit) + side.C) / normal.Length) + margin;
            Keep(Depth(from), Depth(to));
        }

        Keep(from.Z - Body.HalfHeight - Bottom + 1, to.Z - Body.HalfHeight - Bottom + 1);
        Keep(Top + 1 - from.Z + Body.HalfHeight, Top + 1 - to.Z + Body.HalfHeight);
        return enter < leave;

        void Keep(double atStart, double atEnd)
        {
            if (atStart < 0)
            {
                enter = atEnd < 0 ? 1 : Math.Max(enter, atStart / (atStart - atEnd));
            }
            else if (atEnd < 0)
            {
                leave = Math.Min(leave, atStart / (atStart - atEnd));
            }
        }
    }

    /// <summary>The floor that it keeps a body's centre from: a radius wider all round, and down to where it would be overhead.</summary>
    internal Blockage ForBody() => new(
        from corner in Shape.Corners
        from offset in new Vector2[] { new(-1, -1), new(1, -1), new(1, 1), new(-1, 1) }
        from height in new[] { Bottom - (2 * Body.HalfHeight), Top }
        let point = (corner * (1 / GridLine.StepsPerUnit)).At(height) + new Vector3(offset * Body.Radius, 0)
        select Vector3.Clamp(point, new(-NavMesh.MaxCoordinate), new(NavMesh.MaxCoordinate)));
}
