namespace GameBots.Maps;

/// <summary>Reads what of a static mesh stops a pawn: its collision hull if it has one, and else the triangles of its colliding materials.</summary>
internal static class StaticMeshObject
{
    public static Triangles Read(Package package, Export mesh)
    {
        var (values, data) = package.Open(mesh);
        data.Take(ModelObject.BoundsBytes);
        var sections = data.Array(14, () => ReadSection(data));
        data.Take(25);
        var vertices = data.Array(24, () => data.Slice(24).Vector());
        data.Take(4);
        SkipStream(data, 4);
        SkipStream(data, 4);
        for (int textureSets = data.Count(9); textureSets > 0; textureSets--)
        {
            SkipStream(data, 8);
            data.Take(4);
        }

        ushort[] indices = data.Array(2, data.UInt16);
        var shape = new TriangleCollector(package.Path);
        if (values.Flag("UseSimpleBoxCollision") != false && FindHull(package, data) is { } hull)
        {
            ModelObject.AddSolid(package, hull, shape);
        }

        if (shape.Count > 0)
        {
            return shape.ToTriangles();
        }

        var passable = new bool[indices.Length];
        foreach (var (number, (first, length)) in sections.Index())
        {
            if (values.Struct(Properties.KeyOf("Materials", number))?.Flag("EnableCollision") == false && first < passable.Length)
            {
                passable.AsSpan(first, Math.Min(length, passable.Length - first)).Fill(true);
            }
        }

        Vector3 Corner(int index) => data.At(vertices, indices[index], "vertex");
        for (int i = 0; i + 2 < indices.Length; i += 3)
        {
            // A mesh is wound the other way from the BSP.
            shape.AddConvex(passable[i] ? [] : [Corner(i), Corner(i + 2), Corner(i + 1)]);
        }

        return shape.ToTriangles();
    }

    private static (int FirstIndex, int Indices) ReadSection(PackageReader data)
    {
        data.Take(4);
        int first = data.UInt16();
        data.Take(6);
        return (first, 3 * data.UInt16());
    }

    /// <summary>The reference to the hull follows the indices of the wireframe.</summary>
    private static Export? FindHull(Package package, PackageReader data)
    {
        const int LeastBytes = 10;
        if (data.Remaining < LeastBytes)
        {
            return null;
        }

        data.Take(4);
        SkipStream(data, 2);
        return package.ExportAt(data.Index()) is { } hull && GameClasses.Is(package.ClassOf(hull), "Model") ? hull : null;
    }

    // An array, and the number of its revision.
    private static void SkipStream(PackageReader data, int bytesEach)
    {
        data.SkipArray(bytesEach);
        data.Take(4);
    }
}
