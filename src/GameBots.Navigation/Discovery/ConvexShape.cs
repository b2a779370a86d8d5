namespace GameBots.Navigation.Discovery;

/// <summary>A convex polygon with an area, anticlockwise, with no two sides in one line. Side i starts at corner i.</summary>
internal sealed class ConvexShape
{
    public ConvexShape(GridLine[] sides)
    {
        (Sides, Corners) = (sides, new Point2[sides.Length]);
        (Min, Max) = (new(double.MaxValue, double.MaxValue), new(double.MinValue, double.MinValue));
        for (int i = 0; i < sides.Length; i++)
        {
            var corner = Corners[i] = GridLine.Meet(sides[Before(i)], sides[i]);
            (Min, Max) = (new(Math.Min(Min.X, corner.X), Math.Min(Min.Y, corner.Y)), new(Math.Max(Max.X, corner.X), Math.Max(Max.Y, corner.Y)));
        }
    }

    public GridLine[] Sides { get; }

    /// <summary>In steps of the grid, as are <see cref="Min"/> and <see cref="Max"/>.</summary>
    public Point2[] Corners { get; }

    public Point2 Min { get; }

    public Point2 Max { get; }

    /// <summary>The convex hull of some points, or null if they lie in one line.</summary>
    public static ConvexShape? Around(IEnumerable<Vector3> points)
    {
        var sorted = points.Select(GridLine.Snap).Distinct().Order().ToList();
        var sides = new List<GridLine>();
        for (int half = 0; half < 2; half++, sorted.Reverse())
        {
            var chain = new List<(long, long)>();
            foreach (var point in sorted)
            {
                while (chain.Count >= 2 && GridLine.Through(chain[^2], chain[^1]).ValueAt(point) <= 0)
                {
                    chain.RemoveAt(chain.Count - 1);
                }

                chain.Add(point);
            }

            sides.AddRange(chain.Zip(chain.Skip(1), GridLine.Through));
        }

        return sides.Count >= 3 ? new([.. sides]) : null;
    }

    /// <summary>Whether the boxes round two shapes meet, give or take a step.</summary>
    public bool IsNear(ConvexShape other) => Min.X <= other.Max.X + 1 && other.Min.X <= Max.X + 1 && Min.Y <= other.Max.Y + 1 && other.Min.Y <= Max.Y + 1;

    /// <summary>The part inside a half-plane, or null if that has no area.</summary>
    public ConvexShape? Clip(GridLine line)
    {
        Span<int> signs = Sides.Length <= 64 ? stackalloc int[Sides.Length] : new int[Sides.Length];
        for (int i = 0; i < signs.Length; i++)
        {
            signs[i] = SideOf(line, i);
        }

        if (!signs.Contains(1) || !signs.Contains(-1))
        {
            return signs.Contains(1) ? this : null;
        }

        var kept = new List<GridLine>(Sides.Length + 1);
        for (int i = 0; i < signs.Length; i++)
        {
            if (signs[i] > 0 || signs[After(i)] > 0)
            {
                kept.Add(Sides[i]);
            }

            if (signs[i] > 0 && signs[After(i)] <= 0)
            {
                kept.Add(line);
            }
        }

        return new([.. kept]);
    }

    /// <summary>What two shapes have in common, or null if that has no area.</summary>
    public ConvexShape? Intersect(ConvexShape other)
    {
        var common = this;
        for (int i = 0; i < other.Sides.Length && common is not null; i++)
        {
            common = common.Clip(other.Sides[i]);
        }

        return common;
    }

    /// <summary>Finds the sides along which two shapes touch for more than a point.</summary>
    public bool Borders(ConvexShape other, out int side, out int otherSide)
    {
        otherSide = -1;
        for (side = 0; side < Sides.Length; side++)
        {
            if ((otherSide = other.Sides.AsSpan().IndexOf(Sides[side].Opposite)) >= 0)
            {
                return other.SideOf(Sides[Before(side)], otherSide) > 0 && other.SideOf(Sides[After(side)], other.After(otherSide)) > 0;
            }
        }

        return false;
    }

    /// <summary>The stretch that two bordering sides share, in the direction of this shape's.</summary>
    public (Point2 From, Point2 To) SharedStretch(ConvexShape other, int side, int otherSide) => (
        other.SideOf(Sides[Before(side)], other.After(otherSide)) > 0 ? other.Corners[other.After(otherSide)] : Corners[side],
        other.SideOf(Sides[After(side)], otherSide) > 0 ? other.Corners[otherSide] : Corners[After(side)]);

    /// <summary>The union of two neighbours, or null unless it is convex.</summary>
    public ConvexShape? Unite(ConvexShape other)
    {
        if (!Borders(other, out int side, out int otherSide)
            || other.SideOf(Sides[Before(side)], other.After(otherSide)) != 0 || other.SideOf(Sides[After(side)], otherSide) != 0
            || GridLine.Turn(Sides[Before(side)], other.Sides[other.After(otherSide)]) < 0
            || GridLine.Turn(other.Sides[other.Before(otherSide)], Sides[After(side)]) < 0)
        {
            return null;
        }

        GridLine[] ring = [.. Sides.AsSpan(side + 1), .. Sides.AsSpan(0, side), .. other.Sides.AsSpan(otherSide + 1), .. other.Sides.AsSpan(0, otherSide)];
        return new([.. ring.Where((line, i) => line != ring[(i + 1) % ring.Length])]);
    }

    private int SideOf(GridLine line, int corner) => line.SideOf(Corners[corner], Sides[Before(corner)], Sides[corner]);

    private int Before(int index) => (index == 0 ? Sides.Length : index) - 1;

    private int After(int index) => index + 1 == Sides.Length ? 0 : index + 1;
}
