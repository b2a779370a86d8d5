using System.Xml;
using System.Xml.Linq;
using GameBots.Navigation;
using GameBots.Navigation.Planning;
using static System.FormattableString;

namespace GameBots.Cli;

/// <summary>A map from above as SVG, with x to the right and y down, as the game's editor shows it.</summary>
internal sealed class MapPicture
{
    private const float Side = 1400, Margin = 30, HeaderHeight = 76, LeastWidth = 980;
    private const string PathColour = "#e6003c", PrunedColour = "#e4e4e4";

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    private static readonly (Travel Travel, string Name, string Colour)[] Travels =
    [
        (Travel.Walk, "walk", "#555555"), (Travel.Jump, "jump", "#e69f00"), (Travel.DoubleJump, "double jump", "#b34700"), (Travel.Drop, "drop", "#0072b2"),
        (Travel.Lift, "lift", "#00875f"), (Travel.JumpPad, "pad", "#cc4fa0"), (Travel.Teleporter, "teleporter", "#6a2fc9"), (Travel.Door, "door", "#7a5c00"),
    ];

    private readonly string _name;
    private readonly LinkNetwork _network;
    private readonly NavPath _path;
    private readonly Vector3 _low, _high;
    private readonly float _scale;

    public MapPicture(string name, LinkNetwork network, NavPath path)
    {
        (_name, _network, _path) = (name, network, path);

        // Pruned floor, which includes the sky box, may fall outside the frame.
        Vector3[] shown =
        [
            .. Enumerable.Range(0, network.Surface?.Faces.Length ?? 0).Where(IsKept).Select(triangle => network.Surface!.Faces[triangle])
                .SelectMany(face => (Vector3[])[face.A, face.B, face.C]),
            .. network.Graph.Points.Select(point => point.Location),
            .. path.Select(step => step.Location),
        ];
        (_low, _high) = shown.Length == 0 ? default : (shown.Aggregate(Vector3.Min), shown.Aggregate(Vector3.Max));
        _scale = Side / Math.Max(1, Math.Max(_high.X - _low.X, _high.Y - _low.Y));
    }

    public XDocument Draw()
    {
        var corner = Project(_high) + new Vector2(Margin);
        (int width, int height) = ((int)Math.Max(corner.X, LeastWidth), (int)corner.Y);
        return new XDocument(Element("svg", [("width", width), ("height", height), ("viewBox", Invariant($"0 0 {width} {height}")), ("font-family", "sans-serif")],
            Title(_name),
            Element("defs", [], Travels.Select(kind => Arrowhead(kind.Travel, kind.Colour))),
            Element("rect", [("width", width), ("height", height), ("fill", "white")]),
            Element("g", [("id", "mesh"), ("stroke-linejoin", "round")], _network.Surface is { } surface ? Floors(surface) : null),
            Element("g", [("id", "links"), ("fill", "none")], _network.OffMeshLinks.OrderBy(hop => hop.Travel).Select(Link)),
            Element("g", [("id", "navpoints"), ("stroke", "#222222")], _network.Graph.Points.Select(NavPoint)),
            Element("g", [("id", "path"), ("stroke", PathColour), ("stroke-width", 3), ("stroke-linecap", "round")], Path()),
            Element("g", [("id", "legend"), ("font-size", 13)], Element("rect", [("width", width), ("height", HeaderHeight), ("fill", "white")]), Legend())));
    }

    private static XElement Element(string name, (string Name, object Value)[] attributes, params object?[] content) =>
        new(Svg + name, attributes.Select(pair => new XAttribute(pair.Name, pair.Value is float number ? Math.Round(number, 1) : pair.Value)), content);

    private static string Printable(string text) => string.Concat(text.Select(letter => XmlConvert.IsXmlChar(letter) ? letter : '?'));

    private static XElement Title(string text) => Element("title", [], Printable(text));

    private static XElement Text(float x, float y, string text) => Element("text", [("x", x), ("y", y)], Printable(text));

    private static XElement Arrowhead(Travel travel, string colour) =>
        Element("marker", [("id", $"to{travel}"), ("markerWidth", 7), ("markerHeight", 6), ("refX", 9), ("refY", 3), ("orient", "auto"), ("markerUnits", "userSpaceOnUse")],
            Element("path", [("d", "M0 0L7 3L0 6z"), ("fill", colour)]));

    private static XElement Line(Vector2 from, Vector2 to, params (string, object)[] attributes) =>
        Element("line", [("x1", from.X), ("y1", from.Y), ("x2", to.X), ("y2", to.Y), .. attributes]);

    private bool IsKept(int triangle) => _network.Zones.Kept[_network.Surface!.Island[triangle]];

    private Vector2 Project(Vector3 point) => ((point - _low).AsVector2() * _scale) + new Vector2(Margin, HeaderHeight + Margin);

