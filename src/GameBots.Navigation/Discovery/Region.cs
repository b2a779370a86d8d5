namespace GameBots.Navigation.Discovery;

/// <summary>A convex piece of one flat floor. Covered pieces are kept too, so that an obstacle can give its space back.</summary>
internal sealed class Region(ConvexShape shape, FlatFloor floor, Blockage[] covers)
{
    public ConvexShape Shape { get; } = shape;

    public FlatFloor Floor { get; } = floor;

    /// <summary>The obstacles that stand on all of it, oldest first.</summary>
    public Blockage[] Covers { get; set; } = covers;

    public List<Region> Neighbours { get; } = [];

    public bool IsFree => Covers.Length == 0;

    public bool IsGone { get; set; }
}

/// <summary>One of the flat pieces that a changing mesh began with.</summary>
/// <param name="shape">Seen from above.</param>
/// <param name="plane">Three points of it.</param>
/// <param name="vertices">Its corners' numbers in the mesh that it came from.</param>
internal sealed class FlatFloor(ConvexShape shape, Face plane, int[] vertices)
{
    private readonly Point2 _slope = plane.Slope;
    private readonly float _lowest = Math.Min(plane.A.Z, Math.Min(plane.B.Z, plane.C.Z)), _highest = Math.Max(plane.A.Z, Math.Max(plane.B.Z, plane.C.Z));

    public ConvexShape Shape { get; } = shape;

    public int[] Vertices { get; } = vertices;

    /// <summary>How many cuts the present obstacles made in it.</summary>
    public int Cuts { get; set; }

    /// <summary>The point of the floor, in units, at a place given in steps of the grid.</summary>
    public Vector3 PointAt(Point2 steps)
    {
        // On a sliver that stands almost upright, snapping alone would throw the height far out.
        var place = steps * (1 / GridLine.StepsPerUnit);
        return place.At(Math.Clamp(plane.A.Z + Point2.Dot(_slope, place - new Point2(plane.A)), _lowest, _highest));
    }
}
