using System.Text;

namespace GameBots.Maps.Tests;

/// <summary>Writes small packages, for the parts of the format that no real file at hand has.</summary>
internal sealed class PackageComposer
{
    private readonly List<string> _names = ["None"];
    private readonly List<byte[]> _imports = [];
    private readonly List<(int Class, string Name, byte[] Data)> _exports = [];

    public static byte[] Index(int value)
    {
        int rest = Math.Abs(value) >> 6;
        List<byte> bytes = [(byte)((value < 0 ? 0x80 : 0) | (rest > 0 ? 0x40 : 0) | (Math.Abs(value) & 0x3F))];
        for (; rest > 0; rest >>= 7)
        {
            bytes.Add((byte)((rest > 0x7F ? 0x80 : 0) | (rest & 0x7F)));
        }

        return [.. bytes];
    }

    public static byte[] Int(int value) => BitConverter.GetBytes(value);

    public int Import(string name, int outer = 0)
    {
        _imports.Add([.. Name("Core"), .. Name("Class"), .. Int(outer), .. Name(name)]);
        return -_imports.Count;
    }

    public int Export(string className, string name, byte[] tags, byte[] data = null)
    {
        _exports.Add((Import(className), name, [.. tags, 0, .. data ?? []]));
        return _exports.Count;
    }

    public byte[] Tag(string name, int value) => Tag(name, 2, Int(value));

    public byte[] Tag(string name, bool value) => [.. Name(name), (byte)(value ? 0xD3 : 0x53), 0];

    public byte[] Tag(string name, Vector3 value) => [.. Name(name), 0x3A, .. Name("Vector"), .. Vector(value)];

    public byte[] Reference(string name, int target) => Tag(name, 5, Index(target));

    public byte[] List(string name, params byte[][] elements) => Tag(name, 9, [.. Array(elements)]);

    /// <summary>A BSP with one node for each polygon.</summary>
    public int Model(string name, params Vector3[][] polygons)
    {
        var points = polygons.SelectMany(polygon => polygon).ToList();
        byte[] Node(Vector3[] polygon, int i) =>
            [.. new byte[25], .. Index(polygons[..i].Sum(before => before.Length)), .. new byte[6 + 18], (byte)polygon.Length, .. new byte[20]];
        return Export("Model", name, [],
        [
            .. new byte[41 + 1], .. Array(points.Select(Vector)), .. Array(polygons.Select(Node)), .. Array([new byte[31]]),
            .. Array(points.Select((_, i) => (byte[])[.. Index(i), 0])), .. new byte[9],
        ]);
    }

    /// <summary>A flat square, 200 wide, as one section.</summary>
    public int StaticMesh(string name, float height, byte[] tags = null, int hull = 0) => Export("StaticMesh", name, tags ?? [],
    [
        .. new byte[41], .. Array([[.. new byte[12], 2, 0]]), .. new byte[25],
        .. Array(T3dText.Box(new(-100), new(100, 100, height))[0].Select(corner => (byte[])[.. Vector(corner), .. new byte[12]])), .. new byte[4 + 5 + 5 + 1],
        .. Array(new ushort[] { 0, 2, 1, 0, 3, 2 }.Select(BitConverter.GetBytes)), .. new byte[4 + 5], .. Index(hull),
    ]);

    public int HeightMap(string name, int side, params ushort[] heights) => Export(
        "Texture", name, [.. Tag("USize", side), .. Tag("VSize", side), .. Tag("Format", 1, [10])],
        [1, .. Int(0), .. Index(heights.Length * 2), .. heights.SelectMany(BitConverter.GetBytes), .. Int(side), .. Int(side), 0, 0]);

    /// <summary>Ends the package with a level: a room from -512 to 512 across and 0 to 512 up, and the actors.</summary>
    public byte[] ToLevel(params int[] actors)
    {
        int room = Model("Room", T3dText.Box(new(-512, -512, 0), new(512, 512, 512)));
        Export("Level", "MyLevel", [], [.. Int(actors.Length), .. Int(actors.Length), .. actors.SelectMany(Index), .. new byte[5 + 8], .. Index(room)]);
        return ToBytes();
    }

    public byte[] ToBytes()
    {
        List<byte> objects = [], exports = [];
        foreach (var (type, name, data) in _exports)
        {
            exports.AddRange([.. Index(type), 0, .. Int(0), .. Name(name), .. Int(0), .. Index(data.Length), .. Index(36 + objects.Count)]);
            objects.AddRange(data);
        }

        byte[] names = [.. _names.SelectMany(name => (byte[])[.. Index(name.Length + 1), .. Encoding.Latin1.GetBytes(name), .. new byte[5]])];
        int at = 36 + objects.Count;
        return
        [
            0xC1, 0x83, 0x2A, 0x9E, 128, 0, 29, 0, .. Int(0), .. Int(_names.Count), .. Int(at), .. Int(_exports.Count), .. Int(at + names.Length),
            .. Int(_imports.Count), .. Int(at + names.Length + exports.Count), .. objects, .. names, .. exports, .. _imports.SelectMany(import => import),
        ];
    }

    private static byte[] Vector(Vector3 v) => [.. new[] { v.X, v.Y, v.Z }.SelectMany(BitConverter.GetBytes)];

    private static byte[] Array(IEnumerable<byte[]> elements) => [.. Index(elements.Count()), .. elements.SelectMany(element => element)];

    private byte[] Tag(string name, int type, byte[] value) => [.. Name(name), (byte)(0x50 | type), (byte)value.Length, .. value];

    private byte[] Name(string name)
    {
        if (!_names.Contains(name))
        {
            _names.Add(name);
        }

        return Index(_names.IndexOf(name));
    }
}
