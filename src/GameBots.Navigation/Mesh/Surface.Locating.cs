using System.Runtime.CompilerServices;

namespace GameBots.Navigation.Planning;

internal sealed partial class Surface
{
    /// <summary>A floor higher than this over a body's centre could be a balcony over its head.</summary>
    public const float Headroom = 40;

    /// <summary>A point up to this far over a floor stands on it.</summary>
    public const float StandingHeight = 60;

    /// <summary>Real meshes stop about 50 units short of a wall, and 70 short of a room's corner. Further than this may be another room.</summary>
    public const float SnapRadius = 100;

    /// <summary>The floor under a point, however far down.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Place FloorUnder(Vector3 point)
    {
        var at = new Point2(point);
        var faces = Faces;
        int best = -1;
        double least = double.PositiveInfinity, floor = 0;
        foreach (int triangle in _grid.At(at))
        {
            ref readonly var face = ref faces[triangle];
            Point2 a = new Point2(face.A) - at, b = new Point2(face.B) - at, c = new Point2(face.C) - at;
            double u = Point2.Cross(b, c), v = Point2.Cross(c, a), w = Point2.Cross(a, b);
            if (double.MinNative(u, double.MinNative(v, w)) >= 0)
            {
                double height = ((u * face.A.Z) + (v * face.B.Z) + (w * face.C.Z)) / (u + v + w), depth = point.Z - height;
                double score = double.MaxNative(depth, -2 * depth);
                if (score < least && -depth <= Headroom + face.Slack)
                {
                    (best, least, floor) = (triangle, score, height);
                }
            }
        }

        var found = new Place(best, new Vector3(point.X, point.Y, (float)floor));
        return least <= 1 ? found : FloorAtRim(point, found, least);
    }

    /// <summary>The floor that a point stands on, stands just beside, or else would fall to.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Place Locate(Vector3 point)
    {
        var under = FloorUnder(point);
        return IsStandingOn(under, point) ? under : Beside(point, under);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsStandingOn(Place floor, Vector3 point, float height = StandingHeight) =>
        floor.IsOnMesh && point.Z - floor.Point.Z <= height + Faces[floor.Triangle].Slack;

    /// <summary>The nearest floor within a radius that is not overhead. Depth counts against a floor only beyond standing height.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Place NearestFloor(Vector3 point, float radius)
    {
        var (best, least) = (Place.Nowhere, float.PositiveInfinity);
        var (left, right, bottom, top) = _grid.Around(new(point), radius);
        for (int row = bottom; row <= top; row++)
        {
            for (int column = left; column <= right; column++)
            {
                foreach (int triangle in _grid.At(column, row))
                {
                    var place = new Place(triangle, Faces[triangle].Nearest(new(point)));
                    if (Point2.Distance(place.Point, point) <= radius && Remoteness(place, point) is var score && score < least)
                    {
                        (best, least) = (place, score);
                    }
                }
            }
        }

        return best;
    }

    private Place Beside(Vector3 point, Place under) =>
        NearestFloor(point, SnapRadius) is { IsOnMesh: true } near && (!under.IsOnMesh || Remoteness(near, point) < Remoteness(under, point)) ? near : under;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float Remoteness(Place floor, Vector3 point)
    {
        float depth = point.Z - floor.Point.Z;
        return -depth > Headroom + Faces[floor.Triangle].Slack
            ? float.PositiveInfinity
            : Point2.Distance(floor.Point, point) + (1.5f * Math.Max(0, depth - StandingHeight)) + Math.Max(0, -depth);
    }

    /// <summary>Rounding puts half of the points on an edge just outside it, where they would fall to a lower floor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Place FloorAtRim(Vector3 point, Place best, double least)
    {
        var at = new Point2(point);
        foreach (int triangle in _grid.At(at))
        {
            ref readonly var face = ref Faces[triangle];
            Point2 a = new Point2(face.A) - at, b = new Point2(face.B) - at, c = new Point2(face.C) - at;
            if (triangle == best.Triangle || IsWellOutside(a, b) || IsWellOutside(b, c) || IsWellOutside(c, a))
            {
                continue;
            }

            var rim = face.Nearest(at);
            double depth = point.Z - rim.Z, score = Math.Max(depth, -2 * depth) + 1;
            if (score < least && -depth <= Headroom + face.Slack && Point2.Distance(rim, point) <= FloorGrid.Margin)
            {
                (best, least) = (new Place(triangle, rim), score);
            }
        }

        return best;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static bool IsWellOutside(Point2 from, Point2 to) => Point2.Cross(from, to) < -FloorGrid.Margin * (Math.Abs(to.X - from.X) + Math.Abs(to.Y - from.Y));
    }
}
