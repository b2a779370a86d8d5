namespace GameBots.Maps;

/// <summary>An object placed in a level, the same whether it was read from text or from a package.</summary>
internal sealed record Actor(string Name, string Class, Properties Values)
{
    /// <summary>The shape of a brush, a volume or a mover, in its own space.</summary>
    public List<BrushPolygon> Polygons { get; init; } = [];

    public Vector3 Location => Values.Vector("Location") ?? default;

    public Rotator Rotation => Values.Rotation("Rotation");

    /// <summary>The name that others call it by, which is its class unless stated.</summary>
    public string Tag => Values.Text("Tag") ?? Class;

    public bool IsSheered => Values.Struct("MainScale")?.Number("SheerRate") is not (null or 0) || Values.Struct("PostScale")?.Number("SheerRate") is not (null or 0);

    /// <summary>From a static mesh's space to the world.</summary>
    public Matrix4x4 MeshToWorld =>
        FromPivot * Matrix4x4.CreateScale((Values.Vector("DrawScale3D", 1) ?? Vector3.One) * (Values.Number("DrawScale") ?? 1))
        * Rotation.ToMatrix() * Matrix4x4.CreateTranslation(Location);

    private Matrix4x4 FromPivot => Matrix4x4.CreateTranslation(-Values.Vector("PrePivot") ?? default);

    public bool Is(string partOfClass) => GameClasses.Has(Class, partOfClass);

    /// <summary>The polygons in the world, still facing outwards if the brush is mirrored.</summary>
    public List<Vector3[]> PlacedPolygons()
    {
        var toWorld = FromPivot * Scale("MainScale") * Rotation.ToMatrix() * Scale("PostScale") * Matrix4x4.CreateTranslation(Location);
        return Polygons.ConvertAll(polygon =>
        {
            var corners = Array.ConvertAll(polygon.Corners, corner => Vector3.Transform(corner, toWorld));
            if (toWorld.GetDeterminant() < 0)
            {
                Array.Reverse(corners);
            }

            return corners;
        });
    }

    private Matrix4x4 Scale(string key) => Matrix4x4.CreateScale(Values.Struct(key)?.Vector("Scale", 1) ?? Vector3.One);
}

internal sealed record BrushPolygon(Vector3[] Corners, SurfaceFlags Flags);

/// <summary>The engine's polygon flags that bear on collision.</summary>
[Flags]
internal enum SurfaceFlags
{
    None = 0,
    NotSolid = 0x8,
    SemiSolid = 0x20,
    Portal = 0x4000000,
    Passable = NotSolid | Portal,
}