    private string Format(Vector3 point) => Invariant($"{Project(point).X:0.#} {Project(point).Y:0.#}");

    private string ColourAt(float z)
    {
        float share = Math.Clamp((z - _low.Z) / Math.Max(1, _high.Z - _low.Z), 0, 1);
        var colour = Vector3.Lerp(new(112, 164, 200), new(250, 240, 170), share);
        return Invariant($"#{(int)colour.X:x2}{(int)colour.Y:x2}{(int)colour.Z:x2}");
    }

    /// <summary>Pruned floor first, and then from the bottom up, each polygon with its own walls so that upper floors hide lower ones.</summary>
    private IEnumerable<XElement> Floors(Surface surface)
    {
        var polygons = Enumerable.Range(0, surface.Faces.Length).GroupBy(triangle => surface.Polygon[triangle])
            .Select(triangles => (Triangles: triangles, Kept: IsKept(triangles.First()), Z: triangles.Average(triangle => surface.Faces[triangle].Middle.Z)));
        foreach (var (triangles, kept, z) in polygons.OrderBy(polygon => (polygon.Kept, polygon.Z)))
        {
            string colour = kept ? ColourAt(z) : PrunedColour;
            var faces = triangles.Select(triangle => surface.Faces[triangle]).Select(face => $"M{Format(face.A)}L{Format(face.B)}L{Format(face.C)}z");
            yield return Element("path", [("d", string.Concat(faces)), ("fill", colour), ("stroke", colour), ("stroke-width", 0.5)]);

            string walls = string.Concat(triangles.SelectMany(triangle => Enumerable.Range(3 * triangle, 3)).Where(edge => surface.Twin[edge] == Surface.Wall)
                .Select(edge => $"M{Format(surface.PlaceOf(edge, 0).Point)}L{Format(surface.PlaceOf(edge, 1).Point)}"));
            if (walls.Length > 0)
            {
                yield return Element("path", [("d", walls), ("fill", "none"), ("stroke", kept ? "#2b3a4a" : "#c4c4c4"), ("stroke-width", 0.8)]);
            }
        }
    }

    private XElement Link(Hop hop)
    {
        var line = Line(Project(_network.Stops[hop.From].Location), Project(_network.Stops[hop.To].Location),
            ("stroke", Array.Find(Travels, kind => kind.Travel == hop.Travel).Colour), ("opacity", 0.7), ("marker-end", $"url(#to{hop.Travel})"));
        line.Add(Title($"{hop.Link}: {hop.Travel}"));
        return line;
    }

    private XElement NavPoint(NavPoint point) => Element("circle",
        [("cx", Project(point.Location).X), ("cy", Project(point.Location).Y), ("r", 3), ("fill", _network.Stops[_network.EntranceOf(point)].IsOnMesh ? "#222222" : "white")],
        Title(Invariant($"{point.Id} at {point.Location.X:0},{point.Location.Y:0},{point.Location.Z:0}")));

    private IEnumerable<XElement> Path()
    {
        for (int i = 1; i < _path.Count; i++)
        {
            yield return Line(Project(_path[i - 1].Location), Project(_path[i].Location), ("stroke-dasharray", _path[i].Travel == Travel.Walk ? "none" : "2 6"));
        }

        foreach (var (index, fill) in _path.Count == 0 ? [] : ((Index, string)[])[(0, "white"), (^1, PathColour)])
        {
            yield return Element("circle", [("cx", Project(_path[index].Location).X), ("cy", Project(_path[index].Location).Y), ("r", 6), ("fill", fill)]);
        }
    }

    private IEnumerable<XElement> Legend()
    {
        string path = _path.Count == 0 ? "" : Invariant($" The path, from the open circle, is {_path.Length:N0} long.");
        yield return Text(Margin, 22, Invariant($"{_name}: x {_low.X:0} to {_high.X:0}, left to right; y {_low.Y:0} to {_high.Y:0}, top to bottom.{path}"));
        (string Colour, string Name)[] floors = [(ColourAt(_low.Z), Invariant($"z {_low.Z:0}")), (ColourAt(_high.Z), Invariant($"z {_high.Z:0}")), (PrunedColour, "pruned")];
        foreach (var (index, (colour, name)) in floors.Index())
        {
            yield return Element("rect", [("x", Margin + (110 * index)), ("y", 33), ("width", 22), ("height", 13), ("fill", colour)]);
            yield return Text(Margin + (110 * index) + 28, 44, name);
        }

        yield return Text(Margin + 330, 44, "Dots are navpoints, open if they are off the mesh. Arrows are the links that leave the mesh.");
        foreach (var (index, (_, name, colour)) in Travels.Index())
        {
            yield return Line(new(Margin + (118 * index), 61), new(Margin + (118 * index) + 22, 61), ("stroke", colour), ("stroke-width", 3));
            yield return Text(Margin + (118 * index) + 28, 66, name);
        }
    }
}
