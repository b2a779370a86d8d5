namespace GameBots.Maps;

/// <summary>Turns a TerrainInfo actor and its height map into triangles.</summary>
internal static class Terrain
{
    private const int PaletteFormat = 0;
    private const int SixteenBitFormat = 10;
    private const float DefaultScale = 64;

    /// <summary>Heights from 0 to 65535, by row and column.</summary>
    public static ushort[,] ReadHeights(Package package, Export texture)
    {
        var (values, data) = package.Open(texture);
        int width = values.Integer("USize") ?? 0, depth = values.Integer("VSize") ?? 0, format = values.Integer("Format") ?? PaletteFormat;
        if (format is not (PaletteFormat or SixteenBitFormat))
        {
            throw BadFile.Whole(package.Path, $"{texture.Name} has texture format {format}, which holds no heights.");
        }

        // The first picture is the largest. It starts with the offset of its end.
        data.Count(1);
        data.Take(4);
        long samples = (long)width * depth;
        if (width < 2 || depth < 2 || samples > MapLimits.Triangles / 2 || data.Count(1) != samples * (format == PaletteFormat ? 1 : 2))
        {
            throw data.Damaged($"it is not a height map of {width} by {depth} within {MapLimits.Triangles / 2} samples");
        }

        var heights = new ushort[depth, width];
        for (int i = 0; i < samples; i++)
        {
            heights[i / width, i % width] = format == PaletteFormat ? (ushort)(data.Byte() << 8) : data.UInt16();
        }

        return heights;
    }

    /// <summary>The actor stands at the middle of the height map, and at the middle of its range of heights.</summary>
    public static void Add(Actor terrain, ushort[,] heights, TriangleCollector into)
    {
        int depth = heights.GetLength(0), width = heights.GetLength(1);
        Vector3 scale = terrain.Values.Vector("TerrainScale", DefaultScale) ?? new(DefaultScale), location = terrain.Location;
        byte[]? visible = terrain.Values.Bytes("QuadVisibilityBitmap"), turned = terrain.Values.Bytes("EdgeTurnBitmap");
        bool isCeiling = terrain.Values.Flag("Inverted") == true;
        Vector3 Corner(int x, int y) => location + (scale * new Vector3(x - (width / 2), y - (depth / 2), (heights[y, x] - 32768) / 256f));

        for (int y = 0; y + 1 < depth; y++)
        {
            for (int x = 0; x + 1 < width; x++)
            {
                if (Bit(visible, (y * width) + x) != false)
                {
                    Vector3 a = Corner(x, y), b = Corner(x + 1, y), c = Corner(x + 1, y + 1), d = Corner(x, y + 1);
                    (a, b, c, d) = Bit(turned, (y * width) + x) == true ? (b, c, d, a) : (a, b, c, d);
                    into.AddConvex(isCeiling ? [a, d, c, b] : [a, b, c, d]);
                }
            }
        }
    }

    private static bool? Bit(byte[]? bits, int index) => index / 8 < bits?.Length ? ((bits[index / 8] >> (index % 8)) & 1) != 0 : null;
}
