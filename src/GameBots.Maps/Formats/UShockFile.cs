using System.Globalization;
using System.Xml;

namespace GameBots.Maps;

/// <summary>The XML that Pogamut's UShock writes: BSP polygons, placed static meshes and terrain.</summary>
internal sealed class UShockFile
{
    private const int MaxDepth = 16;

    private readonly XmlReader _xml;
    private readonly string _path;
    private readonly TriangleCollector _level;
    private Shape? _shape;

    private UShockFile(XmlReader xml, string path) => (_xml, _path, _level) = (xml, path, new TriangleCollector(path));

    private int Line => ((IXmlLineInfo)_xml).LineNumber;

    public static Triangles Read(string path) => Parse(TextFile.Read(path, MapLimits.GeometryBytes), path);

    public static Triangles Parse(string text, string path)
    {
        // A blank line before the declaration is a common slip, and harmless.
        int start = text.Length - text.AsSpan().TrimStart().Length;
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null, LineNumberOffset = text.AsSpan(0, start).Count('\n') };
        try
        {
            using var xml = XmlReader.Create(new StringReader(text[start..]), settings);
            return new UShockFile(xml, path).ReadAll();
        }
        catch (XmlException error)
        {
            string cause = BadFile.Printable(error.Message[..Math.Min(error.Message.Length, 200)]);
            throw BadFile.At(path, Math.Max(1, error.LineNumber), $"this is not valid XML, and may be cut short. {cause}");
        }
    }

    private Triangles ReadAll()
    {
        _xml.MoveToContent();
        if (!GameClasses.Is(_xml.LocalName, "precache"))
        {
            throw Error($"the root element is {BadFile.Quote(_xml.LocalName)}, but UShock's is 'precache'. Check that it is the right file.");
        }

        while (_xml.Read())
        {
            if (_xml.NodeType == XmlNodeType.Element)
            {
                Open(_xml.Depth <= MaxDepth ? _xml.LocalName.ToLowerInvariant() : throw Error($"the limit is {MaxDepth} elements deep."));
            }

            if (_shape?.Depth == _xml.Depth && (_xml.NodeType == XmlNodeType.EndElement || _xml.IsEmptyElement))
            {
                Close(_shape);
                _shape = null;
            }
        }

        return _level.Count > 0 ? _level.ToTriangles() : throw BadFile.Whole(_path, "the file has no polygons.");
    }

    private void Open(string element)
    {
        if (_shape is null)
        {
            _shape = element is "bn" or "staticmesh" or "terrain" ? new Shape(element, _xml.Depth, Line) : null;
            return;
        }

        switch (element)
        {
            case "v" when _shape.Kind == "bn" && _shape.Vertices.Count == MapLimits.PolygonCorners:
                throw Error($"the limit is {MapLimits.PolygonCorners} corners in a polygon.");
            case "v":
                _shape.Vertices.Add(Vector());
                break;
            case "t":
                _shape.Indices.AddRange([Whole("i1"), Whole("i2"), Whole("i3")]);
                break;
            case "location":
                _shape.Location = Vector();
                break;
            case "scale":
                _shape.Scale = Vector();
                break;
            case "rotation":
                _shape.Rotation = new Rotator((int)Number("pitch"), (int)Number("yaw"), (int)Number("roll"));
                break;
            case "material" when _shape.Kind == "terrain" && Attribute("usize") is not null:
                _shape.Size ??= new Vector2((float)Number("usize"), (float)Number("vsize"));
                break;
        }
    }

    private void Close(Shape shape)
    {
        if (shape.Kind == "bn")
        {
            _level.AddConvex([.. shape.Vertices]);
            return;
        }

        if (shape.Indices.FindIndex(index => index >= shape.Vertices.Count) is >= 0 and int bad)
        {
            throw BadFile.At(_path, shape.Line, $"a triangle uses vertex {shape.Indices[bad]}, but this {shape.Kind} has {shape.Vertices.Count}, counted from 0.");
        }

        var toWorld = Matrix4x4.CreateScale(shape.Scale) * shape.Rotation.ToMatrix() * Matrix4x4.CreateTranslation(shape.Location);
        if (shape.Kind == "terrain")
        {
            var size = shape.Size ?? throw BadFile.At(_path, shape.Line, "a terrain needs a 'material' with 'usize' and 'vsize'.");
            toWorld = Matrix4x4.CreateScale(shape.Scale / new Vector3(1, 1, 256)) * Matrix4x4.CreateTranslation(shape.Location - (new Vector3(size, 128) * shape.Scale));
        }
        else
        {
            // Meshes are wound the other way from BSP polygons and terrain.
            shape.Indices.Reverse();
        }

        _level.Add(new Triangles([.. shape.Vertices], [.. shape.Indices]), toWorld);
    }

    private Vector3 Vector() => new((float)Number("x"), (float)Number("y"), (float)Number("z"));

    private int Whole(string name) => Number(name) is >= 0 and var number && double.IsInteger(number) ? (int)number : throw Error($"'{name}' must be a vertex number.");

    private double Number(string name)
    {
        string text = Attribute(name) ?? throw Error($"{BadFile.Quote(_xml.LocalName)} has no '{name}'.");
        return double.TryParse(text.Trim(), NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && Math.Abs(number) <= int.MaxValue
            ? number
            : throw Error(BadFile.NotANumber(text));
    }

    private string? Attribute(string name) => _xml.GetAttribute(name) ?? _xml.GetAttribute(name.ToUpperInvariant());

    private InvalidDataException Error(string cause) => BadFile.At(_path, Line, cause);

    private sealed record Shape(string Kind, int Depth, int Line)
    {
        public List<Vector3> Vertices { get; } = [];

        public List<int> Indices { get; } = [];

        public Vector3 Location { get; set; }

        public Vector3 Scale { get; set; } = Vector3.One;

        public Rotator Rotation { get; set; }

        public Vector2? Size { get; set; }
    }
}
