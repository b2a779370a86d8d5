using GameBots.Geometry;

namespace GameBots.Maps;

/// <summary>A shape that is added to the world or subtracted from it. It may be concave, mirrored, open or flat.</summary>
internal sealed class Brush
{
    private const double ConvexSlack = 0.01;
    private const double SheetThickness = 0.02;

    // Testing for convexity costs the square of this.
    private const int MaxConvexFaces = 256;

    public Brush(IEnumerable<Vector3[]> polygons, bool adds)
    {
        var faces = new List<Face>();
        foreach (var polygon in polygons)
        {
            Face.Add(polygon, faces);
        }

        var corners = new List<Point3>();
        Vector3 min = new(float.MaxValue), max = new(float.MinValue);
        foreach (var face in faces)
        {
            corners.AddRange(face.Corners);
            (min, max) = (Vector3.Min(min, face.Bounds.Min), Vector3.Max(max, face.Bounds.Max));
        }

        var middle = Face.Middle([.. corners]);
        var outwards = faces.Count <= MaxConvexFaces ? AsConvex(faces, [.. corners], middle) : null;
        double area = 0, thriceVolume = 0;
        foreach (var face in outwards ?? faces)
        {
            area += face.Area;
            thriceVolume -= face.Area * face.HeightOf(middle);
        }

        Adds = adds;
        Faces = outwards ?? faces;
        Bounds = new Box(min, max);
        IsSheet = Math.Abs(thriceVolume) <= area * SheetThickness;
        IsConvex = outwards is not null && !IsSheet;
    }

    public bool Adds { get; }

    /// <summary>It has no inside.</summary>
    public bool IsSheet { get; }

    /// <summary>It is closed and convex, and its faces are turned outwards.</summary>
    public bool IsConvex { get; }

    public List<Face> Faces { get; }

    public Box Bounds { get; }

    public bool Contains(Point3 point)
    {
        if (IsSheet || !Bounds.Touches(new Box(point.ToVector(), point.ToVector())))
        {
            return false;
        }

        // The faces fill the whole view from inside and cancel out from outside, which stands cracks and a missing face.
        double share = 0;
        foreach (var face in Faces)
        {
            if (!IsConvex)
            {
                share += face.ShareOfView(point);
            }
            else if (face.HeightOf(point) > 0)
            {
                return false;
            }
        }

        return IsConvex || Math.Abs(share) > 0.5;
    }

    /// <summary>The faces turned outwards, if they close round a convex space; and else null.</summary>
    private static List<Face>? AsConvex(List<Face> faces, Point3[] corners, Point3 middle)
    {
        var outwards = new List<Face>(faces.Count);
        Point3 opening = default;
        double area = 0;
        foreach (var face in faces)
        {
            var turned = face.HeightOf(middle) > 0 ? face.Reversed() : face;
            if (turned.Reach(corners).Highest > ConvexSlack)
            {
                return null;
            }

            outwards.Add(turned);
            opening += turned.Normal * turned.Area;
            area += turned.Area;
        }

        return opening.Length <= area * 1e-5 ? outwards : null;
    }
}
