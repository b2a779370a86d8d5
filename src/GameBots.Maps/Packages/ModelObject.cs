namespace GameBots.Maps;

/// <summary>A Model object: the level's built BSP, a static mesh's collision hull, or the holder of a brush's polygons.</summary>
internal static class ModelObject
{
    public const int BoundsBytes = 41;

    /// <summary>Adds the BSP polygons that block, each facing open space.</summary>
    public static void AddSolid(Package package, Export model, TriangleCollector into)
    {
        var data = package.Open(model).Data;
        var tree = ReadTree(data);
        Span<Vector3> corners = stackalloc Vector3[byte.MaxValue];
        foreach (var node in tree.Nodes)
        {
            if (node.Corners >= 3 && (data.At(tree.Surfaces, node.Surface, "surface") & SurfaceFlags.Passable) == 0)
            {
                for (int i = 0; i < node.Corners; i++)
                {
                    corners[i] = data.At(tree.Points, data.At(tree.Vertices, node.FirstVertex + i, "vertex"), "point");
                }

                into.AddConvex(corners[..node.Corners]);
            }
        }
    }

    /// <summary>The polygons of a brush or a volume, as the mapper made them.</summary>
    public static List<BrushPolygon> ReadPolygons(Package package, Export model)
    {
        const int ZoneBytes = 20, PolygonBytes = 62;

        var data = package.Open(model).Data;
        ReadTree(data);
        data.Take(4);
        for (int zones = data.Fitting(data.Int32(), ZoneBytes); zones > 0; zones--)
        {
            data.Index();
            data.Take(ZoneBytes);
        }

        if (package.ExportAt(data.Index()) is not { } list)
        {
            return [];
        }

        data = package.Open(list).Data;
        int count = data.Fitting(data.Int32(), PolygonBytes);
        data.Take(4);
        var polygons = new List<BrushPolygon>();
        while (polygons.Count < count)
        {
            int corners = data.Count(12) is <= MapLimits.PolygonCorners and int few ? few : throw data.Damaged("a polygon has too many corners");
            data.Take(4 * 12);
            polygons.Add(new BrushPolygon([.. Enumerable.Range(0, corners).Select(_ => data.Vector())], (SurfaceFlags)data.Int32()));
            data.SkipIndices(5);
            data.Take(4);
        }

        return polygons;
    }

    private static Tree ReadTree(PackageReader data)
    {
        data.Take(BoundsBytes);
        data.SkipArray(12);
        return new Tree(data.Array(12, data.Vector), data.Array(71, () => ReadNode(data)), data.Array(31, () => ReadSurface(data)), data.Array(2, () =>
        {
            int point = data.Index();
            data.Index();
            return point;
        }));
    }

    private static Node ReadNode(PackageReader data)
    {
        // Plane, zone mask and flags; then links to other nodes, a bounding sphere and two zones; last, leaves and lighting.
        data.Take(16 + 8 + 1);
        int firstVertex = data.Index(), surface = data.Index();
        data.SkipIndices(5);
        data.Take(16 + 2);
        var node = new Node(firstVertex, surface, data.Byte());
        data.Take(5 * 4);
        return node;
    }

    private static SurfaceFlags ReadSurface(PackageReader data)
    {
        data.Index();
        var flags = (SurfaceFlags)data.Int32();
        data.SkipIndices(6);
        data.Take(16 + 4);
        return flags;
    }

    private sealed record Tree(Vector3[] Points, Node[] Nodes, SurfaceFlags[] Surfaces, int[] Vertices);

    private sealed record Node(int FirstVertex, int Surface, int Corners);
}
