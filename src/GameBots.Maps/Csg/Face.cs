using GameBots.Geometry;

namespace GameBots.Maps;

/// <summary>A flat, convex polygon. Its normal is right-handed.</summary>
internal sealed class Face
{
    /// <summary>A polygon that strays further than this from its plane, or from being convex, is cut into triangles.</summary>
    public const double Flatness = 0.02;

    private const double LeastArea = 1e-4;

    private Face(Point3[] corners, Point3 areaVector)
    {
        Corners = corners;
        Area = areaVector.Length;
        Normal = areaVector * (1 / Area);
        Offset = Normal.Dot(Middle(corners));
        Vector3 min = new(float.MaxValue), max = new(float.MinValue);
        foreach (var corner in corners)
        {
            (min, max) = (Vector3.Min(min, corner.ToVector()), Vector3.Max(max, corner.ToVector()));
        }

        Bounds = new Box(min - Vector3.One, max + Vector3.One);
    }

    public Point3[] Corners { get; }

    public Point3 Normal { get; }

    public double Offset { get; }

    public double Area { get; }

    /// <summary>With a margin wider than any tolerance of the CSG.</summary>
    public Box Bounds { get; }

    /// <summary>Adds a polygon as one face, as several if it is bent or concave, or as none if it has no area.</summary>
    public static void Add(Vector3[] polygon, List<Face> faces)
    {
        var corners = Array.ConvertAll(polygon, corner => (Point3)corner);
        var areaVector = AreaVector(corners);
        if (areaVector.Length < LeastArea)
        {
            return;
        }

        var face = new Face(corners, areaVector);
        if (corners.Length == 3 || face.IsFlatAndConvex())
        {
            faces.Add(face);
            return;
        }

        var indices = new List<int>();
        Triangulator.Add(polygon, [.. Enumerable.Range(0, polygon.Length)], indices);
        for (int i = 0; i < indices.Count; i += 3)
        {
            Add([polygon[indices[i]], polygon[indices[i + 1]], polygon[indices[i + 2]]], faces);
        }
    }

    public static Point3 Middle(Point3[] corners)
    {
        Point3 sum = default;
        foreach (var corner in corners)
        {
            sum += corner;
        }

        return sum * (1.0 / corners.Length);
    }

    public double HeightOf(Point3 point) => Normal.Dot(point) - Offset;

    /// <summary>How far below and above the plane the points reach.</summary>
    public (double Lowest, double Highest) Reach(Point3[] points)
    {
        double lowest = double.MaxValue, highest = double.MinValue;
        foreach (var point in points)
        {
            double height = HeightOf(point);
            (lowest, highest) = (Math.Min(lowest, height), Math.Max(highest, height));
        }

        return (lowest, highest);
    }

    /// <summary>The share of all directions from the point that the face fills: positive from behind it.</summary>
    public double ShareOfView(Point3 point)
    {
        double halfAngles = 0;
        var a = Corners[0] - point;
        for (int i = 2; i < Corners.Length; i++)
        {
            Point3 b = Corners[i - 1] - point, c = Corners[i] - point;
            double la = a.Length, lb = b.Length, lc = c.Length;
            halfAngles += Math.Atan2(a.Dot(b.Cross(c)), (la * lb * lc) + (a.Dot(b) * lc) + (b.Dot(c) * la) + (c.Dot(a) * lb));
        }

        return halfAngles / Math.Tau;
    }

    public Face Reversed() => new([.. Enumerable.Reverse(Corners)], Normal * -Area);

    private static Point3 AreaVector(Point3[] corners)
    {
        Point3 sum = default;
        for (int i = 2; i < corners.Length; i++)
        {
            sum += (corners[i - 1] - corners[0]).Cross(corners[i] - corners[0]);
        }

        return sum * 0.5;
    }

    private bool IsFlatAndConvex()
    {
        for (int i = 0; i < Corners.Length; i++)
        {
            var inwards = Normal.Cross(Corners[(i + 1) % Corners.Length] - Corners[i]);
            double slack = -Flatness * inwards.Length;
            foreach (var corner in Corners)
            {
                if (inwards.Dot(corner - Corners[i]) < slack)
                {
                    return false;
                }
            }
        }

        var (lowest, highest) = Reach(Corners);
        return highest - lowest <= 2 * Flatness;
    }
}
