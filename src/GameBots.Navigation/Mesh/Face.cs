using System.Runtime.CompilerServices;

namespace GameBots.Navigation.Planning;

/// <summary>A triangle's corners, anticlockwise, side by side for the queries that test many triangles.</summary>
/// <param name="A">The first corner.</param>
/// <param name="B">The second corner.</param>
/// <param name="C">The third corner.</param>
/// <param name="Slack">How far from flat its polygon is, and so how far the real floor may be from it.</param>
internal readonly record struct Face(Vector3 A, Vector3 B, Vector3 C, float Slack)
{
    /// <summary>Twice the area seen from above. Zero or less for a triangle that is only passed through, never stood on.</summary>
    public double DoubleArea => Point2.Cross(new Point2(B) - new Point2(A), new Point2(C) - new Point2(A));

    public Vector3 Middle => (A + B + C) / 3;

    /// <summary>The rise for each unit of x and of y.</summary>
    public Point2 Slope => (((new Point2(C) - new Point2(A)).Left * (A.Z - B.Z)) + ((new Point2(B) - new Point2(A)).Left * (C.Z - A.Z))) * (1 / DoubleArea);

    /// <summary>The point of the triangle that is nearest seen from above.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Vector3 Nearest(Point2 point)
    {
        Point2 a = new Point2(A) - point, b = new Point2(B) - point, c = new Point2(C) - point;
        double u = Point2.Cross(b, c), v = Point2.Cross(c, a), w = Point2.Cross(a, b);
        if (u >= 0 && v >= 0 && w >= 0 && u + v + w > 0)
        {
            return point.At(((u * A.Z) + (v * B.Z) + (w * C.Z)) / (u + v + w));
        }

        (double Distance, Vector3 Point) best = (double.PositiveInfinity, A);
        Consider(A, B);
        Consider(B, C);
        Consider(C, A);
        return best.Point;

        void Consider(Vector3 from, Vector3 to)
        {
            double share = point.ShareAlong(new(from), new(to));
            var onEdge = new Point2(from) + ((new Point2(to) - new Point2(from)) * share);
            if ((onEdge - point).Length is var distance && distance < best.Distance)
            {
                best = (distance, onEdge.At(from.Z + ((to.Z - from.Z) * share)));
            }
        }
    }

    /// <summary>Moves a point on or just beyond the rim a hair inside, so that no search has to treat edges and vertices apart.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Point2 Inside(Vector3 point)
    {
        var at = new Point2(point);
        Point2 a = new Point2(A) - at, b = new Point2(B) - at, c = new Point2(C) - at;
        return Point2.Cross(b, c) > 0 && Point2.Cross(c, a) > 0 && Point2.Cross(a, b) > 0 ? at : PullInside(at);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Point2 PullInside(Point2 point)
    {
        Point2 a = new(A), b = new(B), c = new(C), nearest = point.NearestOn(a, b);
        foreach (var other in (ReadOnlySpan<Point2>)[point.NearestOn(b, c), point.NearestOn(c, a)])
        {
            nearest = (other - point).Length < (nearest - point).Length ? other : nearest;
        }

        return nearest + ((((a + b + c) * (1.0 / 3)) - nearest) * 1e-6);
    }
}
